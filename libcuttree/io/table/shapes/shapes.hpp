// The ways in which a table can hold a graph. Each says how well it fits the first rows, and read_table() weighs them.
#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "io/graph/reading.hpp"
#include "io/table/sample.hpp"

namespace cuttree {

enum class Fit {
  none,
  faint,    // it could be chance
  fair,     // it accounts for every cell, as rows of one length do as an edge list
  clear,    // and the cells show its pattern, such as symmetry
  certain,  // its labels or its syntax allow nothing else
};

struct Candidate {
  Fit fit = Fit::none;
  std::string_view format;  // the choice of that option which asks for it
  std::string_view name;    // for messages
  // Reads to the end of the input, adds the edges to the builder and gives the labels.
  std::function<std::shared_ptr<const Labels>()> read;
};

// These leave the input where it is, and make no note. What the option `format` asks for can be read at any fit.
Candidate as_matrix(Reading& reading, const TableSample& sample);
Candidate as_adjacency_list(Reading& reading, const TableSample& sample);

std::shared_ptr<const Labels> read_edge_list(Reading& reading, TableSample sample);
// One that cuttree_graph_write() wrote.
std::shared_ptr<const Labels> read_own_edge_list(Reading& reading);

// Whether a file of numbers is clearly a matrix, an adjacency list, or edges below their counts.
bool has_table_shape(Reading& reading);

}  // namespace cuttree
