/*
 * Times one minimum cut and the cactus with its most balanced cut, under any options, and prints what they found as
 * tab-separated values. bench_trees has the comparison with VieCut.
 */
#include <dirent.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "support/check.h"

static const char usage[] =
    "Usage: bench_cactus [OPTION]... [RECIPE | FILE | FOLDER]...\n"
    "  --threads N       threads (1)\n"
    "  --repeat N        runs, of which the median counts (5)\n"
    "  --set NAME=VALUE  any option of the library\n"
    "  --stats           print the statistics of each graph's last run to standard error\n";

static const char* const default_recipes[] = {"ba:10000:5",      "noi:1000:99900:10", "dblcyc:1024", "mesh:180:180",
                                              "necklace:2000:6", "cycle:100000",      NULL};

enum { MAX_REPEATS = 99 };

static struct {
  cuttree_options* options;
  int repeats;
  int prints_stats;
} bench = {.repeats = 5};

static void stop(const char* cause, const char* detail) {
  fprintf(stderr, "bench_cactus: %s%s\n", cause, detail);
  exit(1);
}

static void require(cuttree_status status) {
  if (status != CUTTREE_OK) stop(cuttree_last_error(), "");
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static int compare_seconds(const void* a, const void* b) {
  return (*(const double*)a > *(const double*)b) - (*(const double*)a < *(const double*)b);
}

static double median(double* seconds, int count) {
  qsort(seconds, (size_t)count, sizeof(double), compare_seconds);
  return seconds[count / 2];
}

static double time_one_cut(const cuttree_graph* graph, int64_t expected) {
  double seconds[MAX_REPEATS];
  for (int run = 0; run < bench.repeats; ++run) {
    int64_t value = 0;
    const double start = now();
    require(cuttree_graph_min_cut(graph, bench.options, &value, NULL, 0, NULL));
    seconds[run] = now() - start;
    if (value != expected) stop("the one cut and the cactus differ in value", "");
  }
  return median(seconds, bench.repeats);
}

typedef struct {
  double last;
  double longest;
} silence;

static int32_t note_silence(int64_t done, int64_t total, void* user_data) {
  (void)done;
  (void)total;
  silence* seen = user_data;
  const double time = now();
  if (time - seen->last > seen->longest) seen->longest = time - seen->last;
  seen->last = time;
  return 0;
}

/* The longest time for which a build could not be cancelled. */
static double longest_silence(const cuttree_graph* graph) {
  cuttree_options* options = NULL;
  cuttree_cactus* cactus = NULL;
  silence seen = {now(), 0};
  require(cuttree_options_copy(bench.options, &options));
  require(cuttree_options_set(options, "progress_interval_ms", "0"));
  require(cuttree_options_set_progress(options, note_silence, &seen));
  require(cuttree_cactus_build(graph, options, &cactus));
  cuttree_cactus_free(cactus);
  cuttree_options_free(options);
  return seen.longest;
}

static int32_t filled_node_count(const cuttree_cactus* cactus, int32_t vertex_count) {
  int32_t* nodes = calloc((size_t)vertex_count, sizeof(int32_t));
  require(cuttree_cactus_vertex_nodes(cactus, nodes, vertex_count));
  int32_t count = 0;
  for (int32_t vertex = 0; vertex < vertex_count; ++vertex) count += nodes[vertex] == count;
  free(nodes);
  return count;
}

static double arc_scans_of(const cuttree_cactus* cactus) {
  cuttree_stats* stats = NULL;
  char* json = NULL;
  double scans = 0;
  require(cuttree_cactus_stats(cactus, &stats));
  require(cuttree_stats_get_double(stats, "arc_scans", &scans));
  require(cuttree_stats_to_json(stats, &json));
  if (bench.prints_stats) fputs(json, stderr);
  cuttree_text_free(json);
  cuttree_stats_free(stats);
  return scans;
}

static void measure(const char* source, int is_file) {
  cuttree_graph* graph = NULL;
  require((is_file ? cuttree_graph_read : cuttree_graph_generate)(source, bench.options, &graph));
  int32_t vertex_count = 0;
  int64_t edge_count = 0;
  require(cuttree_graph_vertex_count(graph, &vertex_count));
  require(cuttree_graph_edge_count(graph, &edge_count));
  int8_t* side = calloc((size_t)vertex_count, 1);
  cuttree_cactus* cactus = NULL;
  double runs[MAX_REPEATS];
  for (int run = 0; run < bench.repeats; ++run) {
    cuttree_cactus_free(cactus);
    const double start = now();
    require(cuttree_cactus_build(graph, bench.options, &cactus));
    require(cuttree_cactus_balanced_cut(cactus, NULL, side, vertex_count));
    runs[run] = now() - start;
  }
  const double seconds = median(runs, bench.repeats);

  int64_t value = 0;
  int64_t cut_count = 0;
  int64_t balanced_size = 0;
  require(cuttree_cactus_value(cactus, &value));
  require(cuttree_cactus_cut_count(cactus, &cut_count, NULL));
  for (int32_t vertex = 0; vertex < vertex_count; ++vertex) balanced_size += side[vertex];
  const double scans_per_edge = arc_scans_of(cactus) / (double)edge_count;
  const char* slash = strrchr(source, '/');
  printf("%s\t%" PRId32 "\t%" PRId64 "\t%" PRId64 "\t%" PRId64 "\t%" PRId32 "\t%" PRId64 "\t%.1f\t%.3g\t%.3g",
         slash == NULL ? source : slash + 1, vertex_count, edge_count, value, cut_count,
         filled_node_count(cactus, vertex_count), balanced_size, scans_per_edge, time_one_cut(graph, value), seconds);
  printf("\t%.0f\n", 1000 * longest_silence(graph));
  fflush(stdout);
  free(side);
  cuttree_cactus_free(cactus);
  cuttree_graph_free(graph);
}

static void measure_source(const char* source) {
  struct dirent** entries = NULL;
  const int count = scandir(source, &entries, NULL, alphasort);
  if (count < 0) measure(source, access(source, F_OK) == 0);
  for (int i = 0; i < count; ++i) {
    char* path = NULL;
    struct stat status;
    if (asprintf(&path, "%s/%s", source, entries[i]->d_name) < 0) stop("out of memory", "");
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode)) measure(path, 1);
    free(path);
    free(entries[i]);
  }
  free(entries);
}

static void read_arguments(int count, char** arguments) {
  const struct option known[] = {{"threads", required_argument, NULL, 't'}, {"repeat", required_argument, NULL, 'r'},
                                 {"set", required_argument, NULL, 's'},     {"stats", no_argument, NULL, 'p'},
                                 {"help", no_argument, NULL, 'h'},          {NULL, 0, NULL, 0}};
  for (int letter = 0; (letter = getopt_long(count, arguments, "", known, NULL)) != -1;) {
    char* equals = letter == 's' ? strchr(optarg, '=') : NULL;
    if (letter == 't') {
      require(cuttree_options_set(bench.options, "threads", optarg));
    } else if (letter == 'r' && atoi(optarg) >= 1 && atoi(optarg) <= MAX_REPEATS) {
      bench.repeats = atoi(optarg);
    } else if (equals != NULL) {
      *equals = '\0';
      require(cuttree_options_set(bench.options, optarg, equals + 1));
    } else if (letter == 'p') {
      bench.prints_stats = 1;
    } else {
      fputs(usage, letter == 'h' ? stdout : stderr);
      exit(letter == 'h' ? 0 : 2);
    }
  }
}

int main(int count, char** arguments) {
  bench.options = make_options("threads", "1", NULL);
  read_arguments(count, arguments);
  printf(
      "graph\tvertices\tedges\tmin_cut\tmin_cut_count\tnonempty_nodes\tmost_balanced_side\tscans_per_edge\t"
      "one_cut_s\tcactus_s\tlongest_silence_ms\n");
  const char* const* sources = optind < count ? (const char* const*)arguments + optind : default_recipes;
  for (; *sources != NULL; ++sources) measure_source(*sources);
  cuttree_options_free(bench.options);
  return 0;
}
