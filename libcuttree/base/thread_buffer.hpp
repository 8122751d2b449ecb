// A Buffer for one thread's work space. malloc keeps what a thread frees for that thread, so the peak of a process
// would be the sum of its threads' peaks, though they came at different times. This one gives its pages back.
#pragma once

#include "base/buffer.hpp"

namespace cuttree {

template <class Element>
struct ThreadAllocator : ScratchAllocator<Element> {
  using ScratchAllocator<Element>::ScratchAllocator;

  void deallocate(Element* block, std::size_t count) noexcept {
    give_back_pages(block, count * sizeof(Element));
    ScratchAllocator<Element>::deallocate(block, count);
  }
};

template <class Element>
using ThreadBuffer = std::vector<Element, ThreadAllocator<Element>>;

}  // namespace cuttree
