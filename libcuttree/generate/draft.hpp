// A graph while a generator draws it. Generators use integers alone and draw one random number a statement, since
// the order of a call's arguments differs between compilers: so a recipe and a seed give one graph everywhere.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/error.hpp"
#include "base/monitor.hpp"
#include "base/random.hpp"
#include "graph/graph_builder.hpp"

namespace cuttree {

// The numbers of a recipe, in order.
using Numbers = std::span<const std::int64_t>;

class Draft {
 public:
  Draft(std::string_view recipe, std::uint64_t seed, Monitor& monitor);

  // The number, if it lies in the range.
  std::int64_t within(std::int64_t number, const char* name, std::int64_t least, std::int64_t most) const;
  Vertex vertex_count(std::int64_t number, const char* name, std::int64_t least) const;

  // The largest weight, which recipes call TOP.
  [[nodiscard]] Weight top(std::int64_t number) const { return within(number, "TOP", 1, max_weight_sum); }

  // Comes before the first edge. There may be fewer edges than announced.
  void begin(std::int64_t vertex_count, std::int64_t edge_count);
  // A pair that comes twice adds up.
  void add(Vertex u, Vertex v, Weight weight);
  // Adds the edge unless it is a loop or this function has added the pair before.
  void add_if_new(Vertex u, Vertex v, Weight weight);
  [[nodiscard]] std::int64_t edge_count() const { return builder_.record_count(); }

  [[nodiscard]] Random& random() { return random_; }
  // From 1 to top.
  Weight weight_up_to(Weight top) { return 1 + random_.below(top); }
  // For loops that add no edges.
  void step() { monitor_.poll_at(++steps_); }

  // Renumbers the vertices at random, so that no algorithm gains from the order of drawing. Once only.
  Graph finish();

 private:
  template <class... Parts>
  [[noreturn]] void refuse(cuttree_status status, const Parts&... parts) const {
    fail(status, "recipe ", quote(recipe_), ": ", parts...);
  }

  std::string_view recipe_;
  Random random_;
  Monitor& monitor_;
  std::uint64_t steps_ = 0;
  Vertex vertex_count_ = 0;
  Weight weight_sum_ = 0;
  std::int64_t announced_edges_ = 0;
  Options builder_options_;
  GraphBuilder builder_;
  std::vector<std::uint64_t> pairs_;  // open addressing, where 0 is free
};

constexpr std::int64_t pair_count(std::int64_t vertex_count) { return vertex_count * (vertex_count - 1) / 2; }

}  // namespace cuttree
