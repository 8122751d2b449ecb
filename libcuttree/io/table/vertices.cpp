#include "io/table/vertices.hpp"

#include <algorithm>
#include <bit>

namespace cuttree {
namespace {

template <class Change>
void change_ends(Reading& reading, const Change& change) {
  std::size_t step = 0;
  for (Edge& edge : reading.builder.edges()) {
    reading.monitor.poll_at(++step);
    edge.u = change(edge.u);
    edge.v = change(edge.v);
  }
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
  change_ends(reading_, [&](Vertex number) {
    intern_kept();
    ++end_count;
    return table_.intern(std::to_string(number));
  });
  intern_kept();
  kept_ = std::vector<Kept>();
}

// A bit for each number, and the count of those set before each word, give its rank without leaving the cache.
std::shared_ptr<const Labels> TableVertices::rank_dense_numbers(Vertex largest) {
  std::vector<std::uint64_t> bits(static_cast<std::size_t>(largest) / 64 + 1);
  const auto bit = [](Vertex number) { return std::uint64_t{1} << (static_cast<unsigned>(number) % 64); };
  const auto mark = [&](Vertex number) {
    bits[static_cast<unsigned>(number) / 64] |= bit(number);
    return number;
  };
  change_ends(reading_, mark);
  for (const Kept& kept : kept_) mark(kept.number);
  std::vector<std::uint32_t> ranks(bits.size());
  std::int64_t count = 0;
  for (std::size_t word = 0; word < bits.size(); ++word) {
    ranks[word] = static_cast<std::uint32_t>(count);
    count += std::popcount(bits[word]);
  }
  if (count > max_vertex_count) fail(CUTTREE_ERROR_LIMIT, "more than the limit of ", max_vertex_count, " vertices");
  const auto rank = [&](Vertex number) {
    const std::size_t word = static_cast<unsigned>(number) / 64;
    return static_cast<Vertex>(ranks[word]) + std::popcount(bits[word] & (bit(number) - 1));
  };
  const auto first = static_cast<Vertex>(largest - count + 1);
  if (rank(first) == 0) {
    if (first > 0) change_ends(reading_, [&](Vertex number) { return number - first; });
    return Labels::numbered(static_cast<Vertex>(count), first);
  }
  change_ends(reading_, rank);
  std::vector<std::int64_t> numbers;
  numbers.reserve(static_cast<std::size_t>(count));
  for (std::int64_t word = 0; word < std::ssize(bits); ++word) {
    reading_.monitor.poll_at(word);
    for (std::uint64_t rest = bits[word]; rest != 0; rest &= rest - 1)
      numbers.push_back(64 * word + std::countr_zero(rest));
  }
  return Labels::from_numbers(std::move(numbers));
}

std::shared_ptr<const Labels> TableVertices::rank_table() {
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
  change_ends(reading_, [&](Vertex vertex) { return ranks[vertex]; });
  return Labels::from_numbers(std::move(numbers));
}

std::shared_ptr<const Labels> TableVertices::finish() {
  if (!are_numbers_) return rank_table();
  Vertex largest = -1;
  change_ends(reading_, [&](Vertex number) {
    largest = std::max(largest, number);
    return number;
  });
  for (const Kept& kept : kept_) largest = std::max(largest, kept.number);
  // The bits and ranks then take at most 12 bytes a row.
  if (largest >= 0 && largest / 64 <= std::ssize(reading_.builder.edges()) + std::ssize(kept_)) {
    return rank_dense_numbers(largest);
  }
  use_table();
  return rank_table();
}

}  // namespace cuttree
