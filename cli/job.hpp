// One run of a command: its arguments and options, and the steps that commands share.
#pragma once

#include <functional>
#include <string>

#include "commands.hpp"
#include "console.hpp"
#include "library.hpp"
#include "report.hpp"

namespace cli {

// The processes that share a build. For `cuttree` there is one.
struct Ranks {
  cuttree_executor* executor = nullptr;
  bool is_root = true;  // it alone reads and writes
  // Waits until every rank is ready to build, or one has failed.
  std::function<bool()> all_ready = [] { return true; };
};

class Job {
 public:
  Job(Arguments arguments, const Ranks& ranks);

  const Ranks& ranks() const { return ranks_; }
  const std::vector<std::string>& operands() const { return arguments_.operands; }
  bool has(const char* flag) const { return arguments_.flags.contains(flag); }
  std::string value(const char* flag) const { return has(flag) ? arguments_.flags.at(flag) : ""; }
  // These two insist on the flag.
  Weight weight_value(const char* flag) const;
  std::int64_t count_value(const char* flag, std::int64_t most) const;
  void refuse_together(const char* flag, const char* other_flag) const;

  cuttree_options* options() const { return options_.get(); }
  bool sets_option(const char* name) const { return arguments_.options.contains(name); }
  std::string output() const { return has("--output") ? value("--output") : "-"; }

  // Call for each file before it is read: it refuses to lose an input to an output, or to read standard input twice.
  const char* input(const std::string& path);
  Owned<cuttree_graph> read_graph(const std::string& path);
  Owned<cuttree_tree> read_tree(const std::string& path);
  // The tree in the file, or else that of the graph in it.
  Owned<cuttree_tree> read_or_build_tree(const std::string& path);
  Owned<cuttree_tree> build_tree(const cuttree_graph* graph) const;

  void note(const std::string& text) const;
  Stage stage(const char* title, const std::string& path = "") const;
  Report report() const;
  void write_stats(const cuttree_stats* stats) const;

 private:
  void show_notes(const cuttree_graph* graph) const;

  Arguments arguments_;
  const Ranks& ranks_;
  Owned<cuttree_options> options_;
  bool has_read_standard_input_ = false;
};

// Runs a command line. The result has the exit status, and a message that is still to be shown.
Failure run(int argc, char** argv, const Ranks& ranks);

void show(const Failure& failure);

}  // namespace cli
