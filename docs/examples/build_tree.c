/* build_tree GRAPH TREE: saves the cut tree of a graph file, and prints the minimum cut of its first and last vertex.
 * cc build_tree.c $(pkg-config --cflags --libs cuttree) -o build_tree */
#include <cuttree.h>
#include <stdio.h>
#include <stdlib.h>

static void check(cuttree_status status) {
  if (status == CUTTREE_OK) return;
  fprintf(stderr, "%s\n", cuttree_last_error());
  exit(1);
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: build_tree GRAPH TREE\n");
    return 2;
  }
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  check(cuttree_graph_read(argv[1], NULL, &graph));
  check(cuttree_tree_build(graph, NULL, &tree));
  cuttree_graph_free(graph); /* the tree outlives it */
  check(cuttree_tree_write(tree, argv[2], NULL, NULL));

  int32_t count = 0;
  int32_t scale = 0;
  int64_t units = 0;
  const char* first = NULL;
  const char* last = NULL;
  char value[CUTTREE_WEIGHT_TEXT_CAPACITY];
  check(cuttree_tree_vertex_count(tree, &count));
  check(cuttree_tree_scale(tree, &scale));
  check(cuttree_tree_value(tree, 0, count - 1, &units));
  check(cuttree_weight_to_text(units, scale, value, sizeof value));
  check(cuttree_tree_label(tree, 0, &first));
  check(cuttree_tree_label(tree, count - 1, &last));
  printf("The minimum cut between %s and %s is %s.\n", first, last, value);
  cuttree_tree_free(tree);
  return 0;
}
