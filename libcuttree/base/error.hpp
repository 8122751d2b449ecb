// The one exception type. The ABI guard turns it into a status and a message.
#pragma once

#include <concepts>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "cuttree.h"

namespace cuttree {

class Error : public std::runtime_error {
 public:
  Error(cuttree_status status, const std::string& message) : std::runtime_error(message), status_(status) {}
  [[nodiscard]] cuttree_status status() const noexcept { return status_; }

 private:
  cuttree_status status_;
};

inline void append(std::string& text, std::string_view part) { text += part; }
inline void append(std::string& text, char part) { text += part; }
// The shortest form that reads back the same, whatever the locale.
void append(std::string& text, double part);
template <std::integral Integer>
void append(std::string& text, Integer part) {
  text += std::to_string(part);
}

template <class... Parts>
void append_all(std::string& text, const Parts&... parts) {
  (append(text, parts), ...);
}

template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  append_all(text, parts...);
  return text;
}

template <class... Parts>
[[noreturn, gnu::cold, gnu::noinline]] void fail(cuttree_status status, const Parts&... parts) {
  throw Error(status, concat(parts...));
}

// A whole number without an exponent; any other in its shortest form.
std::string plain_number(double number);

// Users' text as it may stand in a message: in quotes, shortened, with control and invalid bytes escaped.
std::string quote(std::string_view text);

}  // namespace cuttree
