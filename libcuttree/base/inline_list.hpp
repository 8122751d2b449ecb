// A growing list for inner loops. Unlike a vector's, its steps always inline, and it can be written past its end
// without a branch for each element.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "base/buffer.hpp"

namespace cuttree {

template <class Element>
class InlineList {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::span<const Element> view() const { return {items_.data(), size_}; }
  Element* begin() { return items_.data(); }
  Element* end() { return items_.data() + size_; }
  Element& operator[](std::size_t index) { return items_[index]; }

  void clear() { size_ = 0; }
  void assign(std::span<const Element> elements) {
    clear();
    end_at(std::copy(elements.begin(), elements.end(), room_for(elements.size())));
  }
  [[gnu::always_inline]] void push_back(Element element) {
    *room_for(1) = element;
    ++size_;
  }
  [[gnu::always_inline]] void push_back_if(Element element, bool is_wanted) {
    *room_for(1) = element;
    size_ += is_wanted ? 1 : 0;
  }

  // The end, with space behind it for `count` elements. end_at() then keeps those that were wanted.
  [[gnu::always_inline]] Element* room_for(std::size_t count) {
    if (size_ + count > capacity_) grow(size_ + count);
    return end();
  }
  void end_at(Element* new_end) { size_ = static_cast<std::size_t>(new_end - begin()); }

 private:
  [[gnu::noinline]] void grow(std::size_t needed) {
    constexpr std::size_t least_capacity = 64;
    items_.resize(std::max({needed, 2 * capacity_, least_capacity}));
    capacity_ = items_.size();
  }

  Buffer<Element> items_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace cuttree
