#include "io/cactus/formats.hpp"

namespace cuttree {

CactusWriter cactus_writer_named(std::string_view format) {
  if (format == "json") return write_cactus_json;
  if (format == "summary") return write_cactus_summary;
  if (format == "graphml") return write_cactus_graphml;
  if (format == "dot") return write_cactus_dot;
  fail(CUTTREE_ERROR_ARGUMENT, "the format of a cactus is json, summary, graphml or dot, not ", quote(format));
}

}  // namespace cuttree
