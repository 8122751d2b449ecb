// How a message names an option, in the terms of the caller that will show it.
#pragma once

#include <string>
#include <string_view>

namespace cuttree {

struct Spelling;

class Wording {
 public:
  // One of the choices of the option `wording`.
  explicit Wording(std::string_view caller);

  // The option as the subject of a sentence: --skip-lines on the command line, `skip_lines` in R.
  [[nodiscard]] std::string name(std::string_view option) const;
  // The option as advice. `values` are joined by '|', and are never users' text. A flag is shown switched on.
  [[nodiscard]] std::string mention(std::string_view option, std::string_view values) const;
  // What stands between two options that are to be given together.
  [[nodiscard]] std::string_view joint() const;

 private:
  const Spelling* spelling_ = nullptr;
};

}  // namespace cuttree
