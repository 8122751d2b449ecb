// Connectivity certificates: Nagamochi, Ono and Ibaraki, "Implementing an efficient minimum capacity cut algorithm".
//
// A scan takes next the vertex most tightly *attached* to those that it has scanned. Right after an edge has added
// to the attachment of its head, that attachment is a lower bound on the connectivity of its ends. This still holds
// with attachments capped just above the kept value.
#include <algorithm>

#include "cactus/reduce/reductions.hpp"

namespace cuttree {
namespace {

// A max-heap of vertices whose keys only rise.
class AttachmentHeap {
 public:
  explicit AttachmentHeap(Vertex vertex_count) : place_(vertex_count, unseen) {}

  [[nodiscard]] bool empty() const { return entries_.empty(); }
  [[nodiscard]] bool was_popped(Vertex vertex) const { return place_[vertex] == popped; }
  [[nodiscard]] Weight key(Vertex vertex) const { return place_[vertex] == unseen ? 0 : entries_[place_[vertex]].key; }

  void raise(Vertex vertex, Weight key) {
    Vertex place = place_[vertex];
    if (place == unseen) {
      place = static_cast<Vertex>(entries_.size());
      entries_.emplace_back();
    }
    for (; place > 0 && entries_[(place - 1) / 2].key < key; place = (place - 1) / 2) {
      put(place, entries_[(place - 1) / 2]);
    }
    put(place, {key, vertex});
  }

  Vertex pop() {
    const Vertex top = entries_.front().vertex;
    const Entry last = entries_.back();
    entries_.pop_back();
    const auto size = static_cast<Vertex>(entries_.size());
    Vertex place = 0;
    for (Vertex child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && entries_[child + 1].key > entries_[child].key) ++child;
      if (entries_[child].key <= last.key) break;
      put(place, entries_[child]);
      place = child;
    }
    if (size > 0) put(place, last);
    place_[top] = popped;
    return top;
  }

 private:
  struct Entry {
    Weight key;
    Vertex vertex;
  };
  static constexpr Vertex unseen = -1;
  static constexpr Vertex popped = -2;

  void put(Vertex place, Entry entry) {
    entries_[place] = entry;
    place_[entry.vertex] = place;
  }

  std::vector<Entry> entries_;
  std::vector<Vertex> place_;
};

}  // namespace

void unite_by_certificate(const CutGraph& graph, const Search& search, VertexSets& sets) {
  const Weight kept = search.kept_value();
  AttachmentHeap heap(graph.vertex_count());
  heap.raise(search.random.below(graph.vertex_count()), 0);
  std::vector<Arc> forward;
  std::size_t scans = 0;
  while (!heap.empty()) {
    const Vertex vertex = heap.pop();
    // Half of the arcs lead back, in no order that a branch could predict.
    const Arc end = graph.end(vertex);
    forward.resize(std::max<std::size_t>(forward.size(), graph.neighbour_count(vertex)));
    std::size_t count = 0;
    for (Arc arc = graph.begin(vertex); arc < end; ++arc) {
      search.monitor().poll_at(scans++);
      forward[count] = arc;
      count += heap.was_popped(graph.head(arc)) ? 0 : 1;
    }
    for (std::size_t i = 0; i < count; ++i) {
      search.monitor().poll_at(i);
      const Vertex head = graph.head(forward[i]);
      const Weight before = heap.key(head);
      const Weight after = before + graph.weight(forward[i]);
      if (after > kept) sets.unite(vertex, head);
      if (before <= kept) heap.raise(head, std::min(after, kept + 1));
    }
  }
  search.count_scans(scans);
}

}  // namespace cuttree
