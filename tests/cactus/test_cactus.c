/* The cactus on graphs whose answers are known by hand, its misuse, and its progress and cancellation. */
#include <stdlib.h>
#include <string.h>

#include "support/cactus_graphs.h"

/* Triples of u, v and weight, ended by -1. */
static cuttree_graph* graph_of_triples(int32_t vertex_count, const double* triples) {
  int32_t sources[32];
  int32_t targets[32];
  double weights[32];
  int64_t count = 0;
  for (; triples[3 * count] >= 0; ++count) {
    sources[count] = (int32_t)triples[3 * count];
    targets[count] = (int32_t)triples[3 * count + 1];
    weights[count] = triples[3 * count + 2];
  }
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_from_double(vertex_count, count, sources, targets, weights, NULL, NULL, &graph));
  return graph;
}

#define GRAPH(vertex_count, ...) graph_of_triples(vertex_count, (const double[]){__VA_ARGS__, -1})

static cuttree_graph* bowtie(void) { return GRAPH(5, 0, 1, 1, 1, 2, 1, 0, 2, 1, 2, 3, 1, 3, 4, 1, 2, 4, 1); }

/* Frees the graph. */
static void check_summary(cuttree_graph* graph, const char* expected) {
  cuttree_cactus* cactus = make_cactus(graph, NULL);
  char* text = cactus_text(cactus, "summary", NULL);
  assert_string_equal(text, expected);
  cuttree_text_free(text);
  cuttree_cactus_free(cactus);
  cuttree_graph_free(graph);
}

static void a_clique_of_four_has_an_empty_node(void** state) {
  (void)state;
  check_summary(GRAPH(4, 0, 1, 1, 0, 2, 1, 0, 3, 1, 1, 2, 1, 1, 3, 1, 2, 3, 1),
                "minimum cut value: 3\nminimum cuts: 4\nmost balanced: 1 against 3 vertices\n"
                "nodes: 5\n  0: 0\n  1: 1\n  2: 2\n  3: 3\n  4: (empty)\n"
                "tree edges: 4\n  4 - 1\n  4 - 2\n  4 - 3\n  0 - 4\ncycles: 0\n");
}

static void cycles_share_a_vertex(void** state) {
  (void)state;
  check_summary(bowtie(),
                "minimum cut value: 2\nminimum cuts: 6\nmost balanced: 2 against 3 vertices\n"
                "nodes: 5\n  0: 0\n  1: 1\n  2: 2\n  3: 3\n  4: 4\n"
                "tree edges: 0\ncycles: 2\n  3 nodes: 0 1 2\n  3 nodes: 2 3 4\n");
}

static void the_cut_between_two_cycles_counts_once(void** state) {
  (void)state;
  check_summary(GRAPH(4, 0, 1, 2, 2, 3, 2, 0, 2, 1, 0, 3, 1, 1, 2, 1, 1, 3, 1),
                "minimum cut value: 4\nminimum cuts: 5\nmost balanced: 2 against 2 vertices\n"
                "nodes: 5\n  0: 0\n  1: 1\n  2: 2\n  3: 3\n  4: (empty)\n"
                "tree edges: 0\ncycles: 2\n  3 nodes: 0 1 4\n  3 nodes: 4 2 3\n");
}

static void decimal_weights_tie_exactly(void** state) {
  (void)state;
  check_summary(GRAPH(4, 0, 1, 0.1, 0, 2, 0.2, 1, 2, 5, 2, 3, 0.3),
                "minimum cut value: 0.3\nminimum cuts: 2\nmost balanced: 1 against 3 vertices\n"
                "nodes: 3\n  0: 0\n  1: 1 2\n  2: 3\ntree edges: 2\n  0 - 1\n  1 - 2\ncycles: 0\n");
}

static void weights_up_to_the_limit_do_not_overflow(void** state) {
  (void)state;
  const int64_t limit = (INT64_C(1) << 62) - 1;
  for (int32_t count = 2; count <= 4; ++count) {
    test_graph edges = {.vertex_count = count};
    const int32_t edge_count = count * (count - 1) / 2;
    for (int32_t v = 0; v < count * count; ++v) {
      if (v / count < v % count) test_graph_add(&edges, v / count, v % count, limit / edge_count);
    }
    cuttree_graph* graph = make_graph(&edges);
    for (uint64_t switches = 0; switches < 1U << CACTUS_SWITCH_COUNT; switches += 89) {
      cuttree_options* options = cactus_options(switches, switches, 1);
      cuttree_cactus* cactus = make_cactus(graph, options);
      int64_t number = 0;
      assert_ok(cuttree_cactus_value(cactus, &number));
      assert_int_equal(number, limit / edge_count * (count - 1));
      assert_ok(cuttree_cactus_cut_count(cactus, &number, NULL));
      assert_int_equal(number, count == 2 ? 1 : count);
      cuttree_cactus_free(cactus);
      cuttree_options_free(options);
    }
    cuttree_graph_free(graph);
    test_graph_free(&edges);
  }
}

static void an_edge_of_weight_zero_joins_nothing_but_crosses(void** state) {
  (void)state;
  cuttree_graph* graph = GRAPH(3, 0, 1, 4, 1, 2, 0);
  cuttree_cactus* cactus = make_cactus(graph, NULL);
  cuttree_iterator* iterator = NULL;
  assert_ok(cuttree_iterator_create(cactus, &iterator));
  cuttree_cactus_free(cactus); /* the iterator outlives it */
  int32_t has_cut = 0;
  int32_t source = -1;
  int32_t target = -1;
  int64_t weight = -1;
  int64_t count = 0;
  assert_ok(cuttree_iterator_next(iterator, &has_cut));
  assert_ok(cuttree_iterator_crossing_edges(iterator, graph, &source, &target, &weight, 1, &count));
  assert_true(count == 1 && source == 2 && target == 1 && weight == 0);
  cuttree_iterator_free(iterator);
  check_summary(graph,
                "minimum cut value: 0 (the nodes are the graph's 2 components)\nminimum cuts: 1\n"
                "most balanced: 1 against 2 vertices\nnodes: 2\n  0: 0 1\n  1: 2\ntree edges: 0\ncycles: 0\n");
}

/* Paths of these numbers of vertices; null makes each a single vertex. */
static cuttree_cactus* cactus_of_paths(int32_t count, const int32_t* sizes) {
  test_graph edges = {0};
  for (int32_t i = 0; i < count; ++i) {
    for (int32_t j = 0; j < (sizes == NULL ? 1 : sizes[i]); ++j, ++edges.vertex_count) {
      if (j > 0) test_graph_add(&edges, edges.vertex_count - 1, edges.vertex_count, 1);
    }
  }
  cuttree_graph* graph = make_graph(&edges);
  cuttree_cactus* cactus = make_cactus(graph, NULL);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
  return cactus;
}

static void the_count_of_many_components_saturates(void** state) {
  (void)state;
  const int32_t counts[] = {63, 64, 65, 200};
  for (int i = 0; i < 4; ++i) {
    cuttree_cactus* cactus = cactus_of_paths(counts[i], NULL);
    int64_t count = 0;
    int32_t flag = -1;
    assert_ok(cuttree_cactus_cut_count(cactus, &count, &flag));
    assert_int_equal(count, i == 0 ? (INT64_C(1) << 62) - 1 : INT64_MAX);
    assert_int_equal(flag, counts[i] <= 64);
    cuttree_iterator* iterator = NULL;
    assert_ok(cuttree_iterator_create(cactus, &iterator));
    for (unsigned cut = 1; cut < 100; ++cut) {
      assert_ok(cuttree_iterator_next(iterator, &flag));
      assert_ok(cuttree_iterator_vertices(iterator, NULL, 0, &count));
      assert_int_equal(count, __builtin_popcount(cut));
    }
    cuttree_iterator_free(iterator);
    cuttree_cactus_free(cactus);
  }
}

static int64_t balanced_weight(const cuttree_cactus* cactus, const int64_t* weights) {
  int8_t side[4096];
  int32_t count = 0;
  int64_t sum = 0;
  assert_ok(cuttree_cactus_vertex_count(cactus, &count));
  assert_ok(cuttree_cactus_balanced_cut(cactus, weights, side, 4096));
  for (int32_t v = 0; v < count; ++v) sum += side[v] * (weights == NULL ? 1 : weights[v]);
  return sum;
}

static void components_are_balanced_exactly_or_within_the_promise(void** state) {
  (void)state;
  /* Taking the largest first would give 505 against 707. */
  cuttree_cactus* cactus = cactus_of_paths(5, (const int32_t[]){303, 304, 202, 202, 203});
  assert_int_equal(balanced_weight(cactus, NULL), 607);
  cuttree_cactus_free(cactus);

  cactus = cactus_of_paths(40, NULL);
  int64_t weights[40];
  int64_t total = 0;
  uint64_t random = 1;
  const int64_t largest = INT64_C(1) << 40;
  for (int i = 0; i < 40; ++i) total += weights[i] = random_below(&random, largest);
  assert_in_range(total - 2 * balanced_weight(cactus, weights), 0, largest);
  cuttree_cactus_free(cactus);
}

static void fewer_than_two_vertices_are_refused(void** state) {
  (void)state;
  for (int32_t count = 0; count < 2; ++count) {
    cuttree_graph* graph = graph_of_triples(count, (const double[]){-1});
    cuttree_cactus* cactus = (cuttree_cactus*)&count;
    int64_t value = 0;
    assert_fails(cuttree_cactus_build(graph, NULL, &cactus), CUTTREE_ERROR_ARGUMENT, "needs two vertices");
    assert_null(cactus);
    assert_fails(cuttree_graph_min_cut(graph, NULL, &value, NULL, 0, NULL), CUTTREE_ERROR_ARGUMENT, "two vertices");
    cuttree_graph_free(graph);
  }
}

#define assert_refused(call, words) assert_fails(call, CUTTREE_ERROR_ARGUMENT, words)

static void misuse_of_a_cactus_is_named(void** state) {
  (void)state;
  cuttree_graph* graph = bowtie();
  cuttree_cactus* cactus = make_cactus(graph, NULL);
  cuttree_cactus* other = NULL;
  int32_t numbers[5];
  int8_t side[5];
  int64_t count = 0;
  const char* label = NULL;
  char* text = NULL;
  assert_refused(cuttree_cactus_build(NULL, NULL, &other), "graph");
  assert_refused(cuttree_cactus_build(graph, NULL, NULL), "cactus");
  assert_refused(cuttree_graph_min_cut(graph, NULL, NULL, side, 5, NULL), "value");
  assert_refused(cuttree_graph_min_cut(graph, NULL, &count, side, 4, NULL), "side");
  assert_refused(cuttree_cactus_value(NULL, &count), "cactus");
  assert_refused(cuttree_cactus_cut_count(cactus, NULL, NULL), "count");
  assert_refused(cuttree_cactus_vertex_nodes(cactus, numbers, 4), "nodes");
  assert_refused(cuttree_cactus_cycle(cactus, 2, numbers, 5, &count), "no cycle 2");
  assert_refused(cuttree_cactus_cycle(cactus, -1, numbers, 5, &count), "no cycle -1");
  assert_refused(cuttree_cactus_cycle(cactus, 0, numbers, 2, &count), "nodes");
  assert_refused(cuttree_cactus_separates(cactus, 0, 5, numbers), "vertex 5");
  assert_refused(cuttree_cactus_label(cactus, -1, &label), "vertex -1");
  assert_refused(cuttree_cactus_find_vertex(cactus, "x", numbers), "\"x\"");
  assert_refused(cuttree_cactus_balanced_cut(cactus, NULL, side, 4), "side");
  assert_refused(cuttree_cactus_balanced_cut(cactus, (const int64_t[]){1, 1, -1, 1, 1}, side, 5), "vertex 2");
  assert_fails(cuttree_cactus_balanced_cut(cactus, (const int64_t[]){INT64_MAX, 0, 1, 0, 0}, side, 5),
               CUTTREE_ERROR_LIMIT, "2^63");
  assert_refused(cuttree_cactus_conductance_cut(cactus, NULL, NULL, 5), "side");
  assert_refused(cuttree_cactus_to_text(cactus, "newick", NULL, &text), "json, summary, graphml or dot");
  assert_refused(cuttree_cactus_write(cactus, NULL, NULL, NULL), "path");
  assert_refused(cuttree_cactus_from_text("{}", -1, NULL, &other), "negative");
  assert_refused(cuttree_cactus_from_text(NULL, 2, NULL, &other), "text");
  cuttree_cactus_free(NULL);
  cuttree_cactus_free(cactus);
  cuttree_graph_free(graph);
}

static void misuse_of_an_iterator_is_named(void** state) {
  (void)state;
  cuttree_graph* graph = bowtie();
  cuttree_graph* smaller = GRAPH(2, 0, 1, 1);
  cuttree_graph* heavier = GRAPH(5, 0, 1, 7, 1, 2, 7, 0, 2, 7, 2, 3, 7, 3, 4, 7, 2, 4, 7);
  cuttree_cactus* cactus = make_cactus(graph, NULL);
  cuttree_iterator* iterator = NULL;
  int32_t numbers[5];
  int8_t side[5];
  int64_t count = 0;
  int32_t has_cut = 0;
  assert_refused(cuttree_iterator_create(NULL, &iterator), "cactus");
  assert_ok(cuttree_iterator_create(cactus, &iterator));
  assert_refused(cuttree_iterator_side(iterator, side, 5), "no cut");
  assert_refused(cuttree_iterator_next(iterator, NULL), "has_cut");
  assert_ok(cuttree_iterator_next(iterator, &has_cut));
  assert_refused(cuttree_iterator_side(iterator, side, 4), "side");
  assert_refused(cuttree_iterator_vertices(iterator, numbers, 0, &count), "vertices");
  assert_refused(cuttree_iterator_crossing_edges(iterator, graph, numbers, NULL, NULL, 1, &count), "sources");
  assert_refused(cuttree_iterator_crossing_edges(iterator, smaller, NULL, NULL, NULL, 0, &count), "another graph");
  assert_refused(cuttree_iterator_crossing_edges(iterator, heavier, NULL, NULL, NULL, 0, &count), "another graph");
  assert_ok(cuttree_iterator_crossing_edges(iterator, graph, NULL, NULL, NULL, 0, &count));
  assert_int_equal(count, 2);
  for (int i = 0; i < 10; ++i) assert_ok(cuttree_iterator_next(iterator, &has_cut));
  assert_false(has_cut);
  assert_refused(cuttree_iterator_vertices(iterator, numbers, 5, &count), "no cut");
  cuttree_iterator_free(iterator);
  cuttree_iterator_free(NULL);
  cuttree_cactus_free(cactus);
  cuttree_graph_free(heavier);
  cuttree_graph_free(smaller);
  cuttree_graph_free(graph);
}

typedef struct {
  int calls_left;
  int went_back;
  int64_t done;
  int64_t total;
} progress_log;

static int32_t count_down(int64_t done, int64_t total, void* user_data) {
  progress_log* log = user_data;
  log->went_back |= done < log->done;
  log->done = done;
  log->total = total;
  return log->calls_left-- == 0;
}

static void each_callback_in_turn_can_cancel(void** state) {
  (void)state;
  test_graph edges = blown_up_cactus(5, 60, 1, NULL);
  cuttree_graph* graph = make_graph(&edges);
  for (int variant = 0; variant < 4; ++variant) {
    cuttree_options* options = variant < 2 ? make_options("threads", "2", NULL) : cactus_options(0, 0, 1);
    assert_ok(cuttree_options_set(options, "progress_interval_ms", "0"));
    for (int calls = 0;; ++calls) {
      progress_log log = {.calls_left = calls};
      cuttree_cactus* cactus = NULL;
      int64_t value = 0;
      assert_ok(cuttree_options_set_progress(options, count_down, &log));
      const cuttree_status status = variant % 2 == 0 ? cuttree_cactus_build(graph, options, &cactus)
                                                     : cuttree_graph_min_cut(graph, options, &value, NULL, 0, NULL);
      assert_false(log.went_back);
      if (log.calls_left < 0) {
        assert_fails(status, CUTTREE_ERROR_CANCELLED, "cancelled");
        assert_null(cactus);
        continue;
      }
      assert_ok(status);
      assert_true(calls >= 2 && log.done == edges.vertex_count && log.total == log.done);
      cuttree_cactus_free(cactus);
      break;
    }
    cuttree_options_free(options);
  }
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

static double min_cut_statistic(const cuttree_graph* graph, const cuttree_options* options, const char* name) {
  cuttree_stats* stats = NULL;
  int64_t value = 0;
  double number = -1;
  assert_ok(cuttree_graph_min_cut(graph, options, &value, NULL, 0, &stats));
  assert_ok(cuttree_stats_get_double(stats, name, &number));
  cuttree_stats_free(stats);
  return number;
}

static void the_papers_path_to_one_cut_runs_no_flow(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_generate("cycle:4096", NULL, &graph));
  cuttree_options* options = make_options("core_growth", "0", "cycle_equivalence", "0", "growing_sink", "0", NULL);
  assert_true(min_cut_statistic(graph, options, "flows") == 0);
  assert_in_range(min_cut_statistic(graph, options, "contractions"), 1, 20);
  assert_true(min_cut_statistic(graph, options, "arc_scans") > 4096);
  assert_true(min_cut_statistic(graph, options, "build_seconds") > 0);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_clique_of_four_has_an_empty_node),
      cmocka_unit_test(cycles_share_a_vertex),
      cmocka_unit_test(the_cut_between_two_cycles_counts_once),
      cmocka_unit_test(decimal_weights_tie_exactly),
      cmocka_unit_test(weights_up_to_the_limit_do_not_overflow),
      cmocka_unit_test(an_edge_of_weight_zero_joins_nothing_but_crosses),
      cmocka_unit_test(the_count_of_many_components_saturates),
      cmocka_unit_test(components_are_balanced_exactly_or_within_the_promise),
      cmocka_unit_test(fewer_than_two_vertices_are_refused),
      cmocka_unit_test(misuse_of_a_cactus_is_named),
      cmocka_unit_test(misuse_of_an_iterator_is_named),
      cmocka_unit_test(each_callback_in_turn_can_cancel),
      cmocka_unit_test(the_papers_path_to_one_cut_runs_no_flow),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
