// The state from which all flows of a batch start: who is a sink, what each vertex can pass to the sinks, and the
// heights of the *guide*. Workers share it, and it changes only between batches.
//
// The guide is a breadth-first search from the sinks, level by level. A wide level is found from the other side, by
// the vertices that are left (Beamer, Asanović and Patterson, "Direction-optimizing breadth-first search").
#pragma once

#include <array>
#include <atomic>
#include <span>

#include "base/atomic_ref.hpp"
#include "strategy/sweep/flow/flow_arrays.hpp"
#include "strategy/sweep/loops.hpp"
#include "strategy/sweep/probes.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Base {
 public:
  explicit Base(const Loops& loops) : loops_(loops) {}

  // Starts again without sinks. Flows that are kept need residual capacities apart from the graph's own.
  void reset(LocalGraph<Capacity>& graph, bool keeps_flows) {
    loops_.assign(state_, graph.arcs.size(), State{0, 0, untouched});
    kept_residual_.clear();
    if (keeps_flows) kept_residual_ = graph.capacity;
    arrays_ = {graph.arcs.data(), graph.link.data(),    keeps_flows ? kept_residual_.data() : graph.capacity.data(),
               state_.data(),     graph.vertex_count(), graph.arc_count()};
    list_grain_ = list_grain(graph);
    sinks_ = {};
    guided_count_ = 0;
    ++version_;
  }

  [[nodiscard]] const FlowArrays<Capacity>& arrays() const { return arrays_; }
  [[nodiscard]] bool keeps_flows() const { return !kept_residual_.empty(); }
  [[nodiscard]] std::size_t sink_count() const { return sinks_.size(); }
  // The guide leads to this many of the sinks.
  [[nodiscard]] std::size_t guided_count() const { return guided_count_; }
  // Changes with the states.
  [[nodiscard]] std::uint64_t version() const { return version_; }
  [[nodiscard]] std::uint64_t scans() const { return scans_; }

  // The sinks so far must be the start of the list, which must stay in place.
  void set_sinks(std::span<const Vertex> sinks) {
    const std::span<const Vertex> added = sinks.subspan(sinks_.size());
    sinks_ = sinks;
    if (added.empty()) return;
    ++version_;
    if (keeps_flows()) {
      for (const Vertex sink : added) add_sink_to_kept_flows(sink);
    } else if (loops_.shares(added.size(), list_grain_)) {
      took(Path::sinks_on_threads);
      add_sinks(added, [](Capacity& balance, Capacity amount) {
        AtomicRef(balance).fetch_add(-amount, std::memory_order_relaxed);
      });
    } else {
      add_sinks(added, [](Capacity& balance, Capacity amount) { balance -= amount; });
    }
  }

  // It may come ahead of the list.
  void add_sink_to_kept_flows(Vertex sink) {
    if (state_[sink].height == sink_height) return;
    const ArcRange range = arrays_.arcs[sink];
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const auto [head, reverse] = arrays_.link[arc];
      if (state_[head].height != sink_height) state_[head].balance -= arrays_.residual[reverse];
    }
    state_[sink].height = sink_height;
    scans_ += range.size();
    loops_.monitor().poll_at(sink);
  }

  // Makes the heights the distances to the sinks.
  void renew_guide() {
    if (guided_count_ == 0) {
      // The search reaches every vertex that has an arc, so none keeps this height.
      loops_.for_vertices(state_.size(), [&](Vertex vertex) {
        if (arrays_.arcs[vertex].size() > 0) state_[vertex].height = std::max(state_[vertex].height, seen_height);
      });
    }
    queue_.clear();
    queue_.resize(state_.size() + 1);
    std::span<const Vertex> level = sinks_.subspan(std::exchange(guided_count_, sinks_.size()));
    queued_count_ = 0;
    for (Height distance = 0; !level.empty(); ++distance) {
      const std::size_t begin = queued_count_;
      if (distance == 0 && !keeps_flows() && level.size() * tuning::sink_level_share >= state_.size()) {
        enqueue_all([&](Vertex vertex, std::uint64_t&) { return state_[vertex].balance < 0; }, distance);
      } else if (distance > 0 && level.size() * tuning::wide_level_share >= state_.size()) {
        enqueue_all([&](Vertex vertex, std::uint64_t& scans) { return has_neighbour_at(vertex, distance - 1, scans); },
                    distance);
      } else {
        enqueue_neighbours(level, distance);
      }
      level = std::span(queue_).subspan(begin, queued_count_ - begin);
    }
    ++version_;
  }

 private:
  using State = VertexState<Capacity>;
  static constexpr auto relaxed = std::memory_order_relaxed;

  // Gathers one thread's part of the next level.
  class Gatherer {
   public:
    explicit Gatherer(Base& base) : base_(base) {}

    void offer(Vertex vertex, bool is_wanted) {
      found_[count_] = vertex;
      count_ += is_wanted ? 1 : 0;
      if (count_ == found_.size()) hand_in();
    }
    void hand_in() {
      std::copy_n(found_.data(), count_, base_.queue_.data() + base_.queued_count_.fetch_add(count_, relaxed));
      count_ = 0;
    }

   private:
    Base& base_;
    std::array<Vertex, tuning::gathered_vertices> found_;
    std::size_t count_ = 0;
  };

  // Calls visit(place, arcs) for a list of vertices that lie anywhere in memory, and returns the scans.
  template <class Visit>
  std::uint64_t for_lists(std::span<const Vertex> vertices, Visit visit) {
    constexpr std::size_t lead = tuning::prefetch_distance;
    const std::size_t prefetched = state_.size() > tuning::least_vertices_to_prefetch ? vertices.size() : 0;
    std::uint64_t scans = 0;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      if (i + lead < prefetched) {
        __builtin_prefetch(arrays_.arcs + vertices[i + lead]);
        const ArcRange later = arrays_.arcs[vertices[i + lead / 2]];
        __builtin_prefetch(arrays_.link + later.begin);
        __builtin_prefetch(arrays_.link + later.end);
        __builtin_prefetch(arrays_.residual + later.begin);
        prefetch_heads(arrays_, vertices[i + lead / 6]);
      }
      visit(i, arrays_.arcs[vertices[i]]);
      scans += arrays_.arcs[vertices[i]].size();
    }
    return scans;
  }

  // A sink's own balance stays negative whatever its neighbours send.
  template <class Lower>
  void add_sinks(std::span<const Vertex> added, Lower lower) {
    loops_.for_ranges(added.size(), list_grain_, [&](std::size_t first, std::size_t last) {
      const Link* const link = arrays_.link;
      const Capacity* const capacity = arrays_.residual;
      State* const state = arrays_.state;
      const std::span<const Vertex> sinks = added.subspan(first, last - first);
      scans_ += for_lists(sinks, [&](std::size_t i, ArcRange range) {
        for (Arc arc = range.begin; arc < range.end; ++arc) lower(state[link[arc].head].balance, capacity[arc]);
        lower(state[sinks[i]].balance, capacity_bound<Capacity>);
        state[sinks[i]].height = sink_height;
      });
    });
  }

  AtomicRef<Height> height(Vertex vertex) { return AtomicRef(arrays_.state[vertex].height); }
  static bool is_above(Height height, Height distance) { return (height > distance) & (height != sink_height); }

  void enqueue_neighbours_alone(std::span<const Vertex> level, Height distance) {
    Vertex* last = queue_.data() + queued_count_.load(relaxed);
    count_alone(for_lists(level, [&, link = arrays_.link, state = arrays_.state](std::size_t, ArcRange range) {
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        const Vertex head = *last = link[arc].head;
        const Height old = state[head].height;
        state[head].height = is_above(old, distance) ? distance : old;
        last += is_above(old, distance) ? 1 : 0;
      }
    }));
    queued_count_.store(last - queue_.data(), relaxed);
  }

  void count_alone(std::uint64_t scans) { scans_.store(scans_.load(relaxed) + scans, relaxed); }

  void enqueue_neighbours(std::span<const Vertex> level, Height distance) {
    const bool is_shared = loops_.shares(level.size(), list_grain_);
    if (is_shared) took(Path::guide_on_threads);
    loops_.for_ranges(level.size(), list_grain_, [&](std::size_t first, std::size_t last) {
      if (!is_shared) return enqueue_neighbours_alone(level.subspan(first, last - first), distance);
      Gatherer gatherer(*this);
      scans_ += for_lists(level.subspan(first, last - first), [&](std::size_t, ArcRange range) {
        for (Arc arc = range.begin; arc < range.end; ++arc) {
          const Vertex head = arrays_.link[arc].head;
          if (!is_above(height(head).load(relaxed), distance)) continue;
          gatherer.offer(head, height(head).exchange(distance, relaxed) != distance);
        }
      });
      gatherer.hand_in();
    });
  }

  template <class Belongs>
  void enqueue_all(Belongs belongs, Height distance) {
    loops_.for_ranges(state_.size(), list_grain_, [&](std::size_t first, std::size_t last) {
      Gatherer gatherer(*this);
      std::uint64_t scans = 0;
      for (auto vertex = static_cast<Vertex>(first); vertex < static_cast<Vertex>(last); ++vertex) {
        if (!is_above(height(vertex).load(relaxed), distance) || !belongs(vertex, scans)) continue;
        height(vertex).store(distance, relaxed);
        gatherer.offer(vertex, true);
      }
      gatherer.hand_in();
      scans_.fetch_add(scans, relaxed);
    });
  }

  bool has_neighbour_at(Vertex vertex, Height distance, std::uint64_t& scans) {
    for (Arc arc = arrays_.arcs[vertex].begin; arc < arrays_.arcs[vertex].end; ++arc) {
      ++scans;
      if (height(arrays_.link[arc].head).load(relaxed) == distance) return true;
    }
    return false;
  }

  const Loops& loops_;
  FlowArrays<Capacity> arrays_;
  Buffer<State> state_;
  Buffer<Capacity> kept_residual_;
  std::span<const Vertex> sinks_;
  std::size_t list_grain_ = 1;
  std::size_t guided_count_ = 0;
  std::uint64_t version_ = 0;
  Buffer<Vertex> queue_;
  alignas(64) std::atomic<std::size_t> queued_count_ = 0;
  std::atomic<std::uint64_t> scans_ = 0;
};

}  // namespace cuttree::sweep
