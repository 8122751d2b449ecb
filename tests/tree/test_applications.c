/* Each application against trying every cut or partition. */
#include <stdlib.h>

#include "support/oracle.h"
#include "support/trees.h"

enum { SMALL = 9, SEEDS = 900 };

typedef struct {
  uint64_t random;
  int32_t n;
  test_graph edges;
  cuttree_graph* graph;
  cuttree_tree* tree;
  int64_t* values; /* of pairs */
  int64_t* cuts;
} example;

static void for_each_example(int32_t max_vertex_count, void (*check)(example*)) {
  for (uint64_t seed = 0; seed < SEEDS; ++seed) {
    example x = {.random = seed, .edges = random_small_graph(seed, max_vertex_count)};
    x.n = x.edges.vertex_count;
    x.graph = make_graph(&x.edges);
    x.values = oracle_pair_values(&x.edges);
    x.cuts = oracle_all_cuts(&x.edges);
    assert_ok(cuttree_tree_build(x.graph, NULL, &x.tree));
    check(&x);
    cuttree_tree_free(x.tree);
    cuttree_graph_free(x.graph);
    free(x.values);
    free(x.cuts);
    test_graph_free(&x.edges);
  }
}

static void assert_numbered_by_first_vertex(const int32_t* parts, int32_t n, int32_t part_count) {
  int32_t seen = 0;
  for (int32_t v = 0; v < n; ++v) {
    assert_in_range(parts[v], 0, seen);
    seen += parts[v] == seen;
  }
  assert_int_equal(seen, part_count);
}

static void check_components_at(const example* x, int64_t k_units, int32_t k_scale, int64_t least_value) {
  for (int is_from_graph = 0; is_from_graph <= 1; ++is_from_graph) {
    int32_t parts[SMALL];
    int32_t count = 0;
    assert_ok(is_from_graph ? cuttree_graph_components(x->graph, k_units, k_scale, NULL, parts, SMALL, &count)
                            : cuttree_tree_components(x->tree, k_units, k_scale, parts, SMALL, &count));
    assert_numbered_by_first_vertex(parts, x->n, count);
    for (int32_t u = 0; u < x->n; ++u) {
      for (int32_t v = 0; v < u; ++v) assert_int_equal(parts[u] == parts[v], x->values[u * x->n + v] >= least_value);
    }
  }
}

static void check_components(example* x) {
  const int64_t value = x->values[1 + random_below(&x->random, x->n - 1)];
  check_components_at(x, value, 0, value);
  check_components_at(x, value + 1, 0, value + 1);
  check_components_at(x, 0, 0, 0);
  check_components_at(x, 1, 300, 1);
  check_components_at(x, 201, 2, 3);
  check_components_at(x, INT64_MAX, 0, INT64_MAX);
}

static void components_are_the_classes_of_pairs_that_reach_k(void** state) {
  (void)state;
  for_each_example(SMALL, check_components);
}

static void components_of_a_larger_graph_are_those_of_its_tree(void** state) {
  (void)state;
  enum { N = 400 };
  for (uint64_t seed = 0; seed < 60; ++seed) {
    test_graph edges = random_graph(seed, N);
    cuttree_graph* graph = make_graph(&edges);
    cuttree_tree* tree = build_tree_of(&edges, NULL);
    for (int32_t v = 1; v < 4; ++v) {
      int64_t k = 0;
      int32_t parts[2][N];
      int32_t count = 0;
      assert_ok(cuttree_tree_value(tree, 0, v, &k));
      assert_ok(cuttree_tree_components(tree, k + v % 2, 0, parts[0], N, &count));
      assert_ok(cuttree_graph_components(graph, k + v % 2, 0, NULL, parts[1], N, &count));
      assert_memory_equal(parts[0], parts[1], sizeof(parts[0]));
    }
    cuttree_tree_free(tree);
    cuttree_graph_free(graph);
    test_graph_free(&edges);
  }
}

static void check_dendrogram(example* x) {
  int32_t lefts[SMALL];
  int32_t rights[SMALL];
  int64_t values[SMALL];
  assert_ok(cuttree_tree_dendrogram(x->tree, lefts, rights, values, x->n - 1));
  uint32_t members[2 * SMALL] = {0};
  for (int32_t v = 0; v < x->n; ++v) members[v] = 1U << v;
  for (int32_t i = 0; i < x->n - 1; ++i) {
    assert_true(lefts[i] < rights[i] && members[lefts[i]] != 0 && members[rights[i]] != 0);
    assert_true(i == 0 || values[i] <= values[i - 1]);
    for (int32_t pair = 0; pair < x->n * x->n; ++pair) {
      if (members[lefts[i]] >> (pair / x->n) & members[rights[i]] >> (pair % x->n) & 1) {
        assert_int_equal(x->values[pair], values[i]);
      }
    }
    members[x->n + i] = members[lefts[i]] | members[rights[i]];
    members[lefts[i]] = members[rights[i]] = 0;
  }
}

static void the_dendrogram_joins_each_pair_at_its_value(void** state) {
  (void)state;
  for_each_example(SMALL, check_dendrogram);
}

static void check_distribution(example* x) {
  int64_t values[SMALL];
  int64_t pair_counts[SMALL];
  int64_t count = 0;
  int64_t total = 0;
  assert_ok(cuttree_tree_distribution(x->tree, NULL, NULL, 0, &count));
  assert_ok(cuttree_tree_distribution(x->tree, values, pair_counts, count, &count));
  for (int64_t i = 0; i < count; ++i) {
    int64_t expected = 0;
    for (int32_t pair = 0; pair < x->n * x->n; ++pair) {
      expected += pair / x->n < pair % x->n && x->values[pair] == values[i];
    }
    assert_true(expected > 0 && (i == 0 || values[i] > values[i - 1]));
    assert_int_equal(pair_counts[i], expected);
    total += expected;
  }
  assert_int_equal(total, x->n * (x->n - 1) / 2);
}

static void the_distribution_counts_every_pair(void** state) {
  (void)state;
  for_each_example(SMALL, check_distribution);
}

static void check_matrix(example* x) {
  int32_t chosen[4];
  int64_t matrix[16];
  for (int i = 0; i < 4; ++i) chosen[i] = (int32_t)random_below(&x->random, x->n);
  assert_ok(cuttree_tree_matrix(x->tree, 4, chosen, matrix, 16));
  for (int i = 0; i < 16; ++i) assert_int_equal(matrix[i], x->values[chosen[i / 4] * x->n + chosen[i % 4]]);
}

static void the_matrix_holds_the_chosen_pairs(void** state) {
  (void)state;
  for_each_example(SMALL, check_matrix);
}

static int64_t weight_between_parts(const test_graph* edges, const int32_t* parts) {
  int8_t side[SMALL];
  for (int32_t v = 0; v < edges->vertex_count; ++v) side[v] = (int8_t)parts[v];
  return oracle_cut_weight(edges, side);
}

static int32_t count_parts(const int32_t* parts, int32_t n) {
  int32_t count = 0;
  for (int32_t v = 0; v < n; ++v) count += parts[v] == count;
  return count;
}

/* Steps through all partitions, numbered by first vertex. */
static int next_partition(int32_t* parts, int32_t n) {
  for (int32_t v = n - 1; v > 0; --v) {
    if (++parts[v] <= count_parts(parts, v)) return 1;
    parts[v] = 0;
  }
  return 0;
}

static void check_k_cuts(example* x) {
  int64_t best[SMALL + 1];
  int32_t parts[SMALL] = {0};
  for (int32_t k = 0; k <= SMALL; ++k) best[k] = INT64_MAX;
  do {
    const int64_t weight = weight_between_parts(&x->edges, parts);
    if (weight < best[count_parts(parts, x->n)]) best[count_parts(parts, x->n)] = weight;
  } while (next_partition(parts, x->n));
  for (int32_t k = 1; k <= x->n; ++k) {
    int64_t value = -1;
    assert_ok(cuttree_tree_k_cut(x->tree, x->graph, k, &value, parts, SMALL));
    assert_numbered_by_first_vertex(parts, x->n, k);
    assert_int_equal(value, weight_between_parts(&x->edges, parts));
    assert_true(value >= best[k] && value <= 2 * best[k] - (2 * best[k] + k - 1) / k);
  }
}

static void k_cuts_are_within_their_bound(void** state) {
  (void)state;
  for_each_example(8, check_k_cuts);
}

static void check_odd_cut(example* x) {
  const int is_every_vertex = x->n % 2 == 0 && random_below(&x->random, 3) == 0;
  uint32_t chosen = (1U << x->n) - 1;
  if (!is_every_vertex) {
    do {
      chosen = (uint32_t)random_below(&x->random, 1 << x->n);
    } while (chosen == 0 || __builtin_parity(chosen));
  }
  int32_t terminals[SMALL];
  int32_t count = 0;
  for (int32_t v = 0; v < x->n && !is_every_vertex; ++v) {
    if (chosen >> v & 1) terminals[count++] = v;
  }
  int64_t best = INT64_MAX;
  for (uint32_t cut = 0; cut < 1U << x->n; ++cut) {
    if (__builtin_parity(cut & chosen) && x->cuts[cut] < best) best = x->cuts[cut];
  }

  int64_t value = -1;
  int8_t side[SMALL];
  assert_ok(cuttree_tree_odd_cut(x->tree, count, is_every_vertex ? NULL : terminals, &value, side, SMALL));
  uint32_t cut = 0;
  for (int32_t v = 0; v < x->n; ++v) cut |= (uint32_t)side[v] << v;
  assert_int_equal(value, best);
  assert_int_equal(x->cuts[cut], best);
  assert_true(__builtin_parity(cut & chosen) && 2 * __builtin_popcount(cut) <= x->n);
}

static void the_odd_cut_is_the_lightest(void** state) {
  (void)state;
  for_each_example(SMALL, check_odd_cut);
}

/* A vertex's community is the smallest set around it with the least cut weight + alpha * size. */
static uint32_t community(const example* x, int32_t vertex, int64_t alpha_tenths) {
  uint32_t best = 0;
  int64_t least = INT64_MAX;
  for (uint32_t set = 0; set < 1U << x->n; ++set) {
    const int64_t cost = 10 * x->cuts[set] + alpha_tenths * __builtin_popcount(set);
    if ((set >> vertex & 1) && cost < least) {
      best = set;
      least = cost;
    }
  }
  return best;
}

static void check_clusters(example* x) {
  static const char* const strategies[] = {"auto", "gus", "gh"};
  const int64_t typical = x->edges.edge_count > 0 ? x->edges.weights[0] : 1;
  for (int32_t i = 0; i < x->edges.edge_count; ++i) {
    if (x->edges.weights[i] > INT64_C(1) << 40) return;
  }
  for (int i = 0; i < 3; ++i) {
    const int64_t alpha_tenths = i == 0 ? 10 * random_below(&x->random, 3) : random_below(&x->random, 10 * typical + 1);
    cuttree_options* options = make_options("strategy", strategies[i], "flow_equivalent", "true", NULL);
    int32_t clusters[SMALL];
    int32_t count = 0;
    assert_ok(cuttree_graph_clusters(x->graph, alpha_tenths, 1, options, clusters, SMALL, &count));
    assert_numbered_by_first_vertex(clusters, x->n, count);
    uint32_t together[SMALL] = {0};
    for (int32_t center = 0; center < x->n; ++center) {
      const uint32_t set = community(x, center, alpha_tenths);
      for (int32_t v = 0; v < x->n; ++v) together[v] |= set >> v & 1 ? set : 0;
    }
    for (int32_t u = 0; u < x->n; ++u) {
      for (int32_t v = 0; v < u; ++v) assert_int_equal(clusters[u] == clusters[v], together[u] >> v & 1);
    }
    cuttree_options_free(options);
  }
}

static void clusters_are_the_largest_communities(void** state) {
  (void)state;
  for_each_example(SMALL, check_clusters);
}

static void clusters_work_up_to_the_weight_limit(void** state) {
  (void)state;
  const int64_t heavy = INT64_C(1) << 60;
  cuttree_graph* graph =
      make_graph(&(test_graph){4, 3, (int32_t[]){0, 1, 2}, (int32_t[]){1, 2, 3}, (int64_t[]){heavy, 1, heavy}});
  int32_t clusters[4];
  int32_t count = 0;
  assert_ok(cuttree_graph_clusters(graph, 500, 2, NULL, clusters, 4, &count));
  assert_memory_equal(clusters, ((int32_t[]){0, 0, 1, 1}), sizeof(clusters));
  assert_fails(cuttree_graph_clusters(graph, 55, 1, NULL, clusters, 4, &count), CUTTREE_ERROR_LIMIT, "alpha 5.5");
  assert_fails(cuttree_graph_clusters(graph, heavy, 0, NULL, clusters, 4, &count), CUTTREE_ERROR_LIMIT, "limit");
  cuttree_graph_free(graph);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(components_are_the_classes_of_pairs_that_reach_k),
      cmocka_unit_test(components_of_a_larger_graph_are_those_of_its_tree),
      cmocka_unit_test(the_dendrogram_joins_each_pair_at_its_value),
      cmocka_unit_test(the_distribution_counts_every_pair),
      cmocka_unit_test(the_matrix_holds_the_chosen_pairs),
      cmocka_unit_test(k_cuts_are_within_their_bound),
      cmocka_unit_test(the_odd_cut_is_the_lightest),
      cmocka_unit_test(clusters_are_the_largest_communities),
      cmocka_unit_test(clusters_work_up_to_the_weight_limit),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
