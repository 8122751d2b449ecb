// Runs a program in a scratch folder, under a time limit, and reads what it printed.
#pragma once

#include <optional>
#include <string>
#include <vector>

struct Ending {
  bool succeeded = false;
  bool timed_out = false;
  std::string output;

  // The word after the last `key` in the output. The key `peak_kib=` is always there.
  [[nodiscard]] std::optional<std::string> word_after(const std::string& key) const;
  [[nodiscard]] double number_after(const std::string& key) const { return std::stod(word_after(key).value_or("0")); }
};

// A new temporary folder, removed with the object.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ + "/" + name; }
  // The program's path must be absolute. No shell is involved.
  [[nodiscard]] Ending run(std::vector<std::string> command, int limit_seconds) const;

 private:
  std::string folder_;
};

constexpr const char* this_program = "/proc/self/exe";

// The mode `--launch FOLDER LIMIT COMMAND...`. Linux counts a parent's memory into its child's peak, so each run is
// started by this small process and not by the one that holds the graphs.
int launch(char** arguments);
