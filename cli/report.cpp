#include "report.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "console.hpp"
#include "text.hpp"

namespace cli {
namespace {

constexpr std::size_t piece_size = 1U << 16U;
constexpr std::size_t held_size = 1U << 23U;

[[noreturn]] void fail_to_spool() {
  const std::string reason = std::strerror(errno);
  fail("cannot keep the long result in a temporary file: " + reason + "; set TMPDIR to another folder than " +
       in_quotes(temporary_folder()) + ", or leave out -o, and standard output gets it as it comes");
}

}  // namespace

bool is_terminal(const std::string& path) { return path == "-" && is_terminal(stdout); }

void write_text(std::string_view text, const std::string& path) {
  if (interrupted()) fail("interrupted");
  std::string safe;
  if (is_terminal(path)) text = safe = without_controls(text, "\t\n");
  check(cuttree_text_write(text.data(), std::ssize(text), path.c_str()));
}

void Report::number(std::string_view key, std::string_view digits) {
  begin_member(key);
  number_cell(digits);
  end_member();
}

void Report::text(std::string_view key, std::string_view value) {
  begin_member(key);
  text_cell(value);
  end_member();
}

void Report::labels(std::string_view key, const Vertices& vertices, std::span<const std::int32_t> chosen) {
  begin_member(key);
  open('[');
  for (const std::int32_t vertex : chosen) text_cell(vertices.label(vertex));
  close(']');
  end_member();
}

void Report::side(std::string_view key, const Vertices& vertices, const Sides& sides, std::int8_t which) {
  std::vector<std::int32_t> chosen;
  for (std::int32_t vertex = 0; vertex < vertices.count(); ++vertex) {
    if (sides[vertex] == which) chosen.push_back(vertex);
  }
  labels(key, vertices, chosen);
}

void Report::crossing_edges(const Vertices& vertices, const Edges& edges) {
  begin_list("crossing_edges");
  for (std::int64_t edge = 0; edge < edges.count(); ++edge) {
    begin_row("edge");
    text_cell(vertices.label(edges.sources[edge]));
    text_cell(vertices.label(edges.targets[edge]));
    number_cell(vertices.weight(edges.weights[edge]).text());
    end_row();
  }
  end_list();
}

void Report::begin_list(std::string_view key) {
  if (is_json()) begin_member(key);
  open('[');
}

void Report::end_list() { close(']'); }

void Report::begin_object() {
  if (!is_json()) buffer_ += '\n';
  open('{');
}

void Report::end_object() { close('}'); }

void Report::begin_row(std::string_view word) {
  open('[');
  if (!is_json() && !word.empty()) text_cell(word);
}

void Report::end_row() {
  close(']');
  end_member();
}

void Report::number_cell(std::string_view digits) {
  separate();
  buffer_ += digits;
}

void Report::text_cell(std::string_view value) {
  separate();
  // Most cells are numbers or plain words, which no format changes.
  const auto is_plain = [](char c) { return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || c == '.'; };
  if (!is_json() && !value.empty() && std::all_of(value.begin(), value.end(), is_plain)) {
    buffer_ += value;
    return;
  }
  const char* format = is_json() ? "json" : form_ == Form::csv ? "csv" : "tree";
  buffer_ += make<char>(cuttree_label_to_text, std::string(value).c_str(), format).get();
}

void Report::line(std::initializer_list<std::string_view> cells) {
  if (is_json()) return;
  for (const std::string_view cell : cells) text_cell(cell);
  end_member();
}

void Report::answer(std::string_view key, std::string_view word) {
  if (is_json()) number(key, word);
  line({word});
}

void Report::finish() {
  if (is_json()) buffer_ += "}\n";
  if (!spool_) return write_text(buffer_, path_);
  spool_buffer();
  if (!with_content(spool_.get(), [&](std::string_view text) { write_text(text, path_); })) fail_to_spool();
}

void Report::begin_member(std::string_view key) {
  text_cell(key);
  if (!is_json()) return;
  buffer_ += ": ";
  is_first_ = true;
}

void Report::end_member() {
  if (is_json()) return;
  buffer_ += '\n';
  is_first_ = true;
}

void Report::separate() {
  flush_if_full();
  if (!is_first_) buffer_ += is_json() ? ", " : form_ == Form::csv ? "," : "\t";
  is_first_ = false;
}

void Report::open(char bracket) {
  if (!is_json()) return;
  separate();
  buffer_ += bracket;
  is_first_ = true;
}

void Report::close(char bracket) {
  if (!is_json()) return;
  buffer_ += bracket;
  is_first_ = false;
}

void Report::flush_if_full() {
  if (interrupted()) fail("interrupted");
  if (path_ == "-" && buffer_.size() >= piece_size) {
    write_text(buffer_, path_);
    buffer_.clear();
  } else if (buffer_.size() >= held_size) {
    spool_buffer();
  }
}

void Report::spool_buffer() {
  if (!spool_) spool_ = temporary_file();
  if (!spool_ || std::fwrite(buffer_.data(), 1, buffer_.size(), spool_.get()) != buffer_.size() ||
      std::fflush(spool_.get()) != 0) {
    fail_to_spool();
  }
  buffer_.clear();
}

}  // namespace cli
