// Users' text as each output format needs it. Pass these to concat() or TextOutput::write(). The text is valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace cuttree {

// For element content or a quoted attribute. XML cannot hold most control characters: their pictures, from U+2400,
// stand in. So two texts can come out alike; do not make ids of them.
struct XmlText {
  std::string_view text;
};

// For a Graphviz label, between double quotes that the caller writes. A line feed breaks the line.
struct DotText {
  std::string_view text;
};

// A whole cell, quoted if need be. An apostrophe goes before one that a spreadsheet would run as a formula.
struct CsvCell {
  std::string_view text;
};

// A whole cell between tabs, as in a tree file. It is quoted as in CSV, the one way that R and pandas both undo.
struct TabCell {
  std::string_view text;
};

// A whole string, with its quotes.
struct JsonString {
  std::string_view text;
};

void append(std::string& output, XmlText part);
void append(std::string& output, DotText part);
void append(std::string& output, CsvCell part);
void append(std::string& output, TabCell part);
void append(std::string& output, JsonString part);

// The text of a CsvCell, from the cell without its quotes.
std::string_view without_formula_guard(std::string_view cell);

// Appends the text between two of these marks, doubling each one in it.
void append_quoted(std::string& output, std::string_view text, char mark);

}  // namespace cuttree
