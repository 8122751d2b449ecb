// Lists all global minimum cuts by the method of Karzanov and Timofeev, with no code of the library's cactus.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

// A set of vertices, known by its size and the sum of a random number for each.
struct Side {
  std::int64_t size = 0;
  std::uint64_t sum = 0;

  void operator+=(const Side& other) { size += other.size, sum += other.sum; }
};

inline std::uint64_t scrambled(std::uint64_t bits) {
  for (int round = 0; round < 3; ++round) bits = (bits ^ bits >> 29) * 0x9e3779b97f4a7c15 + 1;
  return bits;
}

// Equal for two lists of the same cuts, in any order and by either side.
struct Fingerprint {
  std::int64_t count = 0;
  std::int64_t most_balanced = 0;
  std::uint64_t sum = 0;

  void add(const Side& side, const Side& all) {
    ++count;
    most_balanced = std::max(most_balanced, std::min(side.size, all.size - side.size));
    sum += scrambled(std::min(side.sum, all.sum - side.sum));
  }
};

// A sink swallows one neighbour after another. The minimum cuts between the two are nested.
class MinCutLister {
 public:
  explicit MinCutLister(const std::vector<Side>& nodes)
      : nodes_(nodes), arcs_(nodes.size()), marks_(nodes.size()), entries_(nodes.size()) {}

  void add_edge(int u, int v, std::int64_t weight) {
    if (u == v || weight == 0) return;
    for (int direction = 0; direction < 2; ++direction, std::swap(u, v)) {
      arcs_[u].push_back(heads_.size());
      heads_.push_back(v);
      room_.push_back(weight);
    }
  }

  // The graph is connected, and its minimum cut weighs `value`.
  Fingerprint list(std::int64_t value, const Side& all) {
    const auto by_degree = [](const auto& a, const auto& b) { return a.size() < b.size(); };
    std::vector<int> order{static_cast<int>(std::max_element(arcs_.begin(), arcs_.end(), by_degree) - arcs_.begin())};
    std::vector<bool> is_ordered(nodes_.size());
    is_ordered[order[0]] = true;
    Fingerprint cuts;
    for (std::size_t next = 0; next < order.size(); ++next) {
      const int v = order[next];
      if (next > 0 && flow_ends_at(v, value)) list_chain(v, all, cuts);
      marks_[v] = Mark::sink;
      for (const std::size_t arc : arcs_[v]) {
        if (!is_ordered[heads_[arc]]) order.push_back(heads_[arc]);
        is_ordered[heads_[arc]] = true;
      }
    }
    return cuts;
  }

 private:
  enum class Mark : char { none, reached, inside, sink };

  // Searches the arcs with room, outside the current side. Returns the node of the sink that it meets, or -1.
  int search(int start) {
    int end = -1;
    reached_.assign(1, start);
    marks_[start] = Mark::reached;
    for (std::size_t next = 0; next < reached_.size() && end < 0; ++next) {
      for (const std::size_t arc : arcs_[reached_[next]]) {
        const int head = heads_[arc];
        if (room_[arc] == 0 || marks_[head] == Mark::reached || marks_[head] == Mark::inside) continue;
        entries_[head] = arc;
        if (marks_[head] == Mark::sink) {
          end = head;
          break;
        }
        marks_[head] = Mark::reached;
        reached_.push_back(head);
      }
    }
    for (const int v : reached_) marks_[v] = Mark::none;
    return end;
  }

  // Earlier flows stay. They start and end in the sink, so they change the room of no cut.
  bool flow_ends_at(int source, std::int64_t value) {
    for (int end = 0; value >= 0 && (end = search(source)) >= 0;) {
      std::int64_t amount = value + 1;
      for (int v = end; v != source; v = heads_[entries_[v] ^ 1]) amount = std::min(amount, room_[entries_[v]]);
      for (int v = end; v != source; v = heads_[entries_[v] ^ 1]) {
        room_[entries_[v]] -= amount, room_[entries_[v] ^ 1] += amount;
      }
      value -= amount;
    }
    return value == 0;
  }

  // The next side adds the least that any neighbour of this one reaches without meeting the sink.
  void list_chain(int source, const Side& all, Fingerprint& cuts) {
    std::vector<int> inside, border{source}, least;
    for (Side side;; least.clear()) {
      std::erase_if(border, [&](int v) {
        if (marks_[v] != Mark::none || search(v) >= 0) return true;
        if (least.empty() || reached_.size() < least.size()) least = reached_;
        return false;
      });
      if (least.empty()) break;
      for (const int v : least) {
        marks_[v] = Mark::inside;
        inside.push_back(v);
        side += nodes_[v];
        for (const std::size_t arc : arcs_[v]) border.push_back(heads_[arc]);
      }
      cuts.add(side, all);
    }
    for (const int v : inside) marks_[v] = Mark::none;
  }

  const std::vector<Side>& nodes_;
  std::vector<std::vector<std::size_t>> arcs_;
  std::vector<Mark> marks_;
  std::vector<std::size_t> entries_;
  std::vector<int> heads_, reached_;
  std::vector<std::int64_t> room_;
};
