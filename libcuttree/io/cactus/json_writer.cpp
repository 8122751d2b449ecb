#include "graph/decimal.hpp"
#include "io/cactus/formats.hpp"
#include "io/stream/escape.hpp"

namespace cuttree {
namespace {

template <class Numbers>
void write_number_list(const Numbers& numbers, TextOutput& output) {
  output.write('[');
  for (std::size_t i = 0; i < numbers.size(); ++i) output.write(i == 0 ? "" : ", ", numbers[i]);
  output.write(']');
}

// A member whose value is a list with one entry on each line.
void write_rows(std::string_view key, Vertex count, TextOutput& output, FunctionRef<void(Vertex)> write_row) {
  output.write("  \"", key, "\": [");
  for (Vertex row = 0; row < count; ++row) {
    output.write(row == 0 ? "\n    " : ",\n    ");
    write_row(row);
  }
  output.write(count == 0 ? "],\n" : "\n  ],\n");
}

}  // namespace

void write_cactus_json(const Cactus& cactus, const Options& /*options*/, TextOutput& output) {
  const CactusShape& shape = cactus.shape();
  output.write("{\n  \"format\": \"", cactus_json_format, "\",\n  \"version\": ", cactus_json_version,
               ",\n  \"scale\": ", cactus.scale(), ",\n  \"value\": ", decimal_text(cactus.value(), cactus.scale()),
               ",\n  \"cut_count\": ", cactus.cut_count(),
               ",\n  \"cut_count_exact\": ", cactus.is_cut_count_exact() ? "true" : "false",
               ",\n  \"vertex_count\": ", cactus.vertex_count(), ",\n");
  write_rows("nodes", cactus.node_count(), output, [&](Node node) {
    const std::span<const Vertex> vertices = cactus.vertices_in(node);
    output.write('[');
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      output.write(i == 0 ? "" : ", ", JsonString{cactus.labels().text(vertices[i])});
    }
    output.write(']');
  });
  write_rows("tree_edges", static_cast<Vertex>(shape.tree_edges.size()), output, [&](Vertex index) {
    output.write('[', shape.tree_edges[index].parent, ", ", shape.tree_edges[index].child, ']');
  });
  write_rows("cycles", shape.cycle_count(), output,
             [&](Vertex index) { write_number_list(shape.cycle(index), output); });
  output.write("  \"vertex_nodes\": ");
  write_number_list(shape.vertex_nodes, output);
  output.write(",\n  \"volumes\": ");
  write_number_list(cactus.volumes(), output);
  output.write("\n}\n");
}

}  // namespace cuttree
