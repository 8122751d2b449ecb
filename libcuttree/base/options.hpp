// Option values by name, checked against the option table, beside the progress callback and the executor.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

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

  cuttree_progress_callback progress = nullptr;
  void* progress_data = nullptr;
  cuttree_executor* executor = nullptr;

 private:
  std::map<std::string_view, std::string> values_;
};

}  // namespace cuttree
