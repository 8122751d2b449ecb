#ifdef _WIN32

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <optional>

#include "system.hpp"

// The C runtime's own splitting of the command line, which unlike CommandLineToArgvW does not load the desktop's DLLs.
extern "C" int __wgetmainargs(int* count, wchar_t*** words, wchar_t*** environment, int expands_wildcards, int* mode);

namespace cli {
namespace {

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

std::atomic<bool> has_caught_interrupt = false;
UINT former_code_page = 0;

std::wstring widened(const std::string& text) {
  std::wstring wide(text.size() + 1, L'\0');
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), static_cast<int>(text.size()), wide.data(),
                                  static_cast<int>(wide.size())));
  return wide;
}

std::string narrowed(std::wstring_view wide) {
  std::string text(3 * wide.size() + 1, '\0');
  text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                                  static_cast<int>(text.size()), nullptr, nullptr));
  return text;
}

HANDLE handle_of(std::FILE* file) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)));  // NOLINT(performance-no-int-to-ptr)
}

// The console outlives the program, and is shared with its shell.
void restore_console() {
  if (former_code_page != 0) SetConsoleOutputCP(former_code_page);
}

[[noreturn]] void end_with(UINT status) {
  restore_console();
  ExitProcess(status);
}

// On a thread of its own. The callback normally acts at once; the pause covers waits that it cannot reach.
BOOL WINAPI on_console_event(DWORD /*event*/) {
  has_caught_interrupt = true;
  Sleep(2000);
  end_with(STATUS_CONTROL_C_EXIT);
}

std::optional<BY_HANDLE_FILE_INFORMATION> facts_of_regular_file(const std::string& path) {
  // To open a named pipe would use it up.
  if (path.starts_with(R"(\\.\)")) return std::nullopt;
  HANDLE opened = CreateFileW(widened(path).c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                              OPEN_EXISTING, 0, nullptr);
  if (opened == INVALID_HANDLE_VALUE) return std::nullopt;
  const Handle file(opened, CloseHandle);
  BY_HANDLE_FILE_INFORMATION facts{};
  if (GetFileType(opened) != FILE_TYPE_DISK || GetFileInformationByHandle(opened, &facts) == 0) return std::nullopt;
  return facts;
}

}  // namespace

std::vector<std::string> start_program(int /*argc*/, char** /*argv*/) {
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stderr), _O_BINARY);
  if (is_terminal(stdout) || is_terminal(stderr)) {
    former_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit(restore_console);
  }
  SetConsoleCtrlHandler(on_console_event, TRUE);
  int count = 0;
  int mode = 0;
  wchar_t** wide_words = nullptr;
  wchar_t** environment = nullptr;
  __wgetmainargs(&count, &wide_words, &environment, 0, &mode);
  std::vector<std::string> words;
  for (int index = 1; index < count; ++index) words.push_back(narrowed(wide_words[index]));
  return words;
}

bool interrupted() { return has_caught_interrupt; }

void end_if_interrupted() {
  if (interrupted()) end_with(STATUS_CONTROL_C_EXIT);
}

bool catch_closed_pipe() { return true; }

bool is_terminal(std::FILE* stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0;
}

bool can_redraw_line() {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stderr), &mode) != 0 &&
         SetConsoleMode(handle_of(stderr), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

int terminal_columns() {
  CONSOLE_SCREEN_BUFFER_INFO screen{};
  if (GetConsoleScreenBufferInfo(handle_of(stderr), &screen) == 0) return 0;
  return screen.srWindow.Right - screen.srWindow.Left + 1;
}

File open_to_read(const std::string& path) { return File(_wfopen(widened(path).c_str(), L"rb")); }

std::string temporary_folder() {
  if (const wchar_t* chosen = _wgetenv(L"TMPDIR"); chosen != nullptr && *chosen != L'\0') return narrowed(chosen);
  wchar_t folder[MAX_PATH + 1] = {};
  GetTempPathW(MAX_PATH + 1, folder);
  return narrowed(folder);
}

File temporary_file() {
  const std::string stem = temporary_folder() + "\\cuttree-" + std::to_string(GetCurrentProcessId()) + "-";
  for (unsigned serial = 0;; ++serial) {
    const int descriptor = _wopen(widened(stem + std::to_string(serial)).c_str(),
                                  _O_RDWR | _O_CREAT | _O_EXCL | _O_BINARY | _O_TEMPORARY, 0600);
    if (descriptor >= 0) return File(_fdopen(descriptor, "w+b"));
    if (errno != EEXIST) return nullptr;
  }
}

bool with_content(std::FILE* file, const std::function<void(std::string_view)>& use) {
  const Handle mapping(CreateFileMappingW(handle_of(file), nullptr, PAGE_READONLY, 0, 0, nullptr), CloseHandle);
  const std::unique_ptr<void, decltype(&UnmapViewOfFile)> text(
      mapping ? MapViewOfFile(mapping.get(), FILE_MAP_READ, 0, 0, 0) : nullptr, UnmapViewOfFile);
  errno = ENOMEM;
  if (text) use({static_cast<const char*>(text.get()), static_cast<std::size_t>(_ftelli64(file))});
  return text != nullptr;
}

bool exists(const std::string& path) { return GetFileAttributesW(widened(path).c_str()) != INVALID_FILE_ATTRIBUTES; }

bool is_same_regular_file(const std::string& path, const std::string& other_path) {
  const auto file = facts_of_regular_file(path);
  const auto other = facts_of_regular_file(other_path);
  return file && other && file->dwVolumeSerialNumber == other->dwVolumeSerialNumber &&
         file->nFileIndexHigh == other->nFileIndexHigh && file->nFileIndexLow == other->nFileIndexLow;
}

ProgramEnd run_program(std::string program, std::string flag, const Streams& streams,
                       const std::function<bool()>& should_stop) {
  // Left to itself, Windows would look in the current folder first.
  const wchar_t* folders = _wgetenv(L"PATH");
  wchar_t found[MAX_PATH] = {};
  if (folders == nullptr || *folders == L'\0') return {ENOENT, false};
  const DWORD length = SearchPathW(folders, widened(program).c_str(), L".exe", MAX_PATH, found, nullptr);
  if (length == 0 || length >= MAX_PATH) return {ENOENT, false};

  STARTUPINFOW start{};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = handle_of(streams.input);
  start.hStdOutput = handle_of(streams.output);
  start.hStdError = handle_of(streams.messages);
  std::wstring line = widened(program + ' ' + flag);
  PROCESS_INFORMATION started{};
  if (CreateProcessW(found, line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start, &started) == 0) {
    return {GetLastError() == ERROR_ACCESS_DENIED ? EACCES : ENOEXEC, false};
  }
  CloseHandle(started.hThread);
  const Handle child(started.hProcess, CloseHandle);
  while (WaitForSingleObject(child.get(), 20) == WAIT_TIMEOUT) {
    if (should_stop()) TerminateProcess(child.get(), 1);
  }
  DWORD status = 1;
  GetExitCodeProcess(child.get(), &status);
  return {0, status == 0};
}

}  // namespace cli

#endif
