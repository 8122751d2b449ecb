#include "save.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "lists.hpp"

namespace cli {
namespace {

// More nodes than this make a picture that nobody can read.
constexpr std::int64_t picture_node_limit = 150;

bool is_picture(const std::string& format) { return is_among(format, "svg|png|pdf"); }

// Runs Graphviz without a shell. Files stand in for pipes, so neither process waits for the other.
std::string run_dot(std::string flag, std::string_view source) {
  const File input = temporary_file();
  const File output = temporary_file();
  const File messages = temporary_file();
  if (!input || !output || !messages || std::fwrite(source.data(), 1, source.size(), input.get()) != source.size() ||
      std::fseek(input.get(), 0, SEEK_SET) != 0) {
    const std::string reason = std::strerror(errno);
    fail("cannot write a temporary file for Graphviz: " + reason + "; set TMPDIR to another folder than " +
         in_quotes(temporary_folder()));
  }
  const ProgramEnd end = run_program("dot", std::move(flag), {input.get(), output.get(), messages.get()},
                                     [] { return on_progress(0, 0, nullptr) != 0; });
  if (end.start_error != 0) {
    fail(std::string("cannot run Graphviz's 'dot' to draw the picture: ") + std::strerror(end.start_error) +
         "; install Graphviz, or write DOT text with --to dot");
  }
  std::rewind(messages.get());
  std::rewind(output.get());
  if (!end.succeeded) {
    const std::string said = read_rest(messages.get(), "Graphviz's messages");
    fail("Graphviz's 'dot' failed" + (said.empty() ? "" : ": " + said.substr(0, said.find('\n'))));
  }
  return read_rest(output.get(), "Graphviz's output");
}

std::string chosen_format(const Job& job, const std::string& formats, const std::string& subject) {
  std::string format = job.value("--to");
  if (job.has("--json")) {
    if (format != "json") job.refuse_together("--json", "--to");
    format = "json";
  }
  if (format.empty()) format = format_of_path(job.output());
  if (format.empty()) format = formats.substr(0, formats.find('|'));
  if (!is_among(format, formats))
    fail_usage(subject + " has no format " + in_quotes(format) + "; --to takes " + formats);
  if (is_picture(format)) {
    if (format != "svg" && is_terminal(job.output())) {
      fail_usage("a terminal cannot show " + format + "; name a file with -o");
    }
    run_dot("-V", "");
  }
  return format;
}

template <class Handle, class Write, class ToText>
void save_with(const Job& job, const Handle* handle, std::int32_t node_count, const std::string& format, Write write,
               ToText to_text) {
  if (!is_picture(format)) {
    if (is_terminal(job.output()))
      return write_text(make<char>(to_text, handle, format.c_str(), job.options()).get(), "-");
    const Stage writing = job.stage("Writing", job.output());
    check(write(handle, job.output().c_str(), format.c_str(), job.options()));
    return;
  }
  if (!job.sets_option("draw_limit") && node_count > picture_node_limit) {
    check(cuttree_options_set_int64(job.options(), "draw_limit", picture_node_limit));
    job.note("the picture folds " + std::to_string(node_count) + " nodes into at most " +
             std::to_string(picture_node_limit) + "; --draw-limit sets another limit, and 0 draws all");
  }
  std::string picture;
  {
    const Stage drawing = job.stage("Drawing");
    picture = run_dot("-T" + format, make<char>(to_text, handle, "dot", job.options()).get());
  }
  write_text(picture, job.output());
}

}  // namespace

std::string format_of_path(const std::string& path) {
  const std::string format = ask<const char*>(cuttree_format_of_path, path.c_str());
  return is_among(format, tree_formats) ? format : "";
}

void check_output_name(const Job& job, const Command& command) {
  const auto takes = [&](const char* name) {
    return std::any_of(command.flags.begin(), command.flags.end(), [&](const Flag& flag) { return flag.name == name; });
  };
  const std::string format = ask<const char*>(cuttree_format_of_path, job.output().c_str());
  if (format == "gz") fail_usage("output is not compressed; pipe it through gzip");
  // Tab-separated text under another program's extension would only confuse that program.
  const bool is_foreign = !is_among(format, tree_formats);
  if (format.empty() || job.has("--to") || (takes("--to") && !is_foreign)) return;
  if (takes("--json") && is_among(format, "csv|json")) return;
  fail_usage(command.name + " cannot write the format " + in_quotes(format) + " that the output's name asks for");
}

std::string tree_format(const Job& job) { return chosen_format(job, tree_formats, "a tree"); }

std::string cactus_format(const Job& job) { return chosen_format(job, cactus_formats, "a cactus"); }

void save(const Job& job, const cuttree_tree* tree, const std::string& format) {
  save_with(job, tree, ask<std::int32_t>(cuttree_tree_vertex_count, tree), format, cuttree_tree_write,
            cuttree_tree_to_text);
}

void save(const Job& job, const cuttree_cactus* cactus, const std::string& format) {
  save_with(job, cactus, ask<std::int32_t>(cuttree_cactus_node_count, cactus), format, cuttree_cactus_write,
            cuttree_cactus_to_text);
}

}  // namespace cli
