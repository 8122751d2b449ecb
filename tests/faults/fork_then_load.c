/* fork_then_load LIBRARY: a host uses OpenMP and forks, and only its child loads the library, as under R's mclapply.
 * The child must get the tree of one thread, on several. */
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cuttree.h"

static void* library;
#define CALL(name, ...) (__extension__(__typeof__(&cuttree_##name)) dlsym(library, "cuttree_" #name))(__VA_ARGS__)

/* The folder has a link for each thread, and two more. */
static int32_t note_other_threads(int64_t done, int64_t total, void* has_others) {
  (void)done;
  (void)total;
  struct stat tasks;
  if (stat("/proc/self/task", &tasks) == 0 && tasks.st_nlink > 3) *(int*)has_others = 1;
  return 0;
}

/* Null if a call fails. The process ends soon, so nothing is freed. */
static char* tree_on(const char* threads, int* has_other_threads) {
  cuttree_options* options = NULL;
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  char* text = NULL;
  const int failed = CALL(options_create, &options) || CALL(options_set, options, "threads", threads) ||
                     CALL(options_set, options, "progress_interval_ms", "0") ||
                     CALL(options_set_progress, options, note_other_threads, has_other_threads) ||
                     CALL(graph_generate, "noi:2000:40000:8", NULL, &graph) ||
                     CALL(tree_build, graph, options, &tree) || CALL(tree_to_text, tree, NULL, NULL, &text);
  return failed ? NULL : text;
}

static const char* fault_in_child(const char* path) {
  library = dlopen(path, RTLD_NOW);
  if (library == NULL) return dlerror();
  int has_other_threads = 0;
  const char* expected = tree_on("1", &has_other_threads);
  if (has_other_threads) return "one thread was counted as several";
  const char* found = tree_on("3", &has_other_threads);
  if (expected == NULL || found == NULL) return "a call failed";
  if (strcmp(expected, found) != 0) return "the trees differ";
  return has_other_threads ? NULL : "no thread was started";
}

int main(int argc, char** argv) {
  int host_threads = 0;
#pragma omp parallel num_threads(3) reduction(+ : host_threads)
  ++host_threads;
  if (argc != 2 || host_threads != 3) return 2;
  if (fork() == 0) {
    alarm(120); /* so that a child that hangs does not outlive the test */
    const char* fault = fault_in_child(argv[1]);
    if (fault != NULL) fprintf(stderr, "%s\n", fault);
    _exit(fault != NULL);
  }
  int status = 0;
  return wait(&status) < 0 || status != 0;
}
