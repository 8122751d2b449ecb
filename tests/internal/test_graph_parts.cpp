// The graph algorithms that several layers share, each against who reaches whom in a matrix.
#include <algorithm>
#include <bitset>
#include <vector>

#include "base/random.hpp"
#include "graph/blocks.hpp"
#include "graph/disjoint_sets.hpp"
#include "graph/rooting.hpp"
#include "graph/strong_components.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;

namespace {

constexpr Vertex count = 12;
constexpr std::uint64_t seeds = 300;
using Reach = std::vector<std::bitset<count>>;

Network random_network(Random& random) {
  Network network{count, {}};
  const int rarity = 2 + random.below(8);
  for (Vertex u = 0; u < count; ++u) {
    for (Vertex v = 0; v < u; ++v) {
      if (random.below(rarity) == 0) network.edges.push_back({u, v, 1});
    }
  }
  random.shuffle(network.edges);
  return network;
}

Reach closure(Reach reach) {
  for (Vertex via = 0; via < count; ++via) {
    reach[via][via] = true;
    for (auto& row : reach) {
      if (row[via]) row |= reach[via];
    }
  }
  return reach;
}

Reach reach_over(std::span<const Edge> edges, Vertex avoided = no_vertex) {
  Reach reach(count);
  for (const Edge& edge : edges) reach[edge.u][edge.v] = reach[edge.v][edge.u] = edge.u != avoided && edge.v != avoided;
  return closure(reach);
}

void both_union_finds_follow_the_edges(void** /*state*/) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    const std::vector<Edge> edges = random_network(random).edges;
    VertexSets sets(count);
    MergeHistory history;
    history.reset(count);
    std::vector<Reach> after_merge;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const auto [u, v, weight] = edges[i];
      const bool were_joined = reach_over({edges.data(), i})[u][v];
      assert_int_equal(sets.find(u) == sets.find(v), were_joined);
      sets.unite(u, v);
      const auto [merge, absorbed] = history.unite(u, v);
      assert_int_equal(absorbed == no_vertex, were_joined);
      if (!were_joined) after_merge.push_back(reach_over({edges.data(), i + 1}));
      assert_true(after_merge.at(merge)[u][v] && (merge == 0 || !after_merge[merge - 1][u][v]));
    }
  }
}

void strong_components_reach_each_other_and_only_earlier_ones(void** /*state*/) {
  Monitor monitor{Options()};
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    const Adjacency graph(random_network(random), monitor);
    Reach followed(count);
    StrongComponents components;
    components.reset(count);
    for (Vertex root = 0; root < count; ++root) {
      components.search_from(root, graph, [&](Arc arc) -> bool {
        return followed[graph.head[graph.reverse[arc]]][graph.head[arc]] = random.below(3) > 0;
      });
    }
    const Reach reach = closure(followed);
    for (Vertex u = 0; u < count; ++u) {
      assert_int_equal(std::ranges::count(components.vertices(components.of(u)), u), 1);
      for (Vertex v = 0; v < count; ++v) {
        assert_int_equal(components.of(u) == components.of(v), reach[u][v] && reach[v][u]);
        assert_true(!reach[u][v] || components.of(v) <= components.of(u));
      }
    }
  }
}

void two_edges_share_a_block_unless_a_vertex_parts_them(void** /*state*/) {
  Monitor monitor{Options()};
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    const Network network = random_network(random);
    const Blocks blocks = find_blocks(Adjacency(network, monitor), monitor);
    Reach without[count];
    for (Vertex cut = 0; cut < count; ++cut) without[cut] = reach_over(network.edges, cut);
    for (const Edge& a : network.edges) {
      for (const Edge& b : network.edges) {
        bool are_parted = false;
        for (Vertex cut = 0; cut < count; ++cut)
          are_parted |= !without[cut][a.u == cut ? a.v : a.u][b.u == cut ? b.v : b.u];
        assert_int_equal(blocks.of_edge(a.u, a.v) != blocks.of_edge(b.u, b.v), are_parted);
      }
    }
  }
}

void a_tree_keeps_its_edges_under_any_root(void** /*state*/) {
  Monitor monitor{Options()};
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Random random(seed);
    std::vector<Vertex> ends;
    for (Vertex vertex = 1; vertex < count; ++vertex) ends.insert(ends.end(), {vertex, random.below(vertex)});
    RootedTree tree{std::vector<Vertex>(count, no_vertex), std::vector<Weight>(count)};
    const auto assert_hangs_from = [&](Vertex root) {
      std::bitset<count> edges;
      for (Vertex vertex = 0; vertex < count; ++vertex) {
        assert_int_equal(tree.parent[vertex] == no_vertex, vertex == root);
        if (vertex == root) continue;
        const Weight edge = tree.weight[vertex];
        assert_true(std::minmax(vertex, tree.parent[vertex]) == std::minmax(ends[2 * edge], ends[2 * edge + 1]));
        edges[edge] = true;
      }
      assert_int_equal(edges.count(), count - 1);
    };
    const Vertex first_root = random.below(count);
    peel_leaves(ends, count, first_root, monitor, [&](Vertex vertex, Vertex parent, Vertex edge) {
      tree.parent[vertex] = parent;
      tree.weight[vertex] = edge;
    });
    assert_hangs_from(first_root);
    const Vertex second_root = random.below(count);
    move_root(tree.parent, tree.weight, second_root);
    assert_hangs_from(second_root);
  }
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {
      cmocka_unit_test(both_union_finds_follow_the_edges),
      cmocka_unit_test(strong_components_reach_each_other_and_only_earlier_ones),
      cmocka_unit_test(two_edges_share_a_block_unless_a_vertex_parts_them),
      cmocka_unit_test(a_tree_keeps_its_edges_under_any_root),
  };
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
