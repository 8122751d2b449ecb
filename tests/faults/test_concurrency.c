/* Threads that share handles and options. The thread sanitizer runs this test. */
#include <pthread.h>
#include <string.h>

#include "scenarios.h"
#include "support/settings.h"
#include "support/trees.h"

enum { CALLER_COUNT = 3 };

typedef struct {
  const scenario* chosen;
  const step_input* input;
  pthread_barrier_t* start;
  cuttree_status status;
  digest answer;
} caller;

static void* call(void* data) {
  caller* self = data;
  pthread_barrier_wait(self->start);
  self->status = self->chosen->run(self->input, &self->answer);
  return NULL;
}

static void run_side_by_side(const scenario* chosen) {
  const digest expected = undisturbed_answer(chosen);
  step_input input = open_input(chosen);
  pthread_barrier_t start;
  pthread_t threads[CALLER_COUNT];
  caller callers[CALLER_COUNT];
  pthread_barrier_init(&start, NULL, CALLER_COUNT);
  for (int i = 0; i < CALLER_COUNT; ++i) {
    callers[i] = (caller){.chosen = chosen, .input = &input, .start = &start};
    assert_int_equal(pthread_create(&threads[i], NULL, call, &callers[i]), 0);
  }
  for (int i = 0; i < CALLER_COUNT; ++i) pthread_join(threads[i], NULL);
  pthread_barrier_destroy(&start);
  for (int i = 0; i < CALLER_COUNT; ++i) {
    if (callers[i].status != chosen->status || callers[i].answer != expected) {
      fail_scenario(chosen, "another answer than alone", callers[i].status, i);
    }
  }
  close_input(&input);
}

static void callers_share_new_handles(void** state) {
  (void)state;
  for_each_scenario(run_side_by_side);
}

/* Large enough that each loop has work for several threads. */
static const scenario crowded[] = {
    {.name = "sweep", .run = build_tree, .recipe = "ba:2000:4"},
    {.name = "sweep", .run = build_tree, .recipe = "noi:1500:9000:12"},
    {.name = "sweep", .run = build_tree, .recipe = "image:40:40"},
    {.name = "sweep", .run = build_tree, .recipe = "er:2000:150000:9"},
    {.name = "components", .run = find_components, .recipe = "er:2000:4500"},
    {.name = "gus", .run = build_tree, .recipe = "noi:300:1500:6", .settings = "strategy=gus"},
    {.name = "gh", .run = build_tree, .recipe = "noi:300:1500:6", .settings = "strategy=gh"},
    {.name = "hybrid", .run = build_tree, .recipe = "noi:300:1500:6", .settings = "strategy=hybrid"},
    {.name = "cn", .run = build_tree, .recipe = "parted:601:2000:12", .settings = "strategy=cn"},
    {.name = "verify", .run = verify_tree, .recipe = "noi:1500:9000:12"},
    {.name = "verify", .run = verify_tree, .recipe = "grid:80:80:100"},
    {.name = "reading", .run = parse_long_list},
    {.name = "writing", .run = write_long_list},
    {.name = "min cut", .run = find_min_cut, .recipe = "noi:2000:20000:4"},
    {.name = "cactus", .run = build_cactus, .recipe = "tsp:2000"},
};

static void five_threads_agree_with_one_and_can_be_cancelled(void** state) {
  (void)state;
  for (size_t i = 0; i < sizeof crowded / sizeof *crowded; ++i) {
    scenario chosen = crowded[i];
    chosen.threads = "1";
    step_input input = open_input(&chosen);
    digest expected = 0;
    assert_ok(chosen.run(&input, &expected));
    assert_ok(apply_settings(input.options, "threads=5"));
    for (int calls = 1;; calls *= 16) {
      int countdown = calls;
      digest answer = 0;
      assert_ok(cuttree_options_set_progress(input.options, cancel_at_zero, &countdown));
      const cuttree_status status = chosen.run(&input, &answer);
      if (status == CUTTREE_OK && answer == expected) break;
      if (status != CUTTREE_ERROR_CANCELLED) fail_scenario(&chosen, "another answer on five threads", status, calls);
    }
    close_input(&input);
  }
}

/* These reach the tables, the copied spaces, and the passes over vertices. */
static void many_threads_build_the_same_large_tree(void** state) {
  (void)state;
  const char* const recipes[] = {"er:100000:200000:1000", "noi:40000:160000:20", "grid:370:370"};
  for (size_t i = 0; i < sizeof recipes / sizeof *recipes; ++i) {
    cuttree_graph* graph = NULL;
    cuttree_tree* trees[2] = {0};
    assert_ok(cuttree_graph_generate(recipes[i], NULL, &graph));
    for (int run = 0; run < 2; ++run) {
      cuttree_options* options = make_options("threads", run == 0 ? "1" : "64", NULL);
      assert_ok(cuttree_tree_build(graph, options, &trees[run]));
      cuttree_options_free(options);
    }
    assert_same_tree(trees[0], trees[1]);
    for (int run = 0; run < 2; ++run) cuttree_tree_free(trees[run]);
    cuttree_graph_free(graph);
  }
}

/* The cactus hands out thousands of vertices at a time. */
static void five_threads_build_the_same_large_cactus(void** state) {
  (void)state;
  const char* const recipes[] = {"ba:20000:4", "grid:150:150:3", "necklace:3000:6"};
  for (size_t i = 0; i < sizeof recipes / sizeof *recipes; ++i) {
    cuttree_graph* graph = NULL;
    int64_t cut_counts[2] = {0};
    assert_ok(cuttree_graph_generate(recipes[i], NULL, &graph));
    for (int run = 0; run < 2; ++run) {
      cuttree_options* options = make_options("threads", run == 0 ? "1" : "5", NULL);
      cuttree_cactus* cactus = NULL;
      assert_ok(cuttree_cactus_build(graph, options, &cactus));
      assert_ok(cuttree_cactus_cut_count(cactus, &cut_counts[run], NULL));
      cuttree_cactus_free(cactus);
      cuttree_options_free(options);
    }
    assert_int_equal(cut_counts[0], cut_counts[1]);
    cuttree_graph_free(graph);
  }
}

static void* fail_with_a_null_graph(void* message_is_right) {
  int32_t count = 0;
  *(int*)message_is_right = cuttree_last_error()[0] == '\0' && cuttree_graph_vertex_count(NULL, &count) != CUTTREE_OK &&
                            strstr(cuttree_last_error(), "graph is null") != NULL;
  return NULL;
}

static void each_thread_has_its_own_last_error(void** state) {
  (void)state;
  int32_t count = 0;
  int message_is_right = 0;
  pthread_t other;
  assert_fails(cuttree_tree_vertex_count(NULL, &count), CUTTREE_ERROR_ARGUMENT, "tree is null");
  assert_int_equal(pthread_create(&other, NULL, fail_with_a_null_graph, &message_is_right), 0);
  pthread_join(other, NULL);
  assert_true(message_is_right);
  assert_non_null(strstr(cuttree_last_error(), "tree is null"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(callers_share_new_handles),
      cmocka_unit_test(five_threads_agree_with_one_and_can_be_cancelled),
      cmocka_unit_test(many_threads_build_the_same_large_tree),
      cmocka_unit_test(five_threads_build_the_same_large_cactus),
      cmocka_unit_test(each_thread_has_its_own_last_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
