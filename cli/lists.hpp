// Files that are read whole, and the lists of pairs, of vertices and of vertex weights.
#pragma once

#include <cstdio>
#include <string>
#include <vector>

#include "job.hpp"

namespace cli {

// An input as messages call it.
std::string name_of(const std::string& path);

std::string read_rest(std::FILE* file, const std::string& name);
std::string read_file(Job& job, const std::string& path);

struct Pairs {
  std::vector<std::int32_t> us;
  std::vector<std::int32_t> vs;

  void add(const Vertices& vertices, const std::string& u, const std::string& v);
};

Pairs read_pairs(Job& job, const std::string& path, const Vertices& vertices);

// The vertices of the operands after the first, then those in the file that the flag names, if it is given.
std::vector<std::int32_t> chosen_vertices(Job& job, const char* flag, const Vertices& vertices);

// A weight for each vertex, at one scale.
std::vector<std::int64_t> read_vertex_weights(Job& job, const std::string& path, const Vertices& vertices);

}  // namespace cli
