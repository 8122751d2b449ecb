#include "generate/draft.hpp"

#include <algorithm>
#include <bit>

namespace cuttree {
namespace {

constexpr std::int64_t edges_between_reports = 1 << 16;

Options options_that_add_repeats() {
  Options options;
  options.set("mirrors", "separate");
  options.set("duplicates", "sum");
  return options;
}

}  // namespace

Draft::Draft(std::string_view recipe, std::uint64_t seed, Monitor& monitor)
    : recipe_(recipe),
      random_(seed),
      monitor_(monitor),
      builder_options_(options_that_add_repeats()),
      builder_(builder_options_, monitor) {}

std::int64_t Draft::within(std::int64_t number, const char* name, std::int64_t least, std::int64_t most) const {
  if (number < least || number > most) {
    refuse(CUTTREE_ERROR_ARGUMENT, name, " must be from ", least, " to ", most, ", not ", number);
  }
  return number;
}

Vertex Draft::vertex_count(std::int64_t number, const char* name, std::int64_t least) const {
  if (number > max_vertex_count) refuse(CUTTREE_ERROR_LIMIT, "the limit is ", max_vertex_count, " vertices");
  if (number < least) refuse(CUTTREE_ERROR_ARGUMENT, name, " must be at least ", least, ", not ", number);
  return static_cast<Vertex>(number);
}

void Draft::begin(std::int64_t vertex_count, std::int64_t edge_count) {
  vertex_count_ = this->vertex_count(vertex_count, "the number of vertices", 1);
  if (edge_count > max_edge_count) refuse(CUTTREE_ERROR_LIMIT, "the limit is ", max_edge_count, " edges");
  announced_edges_ = edge_count;
  builder_.reserve(edge_count);
  monitor_.begin(edge_count);
}

void Draft::add(Vertex u, Vertex v, Weight weight) {
  if (weight > max_weight_sum - weight_sum_) {
    refuse(CUTTREE_ERROR_LIMIT, "the weights add up to more than the limit of ", max_weight_sum);
  }
  weight_sum_ += weight;
  builder_.add(u, v, weight);
  if (edge_count() % edges_between_reports == 0) {
    monitor_.advance(edges_between_reports);
    monitor_.poll();
  }
}

void Draft::add_if_new(Vertex u, Vertex v, Weight weight) {
  step();
  if (u == v) return;
  if (pairs_.empty()) pairs_.resize(std::bit_ceil(static_cast<std::size_t>(announced_edges_) * 3 / 2 + 2));
  const std::uint64_t pair = static_cast<std::uint64_t>(std::min(u, v)) << 32U | static_cast<unsigned>(std::max(u, v));
  const std::size_t mask = pairs_.size() - 1;
  std::size_t slot = scramble(pair) & mask;
  for (; pairs_[slot] != 0; slot = (slot + 1) & mask) {
    if (pairs_[slot] == pair) return;
  }
  pairs_[slot] = pair;
  add(u, v, weight);
}

Graph Draft::finish() {
  pairs_ = std::vector<std::uint64_t>();
  std::vector<Vertex> name;
  name.reserve(vertex_count_);
  for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) {
    step();
    name.push_back(vertex);
    std::swap(name.back(), name[random_.below(name.size())]);
  }
  for (Edge& edge : builder_.edges()) {
    step();
    edge = {name[edge.u], name[edge.v], edge.weight};
  }
  Graph graph = builder_.finish(Labels::numbered(vertex_count_));
  graph.notes.clear();
  return graph;
}

}  // namespace cuttree
