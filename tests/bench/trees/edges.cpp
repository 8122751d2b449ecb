#include "edges.hpp"

#include <algorithm>
#include <chrono>
#include <fstream>
#include <numeric>
#include <stdexcept>

namespace {

Edges take_edges(cuttree_graph* handle) {
  const Owned<cuttree_graph> graph(handle, cuttree_graph_free);
  Edges edges;
  std::int64_t count = 0;
  require(cuttree_graph_vertex_count(handle, &edges.vertex_count));
  require(cuttree_graph_edge_count(handle, &count));
  edges.resize(count);
  require(cuttree_graph_edges(handle, edges.sources.data(), edges.targets.data(), edges.weights.data(), count));
  return edges;
}

template <class Item>
void write_items(std::ostream& file, const Item* items, std::size_t count) {
  file.write(reinterpret_cast<const char*>(items), static_cast<std::streamsize>(count * sizeof(Item)));
}

template <class Item>
void read_items(std::istream& file, Item* items, std::size_t count) {
  file.read(reinterpret_cast<char*>(items), static_cast<std::streamsize>(count * sizeof(Item)));
}

// A tree hung from vertex 0 and split into heavy paths, for common ancestors in O(log n).
struct HungTree {
  explicit HungTree(const Edges& tree);
  [[nodiscard]] std::int32_t common_ancestor(std::int32_t u, std::int32_t v) const;

  std::vector<std::int32_t> order{0};  // parents first; short of a vertex if the tree does not span
  std::vector<std::int32_t> parent, depth, path_top;
  std::vector<std::int64_t> weight;
};

HungTree::HungTree(const Edges& tree)
    : parent(tree.vertex_count, -1), depth(tree.vertex_count), path_top(tree.vertex_count), weight(tree.vertex_count) {
  const Neighbours neighbours(tree);
  for (std::size_t next = 0; next < order.size(); ++next) {
    const std::int32_t u = order[next];
    for (std::size_t arc = neighbours.starts[u]; arc < neighbours.starts[u + 1]; ++arc) {
      const std::int32_t v = neighbours.heads[arc];
      if (v == 0 || parent[v] >= 0) continue;
      parent[v] = u;
      depth[v] = depth[u] + 1;
      weight[v] = neighbours.weights[arc];
      order.push_back(v);
    }
  }
  std::vector<std::int64_t> size(tree.vertex_count, 1);
  for (std::size_t i = order.size() - 1; i > 0; --i) size[parent[order[i]]] += size[order[i]];
  for (const std::int32_t v : order) path_top[v] = v != 0 && 2 * size[v] > size[parent[v]] ? path_top[parent[v]] : v;
}

std::int32_t HungTree::common_ancestor(std::int32_t u, std::int32_t v) const {
  while (path_top[u] != path_top[v]) {
    std::int32_t& lower = depth[path_top[u]] > depth[path_top[v]] ? u : v;
    lower = parent[path_top[lower]];
  }
  return depth[u] < depth[v] ? u : v;
}

}  // namespace

void Edges::resize(std::size_t count) {
  sources.resize(count);
  targets.resize(count);
  weights.resize(count);
}

void Edges::add(std::int32_t u, std::int32_t v, std::int64_t weight) {
  sources.push_back(u);
  targets.push_back(v);
  weights.push_back(weight);
}

Neighbours::Neighbours(const Edges& edges)
    : starts(edges.vertex_count + 1), heads(2 * edges.size()), weights(2 * edges.size()) {
  for (std::size_t i = 0; i < edges.size(); ++i) {
    ++starts[edges.sources[i]];
    ++starts[edges.targets[i]];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  const auto place = [&](std::int32_t tail, std::int32_t head, std::int64_t weight) {
    heads[--starts[tail]] = head;
    weights[starts[tail]] = weight;
  };
  for (std::size_t i = edges.size(); i-- > 0;) {
    place(edges.sources[i], edges.targets[i], edges.weights[i]);
    place(edges.targets[i], edges.sources[i], edges.weights[i]);
  }
}

void require(cuttree_status status) {
  if (status != CUTTREE_OK) throw std::runtime_error(cuttree_last_error());
}

Owned<cuttree_options> options_with(const char* name, const std::string& value) {
  cuttree_options* handle = nullptr;
  require(cuttree_options_create(&handle));
  Owned<cuttree_options> options(handle, cuttree_options_free);
  require(cuttree_options_set(handle, name, value.c_str()));
  return options;
}

Edges generate_edges(const std::string& recipe, const std::string& seed) {
  cuttree_graph* graph = nullptr;
  require(cuttree_graph_generate(recipe.c_str(), options_with("seed", seed).get(), &graph));
  return take_edges(graph);
}

Edges read_graph_file(const std::string& path) {
  cuttree_graph* graph = nullptr;
  require(cuttree_graph_read(path.c_str(), nullptr, &graph));
  return take_edges(graph);
}

void save_edges(const Edges& edges, const std::string& path) {
  std::ofstream file(path, std::ios::binary);
  const std::size_t count = edges.size();
  write_items(file, &edges.vertex_count, 1);
  write_items(file, &count, 1);
  write_items(file, edges.sources.data(), count);
  write_items(file, edges.targets.data(), count);
  write_items(file, edges.weights.data(), count);
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

Edges load_edges(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  Edges edges;
  std::size_t count = 0;
  read_items(file, &edges.vertex_count, 1);
  read_items(file, &count, 1);
  edges.resize(count);
  read_items(file, edges.sources.data(), count);
  read_items(file, edges.targets.data(), count);
  read_items(file, edges.weights.data(), count);
  if (!file) throw std::runtime_error("cannot read " + path);
  return edges;
}

double search_seconds(const Edges& graph) {
  const Neighbours neighbours(graph);
  std::vector<std::int32_t> queue(graph.vertex_count);
  std::vector<double> times;
  for (int run = 0; run < 5; ++run) {
    const auto start = std::chrono::steady_clock::now();
    std::vector<char> seen(graph.vertex_count);
    std::size_t end = 0;
    for (std::int32_t root = 0; root < graph.vertex_count; ++root) {
      if (seen[root] != 0) continue;
      seen[root] = 1;
      queue[end++] = root;
      for (std::size_t next = end - 1; next < end; ++next) {
        const std::size_t last_arc = neighbours.starts[queue[next] + 1];
        for (std::size_t arc = neighbours.starts[queue[next]]; arc < last_arc; ++arc) {
          const std::int32_t v = neighbours.heads[arc];
          if (seen[v] != 0) continue;
          seen[v] = 1;
          queue[end++] = v;
        }
      }
    }
    times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    if (end != queue.size()) throw std::logic_error("the search missed a vertex");
  }
  return median(times);
}

// A graph edge crosses the cuts of just those tree edges that lie between its ends.
bool has_true_cuts(const Edges& graph, const Edges& tree) {
  const auto n = static_cast<std::size_t>(graph.vertex_count);
  if (tree.vertex_count != graph.vertex_count || tree.size() + 1 != n) return false;
  const HungTree hung(tree);
  if (hung.order.size() != n) return false;
  std::vector<std::int64_t> crossing(n);
  for (std::size_t i = 0; i < graph.size(); ++i) {
    crossing[graph.sources[i]] += graph.weights[i];
    crossing[graph.targets[i]] += graph.weights[i];
    crossing[hung.common_ancestor(graph.sources[i], graph.targets[i])] -= 2 * graph.weights[i];
  }
  for (std::size_t i = n - 1; i > 0; --i) {
    const std::int32_t v = hung.order[i];
    if (crossing[v] != hung.weight[v]) return false;
    crossing[hung.parent[v]] += crossing[v];
  }
  return true;
}

// A cut tree's sum is at most twice the graph's, which fits; a wrong tree's may wrap.
std::string weight_sum(const Edges& tree) {
  std::uint64_t sum = 0;
  for (const std::int64_t weight : tree.weights) sum += static_cast<std::uint64_t>(weight);
  return std::to_string(sum);
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values.empty() ? 0 : (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}
