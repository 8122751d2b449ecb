// The C ABI as the runner and the checker use it. Both end after one job, so they free only what a loop makes.
#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "cuttree.h"

struct Cancelled : std::exception {};

inline void require(cuttree_status status) {
  if (status == CUTTREE_ERROR_CANCELLED) throw Cancelled{};
  if (status != CUTTREE_OK) throw std::runtime_error(cuttree_last_error());
}

// What a function gives through its last argument.
template <typename Result, typename Function, typename... Arguments>
Result get(Function function, Arguments... arguments) {
  Result result{};
  require(function(arguments..., &result));
  return result;
}

struct Edges {
  explicit Edges(const cuttree_graph* graph)
      : vertex_count(get<int>(cuttree_graph_vertex_count, graph)),
        count(get<std::int64_t>(cuttree_graph_edge_count, graph)),
        sources(count),
        targets(count),
        weights(count) {
    require(cuttree_graph_edges(graph, sources.data(), targets.data(), weights.data(), count));
  }

  // Its labels are the vertex numbers, and its weights the units.
  [[nodiscard]] cuttree_graph* numbered_graph() const {
    return get<cuttree_graph*>(cuttree_graph_from_int64, vertex_count, count, sources.data(), targets.data(),
                               weights.data(), 0, nullptr, nullptr);
  }

  int vertex_count;
  std::int64_t count;
  std::vector<int> sources, targets;
  std::vector<std::int64_t> weights;
};

// The arguments JOB GRAPH ANSWER [NAME=VALUE]...
struct Request {
  Request(int argc, char** argv) {
    if (argc < 4) throw std::runtime_error("takes JOB GRAPH ANSWER [NAME=VALUE]...; see ./dev bench --help");
    job = argv[1], graph_path = argv[2], answer_path = argv[3];
    for (const std::string& setting : std::vector<std::string>(argv + 4, argv + argc)) {
      const std::size_t equals = setting.find('=');
      if (equals == std::string::npos) throw std::runtime_error("'" + setting + "' is not NAME=VALUE");
      settings[setting.substr(0, equals)] = setting.substr(equals + 1);
    }
  }

  std::string take(const std::string& name, const std::string& otherwise = "") {
    const auto setting = settings.extract(name);
    return setting ? setting.mapped() : otherwise;
  }

  // The k of `components` or the alpha of `clusters`, as units and scale.
  std::pair<std::int64_t, int> take_bound() {
    std::pair<std::int64_t, int> bound;
    require(
        cuttree_weight_from_text(take(job == "clusters" ? "alpha" : "k", "1").c_str(), &bound.first, &bound.second));
    return bound;
  }

  std::string job, graph_path, answer_path;
  std::map<std::string, std::string> settings;
};
