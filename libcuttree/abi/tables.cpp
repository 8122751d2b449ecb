// The rules of tables, for the caller's data frames, lists and output.
#include <algorithm>

#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "abi/tree_handle.hpp"
#include "io/stream/escape.hpp"
#include "io/table/columns.hpp"
#include "io/table/vertex_list.hpp"

using namespace cuttree;

struct cuttree_list {
  VertexList list;
};

namespace {

cuttree_stats* new_stats_with_notes(Statistics statistics, const std::vector<Note>& notes) {
  for (const bool is_warning : {false, true}) {
    std::string lines;
    for (const Note& note : notes) {
      if (note.is_warning == is_warning) lines += concat(lines.empty() ? "" : "\n", note.text);
    }
    statistics.set_text(is_warning ? "warnings" : "notes", lines);
  }
  return new_stats(statistics);
}

cuttree_list* load_list(const Labels& labels, const char* path, const char* kind, const cuttree_options* options) {
  const ListKind chosen = list_kind_named(required_text(kind, "kind"));
  const Options& settings = options_or_defaults(options);
  Monitor monitor(settings);
  return new cuttree_list{
      read_vertex_list(open_file(required_text(path, "path"), monitor), chosen, labels, settings, monitor)};
}

std::vector<SampleRow> frame_rows(int32_t column_count, int32_t row_count, const char* const* cells) {
  if (row_count < 0) fail(CUTTREE_ERROR_ARGUMENT, "row_count is negative: ", row_count);
  check_buffer(cells, row_count, row_count, "cells");
  std::vector<SampleRow> rows(std::min<std::size_t>(row_count, most_sample_rows));
  for (int64_t row = 0; row < std::ssize(rows); ++row) {
    for (int64_t column = 0; column < column_count; ++column) {
      rows[row].cells.emplace_back(required_text(cells[column * row_count + row], "cells"));
    }
  }
  return rows;
}

}  // namespace

cuttree_status cuttree_table_columns(int32_t column_count, int32_t row_count, const char* const* names,
                                     const char* const* cells, const cuttree_options* options, cuttree_stats** stats) {
  return guard([&] {
    cuttree_stats*& result = output(stats, "stats");
    if (column_count < 2) fail(CUTTREE_ERROR_ARGUMENT, "an edge list needs two columns for the ends of its edges");
    required(names, "names");
    std::vector<std::string> texts(column_count);
    for (int32_t column = 0; column < column_count; ++column) texts[column] = required_text(names[column], "names");
    const std::vector<SampleRow> rows = frame_rows(column_count, row_count, cells);
    // The caller fills the missing weights, and checks what with.
    Options settings = options_or_defaults(options);
    settings.set("default_weight", "");
    Monitor monitor(settings);
    Input nothing({open_memory("", monitor, "the table"), "utf-8"}, monitor);
    Reading reading(nothing, settings, monitor);
    EdgeColumns columns;
    try {
      columns = choose_columns(reading, {texts, rows, texts.size(), EdgeTable::Kind::frame});
    } catch (const Error& error) {
      if (error.status() != CUTTREE_ERROR_PARSE) throw;
      fail(CUTTREE_ERROR_ARGUMENT, error.what());
    }
    Statistics statistics;
    statistics.set("source_column", columns.source + 1);
    statistics.set("target_column", columns.target + 1);
    statistics.set("weight_column", columns.weight ? *columns.weight + 1 : 0);
    result = new_stats_with_notes(std::move(statistics), reading.builder.notes());
  });
}

cuttree_status cuttree_graph_read_list(const cuttree_graph* graph, const char* path, const char* kind,
                                       const cuttree_options* options, cuttree_list** list) {
  return guard([&] {
    cuttree_list*& result = output(list, "list");
    result = load_list(*required(graph, "graph").graph.labels, path, kind, options);
  });
}

cuttree_status cuttree_tree_read_list(const cuttree_tree* tree, const char* path, const char* kind,
                                      const cuttree_options* options, cuttree_list** list) {
  return guard([&] {
    cuttree_list*& result = output(list, "list");
    result = load_list(required(tree, "tree").tree.labels(), path, kind, options);
  });
}

cuttree_status cuttree_list_rows(const cuttree_list* list, int32_t* vertices, int64_t* values, int64_t capacity,
                                 int64_t* count) {
  return guard([&] {
    const VertexList& rows = required(list, "list").list;
    required(count, "count");
    const auto give = [&](const auto& from, auto* buffer, const char* name) {
      if (buffer == nullptr) return;
      check_buffer(buffer, capacity, std::ssize(from), name);
      std::copy(from.begin(), from.end(), buffer);
    };
    give(rows.vertices, vertices, "vertices");
    give(rows.values, values, "values");
    *count = std::ssize(rows.vertices);
  });
}

cuttree_status cuttree_list_stats(const cuttree_list* list, cuttree_stats** stats) {
  return guard([&] {
    cuttree_stats*& result = output(stats, "stats");
    const VertexList& rows = required(list, "list").list;
    Statistics statistics;
    statistics.set("scale", rows.scale);
    result = new_stats_with_notes(std::move(statistics), rows.notes);
  });
}

void cuttree_list_free(cuttree_list* list) { delete list; }

cuttree_status cuttree_label_to_text(const char* label, const char* format, char** text) {
  return guard([&] {
    char*& result = output(text, "text");
    const std::string_view plain = required_text(label, "label");
    const std::string_view name = required_text(format, "format");
    if (name != "tree" && name != "csv" && name != "json")
      fail(CUTTREE_ERROR_ARGUMENT, "the format of a label is tree, csv or json, not ", quote(name));
    result = new_text(name == "tree"  ? concat(TabCell{plain})
                      : name == "csv" ? concat(CsvCell{plain})
                                      : concat(JsonString{plain}));
  });
}
