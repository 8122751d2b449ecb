#include "graph/edge_records.hpp"

#include <array>
#include <bit>
#include <numeric>
#include <utility>

namespace cuttree {
namespace {

// Without a branch, which would be mispredicted for every other edge.
Edge turned_up(const Edge& edge) {
  const Vertex swap_bits = (edge.u ^ edge.v) & ((edge.v - edge.u) >> 31);
  return {edge.u ^ swap_bits, edge.v ^ swap_bits, edge.weight};
}

std::uint64_t pair_key(const Edge& edge, unsigned vertex_bits = 32) {
  const Edge turned = turned_up(edge);
  return static_cast<std::uint64_t>(turned.u) << vertex_bits | static_cast<std::uint64_t>(turned.v);
}

std::size_t end_of_pair(const std::vector<Edge>& edges, std::size_t start, Monitor& monitor) {
  const std::uint64_t key = pair_key(edges[start]);
  std::size_t end = start;
  do {
    monitor.poll_at(end++);
  } while (end < edges.size() && pair_key(edges[end]) == key);
  return end;
}

bool is_sorted_by_pair(const std::vector<Edge>& edges, Monitor& monitor) {
  for (std::size_t i = 1; i < edges.size(); ++i) {
    monitor.poll_at(i);
    if (pair_key(edges[i]) < pair_key(edges[i - 1])) return false;
  }
  return true;
}

EdgeRecords blank_like(const EdgeRecords& records, Monitor& monitor) {
  constexpr std::size_t step = 1U << 18U;
  EdgeRecords blank;
  blank.edges.reserve(records.size());
  prefer_huge_pages(blank.edges.data(), records.size() * sizeof(Edge));
  blank.forms.reserve(records.forms.size());
  while (blank.size() < records.size()) {
    if (blank.size() > 0) monitor.poll();
    blank.edges.resize(std::min(blank.size() + step, records.size()));
    blank.forms.resize(std::min(blank.size(), records.forms.size()));
  }
  return blank;
}

bool is_mirrored(const EdgeRecords& records, std::size_t start, std::size_t end, Monitor& monitor) {
  const auto goes_up = [&](std::size_t i) { return records.edges[i].u < records.edges[i].v; };
  if ((end - start) % 2 != 0) return false;
  if (end - start == 2) {
    return goes_up(start) != goes_up(start + 1) && compare(records.weight(start), records.weight(start + 1)) == 0;
  }
  std::array<std::vector<Decimal>, 2> directions;
  for (std::size_t i = start; i < end; ++i) {
    monitor.poll_at(i);
    directions[goes_up(i) ? 1 : 0].push_back(records.weight(i));
  }
  if (directions[0].size() != directions[1].size()) return false;
  std::size_t steps = 0;
  const auto order = [&](Decimal a, Decimal b) {
    monitor.poll_at(++steps);
    return compare(a, b);
  };
  for (auto& weights : directions) {
    std::sort(weights.begin(), weights.end(), [&](Decimal a, Decimal b) { return order(a, b) < 0; });
  }
  return std::equal(directions[0].begin(), directions[0].end(), directions[1].begin(),
                    [&](Decimal a, Decimal b) { return order(a, b) == 0; });
}

}  // namespace

// A radix sort from the lowest digit up, whose time and memory do not grow with the number of vertices.
void sort_by_pair(EdgeRecords& records, Vertex vertex_count, Monitor& monitor) {
  if (is_sorted_by_pair(records.edges, monitor)) return;
  constexpr unsigned widest_digit = 11;
  const auto vertex_bits = static_cast<unsigned>(std::bit_width(static_cast<std::uint32_t>(vertex_count - 1)));
  const unsigned pass_count = (2 * vertex_bits + widest_digit - 1) / widest_digit;
  const unsigned digit_bits = (2 * vertex_bits + pass_count - 1) / pass_count;
  const std::size_t digit_count = std::size_t{1} << digit_bits;
  const auto digit = [=](std::uint64_t key, unsigned pass) { return key >> (pass * digit_bits) & (digit_count - 1); };

  const std::size_t size = records.size();
  std::vector<std::uint32_t> counts(pass_count * digit_count);
  for (std::size_t i = 0; i < size; ++i) {
    monitor.poll_at(i);
    const std::uint64_t key = pair_key(records.edges[i], vertex_bits);
    for (unsigned pass = 0; pass < pass_count; ++pass) ++counts[pass * digit_count + digit(key, pass)];
  }
  EdgeRecords target = blank_like(records, monitor);
  const bool has_forms = !records.forms.empty();
  for (unsigned pass = 0; pass < pass_count; ++pass) {
    std::uint32_t* next = &counts[pass * digit_count];
    std::exclusive_scan(next, next + digit_count, next, std::uint32_t{0});
    for (std::size_t i = 0; i < size; ++i) {
      monitor.poll_at(i);
      const Edge edge = records.edges[i];
      const std::uint32_t at = next[digit(pair_key(edge, vertex_bits), pass)]++;
      target.edges[at] = edge;
      // The processor cannot follow this many streams of writes by itself.
      __builtin_prefetch(&target.edges[std::min<std::size_t>(at + 4, size - 1)], 1);
      if (has_forms) target.forms[at] = records.forms[i];
    }
    std::swap(records, target);
  }
}

const Edge* drop_mirrors(EdgeRecords& records, Monitor& monitor) {
  for (std::size_t start = 0, end = 0; start < records.size(); start = end) {
    end = end_of_pair(records.edges, start, monitor);
    if (!is_mirrored(records, start, end, monitor)) return &records.edges[start];
  }
  std::size_t kept = 0;
  for (std::size_t i = 0; i < records.size(); ++i) {
    monitor.poll_at(i);
    if (records.edges[i].u < records.edges[i].v) records.copy(i, kept++);
  }
  records.keep_first(kept);
  return nullptr;
}

Repeats settle_repeats(EdgeRecords& records, RepeatRule rule, Monitor& monitor) {
  Repeats repeats;
  std::size_t kept = 0;
  for (std::size_t i = 0; i < records.size(); ++i) {
    monitor.poll_at(i);
    const Edge edge = turned_up(records.edges[i]);
    const bool is_repeat = kept > 0 && records.edges[kept - 1].u == edge.u && records.edges[kept - 1].v == edge.v;
    if (is_repeat && repeats.count++ == 0) repeats.example = edge;
    if (!is_repeat || rule == RepeatRule::keep_all) {
      ++kept;
    } else {
      const int order = compare(records.weight(i), records.weight(kept - 1));
      if (rule == RepeatRule::keep_first || (rule == RepeatRule::keep_largest ? order <= 0 : order >= 0)) continue;
    }
    records.copy(i, kept - 1);
    records.edges[kept - 1] = edge;
  }
  records.keep_first(kept);
  return repeats;
}

}  // namespace cuttree
