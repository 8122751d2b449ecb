// A vector for large scratch arrays: resize() leaves new elements unset, and big blocks ask for huge pages.
#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "base/system/process.hpp"

namespace cuttree {

template <class Element>
struct ScratchAllocator {
  using value_type = Element;

  ScratchAllocator() = default;
  template <class Other>
  ScratchAllocator(const ScratchAllocator<Other>& /*other*/) noexcept {}

  Element* allocate(std::size_t count) {
    Element* block = std::allocator<Element>().allocate(count);
    prefer_huge_pages(block, count * sizeof(Element));
    return block;
  }
  void deallocate(Element* block, std::size_t count) noexcept { std::allocator<Element>().deallocate(block, count); }

  template <class Value>
  void construct(Value* place) noexcept {
    ::new (static_cast<void*>(place)) Value;
  }
  template <class Value, class First, class... Rest>
  void construct(Value* place, First&& first, Rest&&... rest) {
    ::new (static_cast<void*>(place)) Value(std::forward<First>(first), std::forward<Rest>(rest)...);
  }

  friend bool operator==(const ScratchAllocator& /*left*/, const ScratchAllocator& /*right*/) { return true; }
};

template <class Element>
using Buffer = std::vector<Element, ScratchAllocator<Element>>;

}  // namespace cuttree
