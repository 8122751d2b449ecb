/* Real limits of the process on memory and threads, under which OpenMP would end it. */
#include <pthread.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

#include "scenarios.h"
#include "support/statistics.h"

/* A sanitizer maps memory of its own, and ends the process when it cannot. */
#if defined(__SANITIZE_ADDRESS__)
#define IS_SANITIZED 1
#elif defined(__has_feature)
#define IS_SANITIZED __has_feature(address_sanitizer)
#else
#define IS_SANITIZED 0
#endif

static const scenario build = {.name = "build_tree", .run = build_tree, .recipe = "noi:2000:40000:8", .threads = "16"};

typedef struct {
  const step_input* input;
  int resource;
  rlim_t headroom;
  cuttree_status status;
  digest answer;
} attempt;

static rlim_t mapped_bytes(void) {
  unsigned long pages = 0;
  FILE* file = fopen("/proc/self/statm", "r");
  if (file == NULL) return 0;
  const int found = fscanf(file, "%lu", &pages);
  fclose(file);
  return found == 1 ? pages * (rlim_t)sysconf(_SC_PAGESIZE) : 0;
}

static void* build_under_limit(void* data) {
  attempt* self = data;
  struct rlimit old;
  getrlimit(self->resource, &old);
  const struct rlimit tight = {self->headroom + (self->resource == RLIMIT_AS ? mapped_bytes() : 0), old.rlim_max};
  self->status = setrlimit(self->resource, &tight) == 0 ? build_tree(self->input, &self->answer) : BROKEN_PROMISE;
  setrlimit(self->resource, &old);
  return NULL;
}

/* On a new thread, for which OpenMP has no others yet. */
static attempt try_build(const step_input* input, int resource, rlim_t headroom) {
  attempt result = {.input = input, .resource = resource, .headroom = headroom};
  pthread_t thread;
  assert_int_equal(pthread_create(&thread, NULL, build_under_limit, &result), 0);
  pthread_join(thread, NULL);
  return result;
}

static digest answer_of_one_thread(void) {
  scenario alone = build;
  alone.threads = "1";
  return undisturbed_answer(&alone);
}

static void a_cap_on_memory_gives_the_tree_or_a_status(void** state) {
  (void)state;
  if (IS_SANITIZED) skip();
  const digest expected = answer_of_one_thread();
  /* Once malloc fails, libc++abi has room for three exceptions in all, and ends the process at the fourth. */
  scenario capped = build;
  if (HAS_LIBCXX) capped.threads = "1";
  step_input input = open_input(&capped);
  int built = 0;
  for (rlim_t mebibytes = 0; mebibytes < 400; mebibytes += 1 + mebibytes / 4) {
    const attempt result = try_build(&input, RLIMIT_AS, mebibytes << 20);
    if (result.status == CUTTREE_ERROR_MEMORY) continue;
    assert_ok(result.status);
    assert_int_equal(result.answer, expected);
    ++built;
  }
  assert_true(built > 0);
  close_input(&input);
}

static void a_cap_on_threads_gives_the_tree(void** state) {
  (void)state;
  if (IS_SANITIZED) skip();
  const digest expected = answer_of_one_thread();
  step_input input = open_input(&build);
  /* The limit does not bind root. */
  const uid_t nobody = 65534;
  const int is_root = getuid() == 0 && setresuid(nobody, nobody, 0) == 0;
  for (rlim_t threads = 0; threads < 40; threads += 3) {
    const attempt result = try_build(&input, RLIMIT_NPROC, threads);
    assert_ok(result.status);
    assert_int_equal(result.answer, expected);
  }
  if (is_root) assert_int_equal(setresuid(0, 0, 0), 0);
  close_input(&input);
}

static void the_papers_strategies_take_fewer_threads_when_memory_is_short(void** state) {
  (void)state;
  if (IS_SANITIZED) skip();
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_generate("noi:200:1000:4", NULL, &graph));
  struct rlimit old;
  getrlimit(RLIMIT_AS, &old);
  const char* const strategies[] = {"gus", "gh", "hybrid", "cn"};
  for (size_t i = 0; i < sizeof strategies / sizeof *strategies; ++i) {
    cuttree_options* options = make_options("strategy", strategies[i], "threads", "16", NULL);
    cuttree_tree* tree = NULL;
    const struct rlimit tight = {mapped_bytes() + ((rlim_t)250 << 20), old.rlim_max};
    assert_int_equal(setrlimit(RLIMIT_AS, &tight), 0);
    const cuttree_status status = cuttree_tree_build(graph, options, &tree);
    setrlimit(RLIMIT_AS, &old);
    assert_ok(status);
    assert_in_range(tree_statistic(tree, "memory_thread_limit"), 2, 15);
    assert_in_range(tree_statistic(tree, "threads"), 1, tree_statistic(tree, "memory_thread_limit"));
    int32_t is_cut_tree = 0;
    assert_ok(cuttree_tree_verify(tree, graph, NULL, &is_cut_tree));
    assert_true(is_cut_tree);
    cuttree_tree_free(tree);
    cuttree_options_free(options);
  }
  cuttree_graph_free(graph);
}

int main(int argc, char** argv) {
  if (argc > 1) cmocka_set_test_filter(argv[1]);
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_cap_on_memory_gives_the_tree_or_a_status),
      cmocka_unit_test(a_cap_on_threads_gives_the_tree),
      cmocka_unit_test(the_papers_strategies_take_fewer_threads_when_memory_is_short),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
