// XML through expat, with no entities of the file's own and nothing fetched from outside it.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "io/stream/input.hpp"

namespace cuttree {

// The longest tag, comment or collected text.
constexpr std::int64_t max_xml_token_bytes = 16 << 20;

struct XmlElement {
  std::string_view name;  // without a namespace prefix
  const char** attributes;
  std::int64_t line;

  [[nodiscard]] std::optional<std::string_view> attribute(std::string_view wanted) const;
};

// Its functions may throw. All text is UTF-8.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  // The encoding that the XML declaration names, if the text is read by it.
  virtual void encoding(std::string_view name) = 0;
  virtual void open(const XmlElement& element) = 0;
  virtual void text(std::string_view piece) = 0;
  virtual void close() = 0;
};

void parse_xml(Input& input, const Options& options, XmlHandler& handler);

}  // namespace cuttree
