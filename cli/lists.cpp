#include "lists.hpp"

#include <cerrno>
#include <cstring>
#include <sstream>

namespace cli {
namespace {

struct Rows {
  std::vector<std::int32_t> vertices;
  std::vector<std::int64_t> values;
};

Rows read_rows(Job& job, const std::string& path, const char* kind, const Vertices& vertices) {
  // The flags that describe a file are about the graph.
  const auto options = make<cuttree_options>(cuttree_options_create);
  check(cuttree_options_set_progress(options.get(), on_progress, nullptr));
  Owned<cuttree_list> list;
  {
    const Stage reading = job.stage("Reading the list", path);
    list = vertices.read_list(job.input(path), kind, options.get());
  }
  const auto stats = make<cuttree_stats>(cuttree_list_stats, list.get());
  std::istringstream notes(ask<const char*>(cuttree_stats_get, stats.get(), "notes"));
  for (std::string line; std::getline(notes, line);) job.note(line);
  std::istringstream warnings(ask<const char*>(cuttree_stats_get, stats.get(), "warnings"));
  for (std::string line; std::getline(warnings, line);) print_message("warning", line);
  const auto count = ask<std::int64_t>(cuttree_list_rows, list.get(), nullptr, nullptr, 0);
  Rows rows{std::vector<std::int32_t>(count), std::vector<std::int64_t>(count)};
  ask<std::int64_t>(cuttree_list_rows, list.get(), rows.vertices.data(), rows.values.data(), count);
  return rows;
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
  Rows rows = read_rows(job, path, "pairs", vertices);
  return {std::move(rows.vertices), {rows.values.begin(), rows.values.end()}};
}

std::vector<std::int32_t> chosen_vertices(Job& job, const char* flag, const Vertices& vertices) {
  std::vector<std::int32_t> chosen;
  for (std::size_t index = 1; index < job.operands().size(); ++index) {
    chosen.push_back(vertices.find(job.operands()[index]));
  }
  if (job.has(flag)) {
    const Rows rows = read_rows(job, job.value(flag), "vertices", vertices);
    chosen.insert(chosen.end(), rows.vertices.begin(), rows.vertices.end());
    if (chosen.empty()) fail(name_of(job.value(flag)) + " names no vertex");
  }
  return chosen;
}

std::vector<std::int64_t> read_vertex_weights(Job& job, const std::string& path, const Vertices& vertices) {
  const Rows rows = read_rows(job, path, "weights", vertices);
  std::vector<std::int64_t> units(vertices.count());
  for (std::size_t row = 0; row < rows.vertices.size(); ++row) units[rows.vertices[row]] = rows.values[row];
  return units;
}

}  // namespace cli
