// The commands that describe, convert and make files.
#include "lists.hpp"
#include "save.hpp"

namespace cli {
namespace {

void report_notes(Report& report, const cuttree_graph* graph, const char* key, std::int32_t is_warning) {
  report.begin_list(key);
  const auto count = ask<std::int32_t>(cuttree_graph_note_count, graph);
  for (std::int32_t index = 0; index < count; ++index) {
    const char* text = nullptr;
    if (ask<std::int32_t>(cuttree_graph_note, graph, index, &text) == is_warning) report.text_cell(text);
  }
  report.end_list();
}

bool is_json_object(const std::string& content) {
  const std::size_t start = content.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  return start != std::string::npos && content[start] == '{';
}

// Loads from memory, since a pipe can be read only once.
template <class Handle, class FromText>
Owned<Handle> load(const Job& job, const std::string& content, FromText from_text) {
  const Stage reading = job.stage("Reading");
  try {
    return make<Handle>(from_text, content.data(), std::ssize(content), job.options());
  } catch (const Failure& failure) {
    fail("cannot convert " + in_quotes(job.operands()[0]) + ": " + failure.message);
  }
}

}  // namespace

void run_info(Job& job) {
  const auto graph = job.read_graph(job.operands()[0]);
  const auto stats = make<cuttree_stats>(cuttree_graph_stats, graph.get());
  Report report = job.report();
  const auto count = ask<std::int32_t>(cuttree_stats_count, stats.get());
  for (std::int32_t index = 0; index < count; ++index) {
    const char* name = nullptr;
    const bool is_number = ask<std::int32_t>(cuttree_stats_entry, stats.get(), index, &name) != 0;
    const char* value = ask<const char*>(cuttree_stats_get, stats.get(), name);
    if (is_number) {
      report.number(name, value);
    } else {
      report.text(name, value);
    }
  }
  if (report.is_json()) {
    report_notes(report, graph.get(), "notes", 0);
    report_notes(report, graph.get(), "warnings", 1);
  }
  report.finish();
}

void run_convert(Job& job) {
  const std::string content = read_file(job, job.operands()[0]);
  if (is_json_object(content)) {
    const std::string format = cactus_format(job);
    save(job, load<cuttree_cactus>(job, content, cuttree_cactus_from_text).get(), format);
  } else {
    const std::string format = tree_format(job);
    save(job, load<cuttree_tree>(job, content, cuttree_tree_from_text).get(), format);
  }
}

void run_generate(Job& job) {
  const Stage generating = job.stage("Generating", job.output());
  cuttree_graph* made = nullptr;
  const cuttree_status status = cuttree_graph_generate(job.operands()[0].c_str(), job.options(), &made);
  const Owned<cuttree_graph> graph(made);
  if (status == CUTTREE_ERROR_ARGUMENT) fail_usage(cuttree_last_error());
  check(status);
  check(cuttree_graph_write(graph.get(), job.output().c_str(), job.options()));
}

}  // namespace cli
