#include "io/graph/xml_parser.hpp"

#include <expat.h>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <exception>
#include <memory>
#include <new>

#include "io/graph/reading.hpp"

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

int describe_code_page(void* /*unused*/, const char* name, XML_Encoding* encoding) {
  const auto is = [&](std::string_view known) {
    const std::string_view given = name;
    return std::equal(given.begin(), given.end(), known.begin(), known.end(),
                      [](char a, char b) { return (a | 32) == b; });
  };
  if (!is("windows-1252") && !is("cp1252")) return XML_STATUS_ERROR;
  for (int byte = 0; byte < 256; ++byte) {
    encoding->map[byte] = static_cast<int>(windows_1252_code(static_cast<unsigned char>(byte)));
  }
  return XML_STATUS_OK;
}

class XmlParse {
 public:
  XmlParse(Input& input, const Options& options, XmlHandler& handler)
      : input_(input), options_(options), handler_(handler), skipped_lines_(input.line_number()) {
    static constexpr XML_Memory_Handling_Suite memory{allocate_for_expat, reallocate_for_expat, release_for_expat};
    // Text that was decoded already is UTF-8, whatever its declaration says.
    parser_.reset(XML_ParserCreate_MM(input.source().encoding.empty() ? nullptr : "UTF-8", &memory, nullptr));
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), on_open, on_close);
    XML_SetCharacterDataHandler(parser_.get(), on_text);
    XML_SetCommentHandler(parser_.get(), [](void* self, const char*) { on_event(self, [](XmlParse&) {}); });
    XML_SetXmlDeclHandler(parser_.get(), on_declaration);
    XML_SetStartDoctypeDeclHandler(parser_.get(), on_document_type);
    XML_SetSkippedEntityHandler(parser_.get(), [](void* self, const char*, int) { refuse_entity(self); });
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
    const bool may_be_encoding = error == XML_ERROR_INVALID_TOKEN || error == XML_ERROR_UNKNOWN_ENCODING ||
                                 error == XML_ERROR_INCORRECT_ENCODING;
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

  static void on_declaration(void* self, const char* /*version*/, const char* encoding, int /*standalone*/) {
    on_event(self, [&](XmlParse& parse) {
      if (encoding != nullptr && parse.input_.source().encoding.empty()) parse.handler_.encoding(encoding);
    });
  }

  static void on_open(void* self, const char* name, const char** attributes) {
    on_event(self, [&](XmlParse& parse) {
      if (++parse.depth_ > max_nesting_depth) {
        fail(CUTTREE_ERROR_LIMIT, parse.input_.place(parse.line()), ": elements are nested past the limit of ",
             max_nesting_depth, " levels");
      }
      const std::string_view full_name = name;
      parse.handler_.open({full_name.substr(full_name.find(':') + 1), attributes, parse.line()});
    });
  }

  static void on_close(void* self, const char* /*name*/) {
    on_event(self, [](XmlParse& parse) {
      --parse.depth_;
      parse.handler_.close();
    });
  }

  static void on_text(void* self, const char* text, int length) {
    on_event(self, [&](XmlParse& parse) { parse.handler_.text({text, static_cast<std::size_t>(length)}); });
  }

  // Declarations of entities, and of defaults for attributes, let a small file stand for a vast one.
  static void on_document_type(void* self, const char*, const char*, const char*, int has_declarations) {
    if (has_declarations != 0) refuse_entity(self);
  }

  static void refuse_entity(void* self) {
    on_event(self, [](XmlParse& parse) {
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
};

}  // namespace

std::optional<std::string_view> XmlElement::attribute(std::string_view wanted) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (pair[0] == wanted) return pair[1];
  }
  return std::nullopt;
}

void parse_xml(Input& input, const Options& options, XmlHandler& handler) { XmlParse(input, options, handler).run(); }

}  // namespace cuttree
