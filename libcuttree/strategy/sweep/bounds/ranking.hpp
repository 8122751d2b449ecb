// The order in which a round visits its terminals.
#pragma once

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstdint>

#include "base/random.hpp"
#include "graph/network.hpp"
#include "strategy/sweep/loops.hpp"
#include "strategy/sweep/probes.hpp"

namespace cuttree::sweep {

template <class Capacity>
struct Candidate {
  Capacity bound;
  Vertex vertex;
};

// Ranked terminals. Those taken for a batch that still need their turn come back to the front.
template <class Capacity>
class TurnQueue {
 public:
  // Starts again. The caller fills the list.
  Buffer<Candidate<Capacity>>& restart() {
    first_ = next_ = 0;
    return candidates_;
  }

  [[nodiscard]] std::size_t size() const { return candidates_.size() - next_; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  [[nodiscard]] const Candidate<Capacity>& operator[](std::size_t place) const { return candidates_[next_ + place]; }
  Candidate<Capacity> take() { return candidates_[next_++]; }

  template <class NeedsTurn>
  void put_back(NeedsTurn needs_turn) {
    for (std::size_t taken = next_; taken-- > first_;) {
      if (needs_turn(candidates_[taken].vertex)) candidates_[--next_] = candidates_[taken];
    }
    first_ = next_;
  }

 private:
  Buffer<Candidate<Capacity>> candidates_;
  std::size_t first_ = 0;
  std::size_t next_ = 0;
};

template <class Capacity>
class Ranking {
 public:
  using List = Buffer<Candidate<Capacity>>;

  explicit Ranking(const Loops& loops) : loops_(loops) {}

  // Lists the wanted vertices as ever denser random samples, each half the size of the next. Sinks then spread as
  // evenly as in a random order, while each sample still walks through memory in one direction.
  template <class Wanted>
  void scatter(const Buffer<Capacity>& degree, Wanted wanted, std::uint64_t seed, List& candidates) {
    const auto last_sample = uses(Heuristic::scattering) ? static_cast<unsigned>(std::bit_width(degree.size())) : 0;
    loops_.distribute(degree.size(), tuning::vertex_grain, last_sample + 1, candidates,
                      [&](std::size_t first, std::size_t last, auto put) {
                        for (std::size_t place = first; place < last; ++place) {
                          const auto vertex = static_cast<Vertex>(place);
                          const unsigned sample = std::countr_zero(scramble(seed + place) | 1ULL << last_sample);
                          put(wanted(vertex) ? sample : last_sample + 1, {degree[vertex], vertex});
                        }
                      });
  }

  // Stable, by falling bound.
  void sort_by_bound(List& candidates) {
    if (candidates.size() <= tuning::most_for_insertion_sort) {
      insertion_sort(candidates, [](const Candidate<Capacity>& candidate) { return candidate.bound; });
      return;
    }
    std::atomic<std::uint64_t> differing = 0;
    loops_.for_ranges(candidates.size(), tuning::fill_grain, [&](std::size_t first, std::size_t last) {
      std::uint64_t here = 0;
      for (std::size_t i = first; i < last; ++i) here |= candidates[i].bound ^ candidates.front().bound;
      differing |= here;
    });
    const auto bits = static_cast<int>(std::bit_width(differing.load()));
    const int widest = std::min(tuning::most_digit_bits, static_cast<int>(std::bit_width(candidates.size())));
    const int passes = (bits + widest - 1) / widest;
    for (int pass = 0; pass < passes; ++pass) {
      const int width = (bits + passes - 1) / passes;
      sort_by_digit(candidates, 1U << width, [=](const Candidate<Capacity>& candidate) {
        return (static_cast<std::uint64_t>(candidate.bound) >> (pass * width)) & ((1U << width) - 1);
      });
    }
    if (sorted_.size() <= tuning::longest_kept_list) return;
    took(Path::ranking_gives_back);
    sorted_ = List();
  }

  // Stable, by falling digit.
  template <class Digit>
  void sort_by_digit(List& candidates, std::size_t digit_count, Digit digit) {
    if (candidates.size() <= tuning::most_for_insertion_sort) return insertion_sort(candidates, digit);
    loops_.distribute(candidates.size(), tuning::vertex_grain, digit_count, sorted_,
                      [&](std::size_t first, std::size_t last, auto put) {
                        for (std::size_t i = first; i < last; ++i) put(digit(candidates[i]), candidates[i]);
                      });
    candidates.swap(sorted_);
  }

 private:
  template <class Key>
  static void insertion_sort(List& candidates, Key key) {
    for (std::size_t i = 1; i < candidates.size(); ++i) {
      const Candidate<Capacity> moved = candidates[i];
      const auto moved_key = key(moved);
      std::size_t place = i;
      for (; place > 0 && key(candidates[place - 1]) < moved_key; --place) candidates[place] = candidates[place - 1];
      candidates[place] = moved;
    }
  }

  const Loops& loops_;
  List sorted_;
};

}  // namespace cuttree::sweep
