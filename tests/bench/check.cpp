// bench_check JOB GRAPH ANSWER proven=TREE [NAME=VALUE]...: fails with a reason unless the answer is right.
// The job `proof` shows that TREE itself is a cut tree, by the library's `verify` or by a known weight_sum=SUM.
// Every other answer is held against that tree by the code here.
#include <fstream>
#include <iostream>
#include <iterator>
#include <limits>
#include <numeric>

#include "library.hpp"
#include "min_cuts.hpp"

namespace {

using Weight = std::int64_t;
constexpr Weight no_edge = std::numeric_limits<Weight>::max();

void expect(bool holds, const std::string& fault) {
  if (!holds) throw std::runtime_error(fault);
}

template <typename Number>
std::vector<Number> read_numbers(std::istream& answer, int count) {
  std::vector<Number> numbers(count);
  for (Number& number : numbers) expect(static_cast<bool>(answer >> number), "the answer ends early");
  return numbers;
}

// Each vertex comes before its parent. The root has the parent -1.
std::vector<int> leaves_first(const std::vector<int>& parents) {
  std::vector<int> order, children(parents.size() + 1);
  for (const int parent : parents) ++children[parent + 1];
  for (int start = 0; start < std::ssize(parents); ++start) {
    for (int v = start; v >= 0 && children[v + 1] == 0; v = parents[v]) {
      order.push_back(v);
      --children[v + 1], --children[parents[v] + 1];
    }
  }
  return order;
}

struct Tree {
  Tree(const cuttree_tree* tree, const cuttree_graph* graph)
      : n(get<int>(cuttree_graph_vertex_count, graph)), parents(n), depths(n), jumps(n), weights(n), lightest(n) {
    require(
        cuttree_tree_arrays(get<cuttree_tree*>(cuttree_tree_align, tree, graph), parents.data(), weights.data(), n));
    order = leaves_first(parents);
    const int root = order.at(n - 1);
    jumps[root] = root, weights[root] = lightest[root] = no_edge;
    for (auto v = order.rbegin() + 1; v != order.rend(); ++v) {
      const int parent = parents[*v], far = jumps[parent];
      const bool is_long = depths[parent] + depths[jumps[far]] == 2 * depths[far];
      depths[*v] = depths[parent] + 1;
      jumps[*v] = is_long ? jumps[far] : parent;
      lightest[*v] = is_long ? std::min({weights[*v], lightest[parent], lightest[far]}) : weights[*v];
    }
  }

  // The top of the path between two vertices, and its lightest weight, in O(log n).
  [[nodiscard]] std::pair<int, Weight> path(int u, int v) const {
    Weight least = no_edge;
    const auto climb = [&](int& from, bool jumping) {
      least = std::min(least, (jumping ? lightest : weights)[from]);
      from = (jumping ? jumps : parents)[from];
    };
    while (u != v) {
      if (depths[u] < depths[v]) std::swap(u, v);
      const bool is_level = depths[u] == depths[v];
      const bool jumping = is_level ? jumps[u] != jumps[v] : depths[jumps[u]] >= depths[v];
      climb(u, jumping);
      if (is_level) climb(v, jumping);
    }
    return {u, least};
  }

  void check_cuts(const Edges& edges) const {
    std::vector<Weight> leaving(n);
    for (std::int64_t i = 0; i < edges.count; ++i) {
      leaving[edges.sources[i]] += edges.weights[i], leaving[edges.targets[i]] += edges.weights[i];
      leaving[path(edges.sources[i], edges.targets[i]).first] -= 2 * edges.weights[i];
    }
    for (const int v : order) {
      if (parents[v] < 0) continue;
      expect(leaving[v] == weights[v],
             "a tree edge weighs " + std::to_string(weights[v]) + ", but its cut weighs " + std::to_string(leaving[v]));
      leaving[parents[v]] += leaving[v];
    }
  }

  // Among trees with true cuts, the cut trees are those of the least sum. A sum past 64 bits is none of them.
  [[nodiscard]] std::uint64_t weight_sum() const {
    std::uint64_t sum = 0;
    for (int v = 0; v < n; ++v) sum += parents[v] < 0 ? 0 : std::min<std::uint64_t>(weights[v], ~sum);
    return sum;
  }

  // The parts that the edges of at least this weight hold together, numbered in order of their first vertex.
  [[nodiscard]] std::vector<int> parts(Weight bound) const {
    std::vector<int> part(n), numbers(n, -1);
    for (auto v = order.rbegin(); v != order.rend(); ++v) {
      part[*v] = parents[*v] >= 0 && weights[*v] >= bound ? part[parents[*v]] : *v;
    }
    for (int count = 0; int& top : part) top = numbers[top] < 0 ? numbers[top] = count++ : numbers[top];
    return part;
  }

  int n;
  std::vector<int> parents, depths, jumps, order;
  std::vector<Weight> weights, lightest;
};

void prove_by_flows(const cuttree_tree* tree, const cuttree_graph* graph) {
  if (get<int>(cuttree_tree_verify, tree, graph, nullptr) == 0) throw std::runtime_error(cuttree_last_error());
}

void check_side(const Edges& edges, const std::vector<int>& side, Weight value) {
  const auto size = std::count(side.begin(), side.end(), 1);
  expect(size > 0 && size < edges.vertex_count, "a side is empty");
  for (std::int64_t i = 0; i < edges.count; ++i) {
    if ((side[edges.sources[i]] == 1) != (side[edges.targets[i]] == 1)) value -= edges.weights[i];
  }
  expect(value == 0, "the side is no minimum cut");
}

std::vector<Side> sides_of(const std::vector<int>& parts, int count) {
  std::vector<Side> sides(count);
  for (std::size_t v = 0; v < parts.size(); ++v) sides[parts[v]] += Side{1, scrambled(v)};
  return sides;
}

Fingerprint cuts_of(const cuttree_cactus* cactus, const std::vector<int>& vertex_nodes, const Side& all) {
  const int count = get<int>(cuttree_cactus_node_count, cactus);
  std::vector<int> parents(count, -1), degrees(count), nearer(count), farther(count);
  farther.resize(get<std::int64_t>(cuttree_cactus_tree_edges, cactus, nearer.data(), farther.data(), count));
  for (std::size_t i = 0; i < farther.size(); ++i) parents[farther[i]] = nearer[i], ++degrees[nearer[i]];
  std::vector<std::vector<int>> cycles;
  for (int i = 0; i < get<int>(cuttree_cactus_cycle_count, cactus); ++i) {
    const auto length = get<std::int64_t>(cuttree_cactus_cycle, cactus, i, nearer.data(), count);
    cycles.emplace_back(nearer.begin(), nearer.begin() + length);
    for (int at = 1; at < length; ++at) parents[nearer[at]] = nearer[0];
    ++degrees[nearer[0]];
  }
  const std::vector<Side> own = sides_of(vertex_nodes, count);
  std::vector<Side> beyond = own;
  for (const int node : leaves_first(parents)) {
    if (parents[node] >= 0) beyond[parents[node]] += beyond[node];
  }
  Fingerprint cuts;
  for (const int node : farther) cuts.add(beyond[node], all);
  for (const std::vector<int>& cycle : cycles) {
    // Two cycles that are alone at an empty node both have the cut at that node.
    const bool shares_cut = own[cycle[0]].size == 0 && degrees[cycle[0]] == 1;
    for (std::size_t first = 1; first < cycle.size(); ++first) {
      Side side;
      for (std::size_t last = first; last < cycle.size() - (shares_cut && first == 1 ? 1 : 0); ++last) {
        side += beyond[cycle[last]];
        cuts.add(side, all);
      }
    }
  }
  return cuts;
}

void check_cactus(std::istream& answer, const Edges& edges, const Tree& proven, Weight value) {
  const std::vector<int> balanced = read_numbers<int>(answer, proven.n);
  check_side(edges, balanced, value);
  const std::string text(std::istreambuf_iterator<char>(answer >> std::ws), {});
  const auto* cactus = get<cuttree_cactus*>(cuttree_cactus_from_text, text.data(), std::ssize(text), nullptr);
  std::vector<int> nodes(proven.n);
  require(cuttree_cactus_vertex_nodes(cactus, nodes.data(), proven.n));
  expect(get<Weight>(cuttree_cactus_value, cactus) == value, "the value is not that of a minimum cut");
  expect(nodes == proven.parts(value + 1), "the nodes are not those of the minimum cuts");

  const std::vector<Side> sides = sides_of(nodes, *std::max_element(nodes.begin(), nodes.end()) + 1);
  const Side all = sides_of(std::vector<int>(proven.n), 1)[0];
  Fingerprint right;
  if (value == 0) {  // The nodes are the components, and any union of them is a side.
    std::vector<char> is_size(proven.n / 2 + 1);
    is_size[0] = 1;
    for (const Side& side : sides) {
      for (std::int64_t size = proven.n / 2; size >= side.size; --size) is_size[size] |= is_size[size - side.size];
    }
    right.most_balanced = is_size.rend() - std::find(is_size.rbegin(), is_size.rend(), 1) - 1;
  } else {
    MinCutLister lister(sides);
    for (std::int64_t i = 0; i < edges.count; ++i) {
      lister.add_edge(nodes[edges.sources[i]], nodes[edges.targets[i]], edges.weights[i]);
    }
    right = lister.list(value, all);
    std::int64_t count = 0;
    require(cuttree_cactus_cut_count(cactus, &count, nullptr));
    expect(count == right.count, std::to_string(count) + " cuts of " + std::to_string(right.count));
    expect(cuts_of(cactus, nodes, all).sum == right.sum, "the cuts are not the minimum cuts");
  }
  expect(std::count(balanced.begin(), balanced.end(), 1) == right.most_balanced, "a cut is more balanced");
}

Weight power_of_ten(int exponent) {
  expect(exponent < 19, "the bound and the weights differ too much in scale");
  Weight power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

// With a sink joined to every vertex by alpha, each cluster is a minimum cut between one of its vertices and the sink.
void check_clusters(const std::vector<int>& clusters, Edges edges, Weight alpha, Weight weight_factor) {
  const int sink = edges.vertex_count++;
  std::vector<Weight> leaving(sink), best_flow(sink);
  for (std::int64_t i = 0; i < edges.count; ++i) {
    const int first = clusters[edges.sources[i]], second = clusters[edges.targets[i]];
    edges.weights[i] *= weight_factor;
    if (first != second) leaving.at(first) += edges.weights[i], leaving.at(second) += edges.weights[i];
  }
  for (int v = 0; v < sink; ++v, ++edges.count) {
    edges.sources.push_back(v), edges.targets.push_back(sink), edges.weights.push_back(alpha);
    leaving.at(clusters[v]) += alpha;
  }
  const cuttree_graph* graph = edges.numbered_graph();
  const cuttree_tree* built = get<cuttree_tree*>(cuttree_tree_build, graph, nullptr);
  prove_by_flows(built, graph);
  const Tree tree(built, graph);
  for (int v = 0; v < sink; ++v) best_flow[clusters[v]] = std::max(best_flow[clusters[v]], tree.path(v, sink).second);
  expect(leaving == best_flow, "a cluster is no minimum cut");
}

void check(Request& request) {
  const std::string& job = request.job;
  const cuttree_graph* graph = get<cuttree_graph*>(cuttree_graph_read, request.graph_path.c_str(), nullptr);
  const cuttree_tree* loaded = get<cuttree_tree*>(cuttree_tree_read, request.take("proven").c_str(), nullptr);
  const Edges edges(graph);
  const Tree proven(loaded, graph);
  const Weight least = *std::min_element(proven.weights.begin(), proven.weights.end());
  std::ifstream answer(request.answer_path);
  if (job == "proof") {
    proven.check_cuts(edges);
    const std::string sum = std::to_string(proven.weight_sum()), known = request.take("weight_sum");
    if (known.empty()) prove_by_flows(loaded, graph);
    expect(known.empty() || known == sum, "the weights add up to " + sum + ", not " + known);
  } else if (job == "tree" || job == "numbered_tree") {
    const Tree tree(get<cuttree_tree*>(cuttree_tree_read, request.answer_path.c_str(), nullptr),
                    job == "tree" ? graph : edges.numbered_graph());
    tree.check_cuts(edges);
    expect(tree.weight_sum() == proven.weight_sum(), "a cut is not a minimum cut");
  } else if (job == "cactus") {
    check_cactus(answer, edges, proven, least);
  } else if (job == "cut" || job == "mincut" || job == "value") {
    const Weight value = job == "cut" ? proven.path(0, proven.n - 1).second : least;
    expect(read_numbers<Weight>(answer, 1)[0] == value, "the value is not that of a minimum cut");
    if (job == "value") return;
    const std::vector<int> side = read_numbers<int>(answer, proven.n);
    expect(job == "mincut" || (side.front() == 1 && side.back() == 0), "the cut does not part the pair");
    check_side(edges, side, value);
  } else if (job == "components" || job == "clusters") {
    const auto [units, scale] = request.take_bound();
    const int finer = scale - get<int>(cuttree_graph_scale, graph);
    const Weight bound = units * power_of_ten(-finer), factor = power_of_ten(finer);
    const std::vector<int> parts = read_numbers<int>(answer, proven.n);
    if (job == "clusters") return check_clusters(parts, edges, bound, factor);
    expect(parts == proven.parts((bound + factor - 1) / factor), "these are not the components");
  } else if (job == "values") {
    do {
      const std::vector<int> pair = read_numbers<int>(answer, 2);
      expect(read_numbers<Weight>(answer, 1)[0] == proven.path(pair[0], pair[1]).second, "a value is wrong");
    } while (!(answer >> std::ws).eof());
  } else {
    expect(job == "verify" && read_numbers<int>(answer, 1)[0] == 1, "a cut tree was refused");
  }
}

}  // namespace

int main(int argc, char** argv) try {
  Request request(argc, argv);
  check(request);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
