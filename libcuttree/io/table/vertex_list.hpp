// Files with a row for each of some known vertices: alone, in pairs, with a weight or with a group.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "graph/graph.hpp"
#include "io/stream/byte_source.hpp"

namespace cuttree {

enum class ListKind { vertices, pairs, weights, groups };

// Fails with the argument status for any other name.
ListKind list_kind_named(std::string_view name);

struct VertexList {
  std::vector<Vertex> vertices;
  std::vector<std::int64_t> values;  // the second vertex, the units of the weight, or the group; 0 for a vertex alone
  std::int32_t scale = 0;
  std::vector<Note> notes;
};

VertexList read_vertex_list(std::unique_ptr<ByteSource> source, ListKind kind, const Labels& labels,
                            const Options& options, Monitor& monitor);

}  // namespace cuttree
