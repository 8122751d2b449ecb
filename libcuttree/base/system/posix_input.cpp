#ifndef _WIN32

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "base/error.hpp"
#include "base/system/files.hpp"

namespace cuttree {
namespace {

class PosixInput : public InputFile {
 public:
  PosixInput(std::string_view path, std::string name, Monitor& monitor)
      : name_(std::move(name)), monitor_(monitor), is_owned_(path != "-") {
    // Without blocking, so that the wait for a pipe's writer can be cancelled.
    descriptor_ = is_owned_ ? open(std::string(path).c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK) : STDIN_FILENO;
    if (descriptor_ < 0) refuse(errno);
  }
  PosixInput(const PosixInput&) = delete;
  PosixInput& operator=(const PosixInput&) = delete;
  ~PosixInput() override {
    if (is_owned_) close(descriptor_);
  }

  [[nodiscard]] std::int64_t size() const override {
    struct stat facts {};
    return fstat(descriptor_, &facts) == 0 && S_ISREG(facts.st_mode) ? facts.st_size : 0;
  }

  std::size_t read_some(char* buffer, std::size_t capacity) override {
    constexpr int milliseconds = 20;
    while (true) {
      monitor_.poll();
      pollfd request{descriptor_, POLLIN, 0};
      const int ready = poll(&request, 1, milliseconds);
      if (ready == 0) continue;
      const ssize_t count = ready < 0 ? -1 : read(descriptor_, buffer, capacity);
      if (count >= 0) return static_cast<std::size_t>(count);
      if (errno != EINTR && errno != EAGAIN) refuse(errno);
    }
  }

 private:
  [[noreturn]] void refuse(int error) const {
    fail(CUTTREE_ERROR_IO, "cannot read ", name_, ": ", std::generic_category().message(error));
  }

  std::string name_;
  Monitor& monitor_;
  bool is_owned_;
  int descriptor_;
};

}  // namespace

std::unique_ptr<InputFile> open_input_file(std::string_view path, const std::string& name, Monitor& monitor) {
  return std::make_unique<PosixInput>(path, name, monitor);
}

}  // namespace cuttree

#endif
