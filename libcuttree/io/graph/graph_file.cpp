#include "io/graph/graph_file.hpp"

#include "base/stopwatch.hpp"
#include "io/graph/graph_format.hpp"
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

std::shared_ptr<const Labels> read_format(Reading& reading, std::string_view format) {
  if (format == "metis") return read_metis(reading);
  if (format == "dimacs") return read_dimacs(reading);
  if (format == "mtx") return read_matrix_market(reading);
  if (format == "pajek") return read_pajek(reading);
  if (format == "gml") return read_gml(reading);
  if (format == "graphml") return read_graphml(reading);
  if (format == "lgf") return read_lgf(reading);
  if (format == "gexf") return read_gexf(reading);
  if (format == "json") return read_json_graph(reading);
  if (format == "sif") return read_sif(reading);
  return read_table(reading);
}

// An option that chooses what the format does not have must not go unnoticed.
void refuse_idle_options(const Reading& reading, std::string_view format) {
  if (is_among(format, "edgelist csv tsv")) return;
  const auto is_set = [&](std::string_view option) { return !reading.options.text(option).empty(); };
  if (is_set("source_column") || is_set("target_column")) {
    reading.input.refuse(reading.options.mention("source_column"), " and ", reading.options.mention("target_column"),
                         " are for tables, and the format is ", format);
  }
  if (is_set("weight_column") && !is_among(format, "gml graphml lgf gexf json")) {
    reading.input.refuse(reading.options.mention("weight_column"), " has nothing to choose from in the format ",
                         format);
  }
}

// What goes wrong after the last line has no line, but it has the file.
Graph finish_graph(Reading& reading, std::shared_ptr<const Labels> labels) {
  try {
    return reading.builder.finish(std::move(labels));
  } catch (const Error& error) {
    fail(error.status(), reading.input.name(), ": ", error.what());
  }
}

}  // namespace

Graph read_graph(std::unique_ptr<ByteSource> source, const Options& options, Monitor& monitor) {
  return read_graph(decode(std::move(source), options, monitor), options, monitor);
}

Graph read_graph(TextSource source, const Options& options, Monitor& monitor) {
  const Stopwatch clock;
  Input input(std::move(source), monitor);
  std::string_view line;
  for (std::int64_t left = options.integer("skip_lines"); left > 0 && input.next_line(line);) --left;

  Reading reading(input, options, monitor);
  const bool is_detected = options.text("format") == "auto";
  const std::string_view format = is_detected ? detect_format(reading) : options.text("format");
  refuse_idle_options(reading, format);
  Statistics& statistics = reading.builder.statistics();
  statistics.set_text("format", format);
  statistics.set_text("compression", input.source().was_gzip ? "gzip" : "none");
  statistics.set_text("encoding", input.source().encoding.empty() ? "utf-8" : input.source().encoding);
  statistics.set("directed", 0);

  std::shared_ptr<const Labels> labels;
  try {
    labels = read_format(reading, format);
  } catch (const Error& error) {
    if (!is_detected || format != "metis" || error.status() == CUTTREE_ERROR_CANCELLED) throw;
    fail(error.status(), error.what(), " (read as METIS; ", reading.options.mention("format"), " chooses another)");
  }
  // A reader may stop before the end, where gzip has its checksum.
  while (!input.next_piece().empty()) {
  }
  if (labels->size() == 0) fail(CUTTREE_ERROR_PARSE, input.name(), ": the file has no vertex");
  if (const auto* separator = statistics.find("separator"); separator != nullptr && is_detected &&
                                                            separator->text != "space" &&
                                                            statistics.find("format")->text == "edgelist") {
    statistics.set_text("format", separator->text == "tab" ? "tsv" : "csv");
  }
  reading.close();
  Graph graph = finish_graph(reading, std::move(labels));
  graph.statistics.set("read_seconds", clock.seconds());
  monitor.finish();
  return graph;
}

}  // namespace cuttree
