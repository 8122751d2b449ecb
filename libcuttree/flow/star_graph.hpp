// A graph whose vertices are to be joined to a centre, one after another. The centre has no number and no list.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "base/buffer.hpp"
#include "graph/network.hpp"

namespace cuttree {

// An arc. It holds the sum of its list's weights up to itself, so the weight to all vertices before any one is a
// look-up. The sum is in halves, which saves a quarter of the memory.
struct StarLink {
  Vertex head;
  std::array<std::uint32_t, 2> halves;

  [[nodiscard]] Weight sum() const { return std::bit_cast<Weight>(halves); }
  void set_sum(Weight sum) { halves = std::bit_cast<std::array<std::uint32_t, 2>>(sum); }
};

// Not for the first link of a list.
inline Weight weight_of(const StarLink* link) { return link->sum() - (link - 1)->sum(); }

// The first link with this head or a later one.
inline const StarLink* first_link_from(const StarLink* begin, const StarLink* end, Vertex head) {
  constexpr std::ptrdiff_t short_list = 8;
  while (end - begin > short_list) {
    const StarLink* middle = begin + (end - begin) / 2;
    const bool is_before = middle->head < head;
    begin = is_before ? middle + 1 : begin;
    end = is_before ? end : middle;
  }
  while (begin != end && begin->head < head) ++begin;
  return begin;
}

struct StarGraph {
  struct List {
    std::size_t first;  // the link to the centre, whose head is no_vertex and whose weight may be 0
    Vertex size;        // of the rest, which go by rising head
    Vertex least_head;  // of a link with weight, the centre's included
  };

  Buffer<List> lists;
  Buffer<StarLink> links;

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(lists.size()); }
  // Without the link to the centre.
  [[nodiscard]] const StarLink* begin(Vertex vertex) const { return links.data() + lists[vertex].first + 1; }
  [[nodiscard]] const StarLink* end(Vertex vertex) const { return begin(vertex) + lists[vertex].size; }
  // It gallops, since the long flows have few sources, whose links are the first of a list.
  [[nodiscard]] const StarLink* links_from(Vertex vertex, Vertex head) const {
    const StarLink* first = begin(vertex);
    const StarLink* const last = end(vertex);
    std::ptrdiff_t stride = 4;
    for (; last - first > stride && first[stride - 1].head < head; stride *= 2) first += stride;
    return first_link_from(first, first + std::min(stride, last - first), head);
  }
  // Whether a vertex's links to the centre and to vertices before `head`, which is a neighbour, weigh so much.
  [[nodiscard]] bool has_weight_before(Vertex vertex, Vertex head, Weight weight) const {
    const StarLink* const first = begin(vertex);
    if (first->head < head && first->sum() >= weight) return true;
    return (links_from(vertex, head) - 1)->sum() >= weight;
  }
  // A short list whole, and the start of a long one.
  [[gnu::always_inline]] void prefetch_links(Vertex vertex) const {
    constexpr Vertex links_a_line = 64 / sizeof(StarLink);
    const Vertex count = std::min(lists[vertex].size, 6 * links_a_line);
    for (Vertex link = -1; link < count; link += links_a_line) __builtin_prefetch(begin(vertex) + link);
    __builtin_prefetch(end(vertex) - 1);
  }
  [[nodiscard]] Weight degree(Vertex vertex) const { return (end(vertex) - 1)->sum(); }
};

}  // namespace cuttree
