// Splits numbers into two groups of nearly equal sums, for the components of a disconnected graph.
#pragma once

#include <span>
#include <vector>

#include "graph/network.hpp"

namespace cuttree {

// The problem is NP-hard. The split is the best there is within either of these limits, or where one number is half
// the sum or more. The first is on the sum over the greatest common divisor, and a larger `exact_sum` raises it.
constexpr Weight exact_partition_sum = Weight{1} << 22;
constexpr std::size_t exact_partition_count = 24;

// 1 for the members of one group. Neither group is empty; there are two or more weights, whose sum fits.
std::vector<std::int8_t> even_partition(std::span<const Weight> weights, Weight exact_sum);

}  // namespace cuttree
