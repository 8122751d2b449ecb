#include "graph/common_scale.hpp"

#include <cmath>
#include <limits>

#include "base/error.hpp"

namespace cuttree {
namespace {

// Half a unit is then at most a millionth of any weight, so no cut moves by more than that share of its value.
constexpr Weight least_units_to_round_quietly = 500000;

bool sum_fits(const EdgeRecords& records, std::int32_t scale, Monitor& monitor) {
  Weight room = max_weight_sum;
  for (std::size_t i = 0; i < records.size(); ++i) {
    monitor.poll_at(i);
    const Decimal weight = records.weight(i);
    const Weight units =
        weight.scale == scale ? weight.units : rescale(weight, scale, Rounding::nearest).value_or(room + 1);
    if (units > room) return false;
    room -= units;
  }
  return true;
}

std::int32_t finest_scale_that_fits(const EdgeRecords& records, std::int32_t wanted, const Options& options,
                                    Monitor& monitor) {
  if (sum_fits(records, wanted, monitor)) return wanted;
  std::int32_t fitting = -1;
  for (std::int32_t failing = wanted; failing - fitting > 1;) {
    const std::int32_t middle = (fitting + failing) / 2;
    (sum_fits(records, middle, monitor) ? fitting : failing) = middle;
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

}  // namespace

void apply_common_scale(EdgeRecords& records, const Options& options, Graph& graph, Monitor& monitor) {
  const auto precision = static_cast<std::int32_t>(options.integer("precision"));
  const bool has_precision = precision >= 0;
  std::int32_t needed = 0;
  for (const WeightForm form : records.forms) needed = std::max<std::int32_t>(needed, form.scale);
  const std::int32_t wanted = std::min(needed, has_precision ? precision : max_scale);
  const std::int32_t scale = finest_scale_that_fits(records, wanted, options, monitor);
  if (has_precision && scale < wanted) {
    fail(CUTTREE_ERROR_LIMIT, "at ", wanted, " decimal places the weights add up to more than the limit of ",
         max_weight_sum, " units; ", options.mention("precision", scale), " is the finest that fits");
  }
  graph.scale = scale;

  std::int64_t rounded_count = 0;
  std::int64_t vanished_count = 0;
  Weight error_in_half_units = 0;
  Weight lightest = max_weight_sum;
  for (std::size_t i = 0; i < records.forms.size(); ++i) {
    monitor.poll_at(i);
    Edge& edge = records.edges[i];
    const Decimal weight = records.weight(i);
    const bool is_truncated = records.forms[i].is_truncated != 0;
    edge.weight = rescale(weight, scale, Rounding::nearest).value();
    if (weight.units > 0) lightest = std::min(lightest, edge.weight);
    if (!is_truncated && (weight.scale <= scale || rescale_exactly(weight, scale))) continue;
    ++rounded_count;
    // A truncated weight has 18 digits or more, so it fits at no finer scale than its own.
    error_in_half_units += is_truncated && weight.scale <= scale ? 2 : 1;
    if (edge.weight > 0) continue;
    ++vanished_count;
    if (!has_precision) {
      fail(CUTTREE_ERROR_LIMIT, "the weight ", short_text(weight), " of ", edge_name(*graph.labels, edge),
           " would round to zero, since ",
           scale == max_scale ? "the limit is " : "the limit on their sum leaves the weights ", scale,
           " decimal places; ", options.mention("precision", scale), " accepts that");
    }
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
