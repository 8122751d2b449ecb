// All that the programs ask of the operating system. Text and paths are UTF-8.
#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

// SIGINT, SIGTERM and SIGHUP then cancel the work through the callback, and a failed write is an error, not a signal.
void catch_signals();

bool interrupted();

// Ends the process by the signal that was caught, if any, so that a calling shell stops too.
void end_if_interrupted();

bool is_terminal(std::FILE* stream);

// Of standard error; 0 if it does not say.
int terminal_columns();

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

// These two give null and set errno if they fail. A temporary file is gone once it is closed.
File open_to_read(const std::string& path);
File temporary_file();

// Lends all that was written to the file, without holding it in memory. False, with errno set, if it cannot.
bool with_content(std::FILE* file, const std::function<void(std::string_view)>& use);

bool exists(const std::string& path);
bool is_same_regular_file(const std::string& path, const std::string& other_path);

// Why no file of this name can be written, as an errno; 0 if one can.
int obstacle_to_writing(const std::string& path);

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
