// A tree whose edges weigh their cuts is a cut tree exactly when, in every torso (torsos.hpp), no cut between a branch
// and the centre is lighter than the branch's degree. A lighter one is a cut of the graph as well. And if there is
// none, each end of a tree edge has a flow on its own side that fills the edge's cut, by induction from the leaves:
// take the flow in its torso, and lead it through each other branch along that branch's own flow, in to the top and out
// again.
//
// In a torso the vertices go by falling degree. A cut that is too light for some vertex is too light for the first that
// it holds, so a vertex's flow may start at all earlier ones as well as at the centre. The r-th flow then explores
// about 1/r of the torso, and the flows may run in any order, since all must pass.
//
// 1. Each flow is tried from scratch, with a budget: on all threads with little memory each, then on fewer with more.
// 2. The rest have all the memory they need, on two threads. Where the degrees fall along a ring or a band, each flow
//    must go far, and nearly repeats its neighbour's. So neighbours form a *chain*, in which each flow starts from the
//    one before. A chain that gains little is cut in two, which parts the ends of an arc that pull the flow to and fro.
// 3. A flow that still reads its torso many times goes to push-relabel, which has a bound.
//
// No budget depends on the threads or on a clock, so neither does the work.
#include "tree/minimality.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <iterator>
#include <limits>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include "flow/gathering_flow.hpp"
#include "flow/push_relabel.hpp"
#include "graph/disjoint_sets.hpp"
#include "tree/torsos.hpp"

namespace cuttree {
namespace {

// A pass of flows from scratch. Together its threads hold half as much memory as the torsos do.
struct TrialPass {
  int most_threads;
  std::int64_t patience;  // a flow's budget over its expected work
};
constexpr std::array trial_passes{TrialPass{64, 1}, TrialPass{8, 4}};
constexpr int most_chain_threads = 2;

// A thread takes a block of flows at a time: this share of those before it in the torso, which evens out the work.
constexpr Vertex block_share = 16;
constexpr Vertex longest_block = 1024;

// A chain follows links with this share of a vertex's heaviest. Lighter ones would tie distant parts of a ring
// together.
constexpr Weight strong_link_share = 8;
// Fewer flows than this run apart, so that both threads have some.
constexpr std::size_t shortest_chain = 16;
// A chain may cost so many times its first flow, and so many scans for each of its links. More keeps a useless chain
// for longer, and less pays for first flows more often.
constexpr std::int64_t chain_first_flows = 8;
constexpr std::int64_t chain_scans_a_link = 16;

using VertexList = std::vector<Vertex>;

class TorsoProof {
 public:
  TorsoProof(const Torsos& torsos, Vertex edge_count, const ProofBudgets& budgets, const Workers& workers,
             Monitor& monitor)
      : torsos_(torsos),
        graph_(torsos.graph),
        edge_count_(edge_count),
        budgets_(budgets),
        workers_(workers),
        monitor_(monitor),
        first_failed_(graph_.vertex_count()) {}

  std::optional<LighterCut> run(ProofWork& work) {
    const VertexList unfinished = try_from_scratch();
    work.chained_flows = std::ranges::count(is_left_, true);
    run_chains(chains_of(unfinished));
    work.push_relabel_flows = std::ssize(stubborn_);
    std::sort(stubborn_.begin(), stubborn_.end());
    for (const Vertex vertex : stubborn_) {
      if (vertex < first_failed_) run_push_relabel(vertex);
    }
    work.scans = scans_;
    if (first_failed_ == graph_.vertex_count()) return std::nullopt;
    const auto [centre, top] = torsos_.branches[first_failed_];
    return LighterCut{top, centre, graph_.degree(first_failed_), failed_value_};
  }

 private:
  struct Torso {
    Vertex begin;
    Vertex end;
    std::int64_t links;
  };

  [[nodiscard]] Torso torso_of(Vertex vertex) const {
    const auto next = std::upper_bound(torsos_.starts.begin(), torsos_.starts.end(), vertex);
    const Vertex begin = *(next - 1);
    return {begin, *next, graph_.end(*next - 1) - graph_.begin(begin) + 1};
  }

  // Runs body(item, flow) on at most so many threads, each with a flow of its own.
  template <class Body>
  void share_out(std::size_t count, int most_threads, std::size_t bytes_each, const Body& body) {
    std::atomic<std::size_t> next = 0;
    const auto threads = static_cast<std::size_t>(std::min(workers_.count, most_threads));
    workers_.for_each(std::min(count, threads), [&](std::size_t /*item*/, int /*thread*/) {
      GatheringFlow flow(graph_, bytes_each, monitor_);
      for (std::size_t item = next++; item < count; item = next++) {
        monitor_.poll();
        body(item, flow);
      }
      scans_ += flow.scans();
    });
  }

  // Small torsos share blocks.
  [[nodiscard]] VertexList block_bounds() const {
    VertexList bounds{0};
    for (std::size_t i = 0; i + 1 < torsos_.starts.size(); ++i) {
      const Vertex begin = torsos_.starts[i];
      const Vertex end = torsos_.starts[i + 1];
      if (end - begin > longest_block) {
        for (Vertex at = begin + 1; at < end; at += std::clamp((at - begin) / block_share, 1, longest_block)) {
          bounds.push_back(at);
        }
      }
      if (end - bounds.back() >= longest_block || end == graph_.vertex_count()) bounds.push_back(end);
    }
    return bounds;
  }

  // Marks the vertices that are left, and returns all vertices of their blocks, in order. A chain needs the others too,
  // as stepping stones: on a noisy ring the flows that are left are near each other, but seldom neighbours.
  VertexList try_from_scratch() {
    const VertexList bounds = block_bounds();
    std::vector<VertexList> left(bounds.size() - 1);
    const std::size_t bytes = graph_.links.size() * sizeof(StarLink) + graph_.lists.size() * sizeof(StarGraph::List);
    for (const TrialPass& pass : trial_passes) {
      const std::size_t bytes_each = std::max(bytes, budgets_.least_bytes) / 2 / pass.most_threads;
      share_out(left.size(), pass.most_threads, bytes_each, [&](std::size_t block, GatheringFlow& flow) {
        if (&pass == trial_passes.data()) {
          for (Vertex vertex = bounds[block]; vertex < bounds[block + 1]; ++vertex) {
            if (!flow.is_filled_nearby(vertex)) left[block].push_back(vertex);
          }
          advance(bounds[block + 1] - bounds[block] - std::ssize(left[block]));
        }
        left[block] = try_block(left[block], pass.patience * budgets_.trial, flow);
      });
    }
    VertexList all;
    is_left_.resize(graph_.vertex_count());
    for (std::size_t block = 0; block < left.size(); ++block) {
      if (left[block].empty()) continue;
      for (const Vertex vertex : left[block]) is_left_[vertex] = true;
      for (Vertex vertex = bounds[block]; vertex < bounds[block + 1]; ++vertex) all.push_back(vertex);
    }
    return all;
  }

  // Later flows are shorter, so it goes backwards, and leaves the rest of a torso once over a third of its flows fail.
  VertexList try_block(const VertexList& block, std::int64_t patience, GatheringFlow& flow) {
    constexpr int first_credit = 3;
    constexpr std::int64_t scans_a_link = 4;
    VertexList left;
    Torso torso{graph_.vertex_count(), 0, 0};
    int credit = 0;
    for (auto next = block.rbegin(); next != block.rend(); ++next) {
      const Vertex vertex = *next;
      if (vertex > first_failed_) continue;
      if (vertex < torso.begin) {
        torso = torso_of(vertex);
        credit = first_credit;
      }
      std::optional<Weight> value;
      if (credit > 0) {
        const std::int64_t expected =
            torso.links / (vertex - torso.begin + 1) + scans_a_link * (graph_.lists[vertex].size + scans_a_link);
        flow.clear(torso.end - torso.begin);
        value = flow.run(vertex, std::min(patience * expected, budgets_.chained * torso.links));
        credit = value ? std::min(credit + 1, 4 * first_credit) : credit - 2;
      }
      if (value) {
        record(vertex, *value);
      } else {
        left.push_back(vertex);
      }
    }
    std::reverse(left.begin(), left.end());
    advance(std::ssize(block) - std::ssize(left));
    return left;
  }

  // The components of some vertices, given in order, by the links that are strong for either end.
  [[nodiscard]] std::vector<VertexList> chains_of(std::span<const Vertex> vertices) const {
    const auto count = static_cast<Vertex>(vertices.size());
    VertexSets sets(count);
    for (Vertex i = 0; i < count; ++i) {
      monitor_.poll_at(i);
      const std::span links(graph_.begin(vertices[i]), graph_.end(vertices[i]));
      Weight heaviest = 0;
      for (const StarLink& link : links) heaviest = std::max(heaviest, weight_of(&link));
      for (const StarLink& link : links) {
        if (link.head > vertices.back()) break;
        if (weight_of(&link) < heaviest / strong_link_share) continue;
        const auto other = std::lower_bound(vertices.begin(), vertices.end(), link.head);
        if (*other == link.head) sets.unite(i, static_cast<Vertex>(other - vertices.begin()));
      }
    }
    const VertexList leader = std::move(sets).leaders();
    std::vector<std::size_t> size(count);
    for (Vertex i = 0; i < count; ++i) size[leader[i]] += is_left_[vertices[i]] ? 1 : 0;
    std::vector<std::size_t> chain_of(count);
    std::vector<VertexList> chains;
    for (Vertex i = 0; i < count; ++i) {
      if (size[leader[i]] < shortest_chain) {
        if (is_left_[vertices[i]]) chains.push_back({vertices[i]});
      } else if (leader[i] == i) {
        chain_of[i] = chains.size();
        chains.push_back({vertices[i]});
      } else {
        chains[chain_of[leader[i]]].push_back(vertices[i]);
      }
    }
    return chains;
  }

  void run_chains(std::vector<VertexList> chains) {
    constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();
    while (!chains.empty()) {
      std::vector<std::vector<VertexList>> left(chains.size());
      share_out(chains.size(), most_chain_threads, unlimited, [&](std::size_t i, GatheringFlow& flow) {
        const std::span<const Vertex> rest = run_chain(chains[i], flow);
        if (rest.empty()) return;
        left[i] = chains_of(rest.first(rest.size() / 2));
        std::ranges::move(chains_of(rest.subspan(rest.size() / 2)), std::back_inserter(left[i]));
      });
      chains.clear();
      for (auto& parts : left) std::ranges::move(parts, std::back_inserter(chains));
    }
  }

  // Returns the end of the chain, if it stops early.
  std::span<const Vertex> run_chain(std::span<const Vertex> chain, GatheringFlow& flow) {
    const Torso torso = torso_of(chain.front());
    const std::int64_t start = flow.scans();
    std::int64_t allowed = 0;
    flow.clear(torso.end - torso.begin);
    std::size_t done = 0;
    bool is_first = true;
    while (done < chain.size() && flow.scans() - start <= allowed) {
      const Vertex vertex = chain[done++];
      if (vertex > first_failed_) return {};
      allowed += chain_scans_a_link * graph_.lists[vertex].size;
      if (!is_left_[vertex]) continue;
      const std::optional<Weight> value = flow.run(vertex, budgets_.chained * torso.links);
      if (!value) {
        const std::lock_guard lock(mutex_);
        stubborn_.push_back(vertex);
        break;
      }
      record(vertex, *value);
      advance(1);
      if (std::exchange(is_first, false)) allowed += chain_first_flows * (flow.scans() - start);
    }
    return chain.subspan(done);
  }

  // On a copy of the torso, in which the centre and the earlier vertices are vertex 0.
  void run_push_relabel(Vertex target) {
    const Vertex end = torso_of(target).end;
    const Vertex shift = target - 1;
    Network merged{end - shift, {}};
    for (Vertex vertex = target; vertex < end; ++vertex) {
      monitor_.poll_at(vertex);
      const Weight to_earlier = (graph_.links_from(vertex, target) - 1)->sum();
      if (to_earlier > 0) merged.edges.push_back({0, vertex - shift, to_earlier});
      for (const StarLink& link : std::span(graph_.links_from(vertex, vertex), graph_.end(vertex))) {
        merged.edges.push_back({vertex - shift, link.head - shift, weight_of(&link)});
      }
    }
    const Adjacency adjacency(merged, monitor_);
    merged = {};
    PushRelabel flow(monitor_);
    flow.bind(adjacency);
    record(target, flow.run(1, 0, graph_.degree(target)));
    advance(1);
    scans_ += flow.arc_scans();
  }

  // Only the first failure is kept, so the answer does not depend on the order of the flows.
  void record(Vertex vertex, Weight value) {
    if (value == graph_.degree(vertex)) return;
    const std::lock_guard lock(mutex_);
    if (vertex > first_failed_) return;
    first_failed_ = vertex;
    failed_value_ = value;
  }

  // The monitor counts tree edges, which have up to two flows each.
  void advance(std::int64_t flows) {
    const std::int64_t before = flows_done_.fetch_add(flows);
    const auto in_edges = [&](std::int64_t done) { return done * edge_count_ / graph_.vertex_count(); };
    monitor_.advance(in_edges(before + flows) - in_edges(before));
  }

  const Torsos& torsos_;
  const StarGraph& graph_;
  Vertex edge_count_;
  const ProofBudgets& budgets_;
  const Workers& workers_;
  Monitor& monitor_;

  std::vector<bool> is_left_;  // to the chains

  std::mutex mutex_;
  VertexList stubborn_;  // left to push-relabel
  std::atomic<Vertex> first_failed_;
  Weight failed_value_ = 0;
  std::atomic<std::int64_t> flows_done_ = 0;
  std::atomic<std::int64_t> scans_ = 0;
};

}  // namespace

std::optional<LighterCut> find_lighter_cut(const RootedTree& tree, const Network& network, const Workers& workers,
                                           Monitor& monitor, const ProofBudgets& budgets, ProofWork& work) {
  const Torsos torsos = make_torsos(tree, network, workers, monitor);
  return TorsoProof(torsos, network.vertex_count - 1, budgets, workers, monitor).run(work);
}

std::optional<LighterCut> find_lighter_cut(const RootedTree& tree, const Network& network, const Workers& workers,
                                           Monitor& monitor) {
  ProofWork work;
  return find_lighter_cut(tree, network, workers, monitor, {}, work);
}

}  // namespace cuttree
