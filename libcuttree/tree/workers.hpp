// Threads lent by a layer above.
#pragma once

#include <algorithm>
#include <cstddef>

#include "base/atomic_ref.hpp"
#include "base/function_ref.hpp"
#include "base/monitor.hpp"

namespace cuttree {

// The loop of a single worker.
struct InTurn {
  Monitor* monitor = nullptr;

  void operator()(std::size_t count, FunctionRef<void(std::size_t, int)> body) const {
    for (std::size_t item = 0; item < count; ++item) {
      if (monitor != nullptr && item > 0) monitor->poll();
      body(item, 0);
    }
  }
};

struct Workers {
  int count;
  // Runs body(item, thread) for each item below the first argument, and polls the monitor between items.
  FunctionRef<void(std::size_t, FunctionRef<void(std::size_t, int)>)> for_each;

  // Runs body(first, last) on ranges that cover the items, for a few steps of work on each.
  template <class Integer, class Body>
  void for_ranges(Integer item_count, const Body& body) const {
    constexpr std::size_t grain = 1U << 12U;
    const auto items = static_cast<std::size_t>(item_count);
    for_each((items + grain - 1) / grain, [&](std::size_t range, int /*thread*/) {
      body(static_cast<Integer>(range * grain), static_cast<Integer>(std::min(items, (range + 1) * grain)));
    });
  }

  // Adds to a number that other workers may add to, and returns what it was. One worker is spared the lock.
  template <class Integer>
  Integer add(Integer& place, Integer amount) const {
    if (count > 1) return AtomicRef(place).fetch_add(amount, std::memory_order_relaxed);
    place += amount;
    return place - amount;
  }
};

}  // namespace cuttree
