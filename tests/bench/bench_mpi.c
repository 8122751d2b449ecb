/*
 * bench_mpi [STRATEGY RECIPE]...: under mpiexec with two ranks. Measures the gain from the second rank, and models the
 * speed-up on many from the times of tasks, the bytes sent and the serial share. docs/mpi.md explains the model.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cuttree_mpi.h"

enum { RUNS = 5, MOST_CASES = 32, RANK_COUNTS = 3, NETWORKS = 2 };

static const int rank_counts[RANK_COUNTS] = {16, 64, 256};

/* Assumed, not measured: about InfiniBand, and about 10-gigabit Ethernet. */
typedef struct {
  double latency, bytes_a_second;
} network;
static const network networks[NETWORKS] = {{2e-6, 10e9}, {25e-6, 1.25e9}};
/* What rank 0 spends on each message that it sends or receives. */
static const double handling_seconds = 1e-6;

static const char* const default_cases[] = {"auto",   "noi:100000:400000:20", "auto", "grid:300:300:100",
                                            "auto",   "ba:300000:5",          "gus",  "noi:5000:20000:20",
                                            "hybrid", "noi:5000:20000:20",    "gh",   "er:2000:9995:100"};

typedef struct {
  const char* strategy;
  const char* recipe;
  double one_rank_seconds, two_rank_seconds, serial_share, megabytes;
  double speed_up[RANK_COUNTS][NETWORKS];
} result;

static void require(cuttree_status status) {
  if (status == CUTTREE_OK) return;
  fprintf(stderr, "bench: %s\n", cuttree_last_error());
  MPI_Abort(MPI_COMM_WORLD, 1);
}

static double figure(const cuttree_stats* stats, const char* name) {
  double value = 0;
  require(cuttree_stats_get_double(stats, name, &value));
  return value;
}

static int by_time(const void* a, const void* b) {
  const double difference =
      figure(*(cuttree_stats* const*)a, "build_seconds") - figure(*(cuttree_stats* const*)b, "build_seconds");
  return (difference > 0) - (difference < 0);
}

/* Keeps the statistics of the run with the median time. */
static cuttree_stats* keep_median(cuttree_stats** runs, int count) {
  qsort(runs, count, sizeof(cuttree_stats*), by_time);
  for (int run = 0; run < count; ++run) {
    if (run != count / 2) cuttree_stats_free(runs[run]);
  }
  return runs[count / 2];
}

static cuttree_stats* build(const cuttree_graph* graph, const char* strategy, cuttree_executor* executor, int workers) {
  cuttree_options* options = NULL;
  require(cuttree_options_create(&options));
  require(cuttree_options_set(options, "strategy", strategy));
  require(cuttree_options_set_int64(options, "threads", 1));
  require(cuttree_options_set_int64(options, "simulated_workers", workers));
  require(cuttree_options_set_executor(options, executor));
  cuttree_tree* tree = NULL;
  cuttree_stats* stats = NULL;
  require(cuttree_tree_build(graph, options, &tree));
  require(cuttree_tree_stats(tree, &stats));
  cuttree_tree_free(tree);
  cuttree_options_free(options);
  return stats;
}

/* MPI's own barrier would spin, and slow a rank that is being timed on the same core. */
static void meet_quietly(void) {
  MPI_Request barrier = MPI_REQUEST_NULL;
  MPI_Ibarrier(MPI_COMM_WORLD, &barrier);
  for (int met = 0; !met; usleep(1000)) MPI_Test(&barrier, &met, MPI_STATUS_IGNORE);
  MPI_Barrier(MPI_COMM_WORLD);
}

static double graph_and_tree_bytes(const cuttree_stats* stats) {
  return 16 * figure(stats, "edges") + 12 * figure(stats, "vertices");
}

static double broadcast_seconds(const cuttree_stats* stats, int ranks, network net) {
  return 2 * graph_and_tree_bytes(stats) / net.bytes_a_second + 8 * log2(ranks) * net.latency;
}

static double sweep_seconds(const cuttree_stats* one, const cuttree_stats* two, int ranks, network net) {
  const double shared = figure(one, "shared_seconds");
  const double critical = figure(one, "critical_seconds");
  const double result_bytes = figure(two, "bytes") - graph_and_tree_bytes(two);
  return figure(one, "build_seconds") - shared + critical + (shared - critical) / ranks +
         figure(one, "batches") * (log2(ranks) + 1) * net.latency + result_bytes / net.bytes_a_second;
}

static double task_seconds(const cuttree_stats* stats) {
  return figure(stats, "contraction_seconds") + figure(stats, "contracted_cut_seconds") +
         figure(stats, "input_cut_seconds");
}

/* The workers or the coordinator set the pace, whichever is slower. */
static double farm_seconds(const cuttree_stats* simulated, network net) {
  const double messages = figure(simulated, "messages");
  const double transfer = figure(simulated, "bytes") / net.bytes_a_second;
  const double work = task_seconds(simulated);
  const double coordinator = figure(simulated, "update_seconds") + messages * handling_seconds + transfer;
  const double workers = figure(simulated, "simulated_seconds") * (1 + (messages * net.latency + coordinator) / work);
  return figure(simulated, "setup_seconds") + fmax(workers, coordinator);
}

static void model(result* row, const cuttree_graph* graph, const cuttree_stats* one, const cuttree_stats* two) {
  const int is_sweep = strcmp(row->strategy, "auto") == 0;
  row->one_rank_seconds = figure(one, "build_seconds");
  row->two_rank_seconds = figure(two, "build_seconds");
  row->serial_share = 1 - (is_sweep ? figure(one, "shared_seconds") : task_seconds(one)) / row->one_rank_seconds;
  row->megabytes = figure(two, "bytes") / 1e6;
  for (int i = 0; i < RANK_COUNTS; ++i) {
    const int ranks = rank_counts[i];
    cuttree_stats* simulated = is_sweep ? NULL : build(graph, row->strategy, NULL, ranks);
    for (int j = 0; j < NETWORKS; ++j) {
      const double seconds =
          is_sweep ? sweep_seconds(one, two, ranks, networks[j]) : farm_seconds(simulated, networks[j]);
      row->speed_up[i][j] = row->one_rank_seconds / (broadcast_seconds(one, ranks, networks[j]) + seconds);
    }
    cuttree_stats_free(simulated);
  }
}

static void measure(result* row, int rank, cuttree_executor* alone, cuttree_executor* both) {
  cuttree_graph* graph = NULL;
  if (rank == 0) require(cuttree_graph_generate(row->recipe, NULL, &graph));
  cuttree_stats* one_rank_runs[RUNS] = {NULL};
  cuttree_stats* two_rank_runs[RUNS] = {NULL};
  for (int run = 0; run < RUNS; ++run) {
    if (rank == 0) one_rank_runs[run] = build(graph, row->strategy, alone, 0);
    meet_quietly();
    two_rank_runs[run] = build(graph, row->strategy, both, 0);
  }
  cuttree_stats* two = keep_median(two_rank_runs, RUNS);
  if (rank == 0) {
    cuttree_stats* one = keep_median(one_rank_runs, RUNS);
    model(row, graph, one, two);
    cuttree_stats_free(one);
  }
  cuttree_stats_free(two);
  cuttree_graph_free(graph);
}

static void print(const result* rows, int count) {
  puts("Measured, with one thread a rank\n");
  puts("| strategy | graph | 1 rank, s | 2 ranks, s | speed-up | serial share | sent, MB |");
  puts("| --- | --- | --- | --- | --- | --- | --- |");
  for (const result* row = rows; row < rows + count; ++row) {
    printf("| `%s` | `%s` | %.3f | %.3f | %.2f | %.1f%% | %.1f |\n", row->strategy, row->recipe, row->one_rank_seconds,
           row->two_rank_seconds, row->one_rank_seconds / row->two_rank_seconds, 100 * row->serial_share,
           row->megabytes);
  }
  puts("\nModelled speed-up, on the fast / the slow network\n");
  printf("| strategy | graph | %d ranks | %d ranks | %d ranks |\n", rank_counts[0], rank_counts[1], rank_counts[2]);
  puts("| --- | --- | --- | --- | --- |");
  for (const result* row = rows; row < rows + count; ++row) {
    printf("| `%s` | `%s` |", row->strategy, row->recipe);
    for (int i = 0; i < RANK_COUNTS; ++i) printf(" %.1f / %.1f |", row->speed_up[i][0], row->speed_up[i][1]);
    puts("");
  }
}

int main(int argc, char** argv) {
  int level = 0, rank = 0, rank_count = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &level);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &rank_count);
  const char* const* cases = argc > 1 ? (const char* const*)argv + 1 : default_cases;
  const int count = (argc > 1 ? argc - 1 : (int)(sizeof default_cases / sizeof *default_cases)) / 2;
  if (rank_count != 2 || argc % 2 == 0 || count > MOST_CASES) {
    if (rank == 0) fprintf(stderr, "usage: ./dev bench mpi [auto|gus|gh|hybrid RECIPE]..., up to %d\n", MOST_CASES);
    MPI_Finalize();
    return 2;
  }
  cuttree_executor* alone = NULL;
  cuttree_executor* both = NULL;
  require(cuttree_mpi_executor_create(MPI_COMM_SELF, &alone));
  require(cuttree_mpi_executor_create(MPI_COMM_WORLD, &both));
  result rows[MOST_CASES];
  for (int i = 0; i < count; ++i) {
    rows[i] = (result){.strategy = cases[2 * i], .recipe = cases[2 * i + 1]};
    measure(&rows[i], rank, alone, both);
  }
  if (rank == 0) print(rows, count);
  meet_quietly();
  cuttree_mpi_executor_free(both);
  cuttree_mpi_executor_free(alone);
  MPI_Finalize();
  return 0;
}
