#include "scenarios.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/settings.h"

#define STEP(function) .name = #function, .run = (function)
#define COUNT(array) (sizeof(array) / sizeof *(array))

static const char labelled[] =
    "Ida b 1.5\nb c 1.5\nc Ida 1.5\nc d&<e> 3\nd&<e> a_label_too_long_to_stay_inside_a_string 1.5\n"
    "a_label_too_long_to_stay_inside_a_string f 1.5\nf d&<e> 1.5\nf g 4.25\n";
static const char disconnected[] = "0 1 2\n1 2 1\n3 4 1\n5 6 3\n6 7 0\n";
static const char no_shortcuts[] =
    "degree_one=false degree_two=false core_growth=false cycle_equivalence=false heavy_edge=false";

static const scenario listed[] = {
    /* The first four have blocks large enough for the rounds that all threads share. */
    {STEP(build_tree), THREADED, "ba:400:3"},
    {STEP(build_tree), THREADED, "noi:280:1400:4"},
    {STEP(build_tree), THREADED, "image:17:17"},
    {STEP(find_components), THREADED, "er:500:1100"},
    {STEP(build_tree), THREADED, "parted:61:120:4"},
    {STEP(build_tree), THREADED, "wheel:40"},
    {STEP(build_tree), THREADED, "cactus_path:31:5"},
    {STEP(build_tree), THREADED, disconnected},
    {STEP(build_tree), THREADED, "noi:20:50:3", "strategy=gus"},
    {STEP(build_tree), THREADED, "noi:20:50:3", "strategy=gus flow_equivalent=true trivial_cuts=false"},
    {STEP(build_tree), THREADED, "noi:20:50:3", "strategy=gh"},
    {STEP(build_tree), THREADED, "necklace:4:3", "strategy=gh balance_limit=8 reuse_contractions=false"},
    {STEP(build_tree), THREADED, "noi:20:50:3", "strategy=hybrid"},
    {STEP(build_tree), THREADED, "parted:19:30:3", "strategy=cn"},
    {STEP(build_tree), THREADED, "parted:19:30:3", "strategy=cn block_strategy=auto"},
    {STEP(build_tree), THREADED, "parted:19:30:3", "strategy=cn block_strategy=hybrid"},
    {STEP(build_tree), COMPUTATION, "noi:20:50:3", "strategy=gus simulated_workers=3"},
    {STEP(build_tree), COMPUTATION, "noi:20:50:3", "strategy=gh simulated_workers=3"},
    {STEP(find_clusters), THREADED, "necklace:5:4"},
    {STEP(find_cut), COMPUTATION, "grid:12:12:9"},
    {STEP(find_cut), COMPUTATION, "parted:61:120:4", "cut_method=cn"},
    {STEP(verify_tree), THREADED, "noi:40:120:3"},
    {STEP(verify_tree), THREADED, "cycle:30"},
    {STEP(verify_tree), THREADED, "grid:30:30:100"}, /* its first flows outgrow their budgets */

    {STEP(find_min_cut), THREADED, "noi:200:1500:3"},
    {STEP(find_min_cut), THREADED, "tsp:60"},
    {STEP(find_min_cut), THREADED, disconnected},
    {STEP(build_cactus), THREADED, "noi:200:1500:3"},
    {STEP(build_cactus), THREADED, "grid:42:42:3"},
    {STEP(build_cactus), THREADED, "tsp:60"},
    {STEP(build_cactus), THREADED, "necklace:6:4"},
    {STEP(build_cactus), THREADED, "dblcyc:20"},
    {STEP(build_cactus), THREADED, disconnected},
    {STEP(build_cactus), THREADED, "necklace:5:4", no_shortcuts},
    {STEP(build_cactus), THREADED, "cycle:7", "degree_two=false cycle_equivalence=false growing_sink=false"},
    {STEP(build_cactus), COMPUTATION, "sierpinski:2", "growing_sink=false edge_selection=central"},

    {STEP(ask_graph), QUESTION, labelled},
    {STEP(ask_graph), QUESTION, "ba:30:2"},
    {STEP(ask_tree), QUESTION, labelled},
    {STEP(ask_tree), QUESTION, "ba:30:2"},
    {STEP(apply_tree), QUESTION, labelled},
    {STEP(copy_tree), QUESTION, labelled},
    {STEP(ask_cactus), QUESTION, labelled},
    {STEP(ask_cactus), QUESTION, disconnected},
    {STEP(list_cuts), QUESTION, labelled},
    {STEP(list_cuts), QUESTION, "necklace:5:4"},
    {STEP(list_cuts), QUESTION, disconnected},

    {STEP(write_graph), QUESTION, labelled},
    {STEP(write_tree), QUESTION, "ba:30:2", "draw_limit=5", "dot"},
    {STEP(write_cactus), QUESTION, "necklace:9:4", "draw_limit=4", "dot"},
    {STEP(write_tree), QUESTION, labelled, NULL, "no such format", CUTTREE_ERROR_ARGUMENT},

    {STEP(parse_long_list), THREADED},
    {STEP(write_long_list), THREADED},
    {STEP(use_options), COMPUTATION},
    {STEP(graph_from_arrays), COMPUTATION},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "1 2 0.5\n2 1 0.5\n90000000000 1 1e-3\n1 90000000000 1e-3\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "FROM;TO;WEIGHT\n1;2;0,5\n\"x;\"\"y\";2;1,25\n1;2;3\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "*VERTICES 2\n1 \"I\"\n2 \"i\"\n*MATRIX\n0 1.5\n1.5 0\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, ";a;b;c\na;0;1,5;2\nb;1,5;0;NA\nc;2;NA;0\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "0\n1 0\n2 3 0\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "1 2 3\n2 1 3\n3 1 2 4\n4 3\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "a: b(2), c(1)\nb: c(3)\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "a 1\nb {'weight': 2}\nb 0\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "4 4\na b\nb c\nc d\nd a\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "5 2\n1 2 1\n2 3 2\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "1,1,2,3,4\n2,3,3,4,2\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "('L0', 'a', 'b')\n('L1', 'b', 'c')\n"},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "1 2 3\n2 3\n3 1\n", CUTTREE_ERROR_PARSE},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "a b 1\nb c 2\nc d -3\n", CUTTREE_ERROR_PARSE},
    {STEP(parse_graph), COMPUTATION, NULL, NULL, "<graphml><graph><node id='a'></graph>", CUTTREE_ERROR_PARSE},
    {STEP(read_graph), COMPUTATION, NULL, NULL, TEST_DATA "/absent", CUTTREE_ERROR_IO},
    {STEP(read_tree_or_graph), COMPUTATION, NULL, NULL, TEST_DATA "/graphs/people.csv"},
    {STEP(read_list), COMPUTATION, labelled, NULL, TEST_DATA "/lists/weights.csv"},
    {STEP(choose_columns), COMPUTATION},
    {STEP(parse_tree), COMPUTATION, NULL, NULL, "a b 1.5\nb c 2\n"},
    {STEP(parse_tree), COMPUTATION, NULL, NULL, "source,target,weight\n\"'=a label that is too long\",b,1.5\nb,c,2\n"},
    {STEP(parse_tree), COMPUTATION, NULL, NULL,
     "{\"graph\": {\"scale\": 2}, \"edges\": [{\"source\": 1, \"target\": \"a label that is too long\", \"weight\": "
     "1.5}],"
     "\"nodes\": [{\"id\": \"a label that is too long\"}, {\"id\": 1}]}"},
    {STEP(read_graph), COMPUTATION, NULL, NULL, TEST_DATA "/reading/bipartite.lgf"},
    {STEP(read_graph), COMPUTATION, NULL, NULL, TEST_DATA "/reading/yed-labels.graphml"},
    {STEP(read_graph), COMPUTATION, NULL, NULL, TEST_DATA "/reading/nodes-then-edges.tgf", CUTTREE_ERROR_PARSE},
    {STEP(read_graph), COMPUTATION, NULL, NULL, TEST_DATA "/reading/base.csv.xz", CUTTREE_ERROR_PARSE},
    {STEP(parse_tree), COMPUTATION, NULL, NULL, "a b 1\nb c 2\nc a 1\n", CUTTREE_ERROR_PARSE},
};

static const char* const tree_formats[] = {"tree", "csv", "json", "graphml", "dot", "newick"};
static const char* const cactus_formats[] = {"json", "summary", "graphml", "dot"};
static const char* const recipes[] = {
    "er:9:12:5",    "er:6:14",        "ba:9:2",          "noi:9:14:2",    "dblcyc:12", "path:9:12:4",
    "tree:9:12:3",  "parted:9:12:2",  "cactus_path:9:2", "test:10:13:50", "grid:3:3",  "cactus_star:9:2",
    "mesh:3:3",     "grid3d:2:2:2",   "sierpinski:1",    "cycle:5",       "wheel:8",   "ladder:8",
    "necklace:3:3", "similarity:8:2", "tsp:12",          "image:4:4"};

static int visit_arguments(void (*visit)(const scenario*), scenario pattern, const char* const* arguments,
                           size_t count) {
  pattern.threads = "1";
  for (size_t i = 0; i < count; ++i) {
    pattern.argument = arguments[i];
    visit(&pattern);
  }
  return (int)count;
}

static int visit_files(void (*visit)(const scenario*), scenario pattern, const char* paths) {
  glob_t found;
  assert_int_equal(glob(paths, 0, NULL, &found), 0);
  const int count = visit_arguments(visit, pattern, (const char* const*)found.gl_pathv, found.gl_pathc);
  globfree(&found);
  return count;
}

int for_each_scenario(void (*visit)(const scenario*)) {
  int count = 0;
  for (size_t i = 0; i < COUNT(listed); ++i) {
    scenario chosen = listed[i];
    for (int threads = 1; threads <= (chosen.kind == THREADED ? 2 : 1); ++threads, ++count) {
      chosen.threads = threads == 1 ? "1" : "2";
      visit(&chosen);
    }
  }
  count += visit_arguments(visit, (scenario){STEP(write_tree), QUESTION, labelled}, tree_formats, COUNT(tree_formats));
  count +=
      visit_arguments(visit, (scenario){STEP(write_cactus), QUESTION, labelled}, cactus_formats, COUNT(cactus_formats));
  count += visit_arguments(visit, (scenario){STEP(generate_graph)}, recipes, COUNT(recipes));
  count += visit_files(visit, (scenario){STEP(read_graph)}, TEST_DATA "/graphs/five*");
  count += visit_files(visit, (scenario){STEP(read_graph)}, TEST_DATA "/graphs/people*");
  count += visit_files(visit, (scenario){STEP(read_tree)}, TEST_DATA "/trees/*_v1.tree");
  return count + visit_files(visit, (scenario){STEP(read_cactus)}, TEST_DATA "/cactus-v1*.json");
}

step_input open_input(const scenario* chosen) {
  step_input input = {.options = make_options("threads", "1", "progress_interval_ms", "0", NULL),
                      .argument = chosen->argument,
                      .folder = "/tmp/cuttree-faults-XXXXXX"};
  assert_non_null(mkdtemp(input.folder));
  const char* recipe = chosen->recipe;
  if (recipe != NULL) {
    assert_ok(strchr(recipe, ' ') ? cuttree_graph_from_text(recipe, (int64_t)strlen(recipe), NULL, &input.graph)
                                  : cuttree_graph_generate(recipe, NULL, &input.graph));
    assert_ok(cuttree_tree_build(input.graph, input.options, &input.tree));
    assert_ok(cuttree_cactus_build(input.graph, input.options, &input.cactus));
  }
  assert_ok(cuttree_options_set(input.options, "threads", chosen->threads));
  if (chosen->settings != NULL) assert_ok(apply_settings(input.options, chosen->settings));
  return input;
}

void close_input(step_input* input) {
  cuttree_graph_free(input->graph);
  cuttree_tree_free(input->tree);
  cuttree_cactus_free(input->cactus);
  cuttree_options_free(input->options);
  assert_int_equal(rmdir(input->folder), 0);
}

digest undisturbed_answer(const scenario* chosen) {
  step_input input = open_input(chosen);
  digest answer = 0;
  const cuttree_status status = chosen->run(&input, &answer);
  if (status != chosen->status) fail_scenario(chosen, "an unexpected status with nothing in its way", status, 0);
  close_input(&input);
  return answer;
}

static const char* or_dash(const char* text) { return text != NULL ? text : "-"; }

void fail_scenario(const scenario* chosen, const char* complaint, cuttree_status status, int64_t turn) {
  fail_msg("%s on %s, with %s, argument %s, %s threads, turn %lld: %s; the status was \"%s\" (%s)", chosen->name,
           or_dash(chosen->recipe), or_dash(chosen->settings), or_dash(chosen->argument), chosen->threads,
           (long long)turn, complaint, status == BROKEN_PROMISE ? "a broken promise" : cuttree_status_text(status),
           cuttree_last_error());
}
