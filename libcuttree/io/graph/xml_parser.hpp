// XML through expat, with no entities of the file's own and nothing fetched from outside it.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "io/graph/reading.hpp"

namespace cuttree {

// The longest tag, comment or collected text.
constexpr std::int64_t max_xml_token_bytes = 16 << 20;

struct XmlElement {
  std::string_view name;  // without a namespace prefix
  const char** attributes;
  const Input& input;
  std::int64_t line;

  [[nodiscard]] std::optional<std::string_view> attribute(std::string_view wanted) const;
  [[nodiscard]] std::string_view required(std::string_view wanted) const;
  // A required attribute, as a checked label.
  [[nodiscard]] std::string_view label(std::string_view wanted) const;
  template <class... Parts>
  [[noreturn]] void refuse(const Parts&... parts) const {
    fail(CUTTREE_ERROR_PARSE, input.place(line), ": ", parts...);
  }
};

// Its functions may throw. All text is UTF-8.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  // True to be given the element's own text when it closes. An element within it that asks too takes the text over.
  virtual bool open(const XmlElement& element) = 0;
  // The text is without the blanks around it.
  virtual void close(std::string_view text) = 0;
};

// Notes the encoding if the XML declaration decides it.
void parse_xml(Reading& reading, XmlHandler& handler);

}  // namespace cuttree
