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

// A tree or a cactus, whichever a file holds.
struct Saved {
  Owned<cuttree_tree> tree;
  Owned<cuttree_cactus> cactus;
};

// Loads from memory, since a pipe can be read only once.
Saved load(Job& job, const std::string& path) {
  const std::string content = read_file(job, path);
  const Stage reading = job.stage("Reading");
  const bool is_json = is_json_object(content);
  const bool is_gzip = content.starts_with("\x1F\x8B");  // only a trial shows what it holds
  cuttree_tree* tree = nullptr;
  cuttree_cactus* cactus = nullptr;
  cuttree_status status = CUTTREE_ERROR_PARSE;
  if (is_json || is_gzip) {
    status = cuttree_cactus_from_text(content.data(), std::ssize(content), job.options(), &cactus);
  }
  const std::string cactus_fault = cuttree_last_error();
  if (status == CUTTREE_ERROR_PARSE)
    status = cuttree_tree_from_text(content.data(), std::ssize(content), job.options(), &tree);
  if (status == CUTTREE_OK) return {Owned<cuttree_tree>(tree), Owned<cuttree_cactus>(cactus)};
  const bool claims_cactus = is_json && content.find("\"cuttree-cactus\"") != std::string::npos;
  std::string message = claims_cactus ? cactus_fault : cuttree_last_error();
  if (const std::string place = "the text"; message.starts_with(place)) message.replace(0, place.size(), name_of(path));
  fail(message);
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
  const Saved saved = load(job, job.operands()[0]);
  if (saved.tree) {
    save(job, saved.tree.get(), tree_format(job));
  } else {
    save(job, saved.cactus.get(), cactus_format(job));
  }
}

void run_generate(Job& job) {
  const Stage generating = job.stage("Generating", job.output());
  const auto graph =
      make_from_arguments<cuttree_graph>(cuttree_graph_generate, job.operands()[0].c_str(), job.options());
  check(cuttree_graph_write(graph.get(), job.output().c_str(), job.options()));
}

}  // namespace cli
