// Where writers send their text: a file that is replaced whole or not at all, or a string.
#pragma once

#include <string>
#include <string_view>

#include "base/error.hpp"
#include "base/function_ref.hpp"
#include "base/monitor.hpp"

namespace cuttree {

// Gathers text and passes it on in large pieces, polling the monitor at each.
class TextOutput {
 public:
  TextOutput(FunctionRef<void(std::string_view)> sink, Monitor& monitor) : sink_(sink), monitor_(monitor) {}

  // Takes whatever concat() takes, such as the escaped texts of io/stream/escape.hpp.
  template <class... Parts>
  void write(const Parts&... parts) {
    append_all(buffer_, parts...);
    if (buffer_.size() >= piece_size) flush();
  }
  // Writes the rows in order. `append_row(text, row)` may run on any thread.
  void write_rows(std::size_t row_count, const Options& options,
                  FunctionRef<void(std::string&, std::size_t)> append_row);
  void flush();
  [[nodiscard]] Monitor& monitor() const { return monitor_; }

 private:
  static constexpr std::size_t piece_size = 1U << 16U;

  FunctionRef<void(std::string_view)> sink_;
  Monitor& monitor_;
  std::string buffer_;
};

// The file appears under its name only when `writer` has returned and all is on disk. It keeps the permissions of
// the one that it replaces, and symbolic links are followed. Standard output (`-`), devices and pipes are written
// as the text comes, past any buffer of the host's.
void write_file(std::string_view path, Monitor& monitor, FunctionRef<void(TextOutput&)> writer);

// Fails now if write_file() would fail for this path, whatever the text.
void check_output(std::string_view path, Monitor& monitor);

std::string write_string(Monitor& monitor, FunctionRef<void(TextOutput&)> writer);

}  // namespace cuttree
