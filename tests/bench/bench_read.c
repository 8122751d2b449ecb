/* Speed, memory and time to cancel when reading: bench_read [EDGES [FORM]]. Each form is a file of random edges. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/clock.h"
#include "support/graphs.h"

typedef enum { INTEGERS, PAIRS, SPARSE_IDS, DECIMALS, NAMES, DIMACS, GML, GRAPHML, FORM_COUNT } file_form;
static const char* const form_names[FORM_COUNT] = {"integers", "pairs",  "sparse_ids", "decimals",
                                                   "names",    "dimacs", "gml",        "graphml"};

static void write_edge(FILE* file, file_form form, int u, int v, int weight) {
  const int64_t spread = 1000000007;
  if (form == INTEGERS) fprintf(file, "%d %d %d\n", u, v, weight);
  if (form == PAIRS) fprintf(file, "%d\t%d\n", u, v);
  if (form == SPARSE_IDS) fprintf(file, "%" PRId64 " %" PRId64 " %d\n", u * spread, v * spread, weight);
  if (form == DECIMALS) fprintf(file, "%d %d %d.%03d\n", u, v, weight, u % 1000);
  if (form == NAMES) fprintf(file, "gene%d,gene%d,%d\n", u, v, weight);
  if (form == DIMACS) fprintf(file, "a %d %d %d\n", u, v, weight);
  if (form == GML) fprintf(file, "edge [ source %d target %d weight %d ]\n", u, v, weight);
  if (form == GRAPHML) fprintf(file, "<edge source='%d' target='%d'><data key='w'>%d</data></edge>\n", u, v, weight);
}

static void write_graph(FILE* file, file_form form, int edge_count) {
  const int vertex_count = edge_count / 10 + 2;
  if (form == NAMES) fputs("source,target,weight\n", file);
  if (form == DIMACS) fprintf(file, "p sp %d %d\n", vertex_count, edge_count);
  if (form == GML) fputs("graph [\n", file);
  if (form == GRAPHML) fputs("<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n", file);
  for (int v = 1; v <= vertex_count && form >= GML; ++v) {
    fprintf(file, form == GML ? "node [ id %d ]\n" : "<node id='%d'/>\n", v);
  }
  uint64_t state = 1;
  for (int i = 0; i < edge_count; ++i) {
    const int u = 1 + (int)random_below(&state, vertex_count);
    const int v = 1 + (int)random_below(&state, vertex_count);
    write_edge(file, form, u, v, 1 + (int)random_below(&state, 100));
  }
  if (form >= GML) fputs(form == GML ? "]\n" : "</graph></graphml>\n", file);
}

typedef struct {
  double last;
  double longest;
} gap_clock;

static int32_t time_gap(int64_t done, int64_t total, void* data) {
  (void)done;
  (void)total;
  gap_clock* gaps = data;
  const double now = clock_seconds();
  if (now - gaps->last > gaps->longest) gaps->longest = now - gaps->last;
  gaps->last = now;
  return 0;
}

/* The longest gap between two chances to cancel bounds how long cancelling takes. */
static int measure(file_form form, int edge_count) {
  FILE* file = tmpfile();
  if (file == NULL) return 1;
  write_graph(file, form, edge_count);
  const double megabytes = (double)ftell(file) / 1e6;
  if (fflush(file) != 0 || dup2(fileno(file), STDIN_FILENO) < 0) return 1;

  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  gap_clock gaps = {0, 0};
  cuttree_options_set_progress(options, time_gap, &gaps);
  lseek(STDIN_FILENO, 0, SEEK_SET);
  cuttree_graph* graph = NULL;
  const double start = gaps.last = clock_seconds();
  if (cuttree_graph_read("-", options, &graph) != CUTTREE_OK) {
    fprintf(stderr, "%s\n", cuttree_last_error());
    return 1;
  }
  const double elapsed = clock_seconds() - start;
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("%s\t%d\t%.1f\t%.3f\t%.0f\t%.1f\t%.0f\n", form_names[form], edge_count, megabytes, elapsed,
         megabytes / elapsed, 1024.0 * (double)usage.ru_maxrss / edge_count, 1000 * gaps.longest);
  cuttree_graph_free(graph);
  cuttree_options_free(options);
  return 0;
}

static void measure_small_arrays(void) {
  enum { VERTICES = 100, EDGES = 300, REPEATS = 20000 };
  test_graph edges = {.vertex_count = VERTICES};
  uint64_t state = 1;
  for (int i = 0; i < EDGES; ++i) test_graph_add(&edges, i % VERTICES, (int32_t)random_below(&state, VERTICES), 1 + i);
  const double start = clock_seconds();
  for (int i = 0; i < REPEATS; ++i) cuttree_graph_free(make_graph(&edges));
  printf("# from arrays, %d vertices and %d edges: %.1f microseconds\n", VERTICES, EDGES,
         1e6 * (clock_seconds() - start) / REPEATS);
  test_graph_free(&edges);
}

int main(int argc, char** argv) {
  const int edge_count = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 5000000;
  int measured = 0;
  puts("form\tedges\tMB\tseconds\tMB_per_second\tpeak_bytes_per_edge\tlongest_gap_ms");
  for (file_form form = INTEGERS; form < FORM_COUNT && edge_count > 0; ++form) {
    if (argc > 2 && strcmp(argv[2], form_names[form]) != 0) continue;
    /* A process for each form, so that each has a peak of its own. */
    fflush(stdout);
    if (fork() == 0) return measure(form, edge_count);
    int status = 1;
    if (wait(&status) < 0 || status != 0) return 1;
    ++measured;
  }
  if (measured == 0) {
    fputs("usage: bench_read [EDGES [integers|pairs|sparse_ids|decimals|names|dimacs|gml|graphml]]\n", stderr);
    return 2;
  }
  measure_small_arrays();
  return 0;
}
