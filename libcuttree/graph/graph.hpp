// The graph as users see it.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/statistics.hpp"
#include "graph/labels.hpp"
#include "graph/network.hpp"

namespace cuttree {

struct Note {
  std::string text;
  bool is_warning = false;
};

struct Graph {
  Network network;         // edges sorted by (u, v), with u < v
  std::int32_t scale = 0;  // a weight of w units stands for w / 10^scale
  double rounding_error = 0;
  std::shared_ptr<const Labels> labels;
  std::vector<Note> notes;
  Statistics statistics;
};

// For notes and messages: `the edge "a" - "b"`, and `1 edge` or `2 edges`.
std::string edge_name(const Labels& labels, const Edge& edge);
std::string counted(std::int64_t count, std::string_view noun);

}  // namespace cuttree
