// The rows of the option table for global minimum cuts. They change the time taken, never the cactus.
#include <array>

#include "base/option_table.hpp"

namespace cuttree {
namespace {

constexpr OptionRow cactus_switch(const char* name, const char* help) {
  return {.name = name, .group = "cactus", .type = OptionType::flag, .default_value = "true", .help = help};
}

constexpr std::array cactus_rows{
    OptionRow{.name = "edge_selection",
              .group = "cactus",
              .type = OptionType::choice,
              .default_value = "heavy",
              .choices = "heavy|weighted_heavy|central|random",
              .help = "The edge on which each step of the cactus recursion runs its flow"},
    cactus_switch("label_propagation", "Look for a light cut among clusters before reducing the graph"),
    cactus_switch("certificates", "Contract the edges that a maximum adjacency order shows to be well connected"),
    cactus_switch("heavy_edge", "Contract an edge that outweighs the lightest known cut"),
    cactus_switch("imbalanced_vertex", "Contract an edge that holds most of the degree of one end"),
    cactus_switch("imbalanced_triangle", "Contract an edge in a triangle that holds most of the degree of both ends"),
    cactus_switch("heavy_neighborhood", "Contract an edge whose ends are well connected through common neighbours"),
    cactus_switch("degree_one", "Take out the vertices with one neighbour, and put them back into the cactus"),
    cactus_switch("degree_two", "Take out the vertices with two neighbours, and put them back into the cactus"),
    cactus_switch("core_growth", "Contract all that short paths connect well to the heaviest vertex"),
    cactus_switch("cycle_equivalence", "Find bridges and cuts of two edges in linear time, where no others matter"),
    cactus_switch("growing_sink", "Run local flows into one growing sink, and not one flow for each rebuilt graph"),
};

}  // namespace

std::span<const OptionRow> cactus_option_rows() { return cactus_rows; }

}  // namespace cuttree
