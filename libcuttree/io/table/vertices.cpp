#include "io/table/vertices.hpp"

#include <algorithm>
#include <atomic>
#include <bit>

namespace cuttree {
namespace {

// On one thread, the ends come in their order.
template <class Visit>
void for_each_end(Reading& reading, const Threads& threads, const Visit& visit) {
  const std::span<Edge> edges = reading.builder.edges();
  threads.for_ranges(edges.size(), pass_grain, [&](std::size_t first, std::size_t last, int /*thread*/) {
    for (Edge& edge : edges.subspan(first, last - first)) {
      visit(edge.u);
      visit(edge.v);
    }
  });
}

}  // namespace

std::pair<Vertex, Vertex> TableVertices::ends(std::string_view source, std::string_view target) {
  if (are_numbers_) {
    const auto u = label_number(source);
    const auto v = label_number(target);
    if (u && v && takes_number(std::max(*u, *v))) return {static_cast<Vertex>(*u), static_cast<Vertex>(*v)};
    use_table();
  }
  const Vertex u = table_.intern(reading_.label(source, storage_));
  return {u, table_.intern(reading_.label(target, storage_))};
}

void TableVertices::fix_order() {
  use_table();
  is_order_fixed_ = true;
}

void TableVertices::use_table() {
  if (!std::exchange(are_numbers_, false)) return;
  auto next_kept = kept_.begin();
  std::size_t end_count = 0;
  const auto intern_kept = [&] {
    for (; next_kept != kept_.end() && next_kept->edges_before <= end_count / 2; ++next_kept) {
      reading_.monitor.poll_at(next_kept - kept_.begin());
      table_.intern(std::to_string(next_kept->number));
    }
  };
  for_each_end(reading_, Threads(1, reading_.monitor), [&](Vertex& end) {
    intern_kept();
    ++end_count;
    end = table_.intern(std::to_string(end));
  });
  intern_kept();
  kept_ = std::vector<Kept>();
}

// A bit for each number, and the count of those set before each word, give its rank without leaving the cache.
std::shared_ptr<const Labels> TableVertices::rank_dense_numbers(Vertex largest, const Threads& threads) {
  std::vector<std::atomic<std::uint64_t>> bits(static_cast<std::size_t>(largest) / 64 + 1);
  const auto bit = [](Vertex number) { return std::uint64_t{1} << (static_cast<unsigned>(number) % 64); };
  const auto mark = [&](Vertex number) {
    std::atomic<std::uint64_t>& word = bits[static_cast<unsigned>(number) / 64];
    if ((word.load(std::memory_order_relaxed) & bit(number)) == 0) word |= bit(number);
  };
  for_each_end(reading_, threads, mark);
  for (const Kept& kept : kept_) mark(kept.number);
  std::vector<std::uint32_t> ranks(bits.size());
  std::int64_t count = 0;
  for (std::size_t word = 0; word < bits.size(); ++word) {
    ranks[word] = static_cast<std::uint32_t>(count);
    count += std::popcount(bits[word].load());
  }
  if (count > max_vertex_count) fail(CUTTREE_ERROR_LIMIT, "more than the limit of ", max_vertex_count, " vertices");
  const auto rank = [&](Vertex number) {
    const std::size_t word = static_cast<unsigned>(number) / 64;
    return static_cast<Vertex>(ranks[word]) + std::popcount(bits[word] & (bit(number) - 1));
  };
  const auto first = static_cast<Vertex>(largest - count + 1);
  if (rank(first) == 0) {
    if (first > 0) for_each_end(reading_, threads, [first](Vertex& end) { end -= first; });
    return Labels::numbered(static_cast<Vertex>(count), first);
  }
  for_each_end(reading_, threads, [&](Vertex& end) { end = rank(end); });
  std::vector<std::int64_t> numbers;
  numbers.reserve(static_cast<std::size_t>(count));
  for (std::int64_t word = 0; word < std::ssize(bits); ++word) {
    reading_.monitor.poll_at(word);
    for (std::uint64_t rest = bits[word]; rest != 0; rest &= rest - 1)
      numbers.push_back(64 * word + std::countr_zero(rest));
  }
  return Labels::from_numbers(std::move(numbers));
}

std::shared_ptr<const Labels> TableVertices::rank_table(const Threads& threads) {
  std::vector<std::pair<std::int64_t, Vertex>> order;
  for (Vertex vertex = 0; vertex < table_.size(); ++vertex) {
    reading_.monitor.poll_at(vertex);
    const auto number = label_number(table_.text(vertex));
    if (!number || is_order_fixed_) return Labels::from_table(std::move(table_));
    order.emplace_back(*number, vertex);
  }
  table_ = LabelTable();
  std::size_t step = 0;
  std::sort(order.begin(), order.end(), [&](const auto& a, const auto& b) {
    reading_.monitor.poll_at(++step);
    return a.first < b.first;
  });
  std::vector<std::int64_t> numbers(order.size());
  std::vector<Vertex> ranks(order.size());
  for (Vertex rank = 0; rank < std::ssize(order); ++rank) {
    reading_.monitor.poll_at(rank);
    numbers[rank] = order[rank].first;
    ranks[order[rank].second] = rank;
  }
  for_each_end(reading_, threads, [&](Vertex& end) { end = ranks[end]; });
  return Labels::from_numbers(std::move(numbers));
}

std::shared_ptr<const Labels> TableVertices::settle_numbers(const Threads& threads) {
  if (!are_numbers_) return rank_table(threads);
  const std::span<const Edge> edges = reading_.builder.edges();
  const auto largest_in = [&](std::size_t first, std::size_t last) {
    Vertex found = -1;
    for (const Edge& edge : edges.subspan(first, last - first)) found = std::max({found, edge.u, edge.v});
    return found;
  };
  Vertex largest = -1;
  for (const Vertex found : threads.map_ranges(edges.size(), pass_grain, largest_in))
    largest = std::max(largest, found);
  for (const Kept& kept : kept_) largest = std::max(largest, kept.number);
  // The bits and ranks then take at most 12 bytes a row.
  if (largest >= 0 && largest / 64 <= std::ssize(edges) + std::ssize(kept_))
    return rank_dense_numbers(largest, threads);
  use_table();
  return rank_table(threads);
}

std::shared_ptr<const Labels> TableVertices::finish() {
  std::shared_ptr<const Labels> labels;
  with_threads(reading_.options, reading_.monitor, reading_.builder.edges().size(),
               [&](const Threads& threads) { labels = settle_numbers(threads); });
  return labels;
}

}  // namespace cuttree
