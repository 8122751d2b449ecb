// The order in which a round visits its terminals.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "base/buffer.hpp"
#include "base/monitor.hpp"
#include "base/random.hpp"
#include "graph/network.hpp"
#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

template <class Capacity>
struct Candidate {
  Capacity bound;
  Vertex vertex;
};

template <class Capacity>
class Ranking {
 public:
  explicit Ranking(Monitor& monitor) : monitor_(monitor) {}

  // Puts ever denser random samples first, each half the size of the next. Sinks then spread as evenly as in a random
  // order, while each sample still walks through memory in one direction.
  void scatter(Buffer<Candidate<Capacity>>& candidates, std::uint64_t seed) {
    constexpr int last_sample = 31;
    sort_by_digit(candidates, last_sample + 1, [seed](const Candidate<Capacity>& candidate) {
      return std::countr_zero(scramble(seed + static_cast<std::uint64_t>(candidate.vertex)) | 1ULL << last_sample);
    });
  }

  // Stable, by falling bound.
  void sort_by_bound(Buffer<Candidate<Capacity>>& candidates) {
    if (candidates.size() <= tuning::most_for_insertion_sort) {
      insertion_sort(candidates, [](const Candidate<Capacity>& candidate) { return candidate.bound; });
      return;
    }
    std::uint64_t differing = 0;
    for (const auto& candidate : candidates) differing |= candidate.bound ^ candidates.front().bound;
    const auto bits = static_cast<int>(std::bit_width(differing));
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
    sorted_ = Buffer<Candidate<Capacity>>();
  }

  // Stable, by falling digit.
  template <class Digit>
  void sort_by_digit(Buffer<Candidate<Capacity>>& candidates, std::size_t digit_count, Digit digit) {
    if (candidates.size() <= tuning::most_for_insertion_sort) {
      insertion_sort(candidates, digit);
      return;
    }
    monitor_.poll();
    std::array<Vertex, 1U << tuning::most_digit_bits> next;
    std::fill_n(next.begin(), digit_count, 0);
    for (const auto& candidate : candidates) ++next[digit(candidate)];
    Vertex position = 0;
    for (std::size_t value = digit_count; value-- > 0;) position += std::exchange(next[value], position);
    sorted_.resize(candidates.size());
    for (const auto& candidate : candidates) sorted_[next[digit(candidate)]++] = candidate;
    candidates.swap(sorted_);
  }

 private:
  template <class Key>
  static void insertion_sort(Buffer<Candidate<Capacity>>& candidates, Key key) {
    for (std::size_t i = 1; i < candidates.size(); ++i) {
      const Candidate<Capacity> moved = candidates[i];
      const auto moved_key = key(moved);
      std::size_t place = i;
      for (; place > 0 && key(candidates[place - 1]) < moved_key; --place) candidates[place] = candidates[place - 1];
      candidates[place] = moved;
    }
  }

  Monitor& monitor_;
  Buffer<Candidate<Capacity>> sorted_;
};

}  // namespace cuttree::sweep
