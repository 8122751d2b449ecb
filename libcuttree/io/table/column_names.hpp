// The usual names of the columns of edge tables and of the attributes of edges.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace cuttree {

// Lower case, without blanks and ASCII punctuation: "Node_1" and "node 1" are both "node1".
std::string plain_name(std::string_view name);

struct EndColumns {
  // How surely the two names make a header.
  enum class Sign {
    alike,     // Site A and Site B, which could as well be labels
    letters,   // u and v
    numbered,  // node1 and node2
    words      // source and target
  };

  std::size_t source;
  std::size_t target;
  Sign sign;
};

std::optional<EndColumns> find_end_columns(std::span<const std::string> names);

// They differ in the first or the last character alone, as `bus0` and `bus1` do.
bool are_twin_names(std::string_view a, std::string_view b);

// The smaller, the likelier that the name means a weight; nothing for any other name.
std::optional<int> weight_rank(std::string_view name);
bool is_time_name(std::string_view name);
// The name of a column that numbers the rows; an empty name is one.
bool is_index_name(std::string_view name);

}  // namespace cuttree
