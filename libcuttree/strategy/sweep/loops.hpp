// The sweep's passes over vertices and arcs: on the threads of a large problem, or on the one thread of a task.
// What a pass yields never depends on the threads.
#pragma once

#include <algorithm>
#include <utility>

#include "base/buffer.hpp"
#include "base/stopwatch.hpp"
#include "base/threads/threads.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

// The time in passes and batches that threads can share. All other time is serial.
struct SharedWork {
  double seconds = 0;
  double critical_seconds = 0;  // the part of those that no number of workers can split
  std::int64_t batches = 0;

  void add(double spent_seconds, double longest_share) {
    seconds += spent_seconds;
    critical_seconds += spent_seconds * longest_share;
  }
};

class Loops {
 public:
  explicit Loops(Monitor& monitor) : monitor_(monitor) {}
  Loops(const Threads& threads, SharedWork& work) : monitor_(threads.monitor()), threads_(&threads), work_(&work) {}

  [[nodiscard]] Monitor& monitor() const { return monitor_; }
  [[nodiscard]] std::size_t thread_count() const { return threads_ != nullptr ? threads_->count() : 1; }
  [[nodiscard]] bool is_shared() const { return thread_count() > 1; }
  // Whether for_ranges() would run bodies side by side.
  [[nodiscard]] bool shares(std::size_t count, std::size_t grain) const { return count > grain && is_shared(); }

  // Runs body(first, last) on consecutive ranges of `grain` items.
  template <class Body>
  void for_ranges(std::size_t count, std::size_t grain, Body body) const {
    if (count <= grain) return body(std::size_t{0}, count);
    for_pieces((count + grain - 1) / grain, static_cast<double>(grain) / static_cast<double>(count),
               [&](std::size_t piece) { body(piece * grain, std::min(count, (piece + 1) * grain)); });
  }

  template <class Body>
  void for_vertices(std::size_t count, Body body) const {
    for_ranges(count, tuning::vertex_grain, [&](std::size_t first, std::size_t last) {
      for (auto vertex = static_cast<Vertex>(first); vertex < static_cast<Vertex>(last); ++vertex) body(vertex);
    });
  }

  template <class Item>
  void assign(Buffer<Item>& items, std::size_t count, const Item& value) const {
    items.clear();
    items.resize(count);
    for_ranges(count, tuning::fill_grain, [&](std::size_t first, std::size_t last) {
      std::fill(items.data() + first, items.data() + last, value);
    });
  }

  template <class Item>
  void copy(Buffer<Item>& items, const Item* source, std::size_t count) const {
    items.resize(count);
    for_ranges(count, tuning::fill_grain, [&](std::size_t first, std::size_t last) {
      std::copy(source + first, source + last, items.data() + first);
    });
  }

  // A stable counting sort, by falling digit, of what emit(first, last, put) gives to put(digit, item) for each range
  // of `count` places. It asks twice for each range. An item with the digit `digit_count` is left out, without a
  // branch.
  template <class Item, class Emit>
  void distribute(std::size_t count, std::size_t grain, std::size_t digit_count, Buffer<Item>& sorted,
                  Emit emit) const {
    const std::size_t most_parts = std::clamp<std::size_t>(count / grain, 1, tuning::most_sort_parts);
    const std::size_t part_count = is_shared() ? std::min(most_parts, 4 * thread_count()) : 1;
    const std::size_t stride = digit_count + tuning::counters_between_parts;
    counters_.assign(part_count * stride, 0);
    const auto for_parts = [&](auto handle) {
      const auto one_part = [&](std::size_t part) {
        Arc* const next = counters_.data() + part * stride;
        const std::size_t end = count * (part + 1) / part_count;
        for (std::size_t first = count * part / part_count; first < end; first += grain) {
          if (count > grain) monitor_.poll();
          emit(first, std::min(end, first + grain),
               [&](std::size_t digit, const Item& item) { handle(next, digit, item); });
        }
      };
      most_parts == 1 ? one_part(0) : for_pieces(part_count, 1.0 / static_cast<double>(most_parts), one_part);
    };
    for_parts([](Arc* next, std::size_t digit, const Item&) { ++next[digit]; });
    Arc size = 0;
    for (std::size_t digit = digit_count; digit-- > 0;) {
      for (std::size_t part = 0; part < part_count; ++part)
        size += std::exchange(counters_[part * stride + digit], size);
    }
    sorted.clear();
    sorted.resize(size + part_count * tuning::counters_between_parts);
    for (std::size_t part = 0; part < part_count; ++part) {
      counters_[part * stride + digit_count] = size + static_cast<Arc>(part * tuning::counters_between_parts);
    }
    for_parts([items = sorted.data(), digit_count](Arc* next, std::size_t digit, const Item& item) {
      items[next[digit]] = item;
      next[digit] += digit != digit_count ? 1 : 0;
    });
    sorted.resize(size);
  }

  // `longest_share` is what the longest piece would take of the time, if there were threads for all.
  void for_pieces(std::size_t piece_count, double longest_share, FunctionRef<void(std::size_t)> body) const {
    if (threads_ == nullptr) {
      for (std::size_t piece = 0; piece < piece_count; ++piece) {
        monitor_.poll();
        body(piece);
      }
      return;
    }
    const Stopwatch stopwatch;
    threads_->for_each(piece_count, [&](std::size_t piece, int) { body(piece); });
    work_->add(stopwatch.seconds(), longest_share);
  }

 private:
  Monitor& monitor_;
  const Threads* threads_ = nullptr;
  SharedWork* work_ = nullptr;
  mutable Buffer<Arc> counters_;
};

}  // namespace cuttree::sweep
