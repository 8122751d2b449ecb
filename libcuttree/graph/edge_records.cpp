#include "graph/edge_records.hpp"

#include <array>
#include <atomic>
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

bool is_sorted_by_pair(const std::vector<Edge>& edges, const Threads& threads) {
  std::atomic<bool> is_sorted = true;
  threads.for_ranges(edges.size(), pass_grain, [&](std::size_t first, std::size_t last, int /*thread*/) {
    const auto is_before = [](const Edge& a, const Edge& b) { return pair_key(a) < pair_key(b); };
    if (is_sorted && !std::is_sorted(&edges[first], edges.data() + std::min(last + 1, edges.size()), is_before))
      is_sorted = false;
  });
  return is_sorted;
}

// The bounds of ranges for threads, from 0 to the end. None parts the records of a pair.
std::vector<std::size_t> bounds_between_pairs(const std::vector<Edge>& edges, Monitor& monitor) {
  std::vector<std::size_t> bounds{0};
  while (bounds.back() < edges.size())
    bounds.push_back(end_of_pair(edges, std::min(bounds.back() + pass_grain, edges.size()) - 1, monitor));
  return bounds;
}

// `thin(range)` moves the records that stay to the start of that range, and gives where they end.
void thin_out(EdgeRecords& records, const std::vector<std::size_t>& bounds, const Threads& threads,
              FunctionRef<std::size_t(std::size_t)> thin) {
  std::vector<std::size_t> ends(bounds.size() - 1);
  threads.for_each(ends.size(), [&](std::size_t range, int /*thread*/) { ends[range] = thin(range); });
  std::size_t kept = 0;
  for (std::size_t range = 0; range < ends.size(); ++range) {
    const auto close_gap = [&](auto& items) {
      if (!items.empty()) std::copy(items.begin() + bounds[range], items.begin() + ends[range], items.begin() + kept);
    };
    if (kept < bounds[range]) {
      threads.monitor().poll();
      close_gap(records.edges);
      close_gap(records.forms);
    }
    kept += ends[range] - bounds[range];
  }
  records.keep_first(kept);
}

// Where a sort keeps its records. `forms` is null if they have none.
struct Shelf {
  Edge* edges;
  WeightForm* forms;
};

constexpr unsigned widest_digit = 11;
// For each value of a digit: its count, and then where its next record goes.
using DigitPlaces = std::array<std::uint32_t, std::size_t{1} << widest_digit>;

// Some bits of the key of a pair.
struct Digit {
  unsigned vertex_bits;
  unsigned shift;
  unsigned bits;

  [[nodiscard]] std::size_t value_count() const { return std::size_t{1} << bits; }
  [[nodiscard]] std::size_t of(const Edge& edge) const {
    return pair_key(edge, vertex_bits) >> shift & ((1U << bits) - 1);
  }
};

void count_digits(Shelf from, std::size_t start, std::size_t end, Digit digit, DigitPlaces& counts, Monitor& monitor) {
  std::fill_n(counts.begin(), digit.value_count(), 0);
  for (std::size_t i = start; i < end; ++i) {
    monitor.poll_at(i);
    ++counts[digit.of(from.edges[i])];
  }
}

// No place reaches `limit`.
void deal_by_digit(Shelf from, Shelf to, std::size_t start, std::size_t end, Digit digit, DigitPlaces& next,
                   std::size_t limit, Monitor& monitor) {
  for (std::size_t i = start; i < end; ++i) {
    monitor.poll_at(i);
    const std::size_t at = next[digit.of(from.edges[i])]++;
    to.edges[at] = from.edges[i];
    // The processor cannot follow this many streams of writes by itself.
    __builtin_prefetch(to.edges + std::min(at + 4, limit - 1), 1);
    if (from.forms != nullptr) to.forms[at] = from.forms[i];
  }
}

// A stable counting sort on all threads. Gives the bounds of the values of the digit.
std::vector<std::uint32_t> split_by_digit(Shelf from, Shelf to, std::size_t size, Digit digit, const Threads& threads) {
  const std::size_t grain = std::max(pass_grain, size / (4 * static_cast<std::size_t>(threads.count())) + 1);
  std::vector<DigitPlaces> places((size + grain - 1) / grain);
  threads.for_ranges(size, grain, [&](std::size_t first, std::size_t last, int /*thread*/) {
    count_digits(from, first, last, digit, places[first / grain], threads.monitor());
  });
  std::vector<std::uint32_t> bounds(digit.value_count() + 1);
  for (std::size_t value = 0; value < digit.value_count(); ++value) {
    std::uint32_t& place = bounds[value + 1] = bounds[value];
    for (DigitPlaces& of_range : places) place += std::exchange(of_range[value], place);
  }
  threads.for_ranges(size, grain, [&](std::size_t first, std::size_t last, int /*thread*/) {
    deal_by_digit(from, to, first, last, digit, places[first / grain], size, threads.monitor());
  });
  return bounds;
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

void EdgeRecords::add_form(WeightForm form) {
  forms.reserve(edges.capacity());
  forms.resize(size());
  forms.push_back(form);
}

void EdgeRecords::append(const EdgeRecords& others, std::size_t first, std::size_t count) {
  edges.insert(edges.end(), others.edges.begin() + first, others.edges.begin() + first + count);
  if (forms.empty() && others.forms.empty()) return;
  forms.reserve(edges.capacity());
  forms.resize(size());
  if (!others.forms.empty()) std::copy_n(others.forms.begin() + first, count, forms.end() - count);
}

// A radix sort, whose time and memory do not grow with the number of vertices. Many records are first split by their
// highest digit into buckets that fit in the cache. Each bucket is then sorted from its lowest digit up.
void sort_by_pair(EdgeRecords& records, Vertex vertex_count, const Threads& threads) {
  if (is_sorted_by_pair(records.edges, threads)) return;
  constexpr std::size_t bucket_size = 1U << 13U;
  const auto vertex_bits = static_cast<unsigned>(std::bit_width(static_cast<std::uint32_t>(vertex_count - 1)));
  const unsigned top_bits =
      std::min({static_cast<unsigned>(std::bit_width(records.size() / bucket_size)), widest_digit, vertex_bits});
  const unsigned low_bits = 2 * vertex_bits - top_bits;
  const unsigned pass_count = (low_bits + widest_digit - 1) / widest_digit;
  const unsigned digit_bits = (low_bits + pass_count - 1) / pass_count;

  Buffer<Edge> spare_edges(records.size());
  Buffer<WeightForm> spare_forms(records.forms.size());
  const bool has_forms = !records.forms.empty();
  const Shelf home{records.edges.data(), has_forms ? records.forms.data() : nullptr};
  const Shelf spare{spare_edges.data(), has_forms ? spare_forms.data() : nullptr};
  const std::vector<std::uint32_t> bounds =
      top_bits > 0 ? split_by_digit(home, spare, records.size(), {vertex_bits, low_bits, top_bits}, threads)
                   : std::vector<std::uint32_t>{0, static_cast<std::uint32_t>(records.size())};
  threads.for_each(bounds.size() - 1, [&](std::size_t bucket, int /*thread*/) {
    const std::uint32_t start = bounds[bucket];
    const std::uint32_t end = bounds[bucket + 1];
    auto [from, to] = top_bits > 0 ? std::pair(spare, home) : std::pair(home, spare);
    DigitPlaces places;
    for (unsigned pass = 0; pass < pass_count; ++pass, std::swap(from, to)) {
      const Digit digit{vertex_bits, pass * digit_bits, digit_bits};
      count_digits(from, start, end, digit, places, threads.monitor());
      std::exclusive_scan(places.begin(), places.begin() + digit.value_count(), places.begin(), start);
      deal_by_digit(from, to, start, end, digit, places, end, threads.monitor());
    }
    if (from.edges == home.edges) return;
    std::copy(spare.edges + start, spare.edges + end, home.edges + start);
    if (has_forms) std::copy(spare.forms + start, spare.forms + end, home.forms + start);
  });
}

const Edge* drop_mirrors(EdgeRecords& records, const Threads& threads) {
  Monitor& monitor = threads.monitor();
  const std::vector<std::size_t> bounds = bounds_between_pairs(records.edges, monitor);
  std::atomic<std::size_t> first_lone = records.size();
  threads.for_each(bounds.size() - 1, [&](std::size_t range, int /*thread*/) {
    for (std::size_t start = bounds[range], end = 0; start < std::min(bounds[range + 1], first_lone.load());
         start = end) {
      end = end_of_pair(records.edges, start, monitor);
      if (is_mirrored(records, start, end, monitor)) continue;
      for (std::size_t known = first_lone; start < known && !first_lone.compare_exchange_weak(known, start);) {
      }
    }
  });
  if (first_lone < records.size()) return &records.edges[first_lone];
  thin_out(records, bounds, threads, [&](std::size_t range) {
    std::size_t kept = bounds[range];
    for (std::size_t i = kept; i < bounds[range + 1]; ++i) {
      monitor.poll_at(i);
      if (records.edges[i].u < records.edges[i].v) records.copy(i, kept++);
    }
    return kept;
  });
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

Repeats settle_repeats(EdgeRecords& records, RepeatRule rule, const Threads& threads) {
  const std::vector<std::size_t> bounds = bounds_between_pairs(records.edges, threads.monitor());
  std::vector<Repeats> of_range(bounds.size() - 1);
  thin_out(records, bounds, threads, [&](std::size_t range) {
    Repeats repeats;
    const std::size_t first = bounds[range];
    const std::size_t last = bounds[range + 1];
    // Many lists come settled, and need no writes.
    const auto is_settled = [&](std::size_t i) {
      const Edge& edge = records.edges[i];
      return edge.u < edge.v &&
             (i == first || ((edge.u ^ records.edges[i - 1].u) | (edge.v ^ records.edges[i - 1].v)) != 0);
    };
    std::size_t kept = first;
    while (kept < last && is_settled(kept)) ++kept;
    for (std::size_t i = kept; i < last; ++i) {
      threads.monitor().poll_at(i);
      const Edge edge = turned_up(records.edges[i]);
      const bool is_repeat = kept > first && records.edges[kept - 1].u == edge.u && records.edges[kept - 1].v == edge.v;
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
    of_range[range] = repeats;
    return kept;
  });
  Repeats all;
  for (const Repeats& repeats : of_range) {
    if (all.count == 0) all.example = repeats.example;
    all.count += repeats.count;
  }
  return all;
}

void add_up_repeats(EdgeRecords& records, const Threads& threads) {
  std::vector<Edge>& edges = records.edges;
  const std::vector<std::size_t> bounds = bounds_between_pairs(edges, threads.monitor());
  thin_out(records, bounds, threads, [&](std::size_t range) {
    std::size_t kept = bounds[range] + 1;
    for (std::size_t i = kept; i < bounds[range + 1]; ++i) {
      threads.monitor().poll_at(i);
      if (edges[kept - 1].u == edges[i].u && edges[kept - 1].v == edges[i].v) {
        edges[kept - 1].weight += edges[i].weight;
      } else {
        edges[kept++] = edges[i];
      }
    }
    return kept;
  });
}

}  // namespace cuttree
