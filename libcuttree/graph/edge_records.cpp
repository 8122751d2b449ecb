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

// Some bits of the key of a pair.
struct Digit {
  unsigned vertex_bits;
  unsigned shift;
  unsigned bits;

  [[nodiscard]] std::size_t of(const Edge& edge) const {
    return pair_key(edge, vertex_bits) >> shift & ((1U << bits) - 1);
  }
};

// A stable counting sort of a range into the same range of `to`. It leaves where each value of the digit ends.
void sort_by_digit(const EdgeRecords& from, EdgeRecords& to, std::size_t start, std::size_t end, Digit digit,
                   std::vector<std::uint32_t>& ends, Monitor& monitor) {
  ends.assign(std::size_t{1} << digit.bits, 0);
  std::uint32_t* next = ends.data();
  const Edge* source = from.edges.data();
  Edge* target = to.edges.data();
  const bool has_forms = !from.forms.empty();
  for (std::size_t i = start; i < end; ++i) {
    monitor.poll_at(i);
    ++next[digit.of(source[i])];
  }
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), static_cast<std::uint32_t>(start));
  for (std::size_t i = start; i < end; ++i) {
    monitor.poll_at(i);
    const std::size_t at = next[digit.of(source[i])]++;
    target[at] = source[i];
    // The processor cannot follow this many streams of writes by itself.
    __builtin_prefetch(target + std::min(at + 4, end), 1);
    if (has_forms) to.forms[at] = from.forms[i];
  }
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

// A radix sort, whose time and memory do not grow with the number of vertices. Many records are first split by their
// highest digit into buckets that fit in the cache. Each bucket is then sorted from its lowest digit up.
void sort_by_pair(EdgeRecords& records, Vertex vertex_count, Monitor& monitor) {
  if (is_sorted_by_pair(records.edges, monitor)) return;
  constexpr unsigned widest_digit = 11;
  constexpr std::size_t bucket_size = 1U << 13U;
  const auto vertex_bits = static_cast<unsigned>(std::bit_width(static_cast<std::uint32_t>(vertex_count - 1)));
  const unsigned top_bits =
      std::min({static_cast<unsigned>(std::bit_width(records.size() / bucket_size)), widest_digit, vertex_bits});
  const unsigned low_bits = 2 * vertex_bits - top_bits;
  const unsigned pass_count = (low_bits + widest_digit - 1) / widest_digit;
  const unsigned digit_bits = (low_bits + pass_count - 1) / pass_count;

  EdgeRecords spare = blank_like(records, monitor);
  std::vector<std::uint32_t> bucket_ends{static_cast<std::uint32_t>(records.size())};
  if (top_bits > 0) {
    sort_by_digit(records, spare, 0, records.size(), {vertex_bits, low_bits, top_bits}, bucket_ends, monitor);
    std::swap(records, spare);
  }
  std::vector<std::uint32_t> digit_ends;
  std::size_t start = 0;
  for (const std::size_t end : bucket_ends) {
    for (unsigned pass = 0; pass < pass_count; ++pass) {
      const Digit digit{vertex_bits, pass * digit_bits, digit_bits};
      sort_by_digit(pass % 2 == 0 ? records : spare, pass % 2 == 0 ? spare : records, start, end, digit, digit_ends,
                    monitor);
    }
    start = end;
  }
  if (pass_count % 2 != 0) std::swap(records, spare);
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

std::int64_t count_few_unmirrored(const EdgeRecords& records, Monitor& monitor) {
  // A list without mirrors shows that soon.
  constexpr std::int64_t head_start = 1000;
  std::int64_t mirrored = 0;
  std::int64_t others = 0;
  for (std::size_t start = 0, end = 0; start < records.size() && others < mirrored + head_start; start = end) {
    end = end_of_pair(records.edges, start, monitor);
    ++(is_mirrored(records, start, end, monitor) ? mirrored : others);
  }
  return 4 * others <= mirrored ? others : 0;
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
