#include "cactus/model/partition.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace cuttree {
namespace {

// Equal weights that are taken together, as places in the falling order of the weights.
struct Bundle {
  std::size_t first;
  std::size_t count;
  Weight weight;
};

// Bundles of 1, 2, 4 and so on can make up any number of equal weights. That leaves O(sqrt(sum)) of them.
std::vector<Bundle> bundles_of(std::span<const Weight> falling) {
  std::vector<Bundle> bundles;
  for (std::size_t first = 0, end = 0; first < falling.size();) {
    while (end < falling.size() && falling[end] == falling[first]) ++end;
    for (std::size_t count = 1; first < end; count *= 2) {
      count = std::min(count, end - first);
      bundles.push_back({first, count, falling[first] * static_cast<Weight>(count)});
      first += count;
    }
  }
  return bundles;
}

// Subset sums in a bit set, with the bundle that first made each.
void choose_by_sums(std::span<const Weight> falling, Weight half, std::span<std::int8_t> chosen) {
  const std::vector<Bundle> bundles = bundles_of(falling);
  std::vector<std::uint64_t> possible(half / 64 + 1, 0);
  std::vector<std::int32_t> made_by(possible.size() * 64, -1);
  possible[0] = 1;
  for (std::size_t index = 0; index < bundles.size() && made_by[half] < 0; ++index) {
    const std::size_t words = bundles[index].weight / 64;
    const Weight bits = bundles[index].weight % 64;
    for (std::size_t word = possible.size(); word-- > words;) {
      std::uint64_t shifted = possible[word - words] << bits;
      if (bits > 0 && word > words) shifted |= possible[word - words - 1] >> (64 - bits);
      for (std::uint64_t fresh = shifted & ~possible[word]; fresh != 0; fresh &= fresh - 1) {
        made_by[word * 64 + std::countr_zero(fresh)] = static_cast<std::int32_t>(index);
      }
      possible[word] |= shifted;
    }
  }
  Weight sum = half;
  while (made_by[sum] < 0) --sum;
  while (sum > 0) {
    const Bundle& bundle = bundles[made_by[sum]];
    std::fill_n(&chosen[bundle.first], bundle.count, 1);
    sum -= bundle.weight;
  }
}

// Every group without the last weight, in the order of a Gray code.
void choose_by_trial(std::span<const Weight> falling, Weight total, std::span<std::int8_t> chosen) {
  std::uint32_t group = 0;
  std::uint32_t best_group = 0;
  Weight sum = 0;
  Weight best = 0;
  for (std::uint32_t step = 1; step < 1U << (falling.size() - 1); ++step) {
    const int changed = std::countr_zero(step);
    group ^= 1U << changed;
    sum += (group >> changed & 1U) != 0 ? falling[changed] : -falling[changed];
    if (std::min(sum, total - sum) <= best) continue;
    best = std::min(sum, total - sum);
    best_group = group;
  }
  for (std::size_t i = 0; i < falling.size(); ++i) chosen[i] = static_cast<std::int8_t>(best_group >> i & 1U);
}

// Each weight joins the lighter group.
void choose_greedily(std::span<const Weight> falling, std::span<std::int8_t> chosen) {
  Weight lead = 0;
  for (std::size_t i = 0; i < falling.size(); ++i) {
    chosen[i] = lead <= 0 ? 1 : 0;
    lead += lead <= 0 ? falling[i] : -falling[i];
  }
}

}  // namespace

std::vector<std::int8_t> even_partition(std::span<const Weight> weights, Weight exact_sum) {
  std::vector<std::size_t> order(weights.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b) { return weights[a] != weights[b] ? weights[a] > weights[b] : a < b; });
  Weight divisor = 0;
  for (const Weight weight : weights) divisor = std::gcd(divisor, weight);
  std::vector<Weight> falling;
  for (const std::size_t index : order) {
    if (weights[index] > 0) falling.push_back(weights[index] / divisor);
  }
  const Weight total = std::accumulate(falling.begin(), falling.end(), Weight{0});

  std::vector<std::int8_t> chosen(weights.size(), 0);
  if (falling.empty() || falling.front() >= total / 2) {
    chosen.front() = 1;
  } else if (total <= std::max(exact_sum, exact_partition_sum)) {
    choose_by_sums(falling, total / 2, chosen);
  } else if (falling.size() <= exact_partition_count) {
    choose_by_trial(falling, total, chosen);
  } else {
    choose_greedily(falling, chosen);
  }
  std::vector<std::int8_t> group(weights.size());
  for (std::size_t i = 0; i < order.size(); ++i) group[order[i]] = chosen[i];
  return group;
}

}  // namespace cuttree
