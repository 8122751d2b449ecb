// Atomic access to a plain integer. It stands in for std::atomic_ref, which libc++ lacks before version 19.
#pragma once

#include <atomic>
#include <concepts>

namespace cuttree {

template <std::integral Integer>
class AtomicRef {
 public:
  explicit AtomicRef(Integer& place) : place_(&place) {}

  [[nodiscard]] Integer load(std::memory_order order) const { return __atomic_load_n(place_, code(order)); }
  void store(Integer value, std::memory_order order) const { __atomic_store_n(place_, value, code(order)); }
  Integer exchange(Integer value, std::memory_order order) const {
    return __atomic_exchange_n(place_, value, code(order));
  }
  Integer fetch_add(Integer amount, std::memory_order order) const {
    return __atomic_fetch_add(place_, amount, code(order));
  }
  // A failed exchange orders nothing.
  bool compare_exchange_weak(Integer& expected, Integer value, std::memory_order order) const {
    return __atomic_compare_exchange_n(place_, &expected, value, true, code(order), __ATOMIC_RELAXED);
  }

 private:
  static_assert(static_cast<int>(std::memory_order_relaxed) == __ATOMIC_RELAXED &&
                static_cast<int>(std::memory_order_seq_cst) == __ATOMIC_SEQ_CST);
  static constexpr int code(std::memory_order order) { return static_cast<int>(order); }

  Integer* place_;
};

}  // namespace cuttree
