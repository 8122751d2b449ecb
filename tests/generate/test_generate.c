/* The generators: sizes, the structure that each family promises, seeds and refusals. */
#include <stdlib.h>
#include <string.h>

#include "support/oracle.h"

static test_graph generate_seeded(const char* recipe, const char* seed) {
  cuttree_options* options = make_options("seed", seed, NULL);
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_generate(recipe, options, &graph));
  const test_graph edges = test_graph_of(graph);
  cuttree_graph_free(graph);
  cuttree_options_free(options);
  return edges;
}

static test_graph generate(const char* recipe) { return generate_seeded(recipe, "1"); }

/* The connected components that are left without one vertex, or with all for -1. */
static int32_t component_count(const test_graph* graph, int32_t removed) {
  int32_t* leader = malloc(sizeof *leader * graph->vertex_count);
  for (int32_t v = 0; v < graph->vertex_count; ++v) leader[v] = v;
  int32_t count = graph->vertex_count - (removed >= 0);
  for (int32_t i = 0; i < graph->edge_count; ++i) {
    int32_t u = graph->sources[i], v = graph->targets[i];
    if (u == removed || v == removed) continue;
    while (leader[u] != u) u = leader[u];
    while (leader[v] != v) v = leader[v];
    leader[u] = v;
    count -= u != v;
  }
  free(leader);
  return count;
}

static int64_t degree_of(const test_graph* graph, int32_t vertex, int weighted) {
  int64_t degree = 0;
  for (int32_t i = 0; i < graph->edge_count; ++i) {
    if (graph->sources[i] == vertex || graph->targets[i] == vertex) degree += weighted ? graph->weights[i] : 1;
  }
  return degree;
}

static uint64_t digest(const test_graph* graph) {
  uint64_t hash = 0;
  for (int32_t i = 0; i < graph->edge_count; ++i) {
    hash = ((hash * 1000003 + graph->sources[i]) * 1000003 + graph->targets[i]) * 1000003 + graph->weights[i];
  }
  return hash;
}

/* An edge count of -1 is not fixed by the recipe. */
static const struct {
  const char* recipe;
  int32_t vertices, edges;
  int64_t top;
} samples[] = {
    {"er:40:300:7", 40, 300, 7},
    {"ba:100:3", 100, 3 * 97, 1},
    {"noi:50:200:4", 50, 200, 5000},
    {"dblcyc:20", 20, 40, 1000},
    {"path:60:100:10", 60, 100, 100000},
    {"tree:60:100:10", 60, 100, 100000},
    {"parted:50:120:4", 50, 120, 100},
    {"cactus_path:50:7", 50, 56, 100},
    {"cactus_star:50:7", 50, 56, 100},
    {"test:50:150:60", 50, 150, 100},
    {"grid:4:7:9", 28, 4 * 6 + 3 * 7, 9},
    {"mesh:4:7", 28, 4 * 6 + 3 * 7 + 3 * 6, 1},
    {"grid3d:2:3:4:5", 24, 12 + 16 + 18, 5},
    {"sierpinski:3", 42, 81, 1},
    {"cycle:30:1000", 30, 30, 1000},
    {"wheel:20", 20, 38, 10},
    {"ladder:20", 20, 28, 380},
    {"necklace:5:4", 20, 35, 1},
    {"tsp:400:8", 400, -1, 8000},
    {"image:9:11", 99, 9 * 10 + 8 * 11, 1000000000000},
    {"similarity:30:3", 30, 435, 1000000},
};
enum { SAMPLE_COUNT = sizeof samples / sizeof *samples };

static void every_family_is_connected_and_has_its_size(void** state) {
  (void)state;
  const char* line = cuttree_graph_recipes();
  for (int i = 0; i < SAMPLE_COUNT; ++i, line = strchr(line, '\n') + 1) {
    assert_memory_equal(line, samples[i].recipe, strcspn(samples[i].recipe, ":") + 1);
    test_graph graph = generate(samples[i].recipe);
    assert_int_equal(graph.vertex_count, samples[i].vertices);
    if (samples[i].edges >= 0) assert_int_equal(graph.edge_count, samples[i].edges);
    assert_int_equal(component_count(&graph, -1), 1);
    for (int32_t edge = 0; edge < graph.edge_count; ++edge) assert_in_range(graph.weights[edge], 1, samples[i].top);
    test_graph_free(&graph);
  }
  assert_string_equal(line, "");
}

/* Published figures name a recipe and a seed, so these graphs must never change. */
static void a_recipe_and_a_seed_fix_the_graph(void** state) {
  (void)state;
  uint64_t all = 0;
  for (int i = 0; i < SAMPLE_COUNT; ++i) {
    test_graph graph = generate(samples[i].recipe);
    test_graph other = generate_seeded(samples[i].recipe, "2");
    assert_int_not_equal(digest(&graph), digest(&other));
    all = all * 31 + digest(&graph);
    test_graph_free(&graph);
    test_graph_free(&other);
  }
  assert_int_equal(all, 0xfef47cc2a419c027);
}

static void the_smallest_and_the_fullest_graphs(void** state) {
  (void)state;
  static const struct {
    const char* recipe;
    int32_t vertices, edges;
  } cases[] = {{"er:1:0", 1, 0},         {"er:9:36", 9, 36},        {"er:9:0", 9, 0},     {"ba:2:1", 2, 1},
               {"ba:6:5", 6, 5},         {"noi:3:3:3", 3, 3},       {"dblcyc:5", 5, 10},  {"path:1:0:1", 1, 0},
               {"tree:7:21:7", 7, 21},   {"parted:8:16:2", 8, 16},  {"test:3:3:1", 3, 3}, {"test:10:21:50", 10, 21},
               {"test:6:15:100", 6, 15}, {"cactus_star:3:1", 3, 3}, {"grid:1:1", 1, 0},   {"mesh:1:5", 5, 4},
               {"grid3d:5:1:1", 5, 4},   {"sierpinski:0", 3, 3},    {"wheel:4", 4, 6},    {"ladder:3", 3, 2},
               {"necklace:3:1", 3, 3},   {"tsp:3", 3, 3},           {"image:1:1", 1, 0},  {"similarity:1:1", 1, 0}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    test_graph graph = generate(cases[i].recipe);
    assert_int_equal(graph.vertex_count, cases[i].vertices);
    assert_int_equal(graph.edge_count, cases[i].edges);
    test_graph_free(&graph);
  }
}

static void assert_cut_nodes(const char* recipe, int32_t expected_count, int32_t expected_pieces) {
  test_graph graph = generate(recipe);
  int32_t count = 0;
  for (int32_t v = 0; v < graph.vertex_count; ++v) {
    const int32_t pieces = component_count(&graph, v);
    if (pieces > 1) assert_int_equal(pieces, expected_pieces);
    count += pieces > 1;
  }
  assert_int_equal(count, expected_count);
  test_graph_free(&graph);
}

static void blocks_meet_at_cut_nodes(void** state) {
  (void)state;
  assert_cut_nodes("parted:100:300:8", 7, 2);
  assert_cut_nodes("cactus_path:100:9", 8, 2);
  assert_cut_nodes("cactus_star:100:9", 1, 9);
  assert_cut_nodes("test:100:100:75", 25, 2);
  assert_cut_nodes("test:100:1500:75", 2, 2);
  assert_cut_nodes("sierpinski:3", 0, 2);
}

static void degrees_and_weights_are_as_promised(void** state) {
  (void)state;
  test_graph tour = generate("tsp:300");
  assert_in_range(tour.edge_count, 301, 600);
  for (int32_t v = 1; v < tour.vertex_count; ++v) assert_int_equal(degree_of(&tour, v, 1), degree_of(&tour, 0, 1));
  test_graph_free(&tour);

  test_graph hubs = generate("ba:2000:2");
  int64_t largest_degree = 0;
  for (int32_t v = 0; v < hubs.vertex_count; ++v) {
    const int64_t degree = degree_of(&hubs, v, 0);
    if (degree > largest_degree) largest_degree = degree;
  }
  assert_true(largest_degree > 50); /* uniform attachment gives about 20 */
  test_graph_free(&hubs);

  test_graph clusters = generate("noi:500:10000:10");
  int32_t heavy_count = 0;
  for (int32_t i = 0; i < clusters.edge_count; ++i) heavy_count += clusters.weights[i] > 100;
  assert_in_range(heavy_count, 850, 1150);
  test_graph_free(&clusters);

  test_graph image = generate("image:100:100");
  int32_t lightest_count = 0, heaviest_count = 0;
  for (int32_t i = 0; i < image.edge_count; ++i) {
    lightest_count += image.weights[i] == 1;
    heaviest_count += image.weights[i] == 1000000000000;
  }
  assert_true(lightest_count > 0 && heaviest_count > 0);
  test_graph_free(&image);
}

static void impossible_recipes_are_refused(void** state) {
  (void)state;
  static const struct {
    const char* recipe;
    cuttree_status status;
    const char* words;
  } cases[] = {
      {"", CUTTREE_ERROR_ARGUMENT, "the families are er, ba"},
      {"torus:3:3", CUTTREE_ERROR_ARGUMENT, "the families are"},
      {"er", CUTTREE_ERROR_ARGUMENT, "the form is er:VERTICES:EDGES[:TOP]"},
      {"er:5:5:5:5", CUTTREE_ERROR_ARGUMENT, "the form is"},
      {"er:5:", CUTTREE_ERROR_ARGUMENT, "is not a 64-bit integer"},
      {"er:5:2.5", CUTTREE_ERROR_ARGUMENT, "2.5"},
      {"er:5:99999999999999999999", CUTTREE_ERROR_ARGUMENT, "is not a 64-bit integer"},
      {"er:-1:0", CUTTREE_ERROR_ARGUMENT, "VERTICES must be at least 1, not -1"},
      {"er:5:11", CUTTREE_ERROR_ARGUMENT, "EDGES must be from 0 to 10, not 11"},
      {"er:5:5:0", CUTTREE_ERROR_ARGUMENT, "TOP must be"},
      {"ba:5:5", CUTTREE_ERROR_ARGUMENT, "LINKS must be from 1 to 4"},
      {"noi:10:9:2", CUTTREE_ERROR_ARGUMENT, "EDGES must be from 10 to 45"},
      {"parted:8:17:2", CUTTREE_ERROR_ARGUMENT, "EDGES must be from 9 to 16"},
      {"cactus_star:10:5", CUTTREE_ERROR_ARGUMENT, "CYCLES must be from 1 to 4"},
      {"test:10:22:50", CUTTREE_ERROR_ARGUMENT, "EDGES must be from 10 to 21"},
      {"test:10:10:101", CUTTREE_ERROR_ARGUMENT, "PERCENT"},
      {"sierpinski:40", CUTTREE_ERROR_ARGUMENT, "LEVELS"},
      {"cycle:2000000000", CUTTREE_ERROR_LIMIT, "1000000000 vertices"},
      {"grid3d:1000000000:1000000000:1000000000", CUTTREE_ERROR_LIMIT, "vertices"},
      {"grid3d:1000000000:1000:1000", CUTTREE_ERROR_LIMIT, "vertices"},
      {"necklace:3:300000000", CUTTREE_ERROR_LIMIT, "2000000000 edges"},
      {"similarity:1000000:2", CUTTREE_ERROR_LIMIT, "edges"},
      {"cycle:100:4000000000000000000", CUTTREE_ERROR_LIMIT, "weights add up"},
  };
  cuttree_graph* graph = NULL;
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    assert_fails(cuttree_graph_generate(cases[i].recipe, NULL, &graph), cases[i].status, cases[i].words);
    assert_null(graph);
  }
  assert_fails(cuttree_graph_generate(NULL, NULL, &graph), CUTTREE_ERROR_ARGUMENT, "recipe");
  assert_fails(cuttree_graph_generate("cycle:3", NULL, NULL), CUTTREE_ERROR_ARGUMENT, "graph");
}

static int32_t cancel_half_way(int64_t done, int64_t total, void* last_done) {
  *(int64_t*)last_done = done;
  return done > total / 2;
}

static void drawing_can_be_cancelled(void** state) {
  (void)state;
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  int64_t done = 0;
  assert_ok(cuttree_options_set_progress(options, cancel_half_way, &done));
  cuttree_graph* graph = NULL;
  assert_fails(cuttree_graph_generate("cycle:300000", options, &graph), CUTTREE_ERROR_CANCELLED, "cancelled");
  assert_in_range(done, 150001, 299999);
  cuttree_options_free(options);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_family_is_connected_and_has_its_size),
      cmocka_unit_test(a_recipe_and_a_seed_fix_the_graph),
      cmocka_unit_test(the_smallest_and_the_fullest_graphs),
      cmocka_unit_test(blocks_meet_at_cut_nodes),
      cmocka_unit_test(degrees_and_weights_are_as_promised),
      cmocka_unit_test(impossible_recipes_are_refused),
      cmocka_unit_test(drawing_can_be_cancelled),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
