#include "io/stream/byte_source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "base/error.hpp"
#include "base/text.hpp"

namespace cuttree {
namespace {

constexpr std::size_t bytes_between_polls = 1U << 18U;

class FileSource : public ByteSource {
 public:
  FileSource(std::string_view path, Monitor& monitor)
      : ByteSource(path_in_message(path)), monitor_(monitor), is_owned_(path != "-") {
    // Without blocking, so that the wait for a pipe's writer can be cancelled.
    descriptor_ = is_owned_ ? open(std::string(path).c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK) : STDIN_FILENO;
    if (descriptor_ < 0) refuse(errno);
  }
  ~FileSource() override {
    if (is_owned_) close(descriptor_);
  }

  [[nodiscard]] std::int64_t size() const override {
    struct stat facts {};
    return fstat(descriptor_, &facts) == 0 && S_ISREG(facts.st_mode) ? facts.st_size : 0;
  }

 private:
  std::size_t read_some(char* buffer, std::size_t capacity) override {
    constexpr int wait_milliseconds = 20;
    while (true) {
      monitor_.poll();
      pollfd request{descriptor_, POLLIN, 0};
      const int ready = poll(&request, 1, wait_milliseconds);
      if (ready == 0) continue;
      const ssize_t count = ready < 0 ? -1 : ::read(descriptor_, buffer, std::min(capacity, bytes_between_polls));
      if (count >= 0) {
        monitor_.advance(count);
        return static_cast<std::size_t>(count);
      }
      if (errno != EINTR && errno != EAGAIN) refuse(errno);
    }
  }

  [[noreturn]] void refuse(int error) const {
    fail(CUTTREE_ERROR_IO, "cannot read ", name(), ": ", std::generic_category().message(error));
  }

  Monitor& monitor_;
  bool is_owned_;
  int descriptor_;
};

class MemorySource : public ByteSource {
 public:
  MemorySource(std::string_view bytes, Monitor& monitor)
      : ByteSource("the text"), size_(std::ssize(bytes)), rest_(bytes), monitor_(monitor) {}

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

std::unique_ptr<ByteSource> open_memory(std::string_view bytes, Monitor& monitor) {
  monitor.begin(static_cast<std::int64_t>(bytes.size()));
  return std::make_unique<MemorySource>(bytes, monitor);
}

}  // namespace cuttree
