#include "graph/common_scale.hpp"

#include <cmath>
#include <limits>

#include "base/error.hpp"

namespace cuttree {
namespace {

// Half a unit is then at most a millionth of any weight, so no cut moves by more than that share of its value.
constexpr Weight least_units_to_round_quietly = 500000;

bool sum_fits(const EdgeRecords& records, std::int32_t scale, const Threads& threads) {
  constexpr Weight too_much = max_weight_sum + 1;
  const auto sum_of = [&](std::size_t first, std::size_t last) {
    Weight sum = 0;
    for (std::size_t i = first; i < last; ++i) {
      const Decimal weight = records.weight(i);
      const Weight units =
          weight.scale == scale ? weight.units : rescale(weight, scale, Rounding::nearest).value_or(too_much);
      if (units > max_weight_sum - sum) return too_much;
      sum += units;
    }
    return sum;
  };
  Weight room = max_weight_sum;
  for (const Weight sum : threads.map_ranges(records.size(), pass_grain, sum_of)) {
    if (sum > room) return false;
    room -= sum;
  }
  return true;
}

std::int32_t finest_scale_that_fits(const EdgeRecords& records, std::int32_t wanted, const Options& options,
                                    const Threads& threads) {
  if (sum_fits(records, wanted, threads)) return wanted;
  std::int32_t fitting = -1;
  for (std::int32_t failing = wanted; failing - fitting > 1;) {
    const std::int32_t middle = (fitting + failing) / 2;
    (sum_fits(records, middle, threads) ? fitting : failing) = middle;
  }
  if (fitting < 0) {
    fail(CUTTREE_ERROR_LIMIT, "the weights add up to more than the limit of ", max_weight_sum,
         " units; make them smaller, or ignore them with ", options.mention("unweighted"));
  }
  return fitting;
}

std::string short_text(Decimal value) {
  return value.scale > 24 ? concat(value.units, "e-", value.scale) : decimal_text(value.units, value.scale);
}

struct Losses {
  std::int64_t rounded_count = 0;
  std::int64_t vanished_count = 0;
  Weight error_in_half_units = 0;
  Weight lightest = max_weight_sum;
  // The first weight that became zero.
  std::size_t vanished_index = 0;
  Decimal vanished_weight;

  void add(const Losses& later) {
    if (vanished_count == 0) {
      vanished_index = later.vanished_index;
      vanished_weight = later.vanished_weight;
    }
    rounded_count += later.rounded_count;
    vanished_count += later.vanished_count;
    error_in_half_units += later.error_in_half_units;
    lightest = std::min(lightest, later.lightest);
  }
};

Losses rescale_range(EdgeRecords& records, std::size_t first, std::size_t last, std::int32_t scale) {
  Losses losses;
  for (std::size_t i = first; i < last; ++i) {
    const Decimal weight = records.weight(i);
    const bool is_truncated = records.forms[i].is_truncated != 0;
    const Weight units = records.edges[i].weight = rescale(weight, scale, Rounding::nearest).value();
    if (weight.units > 0) losses.lightest = std::min(losses.lightest, units);
    if (!is_truncated && (weight.scale <= scale || rescale_exactly(weight, scale))) continue;
    // A truncated weight has 18 digits or more, so it fits at no finer scale than its own.
    losses.add({.rounded_count = 1,
                .vanished_count = units == 0 ? 1 : 0,
                .error_in_half_units = is_truncated && weight.scale <= scale ? 2 : 1,
                .vanished_index = i,
                .vanished_weight = weight});
  }
  return losses;
}

}  // namespace

void apply_common_scale(EdgeRecords& records, const Options& options, Graph& graph, const Threads& threads) {
  const auto precision = static_cast<std::int32_t>(options.integer("precision"));
  const bool has_precision = precision >= 0;
  std::int32_t needed = 0;
  for (const WeightForm form : records.forms) needed = std::max<std::int32_t>(needed, form.scale);
  const std::int32_t wanted = std::min(needed, has_precision ? precision : max_scale);
  const std::int32_t scale = finest_scale_that_fits(records, wanted, options, threads);
  if (has_precision && scale < wanted) {
    fail(CUTTREE_ERROR_LIMIT, "at ", wanted, " decimal places the weights add up to more than the limit of ",
         max_weight_sum, " units; ", options.mention("precision", scale), " is the finest that fits");
  }
  graph.scale = scale;

  Losses losses;
  const auto rescaled = [&](std::size_t first, std::size_t last) { return rescale_range(records, first, last, scale); };
  for (const Losses& of_range : threads.map_ranges(records.forms.size(), pass_grain, rescaled)) losses.add(of_range);
  const auto [rounded_count, vanished_count, error_in_half_units, lightest, vanished_index, vanished_weight] = losses;
  if (vanished_count > 0 && !has_precision) {
    fail(CUTTREE_ERROR_LIMIT, "the weight ", short_text(vanished_weight), " of ",
         edge_name(*graph.labels, records.edges[vanished_index]), " would round to zero, since ",
         scale == max_scale ? "the limit is " : "the limit on their sum leaves the weights ", scale,
         " decimal places; ", options.mention("precision", scale), " accepts that");
  }
  records.forms = std::vector<WeightForm>();
  graph.statistics.set("rounded_weights", rounded_count);
  if (rounded_count == 0) return;

  const Decimal bound{5 * error_in_half_units, scale + 1};
  graph.rounding_error = std::max(decimal_to_double(bound.units, bound.scale), std::numeric_limits<double>::min());
  graph.notes.push_back({concat("rounded ", counted(rounded_count, "weight"), " to ", counted(scale, "decimal place"),
                                vanished_count > 0 ? concat(" (", vanished_count, " to zero)") : "",
                                "; the value of a cut is off by at most ", short_text(bound)),
                         vanished_count > 0 || lightest < least_units_to_round_quietly});
}

}  // namespace cuttree
