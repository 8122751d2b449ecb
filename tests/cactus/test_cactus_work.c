/* Each reduction of the cactus saves arc scans, which are exact. */
#include "support/check.h"
#include "support/settings.h"

/* The stronger reductions would leave the local tests nothing to do. */
#define LOCAL_TESTS_ALONE "core_growth=false certificates=false heavy_edge=false"

static const struct {
  const char* reduction;
  const char* recipe;
  const char* settings;
  double most_scans; /* met with the reduction, and missed without it */
} needs[] = {
    {"core_growth", "er:2000:10000:100", "", 10000},
    {"growing_sink", "dblcyc:1000", "", 250000},
    {"certificates", "ladder:1000", "", 15000},
    {"label_propagation", "tsp:1000", "", 43000},
    {"degree_one", "ba:3000:4", "", 35000},
    {"degree_two", "cycle:1000", "", 5000},
    {"cycle_equivalence", "grid:2:1000", "", 100000},
    {"heavy_edge", "cactus_path:2000:50", "", 27000},
    {"imbalanced_vertex", "ladder:1000", LOCAL_TESTS_ALONE, 38000},
    {"heavy_neighborhood", "similarity:100:4", LOCAL_TESTS_ALONE, 100000},
    {"imbalanced_triangle", "wheel:500", LOCAL_TESTS_ALONE " heavy_neighborhood=false", 25000},
};

static double cactus_scans(const cuttree_graph* graph, const cuttree_options* options) {
  cuttree_cactus* cactus = NULL;
  cuttree_stats* stats = NULL;
  double scans = 0;
  assert_ok(cuttree_cactus_build(graph, options, &cactus));
  assert_ok(cuttree_cactus_stats(cactus, &stats));
  assert_ok(cuttree_stats_get_double(stats, "arc_scans", &scans));
  cuttree_stats_free(stats);
  cuttree_cactus_free(cactus);
  return scans;
}

static void each_reduction_saves_work_on_its_family(void** state) {
  (void)state;
  for (size_t i = 0; i < sizeof needs / sizeof *needs; ++i) {
    cuttree_graph* graph = NULL;
    assert_ok(cuttree_graph_generate(needs[i].recipe, NULL, &graph));
    cuttree_options* options = make_options("threads", "1", NULL);
    assert_ok(apply_settings(options, needs[i].settings));
    const double with = cactus_scans(graph, options);
    assert_ok(cuttree_options_set(options, needs[i].reduction, "false"));
    const double without = cactus_scans(graph, options);
    if (with > needs[i].most_scans || without <= needs[i].most_scans) {
      fail_msg("%s: %.0f scans with it, %.0f without", needs[i].reduction, with, without);
    }
    cuttree_options_free(options);
    cuttree_graph_free(graph);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_reduction_saves_work_on_its_family)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
