#include "graph/graph.hpp"

#include "base/error.hpp"

namespace cuttree {

std::string edge_name(const Labels& labels, const Edge& edge) {
  std::string u;
  std::string v;
  labels.append_to(u, edge.u);
  labels.append_to(v, edge.v);
  return concat("the edge ", quote(u), " - ", quote(v));
}

std::string counted(std::int64_t count, std::string_view noun) {
  return concat(count, ' ', noun, count == 1 ? "" : "s");
}

}  // namespace cuttree
