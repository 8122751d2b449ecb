// A tree's contents, and its answers about pairs.
#include <algorithm>

#include "abi/guard.hpp"
#include "abi/tree_handle.hpp"
#include "graph/decimal.hpp"
#include "tree/rooted_tree.hpp"

using namespace cuttree;

namespace {

void check_pair(const CutTree& tree, Vertex u, Vertex v) {
  check_vertex(u, tree.vertex_count());
  check_vertex(v, tree.vertex_count());
  if (u == v)
    fail(CUTTREE_ERROR_ARGUMENT, "a cut needs two distinct vertices, but both are ", quote(tree.labels().text(u)));
}

}  // namespace

cuttree_status cuttree_tree_from_arrays(int32_t vertex_count, const int32_t* parents, const int64_t* weights,
                                        int32_t scale, const char* const* labels, int32_t flow_equivalent,
                                        cuttree_tree** tree) {
  return guard([&] {
    auto& result = output(tree, "tree");
    if (vertex_count < 0) fail(CUTTREE_ERROR_ARGUMENT, "vertex_count is negative: ", vertex_count);
    if (vertex_count > max_vertex_count) {
      fail(CUTTREE_ERROR_LIMIT, vertex_count, " vertices pass the limit of ", max_vertex_count);
    }
    check_buffer(parents, vertex_count, vertex_count, "parents");
    check_buffer(weights, vertex_count, vertex_count, "weights");
    check_scale(scale);
    RootedTree edges{{parents, parents + vertex_count}, {weights, weights + vertex_count}};
    check_is_tree(edges);
    result = new cuttree_tree{
        CutTree(std::move(edges), scale, Labels::from_texts(vertex_count, labels), flow_equivalent != 0)};
  });
}

void cuttree_tree_free(cuttree_tree* tree) { delete tree; }

cuttree_status cuttree_tree_vertex_count(const cuttree_tree* tree, int32_t* count) {
  return guard([&] { required(count, "count") = required(tree, "tree").tree.vertex_count(); });
}

cuttree_status cuttree_tree_scale(const cuttree_tree* tree, int32_t* scale) {
  return guard([&] { required(scale, "scale") = required(tree, "tree").tree.scale(); });
}

cuttree_status cuttree_tree_is_flow_equivalent(const cuttree_tree* tree, int32_t* flow_equivalent) {
  return guard(
      [&] { required(flow_equivalent, "flow_equivalent") = required(tree, "tree").tree.is_flow_equivalent() ? 1 : 0; });
}

cuttree_status cuttree_tree_label(const cuttree_tree* tree, int32_t vertex, const char** label) {
  return guard([&] {
    auto& result = output(label, "label");
    check_vertex(vertex, required(tree, "tree").tree.vertex_count());
    result = tree->tree.labels().text(vertex).data();
  });
}

cuttree_status cuttree_tree_find_vertex(const cuttree_tree* tree, const char* label, int32_t* vertex) {
  return guard([&] {
    auto& result = required(vertex, "vertex") = no_vertex;
    result = required(tree, "tree").tree.labels().find(required_text(label, "label"));
    if (result == no_vertex) fail(CUTTREE_ERROR_ARGUMENT, "no vertex of the tree has the label ", quote(label));
  });
}

cuttree_status cuttree_tree_stats(const cuttree_tree* tree, cuttree_stats** stats) {
  return guard([&] {
    auto& result = output(stats, "stats");
    result = new_stats(required(tree, "tree").tree.statistics());
  });
}

cuttree_status cuttree_tree_arrays(const cuttree_tree* tree, int32_t* parents, int64_t* weights, int64_t capacity) {
  return guard([&] {
    const RootedTree& edges = required(tree, "tree").tree.edges();
    if (parents != nullptr) {
      check_buffer(parents, capacity, std::ssize(edges.parent), "parents");
      std::copy(edges.parent.begin(), edges.parent.end(), parents);
    }
    if (weights != nullptr) {
      check_buffer(weights, capacity, std::ssize(edges.weight), "weights");
      std::copy(edges.weight.begin(), edges.weight.end(), weights);
    }
  });
}

cuttree_status cuttree_tree_value(const cuttree_tree* tree, int32_t u, int32_t v, int64_t* value) {
  return guard([&] {
    check_pair(required(tree, "tree").tree, u, v);
    required(value, "value") = tree->tree.values().value(u, v);
  });
}

cuttree_status cuttree_tree_values(const cuttree_tree* tree, int64_t pair_count, const int32_t* us, const int32_t* vs,
                                   int64_t* values) {
  return guard([&] {
    const CutTree& cut_tree = required(tree, "tree").tree;
    if (pair_count < 0) fail(CUTTREE_ERROR_ARGUMENT, "pair_count is negative: ", pair_count);
    if (pair_count == 0) return;
    required(us, "us");
    required(vs, "vs");
    required(values, "values");
    std::int64_t pair = 0;
    try {
      for (; pair < pair_count; ++pair) check_pair(cut_tree, us[pair], vs[pair]);
    } catch (const Error& error) {
      fail(error.status(), "the pair at index ", pair, ": ", error.what());
    }
    const ValueIndex& index = cut_tree.values();
    for (pair = 0; pair < pair_count; ++pair) values[pair] = index.value(us[pair], vs[pair]);
  });
}

cuttree_status cuttree_tree_matrix(const cuttree_tree* tree, int32_t vertex_count, const int32_t* vertices,
                                   int64_t* values, int64_t capacity) {
  return guard([&] {
    const CutTree& cut_tree = required(tree, "tree").tree;
    if (vertex_count < 0) fail(CUTTREE_ERROR_ARGUMENT, "vertex_count is negative: ", vertex_count);
    if (vertex_count == 0) return;
    const std::span chosen(&required(vertices, "vertices"), vertex_count);
    check_buffer(values, capacity, std::int64_t{vertex_count} * vertex_count, "values");
    for (const Vertex vertex : chosen) check_vertex(vertex, cut_tree.vertex_count());
    std::int64_t* cell = values;
    for (const Vertex u : chosen) {
      for (const Vertex v : chosen) *cell++ = u == v ? 0 : cut_tree.values().value(u, v);
    }
  });
}

cuttree_status cuttree_tree_cut(const cuttree_tree* tree, int32_t u, int32_t v, int64_t* value, int8_t* side,
                                int64_t capacity) {
  return guard([&] {
    required(tree, "tree").tree.require_cuts();
    const RootedTree& edges = tree->tree.edges();
    auto& result = required(value, "value");
    check_pair(tree->tree, u, v);
    check_buffer(side, capacity, std::ssize(edges.parent), "side");
    const Vertex edge = lightest_edge_between(edges, u, v);
    write_sides(edges, edge, u, {side, edges.parent.size()});
    result = edges.weight[edge];
  });
}
