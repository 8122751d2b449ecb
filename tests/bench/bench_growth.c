/*
 * How the time and memory of reading grow with ten times the input: bench_growth [VERTICES [FORMAT]].
 * Each file holds a star, in each format and with each kind of labels that the format can have.
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "cuttree.h"

/* `@` is the label of a vertex, `^` that of the centre, `$` its number from 1 and `~` from 0. `@@` is an at sign. */
typedef struct {
  const char* name;
  int has_labels;
  /* Parts in turn: once with the last vertex, then for each vertex but the centre. */
  const char* parts[10];
} file_format;

static const char cactus_head[] =
    "{\"format\":\"cuttree-cactus\",\"version\":1,\"scale\":0,\"value\":0,\"cut_count\":9223372036854775807,"
    "\"cut_count_exact\":false,\"vertex_count\":$,\"tree_edges\":[],\"cycles\":[],\"nodes\":[[\"^\"]";

static const file_format formats[] = {
    {"edgelist", 1, {"", "^ @ 1\n"}},
    {"csv", 1, {"source,target,weight\n", "\"^\",\"@\",1\n"}},
    {"metis", 0, {"$ ~\n", "$ ", "\n", "1\n"}},
    {"dimacs", 0, {"p sp $ ~\n", "a 1 $ 1\n"}},
    {"mtx", 0, {"%%MatrixMarket matrix coordinate real symmetric\n$ $ ~\n", "$ 1 1\n"}},
    {"pajek", 1, {"*Vertices $\n1 \"^\"\n", "$ \"@\"\n", "*Edges\n", "1 $ 1\n"}},
    {"gml", 1, {"graph [ node [ id \"^\" ]\n", "node [ id \"@\" ] edge [ source \"^\" target \"@\" ]\n", "]\n"}},
    {"graphml",
     1,
     {"<graphml><graph><node id='^'/>\n", "<node id='@'/><edge source='^' target='@'/>\n", "</graph></graphml>\n"}},
    {"lgf", 1, {"@@nodes\nlabel\n^\n", "@\n", "@@edges\nweight\n", "^ @ 1\n"}},
    {"tree",
     1,
     {"# cuttree tree, version 1\n# vertices: $\n# root: 0\n# scale: 0\n# flow_equivalent: false\n", "@\t^\t1\n"}},
    {"cactus", 1, {cactus_head, ",[\"@\"]", "],\"vertex_nodes\":[0", ",~", "],\"volumes\":[0", ",0", "]}\n"}},
};

enum { NUMBERS, SPARSE, COLLIDING, PREFIX, ACCENTS, KIND_COUNT };
static const char* const kind_names[KIND_COUNT] = {"numbers", "sparse", "colliding", "prefix", "accents"};

static void write_label(FILE* file, int kind, int vertex) {
  /* Out of order, and equal in their low 32 bits. */
  if (kind == SPARSE) fprintf(file, "%" PRIu64, (uint64_t)((uint32_t)vertex * 2654435761U % (1U << 30)) << 32);
  if (kind == NUMBERS) fprintf(file, "%d", vertex + 1);
  if (kind == PREFIX) fprintf(file, "x%0100d", vertex);
  /* "Aa" and "BB" are equal under the hash 31 h + c. Labels that differ only in accents share a key when compared. */
  for (int bit = 0; bit < 24 && kind == COLLIDING; ++bit) fputs(vertex >> bit & 1 ? "Aa" : "BB", file);
  for (int bit = 0; bit < 24 && kind == ACCENTS; ++bit) fputs(vertex >> bit & 1 ? "e\xcc\x81" : "e\xcc\x80", file);
}

static void write_part(FILE* file, const char* part, int kind, int vertex) {
  for (const char* at = part; *at != '\0'; ++at) {
    if (at[0] == '@' && at[1] == '@') {
      putc_unlocked(*at++, file);
    } else if (*at == '@' || *at == '^') {
      write_label(file, kind, *at == '@' ? vertex : 0);
    } else if (*at == '$' || *at == '~') {
      fprintf(file, "%d", vertex + (*at == '$'));
    } else {
      putc_unlocked(*at, file);
    }
  }
}

typedef struct {
  double seconds;
  double megabytes;
} cost;

static double peak_megabytes(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return (double)usage.ru_maxrss / 1024;
}

/* The process ends soon, and frees the result then. */
static cost read_input(const char* format, int vertex_count) {
  static cuttree_graph* graph;
  static cuttree_tree* tree;
  static cuttree_cactus* cactus;
  const double megabytes = peak_megabytes();
  const clock_t start = clock();
  int32_t count = 0;
  if (strcmp(format, "tree") == 0) {
    if (cuttree_tree_read("-", NULL, &tree) == CUTTREE_OK) cuttree_tree_vertex_count(tree, &count);
  } else if (strcmp(format, "cactus") == 0) {
    if (cuttree_cactus_read("-", NULL, &cactus) == CUTTREE_OK) cuttree_cactus_vertex_count(cactus, &count);
  } else if (cuttree_graph_read("-", NULL, &graph) == CUTTREE_OK) {
    cuttree_graph_vertex_count(graph, &count);
  }
  if (count != vertex_count) {
    fprintf(stderr, "%s: read %d of %d vertices. %s\n", format, count, vertex_count, cuttree_last_error());
    _exit(1);
  }
  return (cost){(double)(clock() - start) / CLOCKS_PER_SEC, peak_megabytes() - megabytes};
}

/* The faster of two readings, each in a process of its own, which has its own peak. */
static cost measure(const file_format* format, int kind, int vertex_count) {
  FILE* file = tmpfile();
  int results[2];
  if (file == NULL || pipe(results) != 0) exit(1);
  for (int i = 0; format->parts[i] != NULL; ++i) {
    for (int vertex = i % 2 ? 1 : vertex_count - 1; vertex < vertex_count; ++vertex) {
      write_part(file, format->parts[i], kind, vertex);
    }
  }
  if (fflush(file) != 0 || dup2(fileno(file), STDIN_FILENO) < 0) exit(1);
  cost best = {0, 0};
  for (int round = 0; round < 2; ++round) {
    cost found;
    lseek(STDIN_FILENO, 0, SEEK_SET);
    if (fork() == 0) {
      found = read_input(format->name, vertex_count);
      _exit(write(results[1], &found, sizeof found) != sizeof found);
    }
    int status = 1;
    if (wait(&status) < 0 || status != 0 || read(results[0], &found, sizeof found) != sizeof found) exit(1);
    if (round == 0 || found.seconds < best.seconds) best = found;
  }
  close(results[0]);
  close(results[1]);
  fclose(file);
  return best;
}

int main(int argc, char** argv) {
  const long size = argc > 1 ? strtol(argv[1], NULL, 10) : 20000;
  int measured = 0;
  puts("format\tlabels\tseconds\tseconds_tenfold\ttime_ratio\tMiB\tMiB_tenfold\tmemory_ratio");
  for (size_t i = 0; i < sizeof formats / sizeof *formats && size >= 100 && size <= 1600000; ++i) {
    if (argc > 2 && strcmp(argv[2], formats[i].name) != 0) continue;
    for (int kind = 0; kind < (formats[i].has_labels ? KIND_COUNT : 1); ++kind, ++measured) {
      const cost small = measure(&formats[i], kind, (int)size);
      const cost large = measure(&formats[i], kind, 10 * (int)size);
      printf("%s\t%s\t%.4f\t%.4f\t%.1f\t%.1f\t%.1f\t%.1f\n", formats[i].name, kind_names[kind], small.seconds,
             large.seconds, large.seconds / small.seconds, small.megabytes, large.megabytes,
             large.megabytes / small.megabytes);
      fflush(stdout);
    }
  }
  if (measured == 0) fputs("usage: bench_growth [VERTICES, from 100 to 1600000 [FORMAT]]\n", stderr);
  return measured > 0 ? 0 : 2;
}
