/* One cut without a tree, by a plain flow and through the cut nodes. */
#include <stdlib.h>

#include "support/oracle.h"

enum { METHOD_COUNT = 3, MOST_VERTICES = 300 };

static cuttree_options* method_options(int method) {
  return make_options("cut_method", method == 0 ? "flow" : "cn", "cut_block_share", method == 2 ? "1" : "0.8", NULL);
}

static double statistic_of_cut(const test_graph* edges, int32_t u, int32_t v, int method, const char* name) {
  cuttree_graph* graph = make_graph(edges);
  cuttree_options* options = method_options(method);
  cuttree_stats* stats = NULL;
  int64_t value = 0;
  double figure = 0;
  assert_ok(cuttree_graph_cut(graph, u, v, options, &value, NULL, 0, &stats));
  assert_ok(cuttree_stats_get_double(stats, name, &figure));
  cuttree_stats_free(stats);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  return figure;
}

static void every_method_finds_the_smallest_minimum_side(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 240; ++seed) {
    test_graph edges = random_small_graph(seed, 9);
    const int32_t count = edges.vertex_count;
    cuttree_graph* graph = make_graph(&edges);
    int64_t* cuts = oracle_all_cuts(&edges);
    int64_t* values = oracle_pair_values(&edges);
    for (int32_t pair = 0; pair < count * count; ++pair) {
      const int32_t u = pair / count;
      const int32_t v = pair % count;
      int32_t smallest = -1; /* what all minimum sides of u share */
      for (int32_t set = 0; set < 1 << count; ++set) {
        if ((set >> u & 1) && !(set >> v & 1) && cuts[set] == values[pair]) smallest &= set;
      }
      for (int method = 0; method < METHOD_COUNT && u != v; ++method) {
        cuttree_options* options = method_options(method);
        int64_t value = -1;
        int8_t side[9];
        assert_ok(cuttree_graph_cut(graph, u, v, options, &value, side, count, NULL));
        assert_int_equal(value, values[pair]);
        for (int32_t vertex = 0; vertex < count; ++vertex) assert_int_equal(side[vertex], smallest >> vertex & 1);
        cuttree_options_free(options);
      }
    }
    free(values);
    free(cuts);
    cuttree_graph_free(graph);
    test_graph_free(&edges);
  }
}

static void check_random_pairs(const test_graph* edges, uint64_t seed) {
  cuttree_graph* graph = make_graph(edges);
  const int32_t count = edges->vertex_count;
  for (int trial = 0; trial < 4 * METHOD_COUNT; ++trial) {
    const int32_t u = (int32_t)random_below(&seed, count);
    const int32_t v = (u + 1 + (int32_t)random_below(&seed, count - 1)) % count;
    cuttree_options* options = method_options(trial % METHOD_COUNT);
    int64_t value = -1;
    int8_t side[MOST_VERTICES];
    assert_ok(cuttree_graph_cut(graph, u, v, options, &value, side, MOST_VERTICES, NULL));
    assert_int_equal(value, oracle_max_flow(edges, u, v));
    assert_int_equal(value, oracle_cut_weight(edges, side));
    assert_true(side[u] == 1 && side[v] == 0);
    cuttree_options_free(options);
  }
  cuttree_graph_free(graph);
}

static void larger_graphs_agree_with_a_plain_flow(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 120; ++seed) {
    test_graph edges = random_small_graph(seed, MOST_VERTICES);
    check_random_pairs(&edges, seed);
    test_graph_free(&edges);
  }
}

/* Thin spokes under a heavy rim slow a flow down until it scales the capacities. Two wheels in a row do the same to a
 * flow with an upper bound. */
static void scaled_flows_are_right(void** state) {
  (void)state;
  enum { SIZE = MOST_VERTICES / 2 };
  for (uint64_t seed = 0; seed < 20; ++seed) {
    uint64_t random = seed;
    test_graph edges = {.vertex_count = 2 * SIZE - 1};
    for (int32_t first = 0; first < SIZE; first += SIZE - 1) {
      for (int32_t step = 0; step < SIZE - 1; ++step) {
        const int32_t hub = first == 0 ? 0 : 2 * SIZE - 2;
        const int32_t rim = first == 0 ? 1 : first;
        test_graph_add(&edges, rim + step, rim + (step + 1) % (SIZE - 1), 5000 + random_below(&random, 50));
        test_graph_add(&edges, rim + step, hub, 1 + random_below(&random, 40));
      }
    }
    check_random_pairs(&edges, seed);
    test_graph_free(&edges);
  }
}

static void cn_runs_one_flow_for_each_block_on_the_way(void** state) {
  (void)state;
  test_graph triangles = {.vertex_count = 9};
  for (int32_t first = 0; first < 8; first += 2) {
    for (int32_t step = 0; step < 3; ++step) test_graph_add(&triangles, first + step, first + (step + 1) % 3, 1);
  }
  assert_true(statistic_of_cut(&triangles, 1, 5, 0, "vertices") == 9);
  assert_true(statistic_of_cut(&triangles, 1, 5, 0, "edges") == 12);
  assert_true(statistic_of_cut(&triangles, 1, 5, 0, "cuts") == 1);
  assert_true(statistic_of_cut(&triangles, 1, 5, 1, "cuts") == 3);
  test_graph_add(&triangles, 2, 8, 1);
  test_graph_add(&triangles, 1, 8, 1);
  triangles.vertex_count = 10;
  test_graph_add(&triangles, 8, 9, 1);
  assert_true(statistic_of_cut(&triangles, 0, 9, 1, "cuts") == 1);
  assert_true(statistic_of_cut(&triangles, 0, 9, 2, "cuts") == 2);
  test_graph_free(&triangles);
}

static int32_t cancel_at_zero(int64_t done, int64_t total, void* calls_left) {
  (void)done;
  (void)total;
  return --*(int*)calls_left == 0;
}

static void one_flow_can_be_cancelled(void** state) {
  (void)state;
  enum { LENGTH = 30000 }; /* too few edges for a callback while the arcs are listed */
  test_graph cycle = {.vertex_count = LENGTH};
  for (int32_t vertex = 0; vertex < LENGTH; ++vertex) test_graph_add(&cycle, vertex, (vertex + 1) % LENGTH, 1);
  cuttree_graph* graph = make_graph(&cycle);
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  int calls_left = 0;
  int calls = 0;
  int64_t value = -1;
  assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &calls_left));
  while (value == -1) {
    calls_left = ++calls;
    const cuttree_status status = cuttree_graph_cut(graph, 0, LENGTH / 2, options, &value, NULL, 0, NULL);
    assert_int_equal(status, calls_left == 0 ? CUTTREE_ERROR_CANCELLED : CUTTREE_OK);
  }
  assert_int_equal(value, 2);
  assert_true(calls > 4);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  test_graph_free(&cycle);
}

static void misuse_is_refused(void** state) {
  (void)state;
  test_graph edges = random_graph(1, 4);
  cuttree_graph* graph = make_graph(&edges);
  int64_t value = 0;
  int8_t side[4];
  cuttree_stats* stats = (cuttree_stats*)&value;
  assert_fails(cuttree_graph_cut(NULL, 0, 1, NULL, &value, side, 4, &stats), CUTTREE_ERROR_ARGUMENT, "graph");
  assert_null(stats);
  assert_fails(cuttree_graph_cut(graph, 0, 1, NULL, NULL, side, 4, NULL), CUTTREE_ERROR_ARGUMENT, "value");
  assert_fails(cuttree_graph_cut(graph, 2, 2, NULL, &value, side, 4, NULL), CUTTREE_ERROR_ARGUMENT, "two different");
  assert_fails(cuttree_graph_cut(graph, -1, 1, NULL, &value, side, 4, NULL), CUTTREE_ERROR_ARGUMENT, "-1");
  assert_fails(cuttree_graph_cut(graph, 0, 4, NULL, &value, side, 4, NULL), CUTTREE_ERROR_ARGUMENT, "4");
  assert_fails(cuttree_graph_cut(graph, 0, 1, NULL, &value, side, 3, NULL), CUTTREE_ERROR_ARGUMENT, "side");
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_method_finds_the_smallest_minimum_side),
      cmocka_unit_test(larger_graphs_agree_with_a_plain_flow),
      cmocka_unit_test(scaled_flows_are_right),
      cmocka_unit_test(cn_runs_one_flow_for_each_block_on_the_way),
      cmocka_unit_test(one_flow_can_be_cancelled),
      cmocka_unit_test(misuse_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
