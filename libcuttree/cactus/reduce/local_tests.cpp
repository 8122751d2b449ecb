// The tests of Padberg and Rinaldi, "An efficient algorithm for the minimum capacity cut problem", in the strict form
// that keeps every minimum cut (Lemma 2 of Henzinger, Noe, Schulz and Strash). An edge that passes one is in no
// needed cut, so all can be contracted at once.
#include <algorithm>

#include "cactus/reduce/reductions.hpp"
#include "cactus/vertex_table.hpp"

namespace cuttree {
namespace {

class LocalTests {
 public:
  LocalTests(const CutGraph& graph, const Search& search, VertexSets& sets)
      : graph_(graph), settings_(search.settings), kept_(search.kept_value()), sets_(sets) {}

  // `weight_to` is empty before and after. Returns the number of arcs read.
  std::size_t test_vertex(Vertex vertex, VertexTable& weight_to) const {
    // One edge of each vertex gets the two triangle tests. Its other end may not have many more neighbours, which
    // keeps the whole pass linear.
    const std::size_t affordable = 2 * std::size_t{graph_.neighbour_count(vertex)} + cactus_tuning::partner_slack;
    Vertex partner = no_vertex;
    Weight partner_weight = 0;
    for (Arc arc = graph_.begin(vertex); arc < graph_.end(vertex); ++arc) {
      const Vertex head = graph_.head(arc);
      const Weight weight = graph_.weight(arc);
      if ((settings_.heavy_edge && weight > kept_) || (settings_.imbalanced_vertex && holds_most(vertex, weight))) {
        sets_.unite(vertex, head);
      } else if (weight > partner_weight && graph_.neighbour_count(head) <= affordable) {
        partner = head;
        partner_weight = weight;
      }
    }
    const std::size_t scans = graph_.neighbour_count(vertex);
    if (partner == no_vertex || !(settings_.imbalanced_triangle || settings_.heavy_neighborhood)) return scans;
    if (graph_.degree(vertex) <= kept_ || graph_.degree(partner) <= kept_) return scans;

    for (Arc arc = graph_.begin(vertex); arc < graph_.end(vertex); ++arc) {
      weight_to.add(graph_.head(arc), graph_.weight(arc));
    }
    if (triangles_join(vertex, partner, partner_weight, weight_to)) sets_.unite(vertex, partner);
    weight_to.clear();
    return 3 * scans + graph_.neighbour_count(partner);
  }

 private:
  // A cut that crosses this much of a vertex's degree gets lighter when the vertex changes sides. That leaves out the
  // cut around the vertex alone, which must not be needed.
  [[nodiscard]] bool holds_most(Vertex vertex, Weight weight) const {
    return graph_.degree(vertex) < 2 * weight && graph_.degree(vertex) > kept_;
  }

  [[nodiscard]] bool triangles_join(Vertex vertex, Vertex partner, Weight weight, const VertexTable& weight_to) const {
    Weight flow = weight;
    for (Arc arc = graph_.begin(partner); arc < graph_.end(partner); ++arc) {
      const Weight from_vertex = weight_to.weight(graph_.head(arc));
      if (from_vertex == 0) continue;
      const Weight from_partner = graph_.weight(arc);
      flow += std::min(from_vertex, from_partner);
      if (settings_.heavy_neighborhood && flow > kept_) return true;
      if (settings_.imbalanced_triangle && holds_most(vertex, weight + from_vertex) &&
          holds_most(partner, weight + from_partner)) {
        return true;
      }
    }
    return false;
  }

  const CutGraph& graph_;
  const CactusSettings& settings_;
  Weight kept_;
  VertexSets& sets_;
};

// For one cut it is enough that a vertex changes sides at no cost, as long as the vertex that it follows stays.
// Without this a cycle would lose one vertex a round.
void unite_at_half_degree(const CutGraph& graph, const Search& search, VertexSets& sets) {
  enum class Role : std::uint8_t { none, follows, stays };
  std::vector<Role> role(graph.vertex_count(), Role::none);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex) && role[vertex] == Role::none; ++arc) {
      search.monitor().poll_at(arc);
      const Vertex head = graph.head(arc);
      if (graph.degree(vertex) != 2 * graph.weight(arc) || role[head] == Role::follows) continue;
      role[vertex] = Role::follows;
      role[head] = Role::stays;
      sets.unite(vertex, head);
    }
  }
  search.count_scans(graph.arc_count());
}

}  // namespace

void unite_by_local_tests(const CutGraph& graph, const Search& search, VertexSets& sets) {
  const LocalTests tests(graph, search, sets);
  std::vector<VertexTable> scratch(search.threads.count());
  search.threads.for_ranges(graph.vertex_count(), cactus_tuning::vertex_grain,
                            [&](std::size_t first, std::size_t last, int thread) {
                              std::size_t scans = 0;
                              for (std::size_t vertex = first; vertex < last; ++vertex) {
                                if (vertex % 256 == 255) search.monitor().poll();
                                scans += tests.test_vertex(static_cast<Vertex>(vertex), scratch[thread]);
                              }
                              search.count_scans(scans);
                            });
  if (search.goal == Goal::one_cut && search.settings.imbalanced_vertex) unite_at_half_degree(graph, search, sets);
}

}  // namespace cuttree
