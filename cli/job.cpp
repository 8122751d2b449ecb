#include "job.hpp"

#include <cerrno>
#include <charconv>
#include <cstring>
#include <utility>

#include "save.hpp"

namespace cli {
namespace {

bool is_same_file(const std::string& path, const std::string& other_path) {
  return path != "-" && other_path != "-" && is_same_regular_file(path, other_path);
}

// A mistyped folder should not come to light only after an hour's work.
void check_writable(const std::string& path) {
  if (path.empty() || cuttree_output_check(path.c_str()) == CUTTREE_OK) return;
  const std::string message = cuttree_last_error();
  const std::size_t reason = message.rfind(": ");
  fail(path == "-" || reason == std::string::npos ? message
                                                  : "cannot write " + in_quotes(path) + message.substr(reason));
}

// As when `head` has seen enough. The library ends such a message with the system's words.
bool is_closed_pipe(const Failure& failure) {
  return failure.message.starts_with("cannot write ") && failure.message.ends_with(std::strerror(EPIPE));
}

const Command& command_named(const std::string& name) {
  for (const Command& command : commands()) {
    if (command.name == name) return command;
  }
  if (name.starts_with('-')) fail_usage("a command must come first, before " + in_quotes(name));
  const bool is_file = exists(name);
  fail_usage("there is no command " + in_quotes(name) + (is_file ? "; for its tree, run: cuttree build " + name : ""));
}

void dispatch(std::vector<std::string> words, const Ranks& ranks, std::string& help_command) {
  const auto print = [&](const std::string& text) {
    if (ranks.is_root) write_text(text, "-");
  };
  if (words.empty()) fail_usage("a command is missing, as in: cuttree build GRAPH");
  const std::string first = words.front();
  words.erase(words.begin());
  if (first == "--version") return print(std::string("cuttree ") + cuttree_version() + '\n');
  if (first == "--help" || first == "-h" || first == "help") {
    return print(words.empty() ? program_help() : command_help(command_named(words.front())));
  }
  const Command& command = command_named(first);
  if (ranks.executor != nullptr && command.name != "build") {
    fail_usage("cuttree-mpi runs only build; for " + in_quotes(command.name) + ", use cuttree");
  }
  help_command = "cuttree " + command.name;
  Arguments arguments = parse_arguments(command, std::move(words));
  if (arguments.flags.contains("--help")) return print(command_help(command));
  Job job(std::move(arguments), ranks);
  check_output_name(job, command);
  command.run(job);
}

}  // namespace

Job::Job(Arguments arguments, const Ranks& ranks)
    : arguments_(std::move(arguments)), ranks_(ranks), options_(make<cuttree_options>(cuttree_options_create)) {
  check(cuttree_options_set(options(), "wording", "cli"));
  for (const auto& [name, text] : arguments_.options) {
    if (cuttree_options_set(options(), name.c_str(), text.c_str()) != CUTTREE_OK) fail_usage(cuttree_last_error());
  }
  check(cuttree_options_set_progress(options(), on_progress, nullptr));
  check(cuttree_options_set_executor(options(), ranks.executor));
  if (!ranks.is_root) return;
  if (output() != "-" && (output() == value("--stats") || is_same_file(output(), value("--stats")))) {
    fail_usage("--output and --stats name the same file");
  }
  check_writable(output());
  check_writable(value("--stats"));
}

Weight Job::weight_value(const char* flag) const {
  if (!has(flag)) fail_usage(std::string(flag) + " is required");
  Weight weight;
  if (cuttree_weight_from_text(value(flag).c_str(), &weight.units, &weight.scale) != CUTTREE_OK) {
    fail_usage(std::string(flag) + ": " + cuttree_last_error());
  }
  return weight;
}

std::int64_t Job::count_value(const char* flag, std::int64_t most) const {
  if (!has(flag)) fail_usage(std::string(flag) + " is required");
  const std::string text = value(flag);
  std::int64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc{} || *end != '\0' || count < 1 || count > most) {
    fail_usage(std::string(flag) + " takes an integer from 1 to " + std::to_string(most) + ", not " + in_quotes(text));
  }
  return count;
}

void Job::refuse_together(const char* flag, const char* other_flag) const {
  if (has(flag) && has(other_flag)) fail_usage(std::string(flag) + " does not go with " + other_flag);
}

const char* Job::input(const std::string& path) {
  if (path == "-" && std::exchange(has_read_standard_input_, true)) fail_usage("only one file can be standard input");
  for (const char* flag : {"--output", "--stats"}) {
    if (is_same_file(path, value(flag))) fail_usage(std::string(flag) + " would replace the input " + in_quotes(path));
  }
  return path.c_str();
}

Owned<cuttree_graph> Job::read_graph(const std::string& path) {
  Owned<cuttree_graph> graph;
  {
    const Stage reading = stage("Reading the graph", path);
    graph = make<cuttree_graph>(cuttree_graph_read, input(path), options());
  }
  show_notes(graph.get());
  return graph;
}

void Job::show_notes(const cuttree_graph* graph) const {
  const auto note_count = ask<std::int32_t>(cuttree_graph_note_count, graph);
  for (std::int32_t index = 0; index < note_count; ++index) {
    const char* text = nullptr;
    if (ask<std::int32_t>(cuttree_graph_note, graph, index, &text) != 0) {
      print_message("warning", text);
    } else {
      note(text);
    }
  }
}

Owned<cuttree_tree> Job::read_tree(const std::string& path) {
  const Stage reading = stage("Reading the tree", path);
  return make<cuttree_tree>(cuttree_tree_read, input(path), options());
}

Owned<cuttree_tree> Job::read_or_build_tree(const std::string& path) {
  cuttree_tree* tree = nullptr;
  Owned<cuttree_graph> graph;
  {
    const Stage reading = stage("Reading", path);
    graph = make<cuttree_graph>(cuttree_tree_or_graph_read, input(path), options(), &tree);
  }
  if (!graph) return Owned<cuttree_tree>(tree);
  show_notes(graph.get());
  return build_tree(graph.get());
}

Owned<cuttree_tree> Job::build_tree(const cuttree_graph* graph) const {
  const Stage building = stage("Building the tree");
  return make_from_arguments<cuttree_tree>(cuttree_tree_build, graph, options());
}

void Job::note(const std::string& text) const {
  if (!has("--quiet")) print_message("note", text);
}

// A standard stream may share the terminal with the bar, directly or through the program at its other end.
Stage Job::stage(const char* title, const std::string& path) const {
  return {title, ranks_.is_root && !has("--quiet") && path != "-"};
}

Report Job::report() const {
  const std::string format = has("--json") ? "json" : format_of_path(output());
  return {output(), format == "json" ? Report::Form::json : format == "csv" ? Report::Form::csv : Report::Form::tabs};
}

void Job::write_stats(const cuttree_stats* stats) const {
  if (has("--stats")) write_text(make<char>(cuttree_stats_to_json, stats).get(), value("--stats"));
}

Failure run(int argc, char** argv, const Ranks& ranks) {
  std::string help_command = "cuttree";
  try {
    dispatch(start_program(argc, argv), ranks, help_command);
    return {exit_done, ""};
  } catch (const Failure& failure) {
    if (interrupted()) return {exit_failed, "interrupted"};
    if (is_closed_pipe(failure) && catch_closed_pipe()) return {exit_closed_pipe, ""};
    if (failure.status != exit_usage) return failure;
    return {exit_usage, failure.message + " (see '" + help_command + " --help')"};
  } catch (const std::bad_alloc&) {
    return {exit_failed, "out of memory"};
  } catch (const std::exception& error) {
    return {exit_failed, error.what()};
  }
}

void show(const Failure& failure) {
  if (!failure.message.empty()) print_message("error", failure.message);
}

}  // namespace cli
