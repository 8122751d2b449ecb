#include "cactus/model/cut_iterator.hpp"

#include <bit>
#include <numeric>

#include "base/error.hpp"

namespace cuttree {
namespace {

template <class... Parts>
[[noreturn]] void refuse_other_graph(const Parts&... parts) {
  fail(CUTTREE_ERROR_ARGUMENT, "the cactus was built from another graph: ", parts...);
}

void check_same_vertices(const Cactus& cactus, const Graph& graph) {
  if (graph.network.vertex_count != cactus.vertex_count()) {
    refuse_other_graph("it has ", cactus.vertex_count(), " vertices, not ", graph.network.vertex_count);
  }
  if (graph.scale != cactus.scale()) refuse_other_graph("it has the scale ", cactus.scale(), ", not ", graph.scale);
  if (graph.labels.get() == &cactus.labels()) return;
  for (Vertex vertex = 0; vertex < cactus.vertex_count(); ++vertex) {
    if (graph.labels->text(vertex) == cactus.labels().text(vertex)) continue;
    refuse_other_graph("its vertex ", vertex, " is ", quote(cactus.labels().text(vertex)), ", not ",
                       quote(graph.labels->text(vertex)));
  }
}

}  // namespace

bool CutIterator::next() { return has_cut_ = cactus_->is_connected() ? next_stretch() : next_union(); }

bool CutIterator::next_stretch() {
  const CactusShape& shape = cactus_->shape();
  if (tree_edge_ < shape.tree_edges.size()) {
    stretch_ = cactus_->below(shape.tree_edges[tree_edge_++].child);
  } else {
    if (cycle_ == shape.cycle_count()) return false;
    const std::span<const Node> cycle = shape.cycle(cycle_);
    stretch_ = {cactus_->below(cycle[first_]).begin, cactus_->below(cycle[last_]).end};
    const std::size_t end = cycle.size() - (first_ == 1 && cactus_->repeats_a_cut(cycle) ? 1 : 0);
    if (++last_ == end) last_ = ++first_;
    if (first_ == cycle.size()) {
      ++cycle_;
      first_ = last_ = 1;
    }
  }
  size_ = stretch_.size();
  return true;
}

bool CutIterator::next_union() {
  if (union_ == static_cast<std::uint64_t>(cactus_->cut_count())) return false;
  const int carries = std::countr_one(union_++);
  for (Node node = 1; node <= carries; ++node) size_ -= cactus_->below(node).size();
  size_ += cactus_->below(carries + 1).size();
  return true;
}

bool CutIterator::is_on_side(Node node) const {
  const Vertex place = cactus_->below(node).begin;
  const bool without_root = cactus_->is_connected() ? place >= stretch_.begin && place < stretch_.end
                                                    : node > 0 && node <= 64 && (union_ >> (node - 1) & 1U) != 0;
  return without_root != is_inverted();
}

void CutIterator::for_each_stretch(FunctionRef<void(Stretch)> visit) const {
  if (!cactus_->is_connected()) {
    const Node end = is_inverted() ? cactus_->node_count() : static_cast<Node>(std::bit_width(union_)) + 1;
    for (Node node = 0; node < end; ++node) {
      if (is_on_side(node)) visit(cactus_->below(node));
    }
  } else if (is_inverted()) {
    visit({0, stretch_.begin});
    visit({stretch_.end, cactus_->vertex_count()});
  } else {
    visit(stretch_);
  }
}

CutIterator::Links CutIterator::links_of(const Graph& graph) const {
  check_same_vertices(*cactus_, graph);
  const std::vector<Node>& node_of = cactus_->shape().vertex_nodes;
  const auto for_each_link = [&](const auto& visit) {
    for (const Edge& edge : graph.network.edges) {
      if (node_of[edge.u] == node_of[edge.v]) continue;
      visit(cactus_->below(node_of[edge.u]).begin, edge);
      visit(cactus_->below(node_of[edge.v]).begin, Edge{edge.v, edge.u, edge.weight});
    }
  };
  Links links{graph.labels, graph.network.edges.data(), std::vector<Arc>(node_of.size() + 2, 0), {}};
  for_each_link([&](Vertex place, const Edge&) { ++links.first[place + 2]; });
  std::partial_sum(links.first.begin(), links.first.end(), links.first.begin());
  links.edges.resize(links.first.back());
  for_each_link([&](Vertex place, const Edge& edge) { links.edges[links.first[place + 1]++] = edge; });
  return links;
}

std::vector<Edge> CutIterator::crossing_edges(const Graph& graph) {
  if (links_.labels != graph.labels || links_.graph_edges != graph.network.edges.data()) links_ = links_of(graph);
  std::vector<Edge> crossing;
  Weight sum = 0;
  for_each_stretch([&](Stretch stretch) {
    for (Arc i = links_.first[stretch.begin]; i < links_.first[stretch.end]; ++i) {
      const Edge& edge = links_.edges[i];
      if (is_on_side(cactus_->shape().vertex_nodes[edge.v])) continue;
      crossing.push_back(edge);
      sum += edge.weight;
    }
  });
  if (sum != cactus_->value()) refuse_other_graph("this cut weighs ", sum, " units, not ", cactus_->value());
  return crossing;
}

}  // namespace cuttree
