#include "io/stream/byte_source.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/system/files.hpp"
#include "base/text.hpp"

namespace cuttree {
namespace {

constexpr std::size_t bytes_between_polls = 1U << 18U;

class FileSource : public ByteSource {
 public:
  FileSource(std::string_view path, Monitor& monitor)
      : ByteSource(path_in_message(path)), monitor_(monitor), file_(open_input_file(path, name(), monitor)) {}

  [[nodiscard]] std::int64_t size() const override { return file_->size(); }

 private:
  std::size_t read_some(char* buffer, std::size_t capacity) override {
    const std::size_t count = file_->read_some(buffer, std::min(capacity, bytes_between_polls));
    monitor_.advance(static_cast<std::int64_t>(count));
    return count;
  }

  Monitor& monitor_;
  std::unique_ptr<InputFile> file_;
};

class MemorySource : public ByteSource {
 public:
  MemorySource(std::string_view bytes, Monitor& monitor, std::string name)
      : ByteSource(std::move(name)), size_(std::ssize(bytes)), rest_(bytes), monitor_(monitor) {}

  [[nodiscard]] std::int64_t size() const override { return size_; }

 private:
  std::size_t read_some(char* buffer, std::size_t capacity) override {
    monitor_.poll();
    const std::size_t count = rest_.copy(buffer, std::min(capacity, bytes_between_polls));
    rest_.remove_prefix(count);
    monitor_.advance(static_cast<std::int64_t>(count));
    return count;
  }

  std::int64_t size_;
  std::string_view rest_;
  Monitor& monitor_;
};

}  // namespace

std::string path_in_message(std::string_view path) {
  if (path == "-") return "standard input";
  for (std::string_view rest = path; !rest.empty();) {
    const std::size_t length = utf8_sequence_length(rest);
    if (length == 0 || quote(rest.substr(0, length)).size() != length + 2) return quote(path);
    rest.remove_prefix(length);
  }
  return path.empty() ? quote(path) : std::string(path);
}

std::size_t ByteSource::read_fresh(char* buffer, std::size_t capacity) {
  std::size_t filled = 0;
  while (filled < capacity && !has_ended_) {
    const std::size_t count = read_some(buffer + filled, capacity - filled);
    has_ended_ = count == 0;
    filled += count;
  }
  return filled;
}

std::size_t ByteSource::read(char* buffer, std::size_t capacity) {
  const std::size_t filled = peeked_.copy(buffer, capacity);
  skip(filled);
  return filled + read_fresh(buffer + filled, capacity - filled);
}

std::string_view ByteSource::peek(std::size_t count) {
  if (const std::size_t held = peeked_.size(); held < count) {
    peeked_.resize(count);
    peeked_.resize(held + read_fresh(peeked_.data() + held, count - held));
  }
  return std::string_view(peeked_).substr(0, count);
}

std::unique_ptr<ByteSource> open_file(std::string_view path, Monitor& monitor) {
  auto source = std::make_unique<FileSource>(path, monitor);
  monitor.begin(source->size());
  return source;
}

std::unique_ptr<ByteSource> open_memory(std::string_view bytes, Monitor& monitor, std::string name) {
  monitor.begin(static_cast<std::int64_t>(bytes.size()));
  return std::make_unique<MemorySource>(bytes, monitor, std::move(name));
}

}  // namespace cuttree
