// Cuts of one or two edges in linear time: Pritchard and Thurimella, "Fast computation of small cuts via cycle space
// sampling". Each edge outside a spanning tree gets a random *signature*, and each tree edge the exclusive or of
// those whose cycles run through it. The signatures in any cut cancel: a bridge has 0, and the two edges of a cut
// have the same. Every other edge is contracted. A chance equality only leaves an edge to the later steps, so the
// result is exact.
#include <algorithm>
#include <bit>

#include "cactus/reduce/reductions.hpp"

namespace cuttree {
namespace {

using Signature = std::uint64_t;

// Which signatures, other than 0, more than one edge has.
class SignatureTable {
 public:
  explicit SignatureTable(std::size_t count) : signatures_(std::bit_ceil(2 * count), 0), shared_(signatures_.size()) {}

  void insert(Signature signature) {
    const std::size_t slot = slot_of(signature);
    shared_[slot] = signatures_[slot] == signature;
    signatures_[slot] = signature;
  }
  // For an edge that will not be inserted: whether an inserted one has its signature.
  bool match(Signature signature) {
    const std::size_t slot = slot_of(signature);
    if (signatures_[slot] == signature) shared_[slot] = true;
    return shared_[slot];
  }
  [[nodiscard]] bool is_shared(Signature signature) const { return shared_[slot_of(signature)]; }

 private:
  [[nodiscard]] std::size_t slot_of(Signature signature) const {
    const std::size_t mask = signatures_.size() - 1;
    std::size_t slot = signature & mask;
    while (signatures_[slot] != 0 && signatures_[slot] != signature) slot = (slot + 1) & mask;
    return slot;
  }

  std::vector<Signature> signatures_;
  std::vector<bool> shared_;
};

}  // namespace

void unite_by_cycle_equivalence(const CutGraph& graph, const Search& search, VertexSets& sets) {
  Monitor& monitor = search.monitor();
  const Vertex count = graph.vertex_count();
  std::vector<Vertex> parent(count, no_vertex);
  const std::vector<Vertex> order = breadth_first(graph, 0, parent, monitor);
  const std::uint64_t salt = search.random.next();
  const auto for_each_other_edge = [&](const auto& visit) {
    for (Vertex u = 0; u < count; ++u) {
      for (Arc arc = graph.begin(u); arc < graph.end(u); ++arc) {
        monitor.poll_at(arc);
        const Vertex v = graph.head(arc);
        if (u < v && parent[u] != v && parent[v] != u) visit(u, v, scramble(salt + arc));
      }
    }
  };

  std::vector<Signature> above(count, 0);
  for_each_other_edge([&](Vertex u, Vertex v, Signature signature) {
    above[u] ^= signature;
    above[v] ^= signature;
  });
  // Every cut has a tree edge, so the table needs no others.
  const bool pairs_matter = search.kept_value() / 2 >= graph.lightest_weight();
  SignatureTable table(pairs_matter ? count : 1);
  for (Vertex i = count - 1; i > 0; --i) {
    monitor.poll_at(i);
    const Vertex vertex = order[i];
    above[parent[vertex]] ^= above[vertex];
    if (pairs_matter && above[vertex] != 0) table.insert(above[vertex]);
  }
  if (pairs_matter) {
    for_each_other_edge([&](Vertex u, Vertex v, Signature signature) {
      if (!table.match(signature)) sets.unite(u, v);
    });
  }
  for (Vertex i = 1; i < count; ++i) {
    monitor.poll_at(i);
    const Vertex vertex = order[i];
    if (above[vertex] != 0 && !table.is_shared(above[vertex])) sets.unite(vertex, parent[vertex]);
  }
  search.count_scans(std::size_t{graph.arc_count()} * (pairs_matter ? 3 : 2));
}

}  // namespace cuttree
