#include "process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>

namespace {

constexpr int timed_out_status = 124;

[[noreturn]] void become(char** command, unsigned limit_seconds) {
  // The code of Akiba et al. recurses deeply and reads USER.
  rlimit stack{};
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = stack.rlim_max;
  setrlimit(RLIMIT_STACK, &stack);
  setenv("USER", "bench", 0);
  alarm(limit_seconds);
  execv(command[0], command);
  std::perror(command[0]);
  _exit(1);
}

}  // namespace

std::optional<std::string> Ending::word_after(const std::string& key) const {
  const std::size_t found = output.rfind(key);
  if (found == std::string::npos) return std::nullopt;
  const std::size_t start = found + key.size();
  return output.substr(start, output.find_first_of(" \n", start) - start);
}

Scratch::Scratch() : folder_(std::filesystem::absolute(std::filesystem::temp_directory_path()) / "cuttree-XXXXXX") {
  if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make the folder " + folder_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

Ending Scratch::run(std::vector<std::string> command, int limit_seconds) const {
  command.insert(command.begin(), {this_program, "--launch", folder_, std::to_string(limit_seconds)});
  std::vector<char*> arguments(command.size() + 1);
  for (std::size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();
  pid_t launcher = 0;
  int status = 0;
  if (posix_spawn(&launcher, this_program, nullptr, nullptr, arguments.data(), environ) != 0 ||
      waitpid(launcher, &status, 0) < 0 || !WIFEXITED(status)) {
    throw std::runtime_error("cannot start a run");
  }
  std::ifstream output(path("output"));
  return {WEXITSTATUS(status) == 0, WEXITSTATUS(status) == timed_out_status,
          std::string(std::istreambuf_iterator<char>(output), {})};
}

int launch(char** arguments) {
  if (chdir(arguments[0]) != 0) return 1;
  const int output = open("output", O_WRONLY | O_CREAT | O_TRUNC, 0600);
  if (output < 0 || dup2(output, STDOUT_FILENO) < 0 || dup2(output, STDERR_FILENO) < 0) return 1;
  const pid_t child = fork();
  if (child == 0) become(arguments + 2, static_cast<unsigned>(std::atoi(arguments[1])));
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) < 0) return 1;
  std::printf("\npeak_kib=%ld\n", usage.ru_maxrss);
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) return timed_out_status;
  return status == 0 ? 0 : 1;
}
