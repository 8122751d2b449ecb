// Edges as they were given: in either direction, repeated, and each weight at a scale of its own.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/buffer.hpp"
#include "base/monitor.hpp"
#include "base/threads/threads.hpp"
#include "graph/decimal.hpp"
#include "graph/network.hpp"

namespace cuttree {

struct WeightForm {
  std::uint16_t scale : 15;
  std::uint16_t is_truncated : 1;
};

inline WeightForm form_of(const Numeral& weight) {
  WeightForm form{};
  form.scale = static_cast<std::uint16_t>(weight.magnitude.scale) & 0x7fffU;
  form.is_truncated = weight.is_truncated;
  return form;
}

struct EdgeRecords {
  std::vector<Edge> edges;
  std::vector<WeightForm> forms;  // one an edge; or none, while all weights are whole numbers of units

  [[nodiscard]] std::size_t size() const { return edges.size(); }
  [[nodiscard]] Decimal weight(std::size_t index) const {
    return {edges[index].weight, forms.empty() ? 0 : forms[index].scale};
  }
  void add(const Edge& edge, WeightForm form) {
    if (form.scale != 0 || form.is_truncated != 0 || !forms.empty()) add_form(form);
    edges.push_back(edge);
  }
  void add_form(WeightForm form);
  void append(const EdgeRecords& others, std::size_t first, std::size_t count);
  void copy(std::size_t from, std::size_t to) {
    edges[to] = edges[from];
    if (!forms.empty()) forms[to] = forms[from];
  }
  void keep_first(std::size_t count) {
    edges.resize(count);
    if (!forms.empty()) forms.resize(count);
  }
};

// Moves the items to a block of this capacity, in steps that can be cancelled.
template <class Item>
void set_capacity(std::vector<Item>& items, std::size_t capacity, Monitor& monitor) {
  constexpr std::size_t step = 1U << 18U;
  std::vector<Item> moved;
  moved.reserve(capacity);
  prefer_huge_pages(moved.data(), capacity * sizeof(Item));
  for (std::size_t start = 0; start < items.size(); start += step) {
    if (start > 0) monitor.poll();
    moved.insert(moved.end(), items.begin() + start, items.begin() + std::min(start + step, items.size()));
  }
  items.swap(moved);
}

// Sorts by smaller end and then larger end. The records of one pair keep their order and their directions.
void sort_by_pair(EdgeRecords& records, Vertex vertex_count, const Threads& threads);

// The rest needs sorted records.

// If the records that go up match those that go down one to one, with equal weights, drops the latter and returns
// null. Otherwise changes nothing and returns a record of a pair that does not match.
const Edge* drop_mirrors(EdgeRecords& records, const Threads& threads);

// The number of pairs that do not match so, if four times as many do; or else 0.
std::int64_t count_few_unmirrored(const EdgeRecords& records, Monitor& monitor);

enum class RepeatRule { keep_all, keep_largest, keep_smallest, keep_first };

struct Repeats {
  std::int64_t count = 0;
  Edge example{};
};

// Turns each record so that u < v, and keeps those of each pair that the rule names.
Repeats settle_repeats(EdgeRecords& records, RepeatRule rule, const Threads& threads);

// Leaves one record of each pair, with the sum of their weights. They must be turned, and at one scale.
void add_up_repeats(EdgeRecords& records, const Threads& threads);

}  // namespace cuttree
