// A command's result, written once and shown as lines of cells or as one JSON object.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "library.hpp"
#include "system/system.hpp"

namespace cli {

// Standard output is written as the result grows. A file is replaced by finish(); until then, a long result waits in a
// temporary file, since it may be larger than memory.
class Report {
 public:
  enum class Form { tabs, csv, json };

  Report(std::string path, Form form) : path_(std::move(path)), form_(form) {}

  bool is_json() const { return form_ == Form::json; }

  // A member of the current object, or the line "key<TAB>value".
  void number(std::string_view key, std::string_view digits);
  void text(std::string_view key, std::string_view value);
  void labels(std::string_view key, const Vertices& vertices, std::span<const std::int32_t> chosen);
  void side(std::string_view key, const Vertices& vertices, const Sides& sides, std::int8_t which);
  void crossing_edges(const Vertices& vertices, const Edges& edges);

  // A member that is a list. As text it shows nothing but what is put inside.
  void begin_list(std::string_view key);
  void end_list();

  // An element that is an object. As text it follows an empty line.
  void begin_object();
  void end_object();

  // An element that is a list of cells. As text it is a line, led by `word` unless that is empty.
  void begin_row(std::string_view word = "");
  void end_row();

  void number_cell(std::string_view digits);
  void text_cell(std::string_view value);

  // A line of text that JSON does not have, such as the names of columns.
  void line(std::initializer_list<std::string_view> cells);

  // A result of one word: the word alone, or an object of one member.
  void answer(std::string_view key, std::string_view word);

  void finish();

 private:
  void begin_member(std::string_view key);
  void end_member();
  void separate();
  void open(char bracket);
  void close(char bracket);
  void flush_if_full();
  void spool_buffer();

  std::string path_;
  Form form_;
  std::string buffer_ = is_json() ? "{" : "";
  File spool_;
  bool is_first_ = true;  // in the current line, list or object
};

bool is_terminal(const std::string& path);

// Replaces a file, or writes to standard output. A terminal gets no control character but tabs and line feeds.
void write_text(std::string_view text, const std::string& path);

}  // namespace cli
