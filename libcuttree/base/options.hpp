// Option values by name, checked against the option table, beside the progress callback and the executor.
#pragma once

#include <concepts>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "base/wording.hpp"
#include "cuttree.h"

namespace cuttree {

class Options {
 public:
  void set(std::string_view name, std::string_view value);

  // The value in its normal spelling. The view ends with a zero byte.
  [[nodiscard]] std::string_view text(std::string_view name) const;
  [[nodiscard]] bool flag(std::string_view name) const { return text(name) == "true"; }
  [[nodiscard]] std::int64_t integer(std::string_view name) const;
  [[nodiscard]] double real(std::string_view name) const;
  [[nodiscard]] std::uint64_t seed() const { return static_cast<std::uint64_t>(integer("seed")); }

  // Messages name options only through these, so that each caller reads of them in its own terms.
  [[nodiscard]] Wording wording() const { return Wording(text("wording")); }
  [[nodiscard]] std::string mention(std::string_view name, std::string_view values = "") const {
    return wording().mention(name, values);
  }
  [[nodiscard]] std::string mention(std::string_view name, std::integral auto value) const {
    return mention(name, std::to_string(value));
  }

  cuttree_progress_callback progress = nullptr;
  void* progress_data = nullptr;
  cuttree_executor* executor = nullptr;

 private:
  std::map<std::string_view, std::string> values_;
};

}  // namespace cuttree
