#include "strategy/classic/pair_cut.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace cuttree {
namespace {

constexpr std::size_t cut_header_words = 3;

// A side is a list exactly when it takes fewer words than this.
std::size_t bitmap_words(std::size_t vertex_count) { return (vertex_count + 63) / 64; }

}  // namespace

std::vector<Vertex> vertex_order(const Adjacency& graph, bool by_degree, Monitor& monitor) {
  std::vector<Vertex> order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  if (by_degree) {
    std::size_t step = 0;
    std::sort(order.begin(), order.end(), [&](Vertex a, Vertex b) {
      monitor.poll_at(step++);
      return graph.degree[a] != graph.degree[b] ? graph.degree[a] > graph.degree[b] : a < b;
    });
  }
  return order;
}

void PairCutter::bind(const Adjacency& graph) {
  flow_.bind(graph);
  graph_ = &graph;
}

PairCut PairCutter::cut(Vertex inside, Vertex outside) {
  const bool from_inside = graph_->degree[inside] <= graph_->degree[outside];
  PairCut cut{inside, outside, from_inside ? flow_.run(inside, outside) : flow_.run(outside, inside), {}};
  bool is_inner_side = smallest_side_;
  if (balance_limit_ > 0) {
    cut.side = balanced_.source_side(*graph_, flow_, balance_limit_);
    is_inner_side = from_inside;
  } else {
    cut.side = smallest_side_ == from_inside ? flow_.smallest_source_side() : flow_.smallest_sink_side();
  }
  if (!is_inner_side) cut.side = complement(cut.side);
  return cut;
}

std::span<const Vertex> PairCutter::complement(std::span<const Vertex> side) {
  complement_.resize(graph_->vertex_count());
  std::iota(complement_.begin(), complement_.end(), 0);
  for (const Vertex vertex : side) complement_[vertex] = no_vertex;
  std::erase(complement_, no_vertex);
  return complement_;
}

void write_cut(const PairCut& cut, Vertex vertex_count, Message& message) {
  message.assign({cut.inside, cut.outside, cut.value});
  if (cut.side.size() < bitmap_words(vertex_count)) {
    message.insert(message.end(), cut.side.begin(), cut.side.end());
    return;
  }
  message.resize(cut_header_words + bitmap_words(vertex_count), 0);
  for (const Vertex vertex : cut.side) message[cut_header_words + vertex / 64] |= std::int64_t{1} << (vertex % 64);
}

PairCut CutReader::read(const Message& message) {
  for (const Vertex vertex : side_) in_side_[vertex] = 0;
  side_.clear();
  const auto words = std::span(message).subspan(cut_header_words);
  if (words.size() < bitmap_words(in_side_.size())) {
    for (const std::int64_t vertex : words) side_.push_back(static_cast<Vertex>(vertex));
  } else {
    for (std::size_t word = 0; word < words.size(); ++word) {
      for (auto bits = static_cast<std::uint64_t>(words[word]); bits != 0; bits &= bits - 1) {
        side_.push_back(static_cast<Vertex>(word * 64) + std::countr_zero(bits));
      }
    }
  }
  for (const Vertex vertex : side_) in_side_[vertex] = 1;
  return {static_cast<Vertex>(message[0]), static_cast<Vertex>(message[1]), message[2], side_};
}

}  // namespace cuttree
