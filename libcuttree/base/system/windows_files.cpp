// The new text goes to a file beside the target, which Windows removes if the process dies before it is whole.
#ifdef _WIN32

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <algorithm>
#include <atomic>
#include <system_error>
#include <vector>

#include "base/error.hpp"
#include "base/function_ref.hpp"
#include "base/system/files.hpp"

namespace cuttree {
namespace {

constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr DWORD error_is_folder = 336;  // ERROR_DIRECTORY_NOT_SUPPORTED, which MinGW lacks
constexpr std::size_t most_bytes_at_once = 1U << 30U;

// In the words of the other systems, where they have some. Those of Windows depend on its language and code page.
std::string reason_of(DWORD error) {
  const auto words = [](std::errc code) { return std::make_error_code(code).message(); };
  switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
      return words(std::errc::no_such_file_or_directory);
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
      return words(std::errc::permission_denied);
    case error_is_folder:
      return words(std::errc::is_a_directory);
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
      return words(std::errc::no_space_on_device);
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED:
      return words(std::errc::broken_pipe);
    case ERROR_INVALID_HANDLE:
      return words(std::errc::bad_file_descriptor);
    case ERROR_FILENAME_EXCED_RANGE:
      return words(std::errc::filename_too_long);
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
      return "another program has it open";
    case ERROR_INVALID_NAME:
      return "Windows allows no such name";
    case ERROR_NO_UNICODE_TRANSLATION:
      return "the name is not UTF-8";
    default:
      return concat("Windows error ", error);
  }
}

// Calls a function of Windows that first tells the size of its text. Empty if it fails.
std::wstring text_from(FunctionRef<DWORD(wchar_t*, DWORD)> ask) {
  std::wstring text(ask(nullptr, 0), L'\0');
  const DWORD length = text.empty() ? 0 : ask(text.data(), static_cast<DWORD>(text.size()));
  text.resize(length <= text.size() ? length : 0);
  return text;
}

// What reading and writing share: the handle, the messages and the wait.
class WindowsFile {
 public:
  WindowsFile(std::string subject, Monitor& monitor) : subject_(std::move(subject)), monitor_(monitor) {}
  WindowsFile(const WindowsFile&) = delete;
  WindowsFile& operator=(const WindowsFile&) = delete;
  ~WindowsFile() { close(); }

  [[nodiscard]] HANDLE handle() const { return handle_; }
  [[nodiscard]] bool is_on_disk() const { return GetFileType(handle_) == FILE_TYPE_DISK; }

  [[noreturn]] void refuse(DWORD error) const { fail(CUTTREE_ERROR_IO, subject_, ": ", reason_of(error)); }
  void check(BOOL succeeded) const {
    if (succeeded == 0) refuse(GetLastError());
  }

  // A whole path, in the form that has no limit of 260 characters where it or a name beside it might pass that.
  [[nodiscard]] std::wstring full_path(std::string_view path) const {
    if (path.empty()) refuse(ERROR_FILE_NOT_FOUND);
    const std::wstring wide = text_from([&](wchar_t* text, DWORD size) {
      return MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path.data(), static_cast<int>(path.size()), text,
                                 static_cast<int>(size));
    });
    if (wide.empty()) refuse(ERROR_NO_UNICODE_TRANSLATION);
    std::wstring full =
        text_from([&](wchar_t* text, DWORD size) { return GetFullPathNameW(wide.c_str(), size, text, nullptr); });
    if (full.empty()) refuse(ERROR_INVALID_NAME);
    constexpr std::size_t safe_length = 200;
    if (full.size() < safe_length || full.starts_with(LR"(\\?\)") || full.starts_with(LR"(\\.\)")) return full;
    return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
  }

  // Gives the error, or 0.
  DWORD try_open(const std::wstring& path, DWORD access, DWORD creation, SECURITY_ATTRIBUTES* security = nullptr) {
    close();
    handle_ = CreateFileW(path.c_str(), access, share_all, security, creation, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (handle_ != INVALID_HANDLE_VALUE) return 0;
    const DWORD error = GetLastError();
    const DWORD kind = GetFileAttributesW(path.c_str());
    const bool is_folder = kind != INVALID_FILE_ATTRIBUTES && (kind & FILE_ATTRIBUTE_DIRECTORY) != 0;
    return is_folder ? error_is_folder : error;
  }

  void open_standard(DWORD stream) {
    HANDLE shared = GetStdHandle(stream);
    if (shared == nullptr || shared == INVALID_HANDLE_VALUE) refuse(ERROR_INVALID_HANDLE);
    HANDLE own = nullptr;
    check(DuplicateHandle(GetCurrentProcess(), shared, GetCurrentProcess(), &own, 0, FALSE, DUPLICATE_SAME_ACCESS));
    handle_ = own;
  }

  void close() {
    if (handle_ != INVALID_HANDLE_VALUE) CloseHandle(handle_);
    handle_ = INVALID_HANDLE_VALUE;
  }

  // Gives the error of a read or write, or 0. Pipes and consoles cannot be polled, so another thread waits for them.
  DWORD transfer(FunctionRef<BOOL()> call) const {
    constexpr DWORD wait_milliseconds = 20;
    const LPTHREAD_START_ROUTINE run = [](void* work) -> DWORD {
      return (*static_cast<FunctionRef<BOOL()>*>(work))() != 0 ? 0 : GetLastError();
    };
    monitor_.poll();
    const bool may_stall = monitor_.has_callback() && !is_on_disk();
    const std::unique_ptr<void, decltype(&CloseHandle)> thread(
        may_stall ? CreateThread(nullptr, 0, run, &call, 0, nullptr) : nullptr, CloseHandle);
    if (!thread) return run(&call);
    const auto is_waiting = [&] { return WaitForSingleObject(thread.get(), wait_milliseconds) == WAIT_TIMEOUT; };
    try {
      while (is_waiting()) monitor_.poll();
    } catch (...) {
      do {
        CancelSynchronousIo(thread.get());
      } while (is_waiting());
      throw;
    }
    DWORD error = 0;
    check(GetExitCodeThread(thread.get(), &error));
    return error;
  }

 private:
  std::string subject_;
  Monitor& monitor_;
  HANDLE handle_ = INVALID_HANDLE_VALUE;
};

class WindowsInput : public InputFile {
 public:
  WindowsInput(std::string_view path, const std::string& name, Monitor& monitor)
      : file_("cannot read " + name, monitor) {
    if (path == "-") {
      file_.open_standard(STD_INPUT_HANDLE);
    } else if (const DWORD error = file_.try_open(file_.full_path(path), GENERIC_READ, OPEN_EXISTING)) {
      file_.refuse(error);
    }
  }

  [[nodiscard]] std::int64_t size() const override {
    LARGE_INTEGER size{};
    return file_.is_on_disk() && GetFileSizeEx(file_.handle(), &size) != 0 ? size.QuadPart : 0;
  }

  std::size_t read_some(char* buffer, std::size_t capacity) override {
    const auto wanted = static_cast<DWORD>(std::min(capacity, most_bytes_at_once));
    while (true) {
      DWORD count = 0;
      const DWORD error = file_.transfer([&] { return ReadFile(file_.handle(), buffer, wanted, &count, nullptr); });
      if (error == ERROR_BROKEN_PIPE || error == ERROR_HANDLE_EOF) return 0;
      if (error != 0 && error != ERROR_MORE_DATA) file_.refuse(error);
      // A pipe passes on a write of no bytes, which is not its end.
      if (count > 0 || GetNamedPipeInfo(file_.handle(), nullptr, nullptr, nullptr, nullptr) == 0) return count;
    }
  }

 private:
  WindowsFile file_;
};

class WindowsOutput : public OutputFile {
 public:
  WindowsOutput(const std::string& name, Monitor& monitor) : file_("cannot write " + name, monitor) {}
  WindowsOutput(const WindowsOutput&) = delete;
  WindowsOutput& operator=(const WindowsOutput&) = delete;
  ~WindowsOutput() override {
    file_.close();
    if (!temporary_.empty()) DeleteFileW(temporary_.c_str());
  }

  void open(std::string_view path, bool is_trial) {
    if (path == "-") return file_.open_standard(STD_OUTPUT_HANDLE);
    std::wstring target = file_.full_path(path);
    if (is_trial && target.starts_with(LR"(\\.\)")) return;
    const DWORD error = file_.try_open(target, GENERIC_WRITE, OPEN_EXISTING);
    const bool is_new = error == ERROR_FILE_NOT_FOUND && GetFileAttributesW(target.c_str()) == INVALID_FILE_ATTRIBUTES;
    if (is_new) return open_replacement(std::move(target), nullptr);
    if (error != 0) file_.refuse(error);
    if (!file_.is_on_disk()) return;
    // Past any links.
    std::wstring real =
        text_from([&](wchar_t* text, DWORD size) { return GetFinalPathNameByHandleW(file_.handle(), text, size, 0); });
    std::vector<char> rights = access_rights();
    // Replacing a file deletes it, which a program that has it open may forbid.
    if (const DWORD obstacle = file_.try_open(target, DELETE, OPEN_EXISTING)) file_.refuse(obstacle);
    open_replacement(real.empty() ? std::move(target) : std::move(real), rights.empty() ? nullptr : rights.data());
  }

  void write(std::string_view bytes) override {
    while (!bytes.empty()) {
      const auto offered = static_cast<DWORD>(std::min(bytes.size(), most_bytes_at_once));
      DWORD count = 0;
      const DWORD error =
          file_.transfer([&] { return WriteFile(file_.handle(), bytes.data(), offered, &count, nullptr); });
      if (error != 0) file_.refuse(error);
      bytes.remove_prefix(count);
    }
  }

  void commit() override {
    if (temporary_.empty()) return;
    file_.check(FlushFileBuffers(file_.handle()));
    if (ends_with_process_) file_.check(delete_on_close(false));
    file_.close();
    // A virus scanner or an indexer may hold either file for a moment.
    constexpr int most_tries = 10;
    constexpr DWORD pause_milliseconds = 50;
    for (int tries = 1;
         MoveFileExW(temporary_.c_str(), target_.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == 0;
         ++tries) {
      const DWORD error = GetLastError();
      if (tries == most_tries || (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION))
        file_.refuse(error);
      Sleep(pause_milliseconds);
    }
    temporary_.clear();
  }

 private:
  // The open file's list of who may do what; empty where the file system keeps none.
  [[nodiscard]] std::vector<char> access_rights() const {
    DWORD size = 0;
    GetKernelObjectSecurity(file_.handle(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    std::vector<char> rights(size);
    if (size > 0) {
      file_.check(GetKernelObjectSecurity(file_.handle(), DACL_SECURITY_INFORMATION, rights.data(), size, &size));
    }
    return rights;
  }

  void open_replacement(std::wstring target, void* rights) {
    static std::atomic<unsigned> serial = 0;
    target_ = std::move(target);
    const std::wstring stem =
        target_.substr(0, target_.rfind(L'\\') + 1) + L".cuttree-" + std::to_wstring(GetCurrentProcessId()) + L"-";
    SECURITY_ATTRIBUTES security{sizeof security, rights, FALSE};
    while (temporary_.empty()) {
      std::wstring name = stem + std::to_wstring(serial++);
      const DWORD error = file_.try_open(name, GENERIC_WRITE | DELETE, CREATE_NEW, &security);
      if (error == 0) temporary_ = std::move(name);
      if (error != 0 && error != ERROR_FILE_EXISTS) file_.refuse(error);
    }
    ends_with_process_ = delete_on_close(true) != 0;
  }

  BOOL delete_on_close(bool is_wanted) {
    FILE_DISPOSITION_INFO fate{is_wanted};
    return SetFileInformationByHandle(file_.handle(), FileDispositionInfo, &fate, sizeof fate);
  }

  WindowsFile file_;
  std::wstring target_;
  std::wstring temporary_;  // set while a file of that name is ours to remove
  bool ends_with_process_ = false;
};

}  // namespace

std::unique_ptr<InputFile> open_input_file(std::string_view path, const std::string& name, Monitor& monitor) {
  return std::make_unique<WindowsInput>(path, name, monitor);
}

std::unique_ptr<OutputFile> open_output_file(std::string_view path, const std::string& name, Monitor& monitor) {
  auto file = std::make_unique<WindowsOutput>(name, monitor);
  file->open(path, false);
  return file;
}

void try_output_file(std::string_view path, const std::string& name, Monitor& monitor) {
  WindowsOutput(name, monitor).open(path, true);
}

}  // namespace cuttree

#endif
