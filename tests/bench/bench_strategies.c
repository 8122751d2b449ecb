/* bench_strategies [TABLE [RECIPE]...]: measures the papers' claims again, as the tables of docs/strategies.md. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/settings.h"

enum { MOST_CELLS = 16, MOST_RUNS = 21 };

/* The median of a statistic over some runs with these options, written "name=value name=value". */
typedef struct {
  const char* heading;
  const char* settings;
  const char* statistic;
  int runs;
} column;

/* Both lists end at their first empty entry. */
typedef struct {
  const char* name;
  const char* title;
  int is_single_cut;
  const char* recipes[MOST_CELLS];
  column columns[MOST_CELLS];
} table;

#define TIME(heading, settings) \
  { heading, settings, "build_seconds", 5 }
#define UNUSED(heading, settings) \
  { heading, "strategy=gus " settings, "unused_cuts", 1 }
#define NO_HEURISTIC " trivial_cuts=false degree_order=false"

static const table tables[] = {
    {.name = "noi",
     .title = "Gus, GH and the hybrid by the number of clusters; times in ms",
     .recipes = {"noi:1000:99900:1", "noi:1000:99900:2", "noi:1000:99900:5", "noi:1000:99900:10", "noi:1000:99900:20",
                 "noi:1000:99900:50", "noi:1000:99900:100", "noi:1000:99900:200", "noi:1000:99900:500"},
     .columns = {{"Gus", "strategy=gus", "build_seconds", 3},
                 {"GH, no reuse", "strategy=gh reuse_contractions=false", "build_seconds", 1},
                 {"hybrid, no reuse", "strategy=hybrid reuse_contractions=false", "build_seconds", 1},
                 {"GH", "strategy=gh", "build_seconds", 3},
                 {"hybrid", "strategy=hybrid", "build_seconds", 3},
                 {"mean vertices, hybrid", "strategy=hybrid", "mean_graph_vertices", 1}}},
    {.name = "unused",
     .title = "Unused cuts of Gus at 8 and 16 simulated workers, by heuristics",
     .recipes = {"er:2000:2700", "er:2000:9995", "ba:2000:5", "dblcyc:1024", "noi:1000:20000:20", "path:2000:21990:100",
                 "tree:2000:21990:100"},
     .columns = {UNUSED("8: none", "simulated_workers=8" NO_HEURISTIC),
                 UNUSED("8: trivial", "simulated_workers=8 degree_order=false"),
                 UNUSED("8: both", "simulated_workers=8"), UNUSED("16: none", "simulated_workers=16" NO_HEURISTIC),
                 UNUSED("16: trivial", "simulated_workers=16 degree_order=false"),
                 UNUSED("16: both", "simulated_workers=16")}},
    {.name = "balance",
     .title = "GH without and with balanced cuts; times in ms",
     .recipes = {"cycle:2000", "necklace:300:6", "er:2000:2700", "ba:2000:5", "noi:1000:20000:20"},
     .columns = {TIME("time", "strategy=gh"),
                 TIME("time, limit 10", "strategy=gh balance_limit=10"),
                 {"mean vertices", "strategy=gh", "mean_graph_vertices", 1},
                 {"mean vertices, limit 10", "strategy=gh balance_limit=10", "mean_graph_vertices", 1}}},
    {.name = "cn",
     .title = "CN against Gus; times in ms",
     .recipes = {"parted:1000:3497:2", "parted:1000:3497:4", "parted:1000:3497:8", "parted:1000:3497:16",
                 "cactus_path:1000:10", "cactus_path:1000:20", "cactus_star:1000:10", "cactus_star:1000:20",
                 "test:1000:3497:75", "test:1000:3497:95"},
     .columns = {{"Gus", "strategy=gus", "build_seconds", 21},
                 {"CN", "strategy=cn", "build_seconds", 21},
                 {"CN, always split", "strategy=cn block_share=1", "build_seconds", 21}}},
    {.name = "cut",
     .title = "One cut between the first and the last vertex; times in ms",
     .is_single_cut = 1,
     .recipes = {"parted:1000:3497:8", "cactus_path:1000:20", "cactus_star:1000:20", "path:1000:1399:250",
                 "tree:1000:1549:250", "parted:100000:349700:16", "cactus_path:100000:20", "ba:100000:5"},
     .columns = {{"flow", "cut_method=flow", "build_seconds", 21}, {"cn", "cut_method=cn", "build_seconds", 21}}},
    {.name = "threads",
     .title = "One thread and two; times in ms",
     .recipes = {"ba:10000:5", "noi:1000:99900:1"},
     .columns = {TIME("Gus, 1", "strategy=gus"), TIME("Gus, 2", "strategy=gus threads=2"),
                 TIME("hybrid, 1", "strategy=hybrid"), TIME("hybrid, 2", "strategy=hybrid threads=2")}},
};

static void require(cuttree_status status) {
  if (status == CUTTREE_OK) return;
  fprintf(stderr, "bench_strategies: %s\n", cuttree_last_error());
  exit(1);
}

static double run_once(const cuttree_graph* graph, const column* measure, int is_single_cut) {
  cuttree_options* options = NULL;
  require(cuttree_options_create(&options));
  require(cuttree_options_set(options, "threads", "1"));
  require(apply_settings(options, measure->settings));
  cuttree_stats* stats = NULL;
  if (is_single_cut) {
    int32_t vertex_count = 0;
    int64_t value = 0;
    require(cuttree_graph_vertex_count(graph, &vertex_count));
    require(cuttree_graph_cut(graph, 0, vertex_count - 1, options, &value, NULL, 0, &stats));
  } else {
    cuttree_tree* tree = NULL;
    require(cuttree_tree_build(graph, options, &tree));
    require(cuttree_tree_stats(tree, &stats));
    cuttree_tree_free(tree);
  }
  double figure = 0;
  require(cuttree_stats_get_double(stats, measure->statistic, &figure));
  cuttree_stats_free(stats);
  cuttree_options_free(options);
  return figure;
}

static int compare(const void* a, const void* b) {
  return (*(const double*)a > *(const double*)b) - (*(const double*)a < *(const double*)b);
}

static void print_row(const table* shown, const char* recipe) {
  cuttree_graph* graph = NULL;
  require(cuttree_graph_generate(recipe, NULL, &graph));
  printf("| `%s` |", recipe);
  for (const column* measure = shown->columns; measure->heading != NULL; ++measure) {
    double figures[MOST_RUNS];
    for (int run = 0; run < measure->runs; ++run) figures[run] = run_once(graph, measure, shown->is_single_cut);
    qsort(figures, (size_t)measure->runs, sizeof(double), compare);
    const int is_time = strstr(measure->statistic, "seconds") != NULL;
    const double median = figures[measure->runs / 2] * (is_time ? 1000 : 1);
    printf(" %.*f |", !is_time || median >= 20 ? 0 : median >= 2 ? 1 : 2, median);
  }
  printf("\n");
  fflush(stdout);
  cuttree_graph_free(graph);
}

static void print_table(const table* shown, const char* const* recipes) {
  printf("%s\n\n| graph |", shown->title);
  for (const column* measure = shown->columns; measure->heading != NULL; ++measure) printf(" %s |", measure->heading);
  printf("\n| --- |");
  for (const column* measure = shown->columns; measure->heading != NULL; ++measure) printf(" ---: |");
  printf("\n");
  for (const char* const* recipe = recipes; *recipe != NULL; ++recipe) print_row(shown, *recipe);
  printf("\n");
}

int main(int argc, char** argv) {
  const size_t table_count = sizeof(tables) / sizeof(tables[0]);
  int printed = 0;
  for (size_t index = 0; index < table_count; ++index) {
    if (argc > 1 && strcmp(argv[1], tables[index].name) != 0) continue;
    print_table(&tables[index], argc > 2 ? (const char* const*)argv + 2 : tables[index].recipes);
    printed = 1;
  }
  if (printed) return 0;
  fprintf(stderr, "usage: bench_strategies [TABLE [RECIPE]...]; the tables are");
  for (size_t index = 0; index < table_count; ++index) fprintf(stderr, " %s", tables[index].name);
  fprintf(stderr, "\n");
  return 2;
}
