#include "io/graph/xml_parser.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <exception>
#include <memory>
#include <new>

#include "io/graph/named_vertices.hpp"
#include "io/stream/words.hpp"

#ifdef CUTTREE_WITHOUT_EXPAT

void cuttree::parse_xml(Reading& reading, XmlHandler& /*handler*/) {
  fail(CUTTREE_ERROR_UNSUPPORTED, reading.input.name(),
       ": this build reads no XML, since expat was not found; install its headers, and then cuttree again");
}

#else

#include <expat.h>

namespace cuttree {
namespace {

// expat takes its memory from operator new like the rest of the library. Each block starts with its size.
constexpr std::size_t size_field_bytes = alignof(std::max_align_t);

void* allocate_for_expat(std::size_t size) {
  auto* block = static_cast<char*>(operator new(size + size_field_bytes, std::nothrow));
  if (block == nullptr) return nullptr;
  std::memcpy(block, &size, sizeof size);
  return block + size_field_bytes;
}

void release_for_expat(void* data) {
  if (data != nullptr) operator delete(static_cast<char*>(data) - size_field_bytes);
}

void* reallocate_for_expat(void* data, std::size_t size) {
  void* moved = allocate_for_expat(size);
  if (moved == nullptr || data == nullptr) return moved;
  std::size_t old_size = 0;
  std::memcpy(&old_size, static_cast<char*>(data) - size_field_bytes, sizeof old_size);
  std::memcpy(moved, data, std::min(size, old_size));
  release_for_expat(data);
  return moved;
}

// The encoding that the XML declaration names, in lower case; empty if there is none.
std::string declared_encoding(Input sample) {
  std::string_view text = sample.next_piece();
  if (!text.starts_with("<?xml")) return {};
  text = text.substr(0, text.find('>'));
  text.remove_prefix(std::min(text.find("encoding"), text.size()));
  const std::size_t start = text.find_first_of("\"'");
  if (start == std::string_view::npos) return {};
  return lower_case(text.substr(start + 1, text.find(text[start], start + 1) - start - 1));
}

// expat knows each encoding by one spelling only. Null if it is none that is read.
const char* expat_encoding(std::string name) {
  std::erase_if(name, [](char c) { return c == '-' || c == '_'; });
  if (name == "utf8" || name == "utf8sig") return "UTF-8";
  if (is_among(name, "ascii usascii ansix3.41968")) return "US-ASCII";
  if (is_among(name, "iso88591 latin1 latin l1")) return "ISO-8859-1";
  if (is_among(name, "iso885915 latin9 l9")) return "ISO-8859-15";
  if (is_among(name, "windows1252 cp1252")) return "windows-1252";
  return nullptr;
}

int describe_code_page(void* /*unused*/, const char* name, XML_Encoding* encoding) {
  const bool is_windows = std::string_view(name) == "windows-1252";
  if (!is_windows && std::string_view(name) != "ISO-8859-15") return XML_STATUS_ERROR;
  constexpr std::u16string_view latin_9_from_0xa4 = u"€¥Š§š©ª«¬\xad®¯°±²³Žµ¶·ž¹º»ŒœŸ";
  for (int byte = 0; byte < 256; ++byte) {
    encoding->map[byte] = is_windows ? static_cast<int>(windows_1252_code(static_cast<unsigned char>(byte))) : byte;
  }
  if (!is_windows) std::copy(latin_9_from_0xa4.begin(), latin_9_from_0xa4.end(), encoding->map + 0xa4);
  return XML_STATUS_OK;
}

class XmlParse {
 public:
  XmlParse(Reading& reading, XmlHandler& handler)
      : input_(reading.input), options_(reading.options), handler_(handler), skipped_lines_(input_.line_number()) {
    static constexpr XML_Memory_Handling_Suite memory{allocate_for_expat, reallocate_for_expat, release_for_expat};
    // Text that was decoded already is UTF-8, whatever its declaration says.
    const char* encoding = "UTF-8";
    if (input_.source().encoding.empty()) {
      declared_encoding_ = declared_encoding(input_.sample());
      encoding = expat_encoding(declared_encoding_);
      if (encoding != nullptr) reading.builder.statistics().set_text("encoding", lower_case(encoding));
    }
    parser_.reset(XML_ParserCreate_MM(encoding, &memory, nullptr));
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), on_open, on_close);
    XML_SetCharacterDataHandler(parser_.get(), on_text);
    XML_SetCommentHandler(parser_.get(), [](void* self, const char*) { on_event(self, [](XmlParse&) {}); });
    XML_SetStartDoctypeDeclHandler(parser_.get(), on_document_type);
    XML_SetSkippedEntityHandler(parser_.get(), [](void* self, const char* name, int) {
      on_event(self, [&](XmlParse& parse) { parse.refuse_entity(name, parse.line()); });
    });
    XML_SetUnknownEncodingHandler(parser_.get(), describe_code_page, nullptr);
  }

  void run() {
    for (bool is_last = false; !is_last;) {
      const std::string_view piece = input_.next_piece();
      is_last = piece.empty();
      bytes_since_event_ += std::ssize(piece);
      const XML_Status status = XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), is_last ? 1 : 0);
      if (failure_) std::rethrow_exception(failure_);
      if (status != XML_STATUS_OK) refuse_markup();
      if (bytes_since_event_ > max_xml_token_bytes) {
        fail(CUTTREE_ERROR_LIMIT, input_.place(line()), ": a tag or comment is longer than the limit of ",
             max_xml_token_bytes >> 20, " MiB");
      }
    }
  }

 private:
  [[nodiscard]] std::int64_t line() const {
    return skipped_lines_ + static_cast<std::int64_t>(XML_GetCurrentLineNumber(parser_.get()));
  }

  [[noreturn]] void refuse_markup() const {
    const XML_Error error = XML_GetErrorCode(parser_.get());
    if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (error == XML_ERROR_UNKNOWN_ENCODING) {
      fail(CUTTREE_ERROR_PARSE, input_.place(line()), ": the encoding ", quote(declared_encoding_),
           " is not read; save the file as UTF-8, and declare that");
    }
    const bool may_be_encoding = error == XML_ERROR_INVALID_TOKEN || error == XML_ERROR_INCORRECT_ENCODING;
    const bool is_early_end = error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN;
    fail(CUTTREE_ERROR_PARSE, input_.place(line()), ": bad XML: ", XML_ErrorString(error),
         may_be_encoding ? "; if the encoding is at fault, name it with " + options_.mention("encoding")
         : is_early_end  ? "; is the file truncated?"
                         : "");
  }

  // No exception may cross expat's frames.
  template <class Action>
  static void on_event(void* self, const Action& action) noexcept {
    auto& parse = *static_cast<XmlParse*>(self);
    if (parse.failure_) return;
    parse.bytes_since_event_ = 0;
    try {
      action(parse);
    } catch (...) {
      parse.failure_ = std::current_exception();
      XML_StopParser(parse.parser_.get(), XML_FALSE);
    }
  }

  [[noreturn]] void refuse_entity(std::string_view name, std::int64_t at_line) const {
    fail(CUTTREE_ERROR_PARSE, input_.place(at_line), ": the entity ", quote(concat('&', name, ';')),
         " is not one of XML's own, and no DTD is read");
  }

  // Where a DTD might define an entity, expat drops it from an attribute without a word. Only the tag's text shows it.
  void check_tag_entities(std::int64_t at_line) {
    tag_.clear();
    XML_SetDefaultHandlerExpand(parser_.get(), [](void* self, const char* text, int length) {
      on_event(self, [&](XmlParse& parse) { parse.tag_.append(text, static_cast<std::size_t>(length)); });
    });
    XML_DefaultCurrent(parser_.get());
    XML_SetDefaultHandlerExpand(parser_.get(), nullptr);
    if (failure_) std::rethrow_exception(failure_);
    for (std::size_t at = tag_.find('&'); at != std::string::npos; at = tag_.find('&', at + 1)) {
      const std::string_view name = std::string_view(tag_).substr(at + 1, tag_.find(';', at) - at - 1);
      if (!name.starts_with('#') && !is_among(name, "amp lt gt quot apos")) refuse_entity(name, at_line);
    }
  }

  void open(std::string_view name, const char** attributes) {
    const XmlElement element{name.substr(name.find(':') + 1), attributes, input_, line()};
    if (++depth_ > max_nesting_depth) {
      fail(CUTTREE_ERROR_LIMIT, input_.place(element.line), ": elements are nested past the limit of ",
           max_nesting_depth, " levels");
    }
    if (has_document_type_) check_tag_entities(element.line);
    if (!handler_.open(element)) return;
    text_.clear();
    text_depth_ = depth_;
    text_line_ = element.line;
  }

  static void on_open(void* self, const char* name, const char** attributes) {
    on_event(self, [&](XmlParse& parse) { parse.open(name, attributes); });
  }

  static void on_close(void* self, const char* /*name*/) {
    on_event(self, [](XmlParse& parse) {
      const bool has_text = parse.depth_-- == parse.text_depth_;
      if (has_text) parse.text_depth_ = 0;
      parse.handler_.close(has_text ? trimmed(parse.text_) : std::string_view());
    });
  }

  static void on_text(void* self, const char* text, int length) {
    on_event(self, [&](XmlParse& parse) {
      if (parse.depth_ != parse.text_depth_) return;
      parse.text_.append(text, static_cast<std::size_t>(length));
      if (std::ssize(parse.text_) <= max_xml_token_bytes) return;
      fail(CUTTREE_ERROR_LIMIT, parse.input_.place(parse.text_line_), ": a value is longer than the limit of ",
           max_xml_token_bytes >> 20, " MiB");
    });
  }

  // Declarations of entities, and of defaults for attributes, let a small file stand for a vast one.
  static void on_document_type(void* self, const char*, const char*, const char*, int has_declarations) {
    on_event(self, [&](XmlParse& parse) {
      parse.has_document_type_ = true;
      if (has_declarations == 0) return;
      fail(CUTTREE_ERROR_PARSE, parse.input_.place(parse.line()),
           ": entities and other declarations of a DOCTYPE are not read");
    });
  }

  Input& input_;
  const Options& options_;
  XmlHandler& handler_;
  std::int64_t skipped_lines_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{nullptr, XML_ParserFree};
  std::exception_ptr failure_;
  std::size_t depth_ = 0;
  std::int64_t bytes_since_event_ = 0;
  std::string declared_encoding_;
  bool has_document_type_ = false;
  std::string tag_;
  std::string text_;
  std::size_t text_depth_ = 0;  // of the element whose text is wanted, or 0
  std::int64_t text_line_ = 0;
};

}  // namespace

void parse_xml(Reading& reading, XmlHandler& handler) { XmlParse(reading, handler).run(); }

}  // namespace cuttree

#endif

namespace cuttree {

std::optional<std::string_view> XmlElement::attribute(std::string_view wanted) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (pair[0] == wanted) return pair[1];
  }
  return std::nullopt;
}

std::string_view XmlElement::required(std::string_view wanted) const {
  const auto value = attribute(wanted);
  if (!value) refuse("the ", name, " has no ", wanted);
  return *value;
}

std::string_view XmlElement::label(std::string_view wanted) const {
  return checked_label(required(wanted), input, line);
}

}  // namespace cuttree
