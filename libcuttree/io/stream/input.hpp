// Text as readers take it: whole, or a line or a piece at a time.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/error.hpp"
#include "base/monitor.hpp"
#include "base/options.hpp"
#include "io/stream/encoding.hpp"

namespace cuttree {

constexpr std::size_t max_line_bytes = std::size_t{256} << 20U;
[[noreturn]] void refuse_long_line(std::string_view place);

// The whole of a file, of standard input (`-`) or of a file's bytes in memory, after decode(). Line ends are kept, and
// nothing checks that the bytes are UTF-8. The limit on a line holds between any two of the characters `breaks`.
std::string read_whole_file(std::string_view path, std::string_view breaks, const Options& options, Monitor& monitor);
std::string read_whole_text(std::string_view bytes, std::string_view breaks, const Options& options, Monitor& monitor);
std::string read_to_end(const TextSource& source, std::string_view breaks);

class Input {
 public:
  // It polls the monitor, as its samples do.
  Input(TextSource source, Monitor& monitor);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  // The whole lines in about the next MiB, and more if those are only comments, as an input of their own. It leaves
  // this one where it is, and lasts until this one is read.
  Input sample();
  // For a sample: whether it holds all that is left of its input.
  [[nodiscard]] bool is_whole() const { return is_whole_; }

  // The next line without its end (LF, CRLF or CR), valid until the next call. False and empty at the end.
  bool next_line(std::string_view& line);
  // The whole lines, with their ends, in about the next `bytes`; empty if there is none. They stay unread, and are
  // valid until the next call.
  std::string_view lines_ahead(std::size_t bytes);
  // Passes over some of those lines.
  void pass_lines(std::size_t bytes, std::int64_t count) {
    start_ += bytes;
    line_number_ += count;
  }
  // Whether next_line() has returned false.
  [[nodiscard]] bool has_given_all() const { return has_given_all_; }
  // What ended the last line; empty at the end of the text.
  [[nodiscard]] std::string_view line_end() const { return line_end_; }
  [[nodiscard]] std::int64_t line_number() const { return line_number_; }
  // How much of the input has been read, from 0 to 1; 1 if its size is unknown.
  [[nodiscard]] double share_read() const;
  // The next bytes, without regard to lines; empty at the end.
  std::string_view next_piece();

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const TextSource& source() const { return source_; }
  [[nodiscard]] std::string place(std::int64_t line) const { return concat(name_, ", line ", line); }
  [[nodiscard]] std::string place() const { return line_number_ > 0 ? place(line_number_) : name_; }
  template <class... Parts>
  [[noreturn]] void refuse(const Parts&... parts) const {
    fail(CUTTREE_ERROR_PARSE, place(), ": ", parts...);
  }

 private:
  Input(const Input& whole, std::string_view text);

  // Reads more after what is unread, which moves to the front. False at the end.
  bool refill();
  // Where the unread line ends; npos if that is not known yet.
  std::size_t find_line_end();

  TextSource source_;
  Monitor& monitor_;
  std::string name_;
  std::string buffer_;
  std::string_view window_;       // the bytes in hand
  std::size_t passed_bytes_ = 0;  // before the window
  std::size_t start_ = 0;         // of what is unread
  // The first of each from the start on, or the window's size; behind the start if it is to be found again.
  std::ptrdiff_t next_feed_ = -1;
  std::ptrdiff_t next_return_ = -1;
  bool has_ended_ = false;
  bool has_given_all_ = false;
  bool is_whole_ = true;
  std::string_view line_end_;
  std::int64_t line_number_ = 0;
};

}  // namespace cuttree
