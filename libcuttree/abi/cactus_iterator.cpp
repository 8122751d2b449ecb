#include <algorithm>

#include "abi/cactus_handle.hpp"
#include "abi/edge_buffers.hpp"
#include "abi/graph_handle.hpp"
#include "cactus/model/cut_iterator.hpp"

using namespace cuttree;

struct cuttree_iterator {
  CutIterator cuts;
};

namespace {

template <class Handle>
auto& current_cut(Handle* iterator) {
  if (!required(iterator, "iterator").cuts.has_cut()) {
    fail(CUTTREE_ERROR_ARGUMENT, "the iterator stands at no cut: it is before the first or past the last");
  }
  return iterator->cuts;
}

}  // namespace

cuttree_status cuttree_iterator_create(const cuttree_cactus* cactus, cuttree_iterator** iterator) {
  return guard([&] {
    auto& result = output(iterator, "iterator");
    result = new cuttree_iterator{CutIterator(required(cactus, "cactus").cactus)};
  });
}

cuttree_status cuttree_iterator_next(cuttree_iterator* iterator, int32_t* has_cut) {
  return guard([&] {
    auto& result = required(has_cut, "has_cut");
    result = required(iterator, "iterator").cuts.next() ? 1 : 0;
  });
}

cuttree_status cuttree_iterator_side(const cuttree_iterator* iterator, int8_t* side, int64_t capacity) {
  return guard([&] {
    const CutIterator& cut = current_cut(iterator);
    check_buffer(side, capacity, cut.cactus().vertex_count(), "side");
    std::fill_n(side, cut.cactus().vertex_count(), 0);
    cut.for_each_stretch([&](Stretch stretch) {
      for (const Vertex vertex : cut.cactus().vertices(stretch)) side[vertex] = 1;
    });
  });
}

cuttree_status cuttree_iterator_vertices(const cuttree_iterator* iterator, int32_t* vertices, int64_t capacity,
                                         int64_t* count) {
  return guard([&] {
    const CutIterator& cut = current_cut(iterator);
    required(count, "count") = cut.side_size();
    if (vertices == nullptr) return;
    check_buffer(vertices, capacity, *count, "vertices");
    cut.for_each_stretch([&](Stretch stretch) {
      vertices = std::copy_n(cut.cactus().vertices(stretch).data(), stretch.size(), vertices);
    });
  });
}

cuttree_status cuttree_iterator_crossing_edges(cuttree_iterator* iterator, const cuttree_graph* graph, int32_t* sources,
                                               int32_t* targets, int64_t* weights, int64_t capacity, int64_t* count) {
  return guard([&] {
    const std::vector<Edge> edges = current_cut(iterator).crossing_edges(required(graph, "graph").graph);
    required(count, "count") = std::ssize(edges);
    const EdgeBuffers buffers{sources, targets, weights};
    buffers.check(capacity, *count);
    for (std::int64_t i = 0; i < *count; ++i) buffers.put(i, edges[i]);
  });
}

void cuttree_iterator_free(cuttree_iterator* iterator) { delete iterator; }
