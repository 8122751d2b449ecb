// Graphs and trees as plain arrays, and what the benchmark computes on them without the library.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "cuttree.h"

struct Edges {
  std::int32_t vertex_count = 0;
  std::vector<std::int32_t> sources;
  std::vector<std::int32_t> targets;
  std::vector<std::int64_t> weights;

  [[nodiscard]] std::size_t size() const { return weights.size(); }
  void resize(std::size_t count);
  void add(std::int32_t u, std::int32_t v, std::int64_t weight);
};

// Each vertex's edges, as indices from starts[v] to starts[v + 1].
struct Neighbours {
  explicit Neighbours(const Edges& edges);

  std::vector<std::size_t> starts;
  std::vector<std::int32_t> heads;
  std::vector<std::int64_t> weights;
};

template <class Handle>
using Owned = std::unique_ptr<Handle, void (*)(Handle*)>;

// Throws the library's message.
void require(cuttree_status status);
Owned<cuttree_options> options_with(const char* name, const std::string& value);

Edges generate_edges(const std::string& recipe, const std::string& seed);
Edges read_graph_file(const std::string& path);

// A raw form, for another process of this program.
void save_edges(const Edges& edges, const std::string& path);
Edges load_edges(const std::string& path);

// The median time of a breadth-first search through all components, with the adjacency lists at hand.
double search_seconds(const Edges& graph);

// Whether the tree spans the graph, and each of its edges weighs what the cut that it makes weighs. Such a tree is a
// cut tree if no other has a smaller sum of weights.
bool has_true_cuts(const Edges& graph, const Edges& tree);
std::string weight_sum(const Edges& tree);

// 0 for no values.
double median(std::vector<double> values);
