/*
 * How soon a long call can be cancelled. `./dev bench cancel [SECONDS [WORD]]` runs each job, or those whose name or
 * recipe holds the word, and cancels it after that many seconds (default 2) unless it ends first.
 *
 * `silence` is the longest time without a callback, from the call's start to its end or cancellation, and `at` is
 * when it began. `return` runs from the cancelling callback to the return, in that run or in one that is cancelled
 * halfway. Their sum bounds the wait of a user who cancels.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/check.h"
#include "support/clock.h"
#include "support/settings.h"

static const double promised_seconds = 0.2;

typedef struct {
  double start;
  double deadline;
  double last_call;
  double silence;
  double silence_start;
  double end;
  int was_cancelled;
} watch;

static void end_silence(watch* self, double now) {
  if (now - self->last_call > self->silence) {
    self->silence = now - self->last_call;
    self->silence_start = self->last_call - self->start;
  }
  self->last_call = now;
}

static int32_t watch_call(int64_t done, int64_t total, void* data) {
  (void)done;
  (void)total;
  watch* self = data;
  end_silence(self, clock_seconds());
  return self->last_call >= self->deadline;
}

/* The inputs of the jobs on one recipe, and the outputs that are released after the clock has stopped. */
static struct {
  const char* recipe;
  cuttree_graph* graph;
  cuttree_tree* tree;
  cuttree_cactus* cactus;
  int32_t vertex_count;
  int32_t* parts;
} in;
static struct {
  cuttree_graph* graph;
  cuttree_tree* tree;
  cuttree_cactus* cactus;
} out;
static char path[] = "/tmp/cuttree-cancel-XXXXXX";
static int32_t number;
static int64_t value;

typedef cuttree_status work(const cuttree_options* options);

static cuttree_status generate(const cuttree_options* o) { return cuttree_graph_generate(in.recipe, o, &out.graph); }
static cuttree_status write_graph(const cuttree_options* o) { return cuttree_graph_write(in.graph, path, o); }
static cuttree_status read_graph(const cuttree_options* o) { return cuttree_graph_read(path, o, &out.graph); }
static cuttree_status build(const cuttree_options* o) { return cuttree_tree_build(in.graph, o, &out.tree); }
static cuttree_status verify(const cuttree_options* o) { return cuttree_tree_verify(in.tree, in.graph, o, &number); }
static cuttree_status write_tree(const cuttree_options* o) { return cuttree_tree_write(in.tree, path, NULL, o); }
static cuttree_status write_newick(const cuttree_options* o) { return cuttree_tree_write(in.tree, path, "newick", o); }
static cuttree_status write_dot(const cuttree_options* o) { return cuttree_tree_write(in.tree, path, "dot", o); }
static cuttree_status read_tree(const cuttree_options* o) { return cuttree_tree_read(path, o, &out.tree); }
static cuttree_status cactus(const cuttree_options* o) { return cuttree_cactus_build(in.graph, o, &out.cactus); }
static cuttree_status write_cactus(const cuttree_options* o) { return cuttree_cactus_write(in.cactus, path, NULL, o); }
static cuttree_status read_cactus(const cuttree_options* o) { return cuttree_cactus_read(path, o, &out.cactus); }
static cuttree_status one_flow(const cuttree_options* o) {
  return cuttree_graph_cut(in.graph, 0, 1, o, &value, NULL, 0, NULL);
}
static cuttree_status min_cut(const cuttree_options* o) {
  return cuttree_graph_min_cut(in.graph, o, &value, NULL, 0, NULL);
}
static cuttree_status components(const cuttree_options* o) {
  return cuttree_graph_components(in.graph, 6, 0, o, in.parts, in.vertex_count, &number);
}
static cuttree_status clusters(const cuttree_options* o) {
  return cuttree_graph_clusters(in.graph, 1, 1, o, in.parts, in.vertex_count, &number);
}

static cuttree_status need_tree(const cuttree_options* o) {
  return in.tree != NULL ? CUTTREE_OK : cuttree_tree_build(in.graph, o, &in.tree);
}
static cuttree_status need_cactus(const cuttree_options* o) {
  return in.cactus != NULL ? CUTTREE_OK : cuttree_cactus_build(in.graph, o, &in.cactus);
}
static cuttree_status need_tree_file(const cuttree_options* o) { return need_tree(o) || write_tree(o); }
static cuttree_status need_cactus_file(const cuttree_options* o) { return need_cactus(o) || write_cactus(o); }

typedef struct {
  const char* name;
  work* run;
  work* prepare;
  const char* settings;
} job;

static const job jobs[] = {
    {"generate", generate, NULL, ""},
    {"write graph", write_graph, NULL, ""},
    {"read graph", read_graph, write_graph, ""},
    {"build auto", build, NULL, ""},
    {"build gus", build, NULL, "strategy=gus"},
    {"build gh", build, NULL, "strategy=gh"},
    {"build hybrid", build, NULL, "strategy=hybrid"},
    {"build cn", build, NULL, "strategy=cn"},
    {"one flow", one_flow, NULL, ""},
    {"one flow cn", one_flow, NULL, "cut_method=cn"},
    {"components", components, NULL, ""},
    {"clusters", clusters, NULL, ""},
    {"min cut", min_cut, NULL, ""},
    {"cactus", cactus, NULL, ""},
    {"verify", verify, need_tree, ""},
    {"write tree", write_tree, need_tree, ""},
    {"write newick", write_newick, need_tree, ""},
    {"write dot", write_dot, need_tree, "draw_limit=200"},
    {"read tree", read_tree, need_tree_file, ""},
    {"write cactus", write_cactus, need_cactus, ""},
    {"read cactus", read_cactus, need_cactus_file, ""},
};
static const char* const recipes[] = {"ba:1000000:4", "grid:1000:1000:100"};

static watch run_job(const job* chosen, double seconds) {
  cuttree_options* options = make_options(NULL);
  watch result = {0};
  assert_ok(apply_settings(options, chosen->settings));
  assert_ok(cuttree_options_set_progress(options, watch_call, &result));
  result.start = result.last_call = clock_seconds();
  result.deadline = result.start + seconds;
  const cuttree_status status = chosen->run(options);
  result.end = clock_seconds();
  result.was_cancelled = status == CUTTREE_ERROR_CANCELLED;
  if (!result.was_cancelled) {
    assert_ok(status);
    end_silence(&result, result.end);
  }
  cuttree_graph_free(out.graph);
  cuttree_tree_free(out.tree);
  cuttree_cactus_free(out.cactus);
  memset(&out, 0, sizeof out);
  cuttree_options_free(options);
  return result;
}

static int is_prompt(const job* chosen, double seconds) {
  if (in.graph == NULL) {
    assert_ok(cuttree_graph_generate(in.recipe, NULL, &in.graph));
    assert_ok(cuttree_graph_vertex_count(in.graph, &in.vertex_count));
    in.parts = calloc(in.vertex_count, sizeof *in.parts);
  }
  if (chosen->prepare != NULL) assert_ok(chosen->prepare(NULL));
  const watch whole = run_job(chosen, seconds);
  const watch cut_short = whole.was_cancelled ? whole : run_job(chosen, (whole.end - whole.start) / 2);
  const double returning = cut_short.end - cut_short.last_call;
  const int prompt = whole.silence + returning < promised_seconds;
  printf("%-20s %-13s %7.0f %7.0f %7.0f %7.0f%s\n", in.recipe, chosen->name, 1000 * (whole.end - whole.start),
         1000 * whole.silence, 1000 * whole.silence_start, 1000 * returning, prompt ? "" : "  late");
  fflush(stdout);
  return prompt;
}

int main(int count, char** arguments) {
  const double seconds = count > 1 ? strtod(arguments[1], NULL) : 2;
  const char* word = count > 2 ? arguments[2] : "";
  const int file = mkstemp(path);
  if (file < 0) {
    perror(path);
    return 1;
  }
  close(file);
  int late_count = 0;
  printf("%-20s %-13s %7s %7s %7s %7s\n", "times in ms", "job", "ran", "silence", "at", "return");
  for (size_t r = 0; r < sizeof recipes / sizeof *recipes; ++r) {
    in.recipe = recipes[r];
    for (size_t j = 0; j < sizeof jobs / sizeof *jobs; ++j) {
      if (strstr(jobs[j].name, word) || strstr(in.recipe, word)) late_count += !is_prompt(&jobs[j], seconds);
    }
    cuttree_graph_free(in.graph);
    cuttree_tree_free(in.tree);
    cuttree_cactus_free(in.cactus);
    free(in.parts);
    memset(&in, 0, sizeof in);
  }
  remove(path);
  return late_count > 0;
}
