// The new text goes to a file without a name (O_TMPFILE), which the system removes if the process dies. Where the
// file system has none, a hidden file beside the target stands in, and only a kill can leave it behind.
#ifndef _WIN32

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstdio>
#include <optional>
#include <system_error>

#include "base/error.hpp"
#include "base/function_ref.hpp"
#include "base/system/files.hpp"
#include "base/system/permissions.hpp"

namespace cuttree {
namespace {

using FileStatus = struct stat;

constexpr mode_t new_file_mode = 0666;
constexpr int wait_milliseconds = 20;
#ifdef __linux__
constexpr const char* own_descriptors = "/proc/self/fd/";
#else
constexpr const char* own_descriptors = "/dev/fd/";
#endif

// Holds back this thread's signals, which arrive when it ends.
class HeldSignals {
 public:
  HeldSignals() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  explicit HeldSignals(const sigset_t& signals) { pthread_sigmask(SIG_BLOCK, &signals, &before_); }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

// Gives the bytes written or minus the error. A closed pipe and a limit on file size also raise signals that would
// end the host process, so those are taken back.
ssize_t write_without_signals(int descriptor, std::string_view bytes) {
#ifdef __APPLE__
  // Here the signals go to any thread of the process, so they must not be raised at all.
  struct stat file {};
  if (rlimit limit{}; getrlimit(RLIMIT_FSIZE, &limit) == 0 && fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode) &&
                      static_cast<rlim_t>(file.st_size) + bytes.size() > limit.rlim_cur) {
    return -EFBIG;
  }
  const int was_quiet = fcntl(descriptor, F_GETNOSIGPIPE);
  fcntl(descriptor, F_SETNOSIGPIPE, 1);
  const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
  const int error = errno;
  if (was_quiet == 0) fcntl(descriptor, F_SETNOSIGPIPE, 0);
#else
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  sigaddset(&signals, SIGXFSZ);
  const HeldSignals held(signals);
  const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
  const int error = errno;
  if (count < std::ssize(bytes)) {
    const timespec no_wait{};
    sigtimedwait(&signals, nullptr, &no_wait);
  }
#endif
  return count < 0 ? -error : count;
}

// With its closing slash; empty for a bare name.
std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// The descriptor that a link such as /dev/fd/1 stands for. Its file is the shell's to open, not ours to replace.
std::optional<int> descriptor_named(const std::string& link) {
  const std::string folder = folder_of(link);
  FileStatus found{};
  FileStatus own{};
  if (stat(folder.c_str(), &found) != 0 || stat(own_descriptors, &own) != 0) return std::nullopt;
  if (found.st_dev != own.st_dev || found.st_ino != own.st_ino) return std::nullopt;
  int descriptor = -1;
  std::from_chars(link.data() + folder.size(), link.data() + link.size(), descriptor);
  return descriptor;
}

class PosixOutput : public OutputFile {
 public:
  PosixOutput(std::string name, Monitor& monitor) : name_(std::move(name)), monitor_(monitor) {}
  PosixOutput(const PosixOutput&) = delete;
  PosixOutput& operator=(const PosixOutput&) = delete;
  ~PosixOutput() override {
    if (descriptor_ >= 0) close(descriptor_);
    if (!temporary_.empty()) unlink(temporary_.c_str());
  }

  void open(std::string_view path, bool is_trial) {
    std::string target(path);
    if (const auto descriptor = path == "-" ? STDOUT_FILENO : follow_links(target)) {
      descriptor_ = check(fcntl(*descriptor, F_DUPFD_CLOEXEC, 0));
      // Such a descriptor would never have room.
      if ((check(fcntl(descriptor_, F_GETFL)) & O_ACCMODE) == O_RDONLY) fail_with(EBADF);
      return;
    }
    FileStatus old{};
    const bool exists = stat(target.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) fail_with(errno);
    if (exists && S_ISDIR(old.st_mode)) fail_with(EISDIR);
    if (exists && S_ISSOCK(old.st_mode)) fail_with(ENXIO);
    if (exists) check(faccessat(AT_FDCWD, target.c_str(), W_OK, AT_EACCESS));
    if (exists && !S_ISREG(old.st_mode)) {
      if (!is_trial) open_stream(target, S_ISFIFO(old.st_mode));
      return;
    }
    target_ = std::move(target);
    if (exists) check_sticky_folder(old);
    open_replacement(exists ? S_IRUSR | S_IWUSR : new_file_mode);
    if (exists) copy_permissions(target_, old, descriptor_);
  }

  // A pipe gets only what it takes at once, so that a reader who stalls cannot hold off a cancellation.
  void write(std::string_view bytes) override {
    FileStatus status{};
    check(fstat(descriptor_, &status));
    const std::size_t most_bytes = S_ISREG(status.st_mode) ? bytes.size() : PIPE_BUF;
    while (!bytes.empty()) {
      pollfd room{descriptor_, POLLOUT, 0};
      const bool has_room = poll(&room, 1, wait_milliseconds) > 0;
      const ssize_t count = has_room ? write_without_signals(descriptor_, bytes.substr(0, most_bytes)) : -EAGAIN;
      if (count >= 0) {
        bytes.remove_prefix(count);
      } else if (count != -EINTR && count != -EAGAIN) {
        fail_with(static_cast<int>(-count));
      }
      if (!bytes.empty()) monitor_.poll();
    }
  }

  void commit() override {
    if (target_.empty()) return;
    if (fsync(descriptor_) != 0 && errno != EINVAL && errno != ENOTSUP) fail_with(errno);
    // A link cannot replace a file, so the new one has a temporary name for an instant. Ctrl-C waits that long.
    const HeldSignals held;
    if (temporary_.empty()) {
      const std::string source = concat(own_descriptors, descriptor_);
      const auto link_as = [&](const char* name) {
        return linkat(AT_FDCWD, source.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
      };
      if (link_as(target_.c_str()) == 0) return;
      take_temporary_name(link_as);
    }
    check(std::rename(temporary_.c_str(), target_.c_str()));
    temporary_.clear();
  }

 private:
  [[noreturn]] void fail_with(int error) const {
    fail(CUTTREE_ERROR_IO, "cannot write ", name_, ": ", std::generic_category().message(error));
  }
  int check(int result) const {  // NOLINT(modernize-use-nodiscard)
    if (result < 0) fail_with(errno);
    return result;
  }

  // Leaves the path at a name that is no link, unless it leads to an open descriptor.
  std::optional<int> follow_links(std::string& path) const {
    constexpr int most_links = 40;
    std::array<char, PATH_MAX> text{};
    for (int links = 0; links < most_links; ++links) {
      if (const auto descriptor = descriptor_named(path)) return descriptor;
      const ssize_t length = readlink(path.c_str(), text.data(), text.size());
      if (length <= 0) return std::nullopt;
      path = concat(text[0] == '/' ? "" : folder_of(path), std::string_view(text.data(), length));
    }
    fail_with(ELOOP);
  }

  void open_replacement(mode_t mode) {
#ifdef O_TMPFILE
    if (access(own_descriptors, X_OK) == 0) {
      descriptor_ = ::open((folder_of(target_) + ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
      if (descriptor_ >= 0) return;
    }
#endif
    take_temporary_name(
        [&](const char* name) { return descriptor_ = ::open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode); });
  }

  void take_temporary_name(FunctionRef<int(const char*)> create) {
    static std::atomic<unsigned> serial = 0;
    while (temporary_.empty()) {
      std::string name = concat(folder_of(target_), ".cuttree-", getpid(), "-", serial++);
      if (create(name.c_str()) >= 0) {
        temporary_ = std::move(name);
      } else if (errno != EEXIST) {
        fail_with(errno);
      }
    }
  }

  // Opening a named pipe waits for its reader. Without a callback, only a signal can end that wait.
  void open_stream(const std::string& path, bool is_pipe) {
    const int flags = O_WRONLY | O_CLOEXEC | O_NOCTTY | (monitor_.has_callback() ? O_NONBLOCK : 0);
    while ((descriptor_ = ::open(path.c_str(), flags)) < 0) {
      if (!is_pipe || errno != ENXIO) fail_with(errno);
      monitor_.poll();
      poll(nullptr, 0, wait_milliseconds);
    }
  }

  // In a folder such as /tmp, only the owner of the file or of the folder may replace the file.
  void check_sticky_folder(const FileStatus& old) const {
    FileStatus folder{};
    check(stat((folder_of(target_) + ".").c_str(), &folder));
    const uid_t user = geteuid();
    if ((folder.st_mode & S_ISVTX) != 0 && user != 0 && user != old.st_uid && user != folder.st_uid) fail_with(EPERM);
  }

  std::string name_;
  Monitor& monitor_;
  std::string target_;     // empty when the text goes straight to the descriptor
  std::string temporary_;  // set while a file of that name is ours to remove
  int descriptor_ = -1;
};

}  // namespace

std::unique_ptr<OutputFile> open_output_file(std::string_view path, const std::string& name, Monitor& monitor) {
  auto file = std::make_unique<PosixOutput>(name, monitor);
  file->open(path, false);
  return file;
}

void try_output_file(std::string_view path, const std::string& name, Monitor& monitor) {
  PosixOutput(name, monitor).open(path, true);
}

}  // namespace cuttree

#endif
