#include "cactus/search.hpp"

namespace cuttree {
namespace {

EdgeSelection edge_selection_named(std::string_view name) {
  if (name == "weighted_heavy") return EdgeSelection::weighted_heavy;
  if (name == "central") return EdgeSelection::central;
  return name == "random" ? EdgeSelection::random : EdgeSelection::heavy;
}

}  // namespace

CactusSettings::CactusSettings(const Options& options)
    : edge_selection(edge_selection_named(options.text("edge_selection"))),
      label_propagation(options.flag("label_propagation")),
      certificates(options.flag("certificates")),
      heavy_edge(options.flag("heavy_edge")),
      imbalanced_vertex(options.flag("imbalanced_vertex")),
      imbalanced_triangle(options.flag("imbalanced_triangle")),
      heavy_neighborhood(options.flag("heavy_neighborhood")),
      degree_one(options.flag("degree_one")),
      degree_two(options.flag("degree_two")),
      core_growth(options.flag("core_growth")),
      cycle_equivalence(options.flag("cycle_equivalence")),
      growing_sink(options.flag("growing_sink")) {}

}  // namespace cuttree
