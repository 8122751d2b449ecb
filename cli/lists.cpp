#include "lists.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "text.hpp"

namespace cli {
namespace {

using Cells = std::vector<std::string>;

// Hands over the cells of each row, and adds the place to any failure.
void for_each_row(Job& job, const std::string& path, std::size_t width, const char* expected,
                  const std::function<void(const Cells&)>& take) {
  const std::string content = read_file(job, path);
  std::string_view rest = content;
  if (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  while (!rest.empty()) {
    const char* start = rest.data();
    try {
      if (interrupted()) fail("interrupted");
      const Cells cells = take_row(rest, width == 1);
      if (cells.empty()) continue;
      if (cells.size() != width) fail(std::string("expected ") + expected);
      take(cells);
    } catch (const Failure& failure) {
      const auto line = 1 + std::max(std::count(content.data(), start, '\n'), std::count(content.data(), start, '\r'));
      fail(name_of(path) + ", line " + std::to_string(line) + ": " + failure.message);
    }
  }
}

}  // namespace

std::string name_of(const std::string& path) { return path == "-" ? "standard input" : path; }

std::string read_rest(std::FILE* file, const std::string& name) {
  std::string content;
  char block[65536];
  while (!interrupted() && std::feof(file) == 0 && std::ferror(file) == 0) {
    content.append(block, std::fread(block, 1, sizeof block, file));
  }
  if (std::feof(file) == 0) fail("cannot read " + name + ": " + std::strerror(errno));
  return content;
}

std::string read_file(Job& job, const std::string& path) {
  job.input(path);
  if (path == "-") return read_rest(stdin, name_of(path));
  const File file = open_to_read(path);
  if (!file) fail("cannot read " + in_quotes(path) + ": " + std::strerror(errno));
  return read_rest(file.get(), in_quotes(path));
}

void Pairs::add(const Vertices& vertices, const std::string& u, const std::string& v) {
  us.push_back(vertices.find(u));
  vs.push_back(vertices.find(v));
  if (us.back() == vs.back()) fail("a cut needs two different vertices, but both are " + in_quotes(u));
}

Pairs read_pairs(Job& job, const std::string& path, const Vertices& vertices) {
  Pairs pairs;
  for_each_row(job, path, 2, "two labels; put a tab between labels that hold spaces or commas",
               [&](const Cells& cells) { pairs.add(vertices, cells[0], cells[1]); });
  return pairs;
}

std::vector<std::int32_t> chosen_vertices(Job& job, const char* flag, const Vertices& vertices) {
  std::vector<std::int32_t> chosen;
  for (std::size_t index = 1; index < job.operands().size(); ++index) {
    chosen.push_back(vertices.find(job.operands()[index]));
  }
  if (job.has(flag)) {
    for_each_row(job, job.value(flag), 1, "one label",
                 [&](const Cells& cells) { chosen.push_back(vertices.find(cells[0])); });
    if (chosen.empty()) fail(name_of(job.value(flag)) + " names no vertex");
  }
  return chosen;
}

std::vector<std::int64_t> read_vertex_weights(Job& job, const std::string& path, const Vertices& vertices) {
  std::vector<Weight> weights(vertices.count());
  std::vector<bool> is_given(vertices.count());
  std::int32_t scale = 0;
  for_each_row(job, path, 2, "a label and a weight", [&](const Cells& cells) {
    const std::int32_t vertex = vertices.find(cells[0]);
    if (is_given[vertex]) fail(in_quotes(cells[0]) + " has a weight already");
    is_given[vertex] = true;
    check(cuttree_weight_from_text(cells[1].c_str(), &weights[vertex].units, &weights[vertex].scale));
    scale = std::max(scale, weights[vertex].scale);
  });
  std::vector<std::int64_t> units;
  units.reserve(weights.size());
  for (Weight weight : weights) {
    for (; weight.scale < scale && weight.units > 0; ++weight.scale) {
      if (weight.units > INT64_MAX / 10) fail(name_of(path) + ": the weights span over 18 digits; round them");
      weight.units *= 10;
    }
    units.push_back(weight.units);
  }
  return units;
}

}  // namespace cli
