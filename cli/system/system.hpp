// All that the programs ask of the operating system. Text and paths are UTF-8.
#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

// Gives the words after the program's name. From now on SIGINT, SIGTERM and SIGHUP cancel the work through the
// callback, and a failed write is an error, not a signal.
std::vector<std::string> start_program(int argc, char** argv);

bool interrupted();

// Ends the process by the signal that was caught, if any, so that a calling shell stops too.
void end_if_interrupted();

// Counts a closed pipe as the signal SIGPIPE, by which other tools end. False if the caller has that signal ignored,
// and so wants an error.
bool catch_closed_pipe();

bool is_terminal(std::FILE* stream);

// Whether standard error is a terminal that can wipe a line, and its width, which is 0 if it does not say.
bool can_redraw_line();
int terminal_columns();

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

// TMPDIR, or else the system's own.
std::string temporary_folder();

// These two give null and set errno if they fail. A temporary file is gone once it is closed.
File open_to_read(const std::string& path);
File temporary_file();

// Lends all that was written to the file, without holding it in memory. False, with errno set, if it cannot.
bool with_content(std::FILE* file, const std::function<void(std::string_view)>& use);

bool exists(const std::string& path);
bool is_same_regular_file(const std::string& path, const std::string& other_path);

struct Streams {
  std::FILE* input;
  std::FILE* output;
  std::FILE* messages;
};

struct ProgramEnd {
  int start_error;  // an errno, or 0 if it started
  bool succeeded;
};

// Runs a program from the PATH, without a shell. It asks `should_stop` while it waits, and then kills the program.
ProgramEnd run_program(std::string program, std::string flag, const Streams& streams,
                       const std::function<bool()>& should_stop);

}  // namespace cli
