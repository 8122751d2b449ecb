#include "cactus/recurse/edge_selection.hpp"

namespace cuttree {
namespace {

template <class Size>
SelectedEdge edge_between_largest(const CutGraph& graph, const Size& size) {
  Vertex sink = 0;
  for (Vertex vertex = 1; vertex < graph.vertex_count(); ++vertex) {
    if (size(vertex) > size(sink)) sink = vertex;
  }
  Vertex source = graph.head(graph.begin(sink));
  for (Arc arc = graph.begin(sink); arc < graph.end(sink); ++arc) {
    if (size(graph.head(arc)) > size(source)) source = graph.head(arc);
  }
  return {sink, source};
}

// The middle of a shortest path between two vertices that are far apart.
SelectedEdge central_edge(const CutGraph& graph, const Search& search) {
  std::vector<Vertex> parent;
  Vertex far = search.random.below(graph.vertex_count());
  for (int pass = 0; pass < 2; ++pass) {
    parent.assign(graph.vertex_count(), no_vertex);
    far = breadth_first(graph, far, parent, search.monitor()).back();
    search.count_scans(graph.arc_count());
  }
  Vertex length = 0;
  for (Vertex vertex = far; parent[vertex] != vertex; vertex = parent[vertex]) search.monitor().poll_at(length++);
  for (Vertex step = 0; step < length / 2; ++step, far = parent[far]) search.monitor().poll_at(step);
  return {parent[far], far};
}

SelectedEdge random_edge(const CutGraph& graph, Random& random) {
  const Arc arc = random.below(graph.arc_count());
  Vertex tail = 0;
  while (graph.end(tail) <= arc) ++tail;
  return {tail, graph.head(arc)};
}

}  // namespace

SelectedEdge select_edge(const CutGraph& graph, EdgeSelection selection, const Search& search) {
  switch (selection) {
    case EdgeSelection::heavy:
      return edge_between_largest(graph, [&](Vertex vertex) { return graph.neighbour_count(vertex); });
    case EdgeSelection::weighted_heavy:
      return edge_between_largest(graph, [&](Vertex vertex) { return graph.degree(vertex); });
    case EdgeSelection::central:
      return central_edge(graph, search);
    case EdgeSelection::random:
      break;
  }
  return random_edge(graph, search.random);
}

}  // namespace cuttree
