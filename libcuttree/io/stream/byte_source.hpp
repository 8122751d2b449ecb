// Streams of bytes: a file, standard input or memory, and gzip over any of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/monitor.hpp"

namespace cuttree {

class ByteSource {
 public:
  explicit ByteSource(std::string name) : name_(std::move(name)) {}
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  virtual ~ByteSource() = default;

  // Fills the buffer; it gives fewer bytes only at the end.
  std::size_t read(char* buffer, std::size_t capacity);
  // The next bytes, which stay to be read; fewer only at the end.
  std::string_view peek(std::size_t count);
  // Passes over bytes that were peeked.
  void skip(std::size_t count) { peeked_.erase(0, count); }
  // Of the whole stream, in bytes; 0 if it is unknown.
  [[nodiscard]] virtual std::int64_t size() const { return 0; }
  // As messages call it.
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  // At least one byte, or 0 at the end.
  virtual std::size_t read_some(char* buffer, std::size_t capacity) = 0;
  std::size_t read_fresh(char* buffer, std::size_t capacity);

  std::string name_;
  std::string peeked_;
  bool has_ended_ = false;
};

// A path stands whole in messages, unless it has bytes that need escaping. `-` is "standard input".
std::string path_in_message(std::string_view path);

// Both begin the monitor's count, in bytes, and poll it. The path `-` is standard input.
std::unique_ptr<ByteSource> open_file(std::string_view path, Monitor& monitor);
std::unique_ptr<ByteSource> open_memory(std::string_view bytes, Monitor& monitor, std::string name = "the text");

std::unique_ptr<ByteSource> inflate_gzip(std::unique_ptr<ByteSource> source, const Options& options, Monitor& monitor);

}  // namespace cuttree
