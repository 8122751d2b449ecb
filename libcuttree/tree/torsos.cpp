// An edge of the graph lies in the torso of each vertex on the tree's path between its ends. But only at the highest of
// them can it join two children's branches. At the others it joins a child's branch to the parent's, and those edges
// need no listing: together they weigh what the child's cut has left. Likewise the edges to a centre.
#include "tree/torsos.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <span>
#include <utility>

#include "base/random.hpp"
#include "tree/heavy_paths.hpp"

namespace cuttree {
namespace {

struct BranchKey {
  Weight weight;
  Vertex centre;
  Vertex top;

  // Equal weights go in scrambled order, which spreads the early vertices over the graph.
  bool operator<(const BranchKey& other) const {
    if (centre != other.centre) return centre < other.centre;
    if (weight != other.weight) return weight > other.weight;
    return scramble(top) < scramble(other.top);
  }
};

// Quicksort's first levels, a level at a time, and then each part by one worker.
void sort_branches(Buffer<BranchKey>& keys, const Workers& workers, Monitor& monitor) {
  constexpr std::size_t least_part = 1U << 12U;
  std::size_t parts = 1;
  const auto bound = [&](std::size_t part, std::size_t of) {
    return keys.begin() + static_cast<std::ptrdiff_t>(std::uint64_t{keys.size()} * part / of);
  };
  for (; parts < static_cast<std::size_t>(workers.count) && keys.size() > parts * least_part; parts *= 2) {
    workers.for_each(parts, [&](std::size_t part, int /*thread*/) {
      Pace pace(monitor);
      std::nth_element(bound(part, parts), bound(2 * part + 1, 2 * parts), bound(part + 1, parts), pace.less());
    });
  }
  workers.for_each(parts, [&](std::size_t part, int /*thread*/) {
    Pace pace(monitor);
    std::sort(bound(part, parts), bound(part + 1, parts), pace.less());
  });
}

// In place, a byte at a time from the highest (McIlroy, Bostic and McIlroy, "Engineering radix sort"). The heads differ
// only in their lowest `bits` once `least` is taken off.
// NOLINTNEXTLINE(misc-no-recursion): a head has four bytes
void sort_links(StarLink* begin, StarLink* end, Vertex least, int bits, Pace& pace) {
  constexpr std::ptrdiff_t short_list = 64;
  constexpr int digit_bits = 8;
  if (end - begin <= short_list) {
    std::sort(begin, end, [](const StarLink& left, const StarLink& right) { return left.head < right.head; });
    return;
  }
  const int shift = std::max(0, bits - digit_bits);
  const auto digit = [&](const StarLink& link) { return ((link.head - least) >> shift) & ((1 << digit_bits) - 1); };
  std::array<std::ptrdiff_t, (1U << digit_bits) + 1> start{};
  for (const StarLink* link = begin; link != end; ++link) ++start[digit(*link) + 1];
  std::partial_sum(start.begin(), start.end(), start.begin());
  auto next = start;
  for (std::size_t bucket = 0; bucket + 1 < start.size(); ++bucket) {
    while (next[bucket] < start[bucket + 1]) {
      pace.step();
      StarLink& link = begin[next[bucket]];
      std::swap(link, begin[next[digit(link)]++]);
    }
    if (shift > 0 && start[bucket + 1] - start[bucket] > 1) {
      sort_links(begin + start[bucket], begin + start[bucket + 1], least, shift, pace);
    }
  }
}

// Fills each list from its end, which moves `first` down to the centre's place. It writes in batches, so that the cache
// misses overlap.
class LinkWriter {
 public:
  LinkWriter(StarGraph& graph, const Workers& workers) : graph_(graph), workers_(workers) {}

  void join(Vertex u, Vertex v, Weight weight) {
    __builtin_prefetch(&graph_.lists[u]);
    __builtin_prefetch(&graph_.lists[v]);
    arcs_[count_++] = {u, v, weight};
    arcs_[count_++] = {v, u, weight};
    if (count_ == batch) flush();
  }

  void flush() {
    for (std::size_t i = 0; i < count_; ++i) {
      places_[i] = &graph_.links[workers_.add(graph_.lists[arcs_[i].u].first, ~std::size_t{0})];
      __builtin_prefetch(places_[i]);
    }
    for (std::size_t i = 0; i < count_; ++i) {
      places_[i]->head = arcs_[i].v;
      places_[i]->set_sum(arcs_[i].weight);
    }
    count_ = 0;
  }

 private:
  static constexpr std::size_t batch = 128;

  StarGraph& graph_;
  const Workers& workers_;
  std::array<Edge, batch> arcs_{};
  std::array<StarLink*, batch> places_{};
  std::size_t count_ = 0;
};

class TorsoBuilder {
 public:
  TorsoBuilder(const RootedTree& tree, const Network& network, const Workers& workers, Monitor& monitor)
      : tree_(tree), network_(network), workers_(workers), monitor_(monitor) {}

  Torsos build() && {
    number_branches();
    const HeavyPaths paths(tree_, children_first(tree_, monitor_), monitor_);
    count_links(paths);
    fill_lists(paths);
    finish_lists();
    return std::move(torsos_);
  }

 private:
  // By tree vertex, for its subtree as a branch of its parent.
  struct Subtree {
    Weight passing;  // what the cut has left for the parent's own parent's branch
    Vertex number;
    Vertex link_count;
  };

  void number_branches() {
    const auto count = static_cast<Vertex>(tree_.parent.size());
    Pace pace(monitor_);
    std::vector<Vertex> neighbours(count);
    for (Vertex vertex = 0; vertex < count; ++vertex) {
      if (tree_.parent[vertex] == no_vertex) continue;
      pace.step();
      ++neighbours[vertex];
      ++neighbours[tree_.parent[vertex]];
    }
    Buffer<BranchKey> keys;
    keys.reserve(2 * tree_.parent.size());
    for (Vertex vertex = 0; vertex < count; ++vertex) {
      const Vertex parent = tree_.parent[vertex];
      if (parent == no_vertex) continue;
      pace.step();
      if (neighbours[parent] > 1) keys.push_back({tree_.weight[vertex], parent, vertex});
      if (neighbours[vertex] > 1) keys.push_back({tree_.weight[vertex], vertex, parent});
    }
    Vertex start = 0;
    for (const Vertex size : neighbours) {
      if (size > 1) torsos_.starts.push_back(std::exchange(start, start + size));
    }
    torsos_.starts.push_back(start);
    sort_branches(keys, workers_, monitor_);

    subtrees_.assign(count, {0, no_vertex, 0});
    above_.assign(count, no_vertex);
    torsos_.branches.resize(keys.size());
    workers_.for_ranges(start, [&](Vertex first, Vertex last) {
      for (Vertex number = first; number < last; ++number) {
        const auto [weight, centre, top] = keys[number];
        torsos_.branches[number] = {centre, top};
        if (tree_.parent[top] == centre) {
          subtrees_[top] = {weight, number, 0};
        } else {
          above_[centre] = number;
        }
      }
    });
  }

  // Runs body(fork, weight) for a range of the edges.
  template <class Body>
  void for_each_fork(const HeavyPaths& paths, std::size_t first, std::size_t last, const Body& body) const {
    constexpr std::size_t distance = 16;
    for (std::size_t i = first; i < last; ++i) {
      const Edge& later = network_.edges[std::min(i + distance, last - 1)];
      for (const Vertex end : {later.u, later.v}) {
        paths.prefetch(end);
        __builtin_prefetch(&subtrees_[end]);
      }
      const Edge& edge = network_.edges[i];
      if (edge.weight > 0) body(paths.fork(edge.u, edge.v), edge.weight);
    }
  }

  // Runs body(subtree, the number of the branch above its parent) where edges join those two, for a range of vertices.
  template <class Body>
  void for_each_passing(std::size_t first, std::size_t last, const Body& body) {
    for (std::size_t vertex = first; vertex < last; ++vertex) {
      Subtree& subtree = subtrees_[vertex];
      if (subtree.number != no_vertex && subtree.passing > 0) body(subtree, above_[tree_.parent[vertex]]);
    }
  }

  // Leaves each list's size, and its last place in `first`.
  void count_links(const HeavyPaths& paths) {
    StarGraph& graph = torsos_.graph;
    workers_.for_ranges(network_.edges.size(), [&](std::size_t first, std::size_t last) {
      for_each_fork(paths, first, last, [&](const HeavyPaths::Fork& fork, Weight weight) {
        const bool is_link = fork.to_u != no_vertex && fork.to_v != no_vertex;
        for (const Vertex child : {fork.to_u, fork.to_v}) {
          if (child == no_vertex) continue;
          workers_.add(subtrees_[child].passing, -weight);
          if (is_link) workers_.add(subtrees_[child].link_count, Vertex{1});
        }
      });
    });
    graph.lists.assign(torsos_.branches.size(), {0, 0, no_vertex});
    workers_.for_ranges(subtrees_.size(), [&](std::size_t first, std::size_t last) {
      for_each_passing(first, last, [&](Subtree& subtree, Vertex above) {
        ++subtree.link_count;
        workers_.add(graph.lists[above].size, Vertex{1});
      });
      for (const Subtree& subtree : std::span(subtrees_).subspan(first, last - first)) {
        if (subtree.number != no_vertex) graph.lists[subtree.number].size = subtree.link_count;
      }
    });
    std::size_t link_count = 0;
    for (StarGraph::List& list : graph.lists) {
      link_count += std::size_t{1} + list.size;
      list.first = link_count - 1;
    }
    graph.links.resize(link_count);
  }

  // Each link holds its own weight for now, and the lists are in no order.
  void fill_lists(const HeavyPaths& paths) {
    StarGraph& graph = torsos_.graph;
    workers_.for_ranges(network_.edges.size(), [&](std::size_t first, std::size_t last) {
      LinkWriter writer(graph, workers_);
      for_each_fork(paths, first, last, [&](const HeavyPaths::Fork& fork, Weight weight) {
        if (fork.to_u == no_vertex || fork.to_v == no_vertex) return;
        writer.join(subtrees_[fork.to_u].number, subtrees_[fork.to_v].number, weight);
      });
      writer.flush();
    });
    workers_.for_ranges(subtrees_.size(), [&](std::size_t first, std::size_t last) {
      LinkWriter writer(graph, workers_);
      for_each_passing(first, last, [&](const Subtree& subtree, Vertex above) {
        writer.join(subtree.number, above, subtree.passing);
      });
      writer.flush();
    });
  }

  void finish_lists() {
    constexpr std::size_t links_a_range = 1U << 14U;
    const auto& lists = torsos_.graph.lists;
    // The ranges are found first, since finishing a list changes it.
    std::vector<Vertex> bounds{0};
    while (bounds.back() < std::ssize(lists)) {
      const std::size_t end = lists[bounds.back()].first + links_a_range;
      const auto is_before = [&](const StarGraph::List& list) { return list.first < end; };
      bounds.push_back(
          static_cast<Vertex>(std::partition_point(lists.begin(), lists.end(), is_before) - lists.begin()));
    }
    workers_.for_each(bounds.size() - 1, [&](std::size_t range, int /*thread*/) {
      Pace pace(monitor_);
      for (Vertex vertex = bounds[range]; vertex < bounds[range + 1]; ++vertex) finish_list(vertex, pace);
    });
  }

  // Sorts it, merges links with one head, and sums the weights.
  void finish_list(Vertex vertex, Pace& pace) {
    StarGraph::List& list = torsos_.graph.lists[vertex];
    StarLink* const to_centre = &torsos_.graph.links[list.first];
    StarLink* const begin = to_centre + 1;
    StarLink* const end = begin + list.size;
    const auto [centre, top] = torsos_.branches[vertex];
    Weight sum = tree_.weight[tree_.parent[top] == centre ? top : centre];
    Vertex least = std::numeric_limits<Vertex>::max();
    Vertex most = 0;
    for (const StarLink* link = begin; link != end; ++link) {
      sum -= link->sum();
      least = std::min(least, link->head);
      most = std::max(most, link->head);
    }
    if (least < most) {
      sort_links(begin, end, least, static_cast<int>(std::bit_width(static_cast<std::uint32_t>(most - least))), pace);
    }
    list.least_head = sum > 0 ? no_vertex : least;
    to_centre->head = no_vertex;
    to_centre->set_sum(sum);
    StarLink* last = to_centre;
    for (const StarLink* link = begin; link != end; ++link) {
      sum += link->sum();
      if (link->head != last->head) (++last)->head = link->head;
      last->set_sum(sum);
    }
    list.size = static_cast<Vertex>(last - to_centre);
  }

  const RootedTree& tree_;
  const Network& network_;
  const Workers& workers_;
  Monitor& monitor_;
  Torsos torsos_;
  Buffer<Subtree> subtrees_;
  Buffer<Vertex> above_;  // by tree vertex: the number of its parent's branch in its own torso
};

}  // namespace

Torsos make_torsos(const RootedTree& tree, const Network& network, const Workers& workers, Monitor& monitor) {
  return TorsoBuilder(tree, network, workers, monitor).build();
}

}  // namespace cuttree
