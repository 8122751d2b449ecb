#ifndef _WIN32

#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "system.hpp"

#ifdef __APPLE__
extern char** environ;
#endif

namespace cli {
namespace {

volatile std::sig_atomic_t caught_signal = 0;
bool was_pipe_signal_ignored = false;

void end_by_caught_signal(int /*alarm*/) {
  std::signal(caught_signal, SIG_DFL);
  std::raise(caught_signal);
}

// The callback normally acts at once. The alarm covers waits that it cannot reach, such as for a silent pipe.
void on_signal(int number) {
  caught_signal = number;
  std::signal(SIGALRM, end_by_caught_signal);
  alarm(2);
}

}  // namespace

std::vector<std::string> start_program(int argc, char** argv) {
  was_pipe_signal_ignored = std::signal(SIGPIPE, SIG_IGN) == SIG_IGN;
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // as under nohup
    action = {};
    action.sa_handler = on_signal;  // without SA_RESTART, so that a blocked read or write returns
    sigaction(number, &action, nullptr);
  }
  return {argv + 1, argv + argc};
}

bool interrupted() { return caught_signal != 0; }

void end_if_interrupted() {
  if (interrupted()) end_by_caught_signal(0);
}

bool catch_closed_pipe() {
  if (!was_pipe_signal_ignored) caught_signal = SIGPIPE;
  return !was_pipe_signal_ignored;
}

// A launcher such as Open MPI's relays output through a pseudo-terminal, even into a file. That one is not the
// process's own terminal, and leaves line ends as they are.
bool is_terminal(std::FILE* stream) {
  termios settings{};
  if (tcgetattr(fileno(stream), &settings) != 0) return false;
  return tcgetpgrp(fileno(stream)) != -1 || ((settings.c_oflag & OPOST) != 0 && (settings.c_oflag & ONLCR) != 0);
}

bool can_redraw_line() {
  const char* terminal = std::getenv("TERM");
  return is_terminal(stderr) && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

int terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

File open_to_read(const std::string& path) { return File(std::fopen(path.c_str(), "rb")); }

std::string temporary_folder() {
  const char* chosen = std::getenv("TMPDIR");
  return chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
}

File temporary_file() {
  std::string name = temporary_folder() + "/cuttree-XXXXXX";
  const int descriptor = mkstemp(name.data());
  if (descriptor < 0) return nullptr;
  unlink(name.c_str());
  return File(fdopen(descriptor, "w+b"));
}

bool with_content(std::FILE* file, const std::function<void(std::string_view)>& use) {
  const auto size = static_cast<std::size_t>(ftello(file));
  void* start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, fileno(file), 0);
  if (start == MAP_FAILED) return false;
  const auto unmap = [size](char* bytes) { munmap(bytes, size); };
  const std::unique_ptr<char, decltype(unmap)> text(static_cast<char*>(start), unmap);
  use({text.get(), size});
  return true;
}

bool exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

bool is_same_regular_file(const std::string& path, const std::string& other_path) {
  struct stat file {};
  struct stat other {};
  return stat(path.c_str(), &file) == 0 && stat(other_path.c_str(), &other) == 0 && S_ISREG(file.st_mode) &&
         file.st_dev == other.st_dev && file.st_ino == other.st_ino;
}

ProgramEnd run_program(std::string program, std::string flag, const Streams& streams,
                       const std::function<bool()>& should_stop) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(streams.input), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(streams.output), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(streams.messages), STDERR_FILENO);
  char* words[] = {program.data(), flag.data(), nullptr};
  pid_t child = 0;
  const int error = posix_spawnp(&child, program.c_str(), &actions, nullptr, words, environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return {error, false};
  int status = 0;
  while (waitpid(child, &status, WNOHANG) == 0) {
    if (should_stop()) kill(child, SIGKILL);
    usleep(5000);
  }
  // Where posix_spawnp is a plain fork, as under qemu, only the child's status tells that the program did not start.
  constexpr int not_started = 127;
  return {WIFEXITED(status) && WEXITSTATUS(status) == not_started ? ENOENT : 0, status == 0};
}

}  // namespace cli

#endif
