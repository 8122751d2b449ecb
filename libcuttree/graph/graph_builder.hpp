// Makes a Graph from edges as they come, by the options for loops, mirrors, repeats, negative weights and precision.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "base/monitor.hpp"
#include "base/options.hpp"
#include "graph/decimal.hpp"
#include "graph/edge_records.hpp"
#include "graph/graph.hpp"

namespace cuttree {

enum class WeightFault { none, negative, too_large, not_finite, malformed };

// `place` starts the message. A weight that is too large has the limit status, and any other has `status`.
[[noreturn]] void refuse_weight(WeightFault fault, std::string_view text, std::string_view place, cuttree_status status,
                                const Options& options);

class GraphBuilder {
 public:
  GraphBuilder(const Options& options, Monitor& monitor);

  // True if every edge will weigh 1, so that weights need not be read.
  [[nodiscard]] bool ignores_weights() const { return ignores_weights_; }
  void reserve(std::int64_t edge_count);
  // Between runs of many edges: has the threads fetch the pages for those to come, a step ahead.
  void fetch_room(const Threads& threads);

  // The ends are not checked, and the weight must not be negative.
  void add(Vertex u, Vertex v, Weight weight) { store({u, v, ignores_weights_ ? 1 : weight}, {}); }
  // Adds nothing if there is a fault.
  [[nodiscard]] WeightFault add(Vertex u, Vertex v, const Numeral& weight);
  // Some of these records, which hold no self loop, and weigh 1 if weights are ignored.
  void add(const EdgeRecords& records, std::size_t first, std::size_t count);

  // Edges given so far, those left out too.
  [[nodiscard]] std::int64_t record_count() const {
    return static_cast<std::int64_t>(records_.size()) + loop_count_ + dropped_count_;
  }
  [[nodiscard]] std::int64_t loop_count() const { return loop_count_; }
  // For a reader that learns the numbers of its vertices late: it may rewrite the ends, one to one.
  [[nodiscard]] std::span<Edge> edges() { return records_.edges; }

  // Takes back the first edge that was given.
  void forget_first(bool is_loop);

  // For a format that lists each edge from both ends: finish() fails if one does not, with this text first.
  void require_mirrors(std::string context) { mirror_context_ = std::move(context); }
  // For an edge that the file calls undirected: its opposite is a parallel edge, and not its mirror.
  void forbid_mirrors() { forbids_mirrors_ = true; }
  void note(std::string text) { graph_.notes.push_back({std::move(text), false}); }
  void warn(std::string text) { graph_.notes.push_back({std::move(text), true}); }
  [[nodiscard]] const std::vector<Note>& notes() const { return graph_.notes; }
  [[nodiscard]] Statistics& statistics() { return graph_.statistics; }

  // Once only. The labels give the number of vertices.
  Graph finish(std::shared_ptr<const Labels> labels);

 private:
  void store(const Edge& edge, WeightForm form) {
    if (edge.u == edge.v) {
      ++loop_count_;
      return;
    }
    if (records_.size() == records_.edges.capacity()) grow();
    records_.add(edge, form);
  }
  void grow();
  void note_left_out();
  void merge_mirrors(const Threads& threads);
  void warn_of_lone_edges(const Edge& first);
  void combine_repeats(const Threads& threads);

  const Options& options_;
  Monitor& monitor_;
  bool ignores_weights_;
  EdgeRecords records_;
  std::size_t fetched_count_ = 0;
  std::int64_t loop_count_ = 0;
  std::int64_t negative_count_ = 0;
  std::int64_t dropped_count_ = 0;
  std::string mirror_context_;
  bool forbids_mirrors_ = false;
  Graph graph_;
};

}  // namespace cuttree
