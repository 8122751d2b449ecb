/* The default strategy's trees and their answers about pairs, against the oracle. */
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "support/oracle.h"
#include "support/trees.h"

enum { SMALL = 10 };

static void check_pair(const test_graph* graph, const cuttree_tree* tree, int32_t u, int32_t v, int64_t expected) {
  int64_t value = -1;
  int8_t side[SMALL];
  assert_ok(cuttree_tree_value(tree, u, v, &value));
  assert_int_equal(value, expected);
  value = -1;
  assert_ok(cuttree_tree_cut(tree, u, v, &value, side, SMALL));
  assert_int_equal(value, expected);
  assert_true(side[u] == 1 && side[v] == 0);
  assert_int_equal(oracle_cut_weight(graph, side), expected);
}

static void small_graphs_get_every_minimum_cut(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 6000; ++seed) {
    test_graph graph = random_small_graph(seed, SMALL);
    cuttree_tree* tree = build_tree_of(&graph, NULL);
    assert_cut_tree(&graph, tree);
    int64_t* values = oracle_pair_values(&graph);
    const int32_t n = graph.vertex_count;
    for (int32_t pair = 0; pair < n * n; ++pair) {
      if (pair / n != pair % n) check_pair(&graph, tree, pair / n, pair % n, values[pair]);
    }
    free(values);
    cuttree_tree_free(tree);
    test_graph_free(&graph);
  }
}

static void larger_graphs_get_one_cut_tree_on_any_threads(void** state) {
  (void)state;
  cuttree_options* one = make_options("threads", "1", NULL);
  cuttree_options* three = make_options("threads", "3", NULL);
  for (uint64_t seed = 0; seed < 180; ++seed) {
    test_graph graph = random_graph(seed, 20 + (int32_t)seed);
    cuttree_tree* tree = build_tree_of(&graph, one);
    cuttree_tree* threaded = build_tree_of(&graph, three);
    assert_cut_tree(&graph, tree);
    assert_same_tree(tree, threaded);
    cuttree_tree_free(tree);
    cuttree_tree_free(threaded);
    test_graph_free(&graph);
  }
  cuttree_options_free(one);
  cuttree_options_free(three);
}

/* The oracle decides what the other tests accept, so it is tested too. */
static void the_two_oracles_agree_and_reject_wrong_trees(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 300; ++seed) {
    test_graph graph = random_small_graph(seed, SMALL);
    int64_t* values = oracle_pair_values(&graph);
    for (int32_t v = 1; v < graph.vertex_count; ++v) assert_int_equal(oracle_max_flow(&graph, 0, v), values[v]);
    free(values);
    test_graph_free(&graph);
  }
  const test_graph path = {3, 2, (int32_t[]){0, 1}, (int32_t[]){1, 2}, (int64_t[]){4, 4}};
  assert_true(oracle_is_cut_tree(&path, (int32_t[]){-1, 0, 1}, (int64_t[]){0, 4, 4}));
  assert_false(oracle_is_cut_tree(&path, (int32_t[]){-1, 0, 0}, (int64_t[]){0, 4, 4}));
  assert_false(oracle_is_cut_tree(&path, (int32_t[]){-1, 0, 0}, (int64_t[]){0, 8, 4}));
  assert_false(oracle_is_cut_tree(&path, (int32_t[]){-1, 2, 1}, (int64_t[]){0, 4, 4}));
}

/* The kinds of graph that other libraries have got wrong. The values are the tree's weights, falling. */
static const struct {
  const char* text;
  const char* values;
} traps[] = {
    /* In a clique only a star is a cut tree. */
    {"v w\nv x\nv y\nv z\nw x\nw y\nw z\nx y\nx z\ny z\n", "4 4 4 4 "},
    /* Sums of tenths are inexact in binary. */
    {"k l 0.7\nl m 0.1\nm n 0.6\nn k 0.2\nk m 0.4\nn o 0.3\n", "0.8 0.8 0.7 0.3 "},
    /* 0.1 + 0.7 ties with 0.8. */
    {"u v 0.1\nu w 0.7\nv w 9\nw x 0.8\n", "9.1 0.8 0.8 "},
    /* Parallel edges add up. */
    {"x y 2\nx y 3\ny z 4\nx y 1\n", "6 4 "},
    /* Components and an isolated vertex hang on edges of weight 0. */
    {"a b 2\nb c 2\nc a 2\nx y 5\nz z 1\n", "5 4 4 0 0 "},
    /* An edge of weight 0 keeps its ends. */
    {"s t 0\nt u 6\n", "6 0 "},
    /* Several minimum cuts between the ends. */
    {"a b 3\nb c 3\nc d 7\nd e 3\n", "7 3 3 3 "},
    /* The minimum cuts lie at vertices of low degree. */
    {"a b\na c\na d\nb c\nb d\nc d\ne a\ne b\nf c\nf d\n", "4 4 4 2 2 "},
    /* Weights beyond 2^53 beside small ones. */
    {"p q 900000000000000007\nq r 2\nr s 900000000000000009\ns p 3\n", "900000000000000011 900000000000000009 5 "},
};

static void known_traps_get_exact_values(void** state) {
  (void)state;
  for (size_t i = 0; i < sizeof(traps) / sizeof(traps[0]); ++i) {
    cuttree_graph* graph = NULL;
    cuttree_tree* tree = NULL;
    assert_ok(cuttree_graph_from_text(traps[i].text, (int64_t)strlen(traps[i].text), NULL, &graph));
    assert_ok(cuttree_tree_build(graph, NULL, &tree));
    test_graph edges = test_graph_of(graph);
    assert_cut_tree(&edges, tree);

    int32_t scale = 0;
    int32_t clusters[SMALL];
    int64_t values[SMALL];
    char text[CUTTREE_WEIGHT_TEXT_CAPACITY] = "";
    assert_ok(cuttree_tree_scale(tree, &scale));
    assert_ok(cuttree_tree_dendrogram(tree, clusters, clusters, values, SMALL));
    for (int32_t edge = 0; edge < edges.vertex_count - 1; ++edge) {
      assert_ok(cuttree_weight_to_text(values[edge], scale, text + strlen(text), 32));
      text[strlen(text)] = ' ';
    }
    assert_string_equal(text, traps[i].values);
    test_graph_free(&edges);
    cuttree_tree_free(tree);
    cuttree_graph_free(graph);
  }
}

static void trees_of_no_vertex_and_one_vertex_work(void** state) {
  (void)state;
  for (int32_t n = 0; n <= 1; ++n) {
    cuttree_graph* graph = make_graph(&(test_graph){.vertex_count = n});
    cuttree_tree* tree = NULL;
    int32_t part = -1;
    int32_t answer = -1;
    int64_t count = -1;
    assert_ok(cuttree_tree_build(graph, NULL, &tree));
    assert_ok(cuttree_tree_verify(tree, graph, NULL, &answer));
    assert_int_equal(answer, 1);
    assert_ok(cuttree_tree_components(tree, 1, 0, &part, n, &answer));
    assert_int_equal(answer, n);
    assert_ok(cuttree_graph_components(graph, 1, 0, NULL, &part, n, &answer));
    assert_int_equal(answer, n);
    assert_ok(cuttree_graph_clusters(graph, 1, 0, NULL, &part, n, &answer));
    assert_int_equal(answer, n);
    assert_ok(cuttree_tree_dendrogram(tree, NULL, NULL, NULL, 0));
    assert_ok(cuttree_tree_distribution(tree, NULL, NULL, 0, &count));
    assert_int_equal(count, 0);
    assert_ok(cuttree_tree_matrix(tree, n, (int32_t[]){0}, &count, 1));
    cuttree_tree_free(tree);
    cuttree_graph_free(graph);
  }
}

enum { LARGE = 700 };

typedef struct {
  const cuttree_tree* tree;
  int32_t parents[LARGE];
  int64_t weights[LARGE];
  int32_t vertex_count;
} tree_reading;

/* Gives null if each value from some vertices is the least weight on its path. */
static void* compare_with_paths(void* data) {
  const tree_reading* reading = data;
  const int32_t n = reading->vertex_count;
  for (int32_t u = 0; u < n; u += 1 + n / 40) {
    int64_t least_above[LARGE];
    memset(least_above, -1, sizeof(least_above));
    int64_t least = INT64_MAX;
    for (int32_t v = u; v != -1; v = reading->parents[v]) {
      least_above[v] = least;
      if (reading->weights[v] < least) least = reading->weights[v];
    }
    for (int32_t v = 0; v < n; ++v) {
      int32_t above = v;
      for (least = INT64_MAX; least_above[above] < 0; above = reading->parents[above]) {
        if (reading->weights[above] < least) least = reading->weights[above];
      }
      if (least_above[above] < least) least = least_above[above];
      int64_t value = -1;
      if (u != v && (cuttree_tree_values(reading->tree, 1, &u, &v, &value) != CUTTREE_OK || value != least))
        return data;
    }
  }
  return NULL;
}

static void threads_share_the_first_question_to_a_tree(void** state) {
  (void)state;
  static const int32_t sizes[] = {2, 31, 32, 33, 64, 65, 96, 97, 128, 160, 256, 257, 512, LARGE};
  for (uint64_t seed = 0; seed < 3 * sizeof(sizes) / sizeof(sizes[0]); ++seed) {
    tree_reading reading = {.vertex_count = sizes[seed / 3]};
    random_tree(seed, reading.vertex_count, seed % 2 ? 8 : 100000, reading.parents, reading.weights);
    cuttree_tree* tree = NULL;
    assert_ok(cuttree_tree_from_arrays(reading.vertex_count, reading.parents, reading.weights, 0, NULL, 0, &tree));
    reading.tree = tree;
    pthread_t threads[3];
    for (int i = 0; i < 3; ++i) assert_int_equal(pthread_create(&threads[i], NULL, compare_with_paths, &reading), 0);
    for (int i = 0; i < 3; ++i) {
      void* failure = NULL;
      pthread_join(threads[i], &failure);
      assert_null(failure);
    }
    cuttree_tree_free(tree);
  }
}

/* Recursion along this tree would overflow the stack. */
static void a_long_path_answers_everything(void** state) {
  (void)state;
  enum { N = 200000 };
  test_graph path = {.vertex_count = N};
  for (int32_t v = 1; v < N; ++v) test_graph_add(&path, v - 1, v, v);
  cuttree_graph* graph = make_graph(&path);
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_build(graph, NULL, &tree));
  static int8_t side[N];
  int64_t value = 0;
  assert_ok(cuttree_tree_cut(tree, N - 1, 5, &value, side, N));
  assert_true(value == 6 && side[0] == 0 && side[5] == 0 && side[6] == 1);
  assert_ok(cuttree_tree_value(tree, 70000, N - 1, &value));
  assert_int_equal(value, 70001);
  int32_t is_cut_tree = 0;
  assert_ok(cuttree_tree_verify(tree, graph, NULL, &is_cut_tree));
  assert_true(is_cut_tree);
  char* text = NULL;
  assert_ok(cuttree_tree_to_text(tree, "newick", NULL, &text));
  assert_non_null(strstr(text, "(199998:0,199999:0)199999:1)199998:1)"));
  cuttree_text_free(text);
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  test_graph_free(&path);
}

static void a_build_can_be_cancelled_at_each_callback(void** state) {
  (void)state;
  test_graph edges = random_graph(38, 120);
  cuttree_graph* graph = make_graph(&edges);
  cuttree_options* options = make_options("progress_interval_ms", "0", "threads", "1", NULL);
  cuttree_tree* tree = NULL;
  int calls = 0;
  for (;; ++calls) {
    int countdown = calls;
    assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &countdown));
    const cuttree_status status = cuttree_tree_build(graph, options, &tree);
    if (countdown >= 0) break;
    assert_fails(status, CUTTREE_ERROR_CANCELLED, "cancelled");
    assert_null(tree);
  }
  assert_true(calls >= 2);
  assert_cut_tree(&edges, tree);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

/* Taking out vertex 0 doubles the edge between two hubs, which meet it again once their leaves are gone. */
static void hubs_that_shrink_to_a_doubled_edge(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 20; ++seed) {
    uint64_t random = seed;
    test_graph graph = {.vertex_count = 83};
    for (int32_t v = 0; v < 3; ++v) test_graph_add(&graph, v, (v + 1) % 3, 1 + random_below(&random, 5));
    for (int32_t leaf = 3; leaf < 83; ++leaf) test_graph_add(&graph, 1 + leaf % 2, leaf, 1 + random_below(&random, 9));
    cuttree_tree* tree = build_tree_of(&graph, NULL);
    assert_cut_tree(&graph, tree);
    cuttree_tree_free(tree);
    test_graph_free(&graph);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(hubs_that_shrink_to_a_doubled_edge),
      cmocka_unit_test(the_two_oracles_agree_and_reject_wrong_trees),
      cmocka_unit_test(small_graphs_get_every_minimum_cut),
      cmocka_unit_test(larger_graphs_get_one_cut_tree_on_any_threads),
      cmocka_unit_test(known_traps_get_exact_values),
      cmocka_unit_test(trees_of_no_vertex_and_one_vertex_work),
      cmocka_unit_test(threads_share_the_first_question_to_a_tree),
      cmocka_unit_test(a_long_path_answers_everything),
      cmocka_unit_test(a_build_can_be_cancelled_at_each_callback),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
