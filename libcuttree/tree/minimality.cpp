// Each tree edge needs a flow of its weight between its ends. Two facts keep those flows small. Both rest on the lemma
// of Gomory and Hu ("Multi-terminal network flows"): contracting one side of a minimum cut changes no value between
// vertices on the other side.
//
// 1. Take the branches at one vertex, the centre, by falling weight. Once the edges to the earlier branches are
//    proved, some lightest cut around the next branch's top avoids all of them, or else is no lighter than its edge.
//    So its flow may end anywhere in them, and the r-th flow explores about 1/r of the graph. The flows can run at
//    once, since all must pass.
// 2. With those edges proved, each branch is a piece of its own, with all else contracted to one vertex.
//
// Centres are centroids, so there are O(log n) levels. All pieces of a level lie side by side in one network.
#include "tree/minimality.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <numeric>
#include <tuple>
#include <vector>

#include "base/error.hpp"
#include "base/random.hpp"
#include "flow/capped_flow.hpp"
#include "flow/push_relabel.hpp"
#include "tree/rooted_tree.hpp"

namespace cuttree {
namespace {

// A local flow may read its piece this many times before push-relabel takes over, which must copy the piece first.
constexpr std::int64_t local_scans_per_arc = 12;
// Flows that a thread takes at a time. Fewer balance better, and meet more often.
constexpr std::size_t batch_size = 32;

struct PieceLevel {
  RootedTree forest;
  // no_vertex for a contracted vertex, which is a leaf whose edge is proved.
  std::vector<Vertex> original;
  Network network;
};

// A piece is its centre and then its branches. A branch starts with its top, and parents come before children.
struct Branch {
  VertexRange piece;
  VertexRange vertices;
};

// Renumbers the level into that order.
std::vector<Branch> arrange_branches(PieceLevel& level, Monitor& monitor) {
  Pace pace(monitor);
  root_at_centroids(level.forest, pace);
  const RootedTree& forest = level.forest;
  const std::vector<Vertex> order = children_first(forest, pace);
  const std::vector<Vertex> size = subtree_sizes(forest, order, pace);
  const auto is_top = [&](Vertex vertex) { return forest.parent[forest.parent[vertex]] == no_vertex; };

  std::vector<Vertex> number(order.size());
  std::vector<Vertex> next_number(order.size());
  const auto place = [&](Vertex vertex, Vertex& next) {
    pace.step();
    number[vertex] = next;
    next_number[vertex] = next + 1;
    next += size[vertex];
  };
  // Equal weights go in scrambled order, which spreads the sinks over the graph.
  std::vector<std::tuple<Weight, std::uint32_t, Vertex>> tops;
  Vertex next_piece = 0;
  for (Vertex vertex = 0; vertex < std::ssize(order); ++vertex) {
    if (forest.parent[vertex] == no_vertex) {
      place(vertex, next_piece);
    } else if (is_top(vertex)) {
      tops.emplace_back(-forest.weight[vertex], static_cast<std::uint32_t>(scramble(vertex)), vertex);
    }
  }
  std::sort(tops.begin(), tops.end(), pace.less());
  std::vector<Branch> branches;
  branches.reserve(tops.size());
  for (const auto& key : tops) {
    const Vertex top = std::get<2>(key);
    const Vertex centre = forest.parent[top];
    place(top, next_number[centre]);
    branches.push_back({{number[centre], number[centre] + size[centre]}, {number[top], number[top] + size[top]}});
  }
  for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) {
    if (forest.parent[*vertex] != no_vertex && !is_top(*vertex)) place(*vertex, next_number[forest.parent[*vertex]]);
  }

  level.forest = renumbered(forest, number, pace);
  std::vector<Vertex> original(order.size());
  for (std::size_t vertex = 0; vertex < order.size(); ++vertex) original[number[vertex]] = level.original[vertex];
  level.original = std::move(original);
  for (Edge& edge : level.network.edges) {
    pace.step();
    edge = {number[edge.u], number[edge.v], edge.weight};
  }
  return branches;
}

// For the few flows that need many long paths, where push-relabel is the better method.
Weight flow_in_whole_piece(const Adjacency& graph, const Branch& branch, Weight limit, Monitor& monitor) {
  const Vertex shift = branch.vertices.begin - 1;
  Network merged{branch.piece.end - shift, {}};
  for (Vertex vertex = branch.vertices.begin; vertex < branch.piece.end; ++vertex) {
    monitor.poll_at(vertex);
    Weight to_sinks = 0;
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      const Vertex head = graph.head[arc];
      if (head > vertex) merged.edges.push_back({vertex - shift, head - shift, graph.weight[arc]});
      if (head <= shift) to_sinks += graph.weight[arc];
    }
    if (to_sinks > 0) merged.edges.push_back({0, vertex - shift, to_sinks});
  }
  const Adjacency adjacency(merged, monitor);
  PushRelabel flow(monitor);
  flow.bind(adjacency);
  return flow.run(1, 0, limit);
}

Weight flow_from_branch(const Adjacency& graph, const Branch& branch, Weight limit, CappedFlow& flow,
                        Monitor& monitor) {
  const std::int64_t budget =
      local_scans_per_arc * (graph.begin(branch.piece.end) - graph.begin(branch.vertices.begin));
  const auto value = flow.run(branch.vertices.begin, {branch.piece.begin, branch.vertices.begin}, limit, budget);
  return value ? *value : flow_in_whole_piece(graph, branch, limit, monitor);
}

// Reports the first branch that fails.
std::optional<LighterCut> prove_branches(const PieceLevel& level, const Adjacency& graph,
                                         const std::vector<Branch>& branches, const Workers& workers,
                                         Monitor& monitor) {
  std::vector<std::optional<CappedFlow>> flows(workers.count);
  std::mutex failure_mutex;
  std::atomic<std::size_t> end = branches.size();
  std::optional<LighterCut> failure;
  workers.for_each((branches.size() + batch_size - 1) / batch_size, [&](std::size_t batch, int thread) {
    if (!flows[thread]) flows[thread].emplace(graph, monitor);
    std::int64_t proved = 0;
    for (std::size_t i = batch * batch_size; i < (batch + 1) * batch_size && i < end; ++i) {
      const Vertex top = branches[i].vertices.begin;
      if (level.original[top] == no_vertex) continue;
      const Weight weight = level.forest.weight[top];
      const Weight value = flow_from_branch(graph, branches[i], weight, *flows[thread], monitor);
      ++proved;
      if (value == weight) continue;
      const std::lock_guard lock(failure_mutex);
      if (i >= end) break;
      end = i;
      failure = {level.original[top], level.original[branches[i].piece.begin], weight, value};
    }
    monitor.advance(proved);
  });
  return failure;
}

PieceLevel branches_as_pieces(const PieceLevel& level, const Adjacency& graph, const std::vector<Branch>& branches,
                              Monitor& monitor) {
  PieceLevel next;
  const auto add_vertex = [&](Vertex original, Vertex parent, Weight weight) {
    next.original.push_back(original);
    next.forest.parent.push_back(parent);
    next.forest.weight.push_back(weight);
    return next.network.vertex_count++;
  };
  Pace pace(monitor);
  for (const Branch& branch : branches) {
    pace.step();
    const auto [top, end] = branch.vertices;
    const Vertex* original = level.original.data();
    if (std::all_of(original + top + 1, original + end, [](Vertex vertex) { return vertex == no_vertex; })) continue;
    const Vertex outside = add_vertex(no_vertex, no_vertex, 0);
    const Vertex shift = outside + 1 - top;
    for (Vertex vertex = top; vertex < end; ++vertex) {
      const Vertex parent = vertex == top ? outside : level.forest.parent[vertex] + shift;
      add_vertex(original[vertex], parent, level.forest.weight[vertex]);
      Weight to_outside = 0;
      for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
        pace.step();
        const Vertex head = graph.head[arc];
        if (!branch.vertices.holds(head)) {
          to_outside += graph.weight[arc];
        } else if (head > vertex) {
          next.network.edges.push_back({vertex + shift, head + shift, graph.weight[arc]});
        }
      }
      if (to_outside > 0) next.network.edges.push_back({outside, vertex + shift, to_outside});
    }
  }
  // An edge between two branches counts in both.
  if (std::ssize(next.network.edges) > max_edge_count) {
    fail(CUTTREE_ERROR_LIMIT, "verifying this tree passes the limit of ", max_edge_count, " edges");
  }
  return next;
}

}  // namespace

std::optional<LighterCut> find_lighter_cut(const RootedTree& tree, const Network& network, const Workers& workers,
                                           Monitor& monitor) {
  PieceLevel level{tree, std::vector<Vertex>(network.vertex_count), network};
  std::iota(level.original.begin(), level.original.end(), 0);
  Adjacency graph;
  while (level.network.vertex_count > 1) {
    const std::vector<Branch> branches = arrange_branches(level, monitor);
    graph.assign(level.network, monitor);
    level.network = {};
    if (const auto cut = prove_branches(level, graph, branches, workers, monitor)) return cut;
    level = branches_as_pieces(level, graph, branches, monitor);
  }
  return std::nullopt;
}

}  // namespace cuttree
