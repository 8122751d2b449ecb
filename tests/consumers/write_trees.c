/*
 * Writes trees in every format to the current folder. NAME.expected has a line for each vertex: its parent, its weight,
 * and "x" followed by its label's bytes in hexadecimal.
 */
#include <stdio.h>
#include <string.h>

#include "support/trees.h"

enum { MOST = 2000 };

static void write_all(const char* name, int32_t n, uint64_t seed, int32_t scale, const char* const* labels) {
  static const char* const formats[] = {"tree", "csv", "json", "graphml", "dot", "newick"};
  static int32_t parents[MOST];
  static int64_t weights[MOST];
  char path[64];
  cuttree_tree* tree = NULL;
  random_tree(seed, n, 40, parents, weights);
  assert_ok(cuttree_tree_from_arrays(n, parents, weights, scale, labels, 0, &tree));
  for (size_t i = 0; i < sizeof(formats) / sizeof(formats[0]); ++i) {
    snprintf(path, sizeof(path), "%s.%s", name, formats[i]);
    assert_ok(cuttree_tree_write(tree, path, formats[i], NULL));
  }
  cuttree_options* folding = make_options("draw_limit", "50", NULL);
  snprintf(path, sizeof(path), "%s.folded.dot", name);
  assert_ok(cuttree_tree_write(tree, path, "dot", folding));
  cuttree_options_free(folding);

  snprintf(path, sizeof(path), "%s.expected", name);
  FILE* expected = fopen(path, "w");
  assert_non_null(expected);
  for (int32_t v = 0; v < n; ++v) {
    const char* label = NULL;
    assert_ok(cuttree_tree_label(tree, v, &label));
    fprintf(expected, "%d %g x", parents[v], cuttree_weight_to_double(weights[v], scale));
    for (; *label != '\0'; ++label) fprintf(expected, "%02x", (unsigned char)*label);
    fputc('\n', expected);
  }
  assert_int_equal(fclose(expected), 0);
  cuttree_tree_free(tree);
}

int main(void) {
  static const char* const awkward[] = {"back\\",     "q\\\"q",        "",
                                        " pad ",      "tab\there",     "two\nlines",
                                        "say \"hi\"", "it's",          "#hash",
                                        "a#b",        "a,b;c",         "(x:1)",
                                        "[note]",     "snake_case",    "<b>&amp;",
                                        "]]>",        "\\N\\n",        "=1+1",
                                        "-5",         "007",           "7",
                                        "NA",         "null",          "TRUE",
                                        "node",       "Z\xc3\xbcrich", "\xf0\x9f\x8c\xb2"};
  static char long_label[20001];
  memset(long_label, 'w', sizeof(long_label) - 1);
  write_all("awkward", sizeof(awkward) / sizeof(awkward[0]), 3, 1, awkward);
  write_all("extreme", 4, 1, 0, (const char*[]){"bell\a", "cr\rlf", "\xef\xbf\xbf", long_label});
  write_all("bushy", MOST, 0, 0, NULL);
  write_all("deep", 300, 2, 2, NULL);
  write_all("lone", 1, 0, 0, (const char*[]){"only one"});
  return 0;
}
