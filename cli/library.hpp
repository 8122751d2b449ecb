// The C interface in C++ terms: owned handles, and statuses as exceptions.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "cuttree.h"

namespace cli {

constexpr int exit_done = 0;
constexpr int exit_failed = 1;
constexpr int exit_usage = 2;
constexpr int exit_closed_pipe = 141;  // what a shell shows for SIGPIPE

// What ends the program early: its exit status and the message for standard error.
struct Failure {
  int status;
  std::string message;
};

[[noreturn]] inline void fail(std::string message) { throw Failure{exit_failed, std::move(message)}; }
[[noreturn]] inline void fail_usage(std::string message) { throw Failure{exit_usage, std::move(message)}; }

inline void check(cuttree_status status) {
  if (status != CUTTREE_OK) fail(cuttree_last_error());
}

inline std::string in_quotes(const std::string& text) { return '"' + text + '"'; }

struct Release {
  void operator()(char* text) const { cuttree_text_free(text); }
  void operator()(cuttree_options* options) const { cuttree_options_free(options); }
  void operator()(cuttree_stats* stats) const { cuttree_stats_free(stats); }
  void operator()(cuttree_graph* graph) const { cuttree_graph_free(graph); }
  void operator()(cuttree_tree* tree) const { cuttree_tree_free(tree); }
  void operator()(cuttree_cactus* cactus) const { cuttree_cactus_free(cactus); }
  void operator()(cuttree_list* list) const { cuttree_list_free(list); }
  void operator()(cuttree_iterator* iterator) const { cuttree_iterator_free(iterator); }
};

template <class Handle>
using Owned = std::unique_ptr<Handle, Release>;

// Calls a function whose last argument receives a value.
template <class Value, class Function, class... Arguments>
Value ask(Function function, Arguments... arguments) {
  Value value{};
  check(function(arguments..., &value));
  return value;
}

// Calls a function whose last argument receives a new handle.
template <class Handle, class Function, class... Arguments>
Owned<Handle> make(Function function, Arguments... arguments) {
  return Owned<Handle>(ask<Handle*>(function, arguments...));
}

// As make(), where a wrong argument can only be what the user typed.
template <class Handle, class Function, class... Arguments>
Owned<Handle> make_from_arguments(Function function, Arguments... arguments) {
  Handle* made = nullptr;
  const cuttree_status status = function(arguments..., &made);
  if (status == CUTTREE_ERROR_ARGUMENT) fail_usage(cuttree_last_error());
  check(status);
  return Owned<Handle>(made);
}

struct Weight {
  std::int64_t units = 0;
  std::int32_t scale = 0;

  std::string text() const {
    char digits[CUTTREE_WEIGHT_TEXT_CAPACITY];
    check(cuttree_weight_to_text(units, scale, digits, sizeof digits));
    return digits;
  }
};

// The vertices and the scale of a graph or of a tree, which must outlive this.
class Vertices {
 public:
  explicit Vertices(const cuttree_graph* graph)
      : graph_(graph),
        count_(ask<std::int32_t>(cuttree_graph_vertex_count, graph)),
        scale_(ask<std::int32_t>(cuttree_graph_scale, graph)) {}
  explicit Vertices(const cuttree_tree* tree)
      : tree_(tree),
        count_(ask<std::int32_t>(cuttree_tree_vertex_count, tree)),
        scale_(ask<std::int32_t>(cuttree_tree_scale, tree)) {}

  std::int32_t count() const { return count_; }
  Weight weight(std::int64_t units) const { return {units, scale_}; }

  const char* label(std::int32_t vertex) const {
    return graph_ != nullptr ? ask<const char*>(cuttree_graph_label, graph_, vertex)
                             : ask<const char*>(cuttree_tree_label, tree_, vertex);
  }

  std::int32_t find(const std::string& label) const {
    return graph_ != nullptr ? ask<std::int32_t>(cuttree_graph_find_vertex, graph_, label.c_str())
                             : ask<std::int32_t>(cuttree_tree_find_vertex, tree_, label.c_str());
  }

  Owned<cuttree_list> read_list(const char* path, const char* kind, const cuttree_options* options) const {
    return graph_ != nullptr ? make<cuttree_list>(cuttree_graph_read_list, graph_, path, kind, options)
                             : make<cuttree_list>(cuttree_tree_read_list, tree_, path, kind, options);
  }

 private:
  const cuttree_graph* graph_ = nullptr;
  const cuttree_tree* tree_ = nullptr;
  std::int32_t count_;
  std::int32_t scale_;
};

using Sides = std::vector<std::int8_t>;

struct Edges {
  std::vector<std::int32_t> sources;
  std::vector<std::int32_t> targets;
  std::vector<std::int64_t> weights;

  explicit Edges(std::int64_t count) : sources(count), targets(count), weights(count) {}
  std::int64_t count() const { return std::ssize(sources); }
};

// Asks a function that ends in (sources, targets, weights, capacity, count) for its count, then for its edges.
template <class Function, class... Arguments>
Edges ask_edges(Function function, Arguments... arguments) {
  Edges edges(ask<std::int64_t>(function, arguments..., nullptr, nullptr, nullptr, 0));
  ask<std::int64_t>(function, arguments..., edges.sources.data(), edges.targets.data(), edges.weights.data(),
                    edges.count());
  return edges;
}

inline Edges crossing_edges(const cuttree_graph* graph, const Sides& sides) {
  return ask_edges(cuttree_graph_crossing_edges, graph, sides.data(), std::ssize(sides));
}

}  // namespace cli
