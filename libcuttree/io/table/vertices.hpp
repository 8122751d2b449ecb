// Numbers the vertices of a table: by rising value if all labels are whole numbers, or else as they first appear.
//
// While the labels are small numbers, each stands for itself in the builder's edges and nothing is looked up.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "graph/labels.hpp"
#include "io/graph/reading.hpp"

namespace cuttree {

class TableVertices {
 public:
  explicit TableVertices(Reading& reading) : reading_(reading) {}

  // Whether a label that is a number up to this one is its own vertex for now.
  [[nodiscard]] bool takes_number(std::int64_t number) const {
    return are_numbers_ && number <= std::numeric_limits<Vertex>::max();
  }
  // The vertices of two labels, to be added to the builder before the next call.
  std::pair<Vertex, Vertex> ends(std::string_view source, std::string_view target);
  // Keeps a vertex that the builder may not: one with no edge, a self loop or a dropped edge.
  void keep(Vertex vertex) {
    if (are_numbers_) kept_.push_back({static_cast<std::uint32_t>(reading_.builder.edges().size()), vertex});
  }
  // Looks up every label from now on, for edges that do not go straight to the builder.
  void use_table();
  // Numbers the vertices as they first appear, whatever their labels.
  void fix_order();

  // Gives the builder's edges their final ends.
  std::shared_ptr<const Labels> finish();

 private:
  struct Kept {
    std::uint32_t edges_before;
    Vertex number;
  };

  std::shared_ptr<const Labels> rank_dense_numbers(Vertex largest, const Threads& threads);
  std::shared_ptr<const Labels> rank_table(const Threads& threads);
  std::shared_ptr<const Labels> settle_numbers(const Threads& threads);

  Reading& reading_;
  bool are_numbers_ = true;
  bool is_order_fixed_ = false;
  std::vector<Kept> kept_;
  LabelTable table_;
  std::string storage_;
};

}  // namespace cuttree
