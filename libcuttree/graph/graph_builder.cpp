#include "graph/graph_builder.hpp"

#include "base/error.hpp"
#include "graph/common_scale.hpp"

namespace cuttree {
namespace {

[[noreturn]] void refuse_edge_count() {
  fail(CUTTREE_ERROR_LIMIT, "more than the limit of ", max_edge_count, " edges");
}

}  // namespace

void refuse_weight(WeightFault fault, std::string_view text, std::string_view place, cuttree_status status,
                   const Options& options) {
  const std::string start = concat(place, ": the weight ", quote(text));
  if (fault == WeightFault::negative) {
    fail(status, start, " is negative, and minimum cuts need weights of 0 or more; use ",
         options.mention("negative_weights", "absolute|drop"), ", or ", options.mention("unweighted"));
  }
  if (fault == WeightFault::too_large) {
    fail(CUTTREE_ERROR_LIMIT, start, " is past the limit of ", max_weight_sum, " on the sum of the weights");
  }
  fail(status, start, fault == WeightFault::not_finite ? " is not a finite number" : " is not a number");
}

GraphBuilder::GraphBuilder(const Options& options, Monitor& monitor)
    : options_(options), monitor_(monitor), ignores_weights_(options.flag("unweighted")) {}

void GraphBuilder::reserve(std::int64_t edge_count) {
  if (edge_count > max_edge_count) refuse_edge_count();
  const auto capacity = static_cast<std::size_t>(edge_count);
  if (capacity > records_.edges.capacity()) set_capacity(records_.edges, capacity, monitor_);
}

void GraphBuilder::fetch_room(const Threads& threads) {
  constexpr std::size_t longest_step = 1U << 22U;
  const std::size_t size = records_.size();
  if (size < fetched_count_) return;
  // What is fetched in vain stays in memory with the graph.
  fetched_count_ = std::min(size + std::min(size / 8, longest_step), records_.edges.capacity());
  threads.fetch_pages(records_.edges.data() + size, (fetched_count_ - size) * sizeof(Edge));
}

void GraphBuilder::grow() {
  const std::size_t size = records_.edges.capacity();
  if (size >= max_edge_count) refuse_edge_count();
  // Large blocks grow gently, for a host that caps the address space.
  const std::size_t more = size < (1U << 24U) ? size + 64 : size / 4;
  set_capacity(records_.edges, std::min<std::size_t>(size + more, max_edge_count), monitor_);
}

void GraphBuilder::add(const EdgeRecords& records, std::size_t first, std::size_t count) {
  while (records_.size() + count > records_.edges.capacity()) grow();
  records_.append(records, first, count);
}

WeightFault GraphBuilder::add(Vertex u, Vertex v, const Numeral& weight) {
  if (ignores_weights_ || (u == v && weight.kind != Numeral::Kind::malformed)) {
    add(u, v, 1);
    return WeightFault::none;
  }
  if (weight.kind == Numeral::Kind::malformed) return WeightFault::malformed;
  if (weight.kind == Numeral::Kind::infinite || weight.kind == Numeral::Kind::not_a_number) {
    return WeightFault::not_finite;
  }
  if (weight.is_negative) {
    const std::string_view rule = options_.text("negative_weights");
    if (rule == "refuse") return WeightFault::negative;
    ++negative_count_;
    if (rule == "drop") {
      ++dropped_count_;
      return WeightFault::none;
    }
  }
  if (weight.kind == Numeral::Kind::too_large) return WeightFault::too_large;
  store({u, v, weight.magnitude.units}, form_of(weight));
  return WeightFault::none;
}

void GraphBuilder::forget_first(bool is_loop) {
  if (is_loop) {
    --loop_count_;
    return;
  }
  for (std::size_t i = 1; i < records_.size(); ++i) {
    monitor_.poll_at(i);
    records_.copy(i, i - 1);
  }
  records_.keep_first(records_.size() - 1);
}

void GraphBuilder::note_left_out() {
  statistics().set("records", record_count());
  statistics().set("self_loops", loop_count_);
  statistics().set("negative_weights", negative_count_);
  if (loop_count_ > 0) note(concat("ignored ", counted(loop_count_, "self loop")));
  if (dropped_count_ > 0) {
    note(concat("dropped ", counted(dropped_count_, "edge"), " of negative weight"));
  } else if (negative_count_ > 0) {
    note(concat("took the absolute value of ", counted(negative_count_, "negative weight")));
  }
}

// One stray row is enough to double every other weight.
void GraphBuilder::warn_of_lone_edges(const Edge& first) {
  if (options_.text("duplicates") != "auto") return;
  const std::int64_t count = count_few_unmirrored(records_, monitor_);
  if (count == 0) return;
  warn(concat("the symmetry of the edges is broken by only ", counted(count, "pair"), ", first by ",
              edge_name(*graph_.labels, first),
              ", so the two directions of every other edge add up and double its weight"));
}

void GraphBuilder::merge_mirrors(const Threads& threads) {
  const bool is_required = !mirror_context_.empty();
  statistics().set("mirrored_edges", 0);
  if (records_.size() == 0 || forbids_mirrors_ || (!is_required && options_.text("mirrors") == "separate")) return;
  if (const Edge* lone = drop_mirrors(records_, threads)) {
    if (!is_required) return warn_of_lone_edges(*lone);
    fail(CUTTREE_ERROR_PARSE, mirror_context_, edge_name(*graph_.labels, *lone),
         " is not listed from both ends with the same weight");
  }
  statistics().set("mirrored_edges", records_.size());
  if (is_required) return;
  note(concat("every edge is listed in both directions with equal weight, so each such pair is one edge; ",
              options_.mention("mirrors", "separate"), " counts both"));
}

void GraphBuilder::combine_repeats(const Threads& threads) {
  const std::string_view choice = options_.text("duplicates");
  const RepeatRule rule = choice == "max"     ? RepeatRule::keep_largest
                          : choice == "min"   ? RepeatRule::keep_smallest
                          : choice == "first" ? RepeatRule::keep_first
                                              : RepeatRule::keep_all;
  const Repeats repeats = settle_repeats(records_, rule, threads);
  statistics().set("duplicate_edges", repeats.count);
  if (repeats.count > 0 && choice == "auto") {
    warn(concat("added up ", counted(repeats.count, "repeated edge"), ", such as ",
                edge_name(*graph_.labels, repeats.example), "; ", options_.mention("duplicates", "sum|max|min|first"),
                " chooses the rule"));
  } else if (repeats.count > 0) {
    note(concat("combined ", counted(repeats.count, "repeated edge"), " by the rule ", choice));
  }
  // The scale is chosen here, so that records that were left out have no say in it.
  apply_common_scale(records_, options_, graph_, threads);
  if (repeats.count > 0 && rule == RepeatRule::keep_all) add_up_repeats(records_, threads);
}

Graph GraphBuilder::finish(std::shared_ptr<const Labels> labels) {
  const Vertex vertex_count = labels->size();
  graph_.labels = std::move(labels);
  for (const char* name : {"vertices", "edges", "scale", "rounding_error"}) statistics().set(name, 0);
  note_left_out();
  const std::size_t given_count = records_.size();
  with_threads(options_, monitor_, given_count, [&](const Threads& threads) {
    sort_by_pair(records_, vertex_count, threads);
    merge_mirrors(threads);
    combine_repeats(threads);
  });
  std::vector<Edge>& edges = records_.edges;
  // Room that was never written takes only addresses, so more of it is worth keeping to save a copy.
  const std::size_t size = edges.size();
  if (given_count > size + size / 8 + 1024 || edges.capacity() > size + size / 2 + 1024)
    set_capacity(edges, size, monitor_);
  statistics().set("vertices", vertex_count);
  statistics().set("edges", edges.size());
  statistics().set("scale", graph_.scale);
  statistics().set("rounding_error", graph_.rounding_error);
  graph_.network = {vertex_count, std::move(edges)};
  return std::move(graph_);
}

}  // namespace cuttree
