/* Exact weights, and graphs from arrays. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/graphs.h"
#include "support/reading.h"

static void assert_weight(const char* text, int64_t expected_units, int32_t expected_scale, const char* plain) {
  int64_t units = -1;
  int32_t scale = -1;
  char written[CUTTREE_WEIGHT_TEXT_CAPACITY];
  assert_ok(cuttree_weight_from_text(text, &units, &scale));
  assert_int_equal(units, expected_units);
  assert_int_equal(scale, expected_scale);
  assert_ok(cuttree_weight_to_text(units, scale, written, sizeof written));
  assert_string_equal(written, plain);
}

static void weights_are_exact_decimals(void** state) {
  (void)state;
  assert_weight("0", 0, 0, "0");
  assert_weight("-0.0e999", 0, 0, "0");
  assert_weight("+012.500", 125, 1, "12.5");
  assert_weight(".5", 5, 1, "0.5");
  assert_weight("5.", 5, 0, "5");
  assert_weight("1.2E3", 1200, 0, "1200");
  assert_weight("120e-5", 12, 4, "0.0012");
  assert_weight("1.0000000000000000000000000000", 1, 0, "1");
  assert_weight("100000000000000000000000e-22", 10, 0, "10");
  assert_weight("9223372036854775807", INT64_MAX, 0, "9223372036854775807");
  int64_t units = 0;
  int32_t scale = 0;
  const char* malformed[] = {"", ".", "e5", "1e", "1e+", "1.2.3", "1,5", " 1", "0x1", "--1", "-1", "nan", "Infinity"};
  for (size_t i = 0; i < sizeof malformed / sizeof malformed[0]; ++i) {
    assert_fails(cuttree_weight_from_text(malformed[i], &units, &scale), CUTTREE_ERROR_PARSE, malformed[i]);
  }
  const char* too_long[] = {"9223372036854775808", "1e19", "1e99999999999999999999", "1e-397",
                            "0.12345678901234567890123"};
  for (size_t i = 0; i < sizeof too_long / sizeof too_long[0]; ++i) {
    assert_fails(cuttree_weight_from_text(too_long[i], &units, &scale), CUTTREE_ERROR_LIMIT, "limit");
  }
  char text[CUTTREE_WEIGHT_TEXT_CAPACITY];
  assert_ok(cuttree_weight_to_text(INT64_MIN, 396, text, sizeof text));
  assert_int_equal(strlen(text), sizeof text - 1);
  assert_fails(cuttree_weight_to_text(1, 397, text, sizeof text), CUTTREE_ERROR_ARGUMENT, "scale");
  assert_fails(cuttree_weight_to_text(15, 1, text, 3), CUTTREE_ERROR_ARGUMENT, "needs 4");
}

static void doubles_survive_the_round_trip(void** state) {
  (void)state;
  int64_t units = 0;
  int32_t scale = 0;
  assert_ok(cuttree_weight_from_double(0.1, &units, &scale));
  assert_true(units == 1 && scale == 1);
  assert_fails(cuttree_weight_from_double(NAN, &units, &scale), CUTTREE_ERROR_ARGUMENT, "finite");
  assert_fails(cuttree_weight_from_double(-1, &units, &scale), CUTTREE_ERROR_ARGUMENT, "negative");
  uint64_t random = 1;
  for (int i = 0; i < 20000; ++i) {
    const double weight =
        ldexp((double)random_below(&random, INT64_C(1) << 53), 9 - (int)random_below(&random, i % 2 ? 70 : 1100));
    assert_ok(cuttree_weight_from_double(weight, &units, &scale));
    assert_true(cuttree_weight_to_double(units, scale) == weight);
  }
}

static void mirrors_and_repeats_follow_the_options(void** state) {
  (void)state;
  assert_notes("a b 2\nb a 2.0\nb c 1\nc b 1\nc c 5\n", "", "a-b:2 b-c:1", "each such pair is one edge");
  assert_reads("a b 2\nb a 2\n", "mirrors=separate duplicates=sum", "a-b:4");
  assert_notes("a b 2\nb a 2\nb c 1\n", "", "a-b:4 b-c:1", "--duplicates sum|max|min|first");
  assert_notes("a b 1\na b 2\nb a 2\nb a 1\n", "", "a-b:3", "warning: added up 1 repeated edge,");
  assert_notes("a b 1\na b 2\nb a 2\nb a 2\n", "", "a-b:7", "3 repeated edges");
  assert_reads("a b 0.1\nb a 0.2\n", "duplicates=sum", "a-b:0.3");
  const char* repeats = "c d 1\nb a 2\na b 10\na b 0.25\nc a 1\n";
  assert_reads(repeats, "duplicates=max", "c-d:1 c-a:1 b-a:10");
  assert_reads(repeats, "duplicates=min", "c-d:1 c-a:1 b-a:0.25");
  assert_reads(repeats, "duplicates=first", "c-d:1 c-a:1 b-a:2");
}

static void only_the_edges_that_stay_count_toward_the_limit(void** state) {
  (void)state;
  assert_reads("a b 4611686018427387903\nb a 4611686018427387903\na a 1e30\n", "", "a-b:4611686018427387903");
  assert_reads("a b 1e18\na b 1e-30\n", "duplicates=max", "a-b:1000000000000000000");
  assert_past_limit("a b 9000000000000000000\na b 9000000000000000000\n", "", "add up");
}

static void rounding_is_reported_with_its_bound(void** state) {
  (void)state;
  assert_notes("a b 1e16\nb c 0.125\n", "", "a-b:10000000000000000 b-c:0.13",
               "warning: rounded 1 weight to 2 decimal places; the value of a cut is off by at most 0.005");
  assert_notes("a b 0.33333333333333333333333\n", "", "a-b:0.3333333333333333333", "at most 0.0000000000000000001");
  assert_notes("a b 0.26\nb c 0.04\nc d 2\n", "precision=1", "a-b:0.3 b-c:0 c-d:2",
               "2 weights to 1 decimal place (1 to zero)");
  assert_reads("a b 0.5\n", "precision=300", "a-b:0.5");
  assert_past_limit("a b 1000\nb c 1e-30\n", "", "1e-30 of the edge \"b\" - \"c\" would round to zero");
  assert_notes("a b 1000\nb c 1e-30\n", "precision=15", "a-b:1000 b-c:0", "to zero");
  assert_past_limit("a b 1000\nb c 1e-30\n", "precision=16", "--precision 15 is the finest");
}

static void rounding_far_below_the_lightest_weight_is_only_a_note(void** state) {
  (void)state;
  assert_reads("a b 1e12\nb c 0.5000001\nc d 0\n", "", "a-b:1000000000000 b-c:0.5 c-d:0");
  assert_notes("a b 1e12\nb c 0.5000001\n", "", "a-b:1000000000000 b-c:0.5", "rounded 1 weight to 6 decimal places");
  assert_notes("a b 1e12\nb c 0.4999991\n", "", "a-b:1000000000000 b-c:0.499999", "warning: rounded");
  assert_notes("a b 1e12\nb c 0.5000001\nc d 0.1\n", "", "a-b:1000000000000 b-c:0.5 c-d:0.1", "warning: rounded");
}

static const int32_t sources[] = {2, 0, 1, 3};
static const int32_t targets[] = {1, 1, 1, 2};
static const char* const names[] = {"a", "b", "c", "d", "e"};

static void doubles_become_decimals(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  double bound = -1;
  assert_ok(cuttree_graph_from_double(5, 4, sources, targets, (double[]){0.1, 2e-5, 9, -0.0}, names, NULL, &graph));
  assert_ok(cuttree_graph_rounding_error(graph, &bound));
  assert_true(bound == 0);
  assert_graph(graph, "a-b:0.00002 b-c:0.1 c-d:0 e", "ignored 1 self loop");
  assert_ok(
      cuttree_graph_from_double(4, 4, sources, targets, (double[]){1.0 / 3, 1e15, 0, 2.0 / 3}, NULL, NULL, &graph));
  assert_ok(cuttree_graph_rounding_error(graph, &bound));
  assert_true(bound == 0.001);
  assert_graph(graph, "0-1:1000000000000000 1-2:0.333 2-3:0.667", "warning: rounded 2 weights");
  assert_ok(cuttree_graph_from_double(4, 1, sources, targets, NULL, NULL, NULL, &graph));
  assert_graph(graph, "1-2:1 0 3", NULL);
  assert_fails(cuttree_graph_from_double(4, 2, sources, targets, (double[]){1, NAN}, NULL, NULL, &graph),
               CUTTREE_ERROR_ARGUMENT, "edge 1: the weight \"nan\"");
  assert_fails(cuttree_graph_from_double(4, 1, sources, targets, (double[]){-1}, names, NULL, &graph),
               CUTTREE_ERROR_ARGUMENT, "edge 0 (\"c\" - \"b\"): the weight \"-1\"");
  assert_fails(cuttree_graph_from_double(4, 1, sources, targets, (double[]){1e300}, NULL, NULL, &graph),
               CUTTREE_ERROR_LIMIT, "edge 0");
}

static void integers_keep_their_units(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  int32_t scale = 0;
  assert_ok(cuttree_graph_from_int64(3, 2, sources, targets, (int64_t[]){100, 200}, 2, NULL, NULL, &graph));
  assert_ok(cuttree_graph_scale(graph, &scale));
  assert_int_equal(scale, 2);
  assert_graph(graph, "0-1:2 1-2:1", NULL);
  cuttree_options* options = make_options("precision", "1", "negative_weights", "absolute", NULL);
  assert_ok(cuttree_graph_from_int64(3, 2, sources, targets, (int64_t[]){-125, 200}, 2, NULL, options, &graph));
  assert_graph(graph, "0-1:2 1-2:1.3", "rounded 1 weight");
  assert_ok(cuttree_options_set(options, "unweighted", "true"));
  assert_ok(cuttree_graph_from_int64(3, 2, sources, targets, (int64_t[]){5, 6}, 1, NULL, options, &graph));
  assert_graph(graph, "0-1:1 1-2:1", NULL);
  cuttree_options_free(options);
  assert_ok(cuttree_graph_from_int64(0, 0, NULL, NULL, NULL, 0, NULL, NULL, &graph));
  assert_graph(graph, "", NULL);
  assert_fails(cuttree_graph_from_int64(3, 2, sources, targets, (int64_t[]){INT64_MAX, 1}, 2, NULL, NULL, &graph),
               CUTTREE_ERROR_LIMIT, "add up");
  assert_fails(cuttree_graph_from_int64(3, 1, sources, targets, (int64_t[]){INT64_MIN}, 0, NULL, NULL, &graph),
               CUTTREE_ERROR_ARGUMENT, "negative");
}

static cuttree_status try_arrays(int32_t vertex_count, int64_t edge_count, const char* const* labels) {
  cuttree_graph* graph = NULL;
  const cuttree_status status =
      cuttree_graph_from_int64(vertex_count, edge_count, sources, targets, NULL, 0, labels, NULL, &graph);
  assert_null(graph);
  return status;
}

static void bad_arrays_are_refused(void** state) {
  (void)state;
  assert_fails(try_arrays(3, 4, NULL), CUTTREE_ERROR_ARGUMENT, "edge 3: vertex 3 is out of range");
  assert_fails(try_arrays(-1, 0, NULL), CUTTREE_ERROR_ARGUMENT, "vertex_count");
  assert_fails(try_arrays(1, -1, NULL), CUTTREE_ERROR_ARGUMENT, "edge_count");
  assert_fails(try_arrays(INT32_MAX, 0, NULL), CUTTREE_ERROR_LIMIT, "vertices");
  assert_fails(try_arrays(4, INT64_MAX, NULL), CUTTREE_ERROR_LIMIT, "edges");
  assert_fails(try_arrays(2, 0, (const char*[]){"a", "a"}), CUTTREE_ERROR_ARGUMENT, "the same label \"a\"");
  assert_fails(try_arrays(2, 0, (const char*[]){"a", NULL}), CUTTREE_ERROR_ARGUMENT, "vertex 1 is null");
  assert_fails(try_arrays(1, 0, (const char*[]){"\xc0\x80"}), CUTTREE_ERROR_ARGUMENT, "not UTF-8");
}

static void labels_are_found_only_as_spelled(void** state) {
  (void)state;
  const char* texts[] = {"4 5\n5 6\n", "4 5\n5 60\n", "4 5\n5 x\n"};
  const char* unknown[] = {"3", "7", "61", "05", "+5", "5.0", ""};
  for (int i = 0; i < 3; ++i) {
    cuttree_graph* graph = NULL;
    int32_t vertex = -1;
    assert_ok(read_text(texts[i], strlen(texts[i]), "", &graph));
    assert_ok(cuttree_graph_find_vertex(graph, "5", &vertex));
    assert_int_equal(vertex, 1);
    for (size_t j = 0; j < sizeof unknown / sizeof unknown[0]; ++j) {
      assert_fails(cuttree_graph_find_vertex(graph, unknown[j], &vertex), CUTTREE_ERROR_ARGUMENT, "no vertex");
    }
    cuttree_graph_free(graph);
  }
}

static void crossing_edges_start_on_side_one(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_from_int64(4, 4, sources, targets, (int64_t[]){5, 6, 7, 0}, 0, NULL, NULL, &graph));
  const int8_t side[] = {0, 0, 1, 0};
  int32_t from[2];
  int32_t to[2];
  int64_t weights[2];
  int64_t count = 0;
  assert_ok(cuttree_graph_crossing_edges(graph, side, 4, NULL, NULL, NULL, 0, &count));
  assert_int_equal(count, 2);
  assert_ok(cuttree_graph_crossing_edges(graph, side, 4, from, to, weights, 2, &count));
  assert_true(from[0] == 2 && to[0] == 1 && weights[0] == 5 && from[1] == 2 && to[1] == 3 && weights[1] == 0);
  assert_fails(cuttree_graph_crossing_edges(graph, side, 4, from, NULL, NULL, 1, &count), CUTTREE_ERROR_ARGUMENT,
               "needs 2");
  assert_fails(cuttree_graph_crossing_edges(graph, side, 3, from, to, NULL, 2, &count), CUTTREE_ERROR_ARGUMENT,
               "4 vertices");
  assert_fails(cuttree_graph_crossing_edges(graph, (int8_t[]){0, 2, 1, 0}, 4, from, to, NULL, 2, &count),
               CUTTREE_ERROR_ARGUMENT, "not 0 or 1");
  assert_fails(cuttree_graph_edges(graph, NULL, NULL, weights, 2), CUTTREE_ERROR_ARGUMENT, "needs 3");
  cuttree_graph_free(graph);
}

/* The vertices in use are spread over a range of any width, so that every number of sorting passes runs. */
static void random_edges_match_a_matrix(void** state) {
  (void)state;
  enum { USED = 12, EDGES = 90 };
  const char* rules[] = {"sum", "max", "min", "first"};
  for (uint64_t seed = 0; seed < 400; ++seed) {
    uint64_t random = seed;
    const int32_t stride = 1 + (int32_t)random_below(&random, INT64_C(1) << (seed / 4 % 27));
    int32_t from[EDGES];
    int32_t to[EDGES];
    double weights[EDGES];
    int64_t hundredths[USED][USED] = {{0}};
    for (int i = 0; i < EDGES; ++i) {
      const int32_t u = (int32_t)random_below(&random, USED);
      const int32_t v = (int32_t)random_below(&random, USED);
      const int64_t weight = (1 + random_below(&random, 30)) * (random_below(&random, 2) ? 100 : 1);
      from[i] = u * stride;
      to[i] = v * stride;
      weights[i] = (double)weight / 100;
      int64_t* cell = u < v ? &hundredths[u][v] : &hundredths[v][u];
      if (seed % 4 == 0) {
        *cell += weight;
      } else if (*cell == 0 || (seed % 4 == 1 && weight > *cell) || (seed % 4 == 2 && weight < *cell)) {
        *cell = weight;
      }
    }
    cuttree_options* options = make_options("duplicates", rules[seed % 4], NULL);
    cuttree_graph* graph = NULL;
    int32_t scale = 0;
    assert_ok(cuttree_graph_from_double(USED * stride, EDGES, from, to, weights, NULL, options, &graph));
    assert_ok(cuttree_graph_scale(graph, &scale));
    test_graph edges = test_graph_of(graph);
    int32_t next = 0;
    for (int32_t u = 0; u < USED; ++u) {
      for (int32_t v = u + 1; v < USED; ++v) {
        if (hundredths[u][v] == 0) continue;
        assert_true(next < edges.edge_count && edges.sources[next] == u * stride && edges.targets[next] == v * stride);
        assert_int_equal(edges.weights[next++] * (scale == 0 ? 100 : scale == 1 ? 10 : 1), hundredths[u][v]);
      }
    }
    assert_int_equal(next, edges.edge_count);
    test_graph_free(&edges);
    cuttree_graph_free(graph);
    cuttree_options_free(options);
  }
}

/* Enough edges for the sort to split them into buckets. Each pair comes twice, and the first weight tells its ends. */
static void many_edges_are_sorted_in_order_of_arrival(void** state) {
  (void)state;
  enum { PAIRS = 40000 };
  for (int32_t vertex_count = 3; vertex_count < 100000000; vertex_count *= 17) {
    test_graph listed = {.vertex_count = vertex_count};
    for (int round = 0; round < 2; ++round) {
      uint64_t random = 1;
      for (int i = 0; i < PAIRS; ++i) {
        const int32_t u = (int32_t)random_below(&random, vertex_count - 1);
        const int32_t v = u + 1 + (int32_t)random_below(&random, vertex_count - 1 - u);
        test_graph_add(&listed, i % 2 ? u : v, i % 2 ? v : u, round == 0 ? u + v : 0);
      }
    }
    cuttree_options* options = make_options("duplicates", "first", NULL);
    cuttree_graph* graph = NULL;
    assert_ok(cuttree_graph_from_int64(vertex_count, listed.edge_count, listed.sources, listed.targets, listed.weights,
                                       0, NULL, options, &graph));
    test_graph edges = test_graph_of(graph);
    assert_true(edges.edge_count >= (vertex_count < 10000 ? 3 : PAIRS * 9 / 10));
    int64_t last_key = -1;
    for (int32_t i = 0; i < edges.edge_count; ++i) {
      const int64_t key = (int64_t)edges.sources[i] * vertex_count + edges.targets[i];
      assert_true(key > last_key && edges.weights[i] == edges.sources[i] + edges.targets[i]);
      last_key = key;
    }
    test_graph_free(&edges);
    test_graph_free(&listed);
    cuttree_graph_free(graph);
    cuttree_options_free(options);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(weights_are_exact_decimals),
      cmocka_unit_test(doubles_survive_the_round_trip),
      cmocka_unit_test(mirrors_and_repeats_follow_the_options),
      cmocka_unit_test(only_the_edges_that_stay_count_toward_the_limit),
      cmocka_unit_test(rounding_is_reported_with_its_bound),
      cmocka_unit_test(rounding_far_below_the_lightest_weight_is_only_a_note),
      cmocka_unit_test(doubles_become_decimals),
      cmocka_unit_test(integers_keep_their_units),
      cmocka_unit_test(bad_arrays_are_refused),
      cmocka_unit_test(labels_are_found_only_as_spelled),
      cmocka_unit_test(crossing_edges_start_on_side_one),
      cmocka_unit_test(random_edges_match_a_matrix),
      cmocka_unit_test(many_edges_are_sorted_in_order_of_arrival),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
