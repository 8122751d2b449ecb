// The format that a file's name asks for.
#include <array>

#include "abi/guard.hpp"

using namespace cuttree;

namespace {

// First those that the library writes, then pictures, then those that belong to other programs.
constexpr std::array formats_by_extension{"tree", "csv", "json", "graphml", "dot",     "newick", "svg", "png",
                                          "pdf",  "jpg", "jpeg", "gif",     "tif",     "tiff",   "eps", "ps",
                                          "xlsx", "xls", "ods",  "rds",     "parquet", "html",   "gml", "gexf",
                                          "lgf",  "mtx", "gz",   "zip",     "bz2",     "xz",     "zst"};

std::string lower_case_extension(std::string_view path) {
  const std::size_t dot = path.find_last_of("./");
  if (dot == std::string_view::npos || path[dot] != '.') return "";
  std::string extension(path.substr(dot + 1));
  for (char& letter : extension) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return extension;
}

}  // namespace

cuttree_status cuttree_format_of_path(const char* path, const char** format) {
  return guard([&] {
    const char*& result = output(format, "format");
    std::string name = lower_case_extension(required_text(path, "path"));
    if (name == "gv") name = "dot";
    if (name == "nwk") name = "newick";
    result = "";
    for (const char* known : formats_by_extension) {
      if (name == known) result = known;
    }
  });
}
