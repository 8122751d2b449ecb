/* Matrices, adjacency lists and lines of counts, and how they are told from edge lists. */
#include <stdio.h>
#include <stdlib.h>

#include "support/reading.h"

static void matrices_are_read_with_any_labels(void** state) {
  (void)state;
  const char* named = "a-b:1 a-c:2 b-c:3";
  const char* numbered = "1-2:1 1-3:2 2-3:3";
  assert_reads(",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n", "", named);
  assert_reads("a b c\na 9 1 2\nb 1 NA 3\nc 2 3 -4\n", "", named);
  assert_reads("Flows\nname;a;b;c;\nc;2;3;;\na;;1;2;\nb;1;;3;\n", "", named);
  assert_reads("a,b,c\n0,1,2\n1,0,3\n2,3,0\n", "", named);
  assert_reads("a\t\t1\t2\nb\t1\t\t3\nc\t2\t3\t\n", "", named);
  assert_reads("\"\",\"a\",\"b\",\"c\"\n\"1\",0,1,2\n\"2\",1,0,3\n\"3\",2,3,0\n", "", named);
  assert_reads("3\n0 1 2\n1 0 3\n2 3 0\n", "", numbered);
  assert_reads("[[0, 1, 2],\n [1, 0, 3],\n [2, 3, 0]]\n", "format=matrix", numbered);
  assert_reads("\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 2\n\"2\" 1 0 3\n\"3\" 2 3 0\n", "", numbered);
  assert_reads(",0,1,2\n0,0,1,2\n1,1,0,3\n2,2,3,0\n", "", "0-1:1 0-2:2 1-2:3");
  assert_reads(",source,x,target\nsource,0,1,0\nx,1,0,3\ntarget,0,3,0\n", "", "source-x:1 x-target:3");
  assert_reads("from,b,c,d\na,1,2,0\nb,0,3,0\nc,0,0,4\n", "", "b-c:3 b-a:1 c-d:4 c-a:2");
}

static void matrices_are_read_with_any_entries(void** state) {
  (void)state;
  assert_reads("1;0,5;0\n0,5;1;0,25\n0;0,25;1\n", "", "1-2:0.5 2-3:0.25");
  assert_reads("FALSE TRUE FALSE\nTRUE FALSE TRUE\nFALSE TRUE FALSE\n", "", "1-2:1 2-3:1");
  assert_reads(",5,,\n5,,,7\n,,,\n,7,,\n", "", "1-2:5 2-4:7 3");
  assert_reads("0 4 0\n4 0 6\n0 6 0\n", "unweighted=true", "1-2:1 2-3:1");
  assert_notes("0 1 NA 2\n1 0 3 0\nNA 3 0 0\n2 0 0 0\n", "", "1-2:1 1-4:2 2-3:3", "warning: took 2 missing entries");
  assert_notes("0 1 0 0\n2 0 3 0\n0 0 0 4\n5 0 0 0\n", "", "1-2:3 1-4:5 2-3:3 3-4:4", "warning: added up 1 repeated");
  assert_refused("0 1 -2\n1 0 3\n-2 3 0\n", "", "line 1: the weight \"-2\" is negative");
}

static void triangles_are_read(void** state) {
  (void)state;
  const char* numbered = "1-2:1 1-3:2 2-3:3";
  assert_reads("0,1,2\n0,0,3\n0,0,0\n", "", numbered);
  assert_reads("0\n1 0\n2 3 0\n", "", numbered);
  assert_reads("0 1 2\n0 3\n0\n", "", numbered);
  assert_reads("3\n1\n2 3\n", "format=matrix", numbered);
  assert_reads("a\nb 1\nc 2 3\n", "", "a-b:1 a-c:2 b-c:3");
  assert_reads("a b c\na 7 1 2\nb 8 3\nc 9\n", "", "a-b:1 a-c:2 b-c:3");
  assert_notes("0.5\n0 2\n1 0 3\n", "", "1-2:0.5 1-4:1 2-3:2 3-4:3",
               "warning: read the table as an adjacency matrix's");
}

static void damaged_matrices_are_refused_on_their_line(void** state) {
  (void)state;
  assert_refused(",a,b,c\na,0,1,2\nb,1,0,3\n", "", "ends after 2 of its 3 rows");
  assert_refused(",a,b,c\na,0,1,2\nb,1,0\nc,2,3,0\n", "", "line 3: this row of the matrix has 3 cells");
  assert_refused("0 1 2\n1 0 y\n2 3 0\n", "format=matrix", "line 2: column 3 of the matrix has \"y\"");
  assert_refused("0 1\n1 0\n1 1\n", "format=matrix header=no", "line 3: the matrix has more rows");
  assert_refused("0,1,2,3\n1,0,4,5\n2,4,0,#REF!\n3,5,6,0\n", "", "line 3: column 4 of the matrix has \"#REF!\"");
  assert_notes(",a,b\na,0,2\nb,2,0\nTotal,2,2\n", "", "a-b:4 a-Total:2 b-Total:2", "might hold its sums");
  assert_refused("a a\n0 1\n1 0\n", "format=matrix", "two columns for \"a\"");
  assert_refused("a 0 1\na 1 0\n", "format=matrix", "two rows for \"a\"");
  assert_refused("", "format=matrix", "no vertex");
}

static void adjacency_lists_are_read(void** state) {
  (void)state;
  const char* named = "a-b:1 a-c:1 b-c:1 c-d:1";
  const char* numbered = "1-2:1 1-3:1 2-3:1 3-4:1";
  assert_reads("a b c\nb c\nc d\nd\n", "", named);
  assert_reads("node,neighbours\na,b,c,\nb,a,c,\nc,a,b,d\nd,c,,\n", "", named);
  assert_reads("a: b c\nb: c\nc: d\n", "", named);
  assert_reads("a:b,c\nb:c\nc:d\nd:\n", "", named);
  assert_reads("a -> ['b', 'c']\nb -> ['c']\nc -> ['d']\nd -> []\n", "", named);
  assert_reads("a\tb,c\nb\ta,c\nc\ta,b,d\nd\tc\n", "", named);
  assert_reads("New York: Oslo, Los Angeles\nOslo: Los Angeles\n", "",
               "New York-Oslo:1 New York-Los Angeles:1 Oslo-Los Angeles:1");
  assert_reads("4\n1 2 3\n2 1 3\n3 1 2 4\n4 3\n", "", numbered);
  assert_reads("3 4\n4 3\n1 2\n2 1\n", "format=adjlist", "1-2:1 3-4:1");
  assert_reads("#run.py\n# GMT now\n# \n1\n2,3,4\n3\n4\n", "", "2-3:1 2-4:1 1");
  assert_reads("#run.py\n# GMT now\n# \n1\n2\n", "", "1 2");
  assert_reads("#run.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n1 2 3\n2 3\n3 4\n4\n", "", numbered);
  assert_reads("a: b(2) c(0.5)\nb: c(3)\n", "", "a-b:2 a-c:0.5 b-c:3");
  assert_reads("1\t2,5\t3,7\n2\t1,5\n3\t1,7\n", "", "1-2:5 1-3:7");
  assert_reads("a 2\nb {'weight': 2}\nc {'weight': 3}\nb 0\nc 0\nd 0\n", "", "a-b:2 a-c:3 d");
  assert_refused("a 2\nb {}\n", "", "\"a\" lacks 1 neighbour");
  assert_notes("a: b 2 c 3\nb: c 4\n", "", "a-b:1 a-2:1 a-c:1 a-3:1 b-c:1 b-4:1", "warning: took \"2\" as a neighbour");
  assert_notes("a b c\nb c e\nc d\nd e f\ne f\n", "", "a-b:1 a-c:1 b-c:1 b-e:1 c-d:1 e-d:1 e-f:1 d-f:1",
               "warning: took the table as an adjacency list, though it has no row for 1");
}

static void blanks_and_lone_vertices_hide_nothing(void** state) {
  (void)state;
  assert_reads("0,3,1\n1\n2\n3\n", "", "0-1:1 0-3:1 2");
  assert_reads("```\nRoads\na: b c\nb: c\n```\n", "", "a-b:1 a-c:1 b-c:1");
  assert_notes("Roads\na b c\nb c\nc\n", "", "a-b:1 a-c:1 b-c:1 Roads", "might be a title");
  assert_reads("Roads\na b c\nb c\nc\n", "header=yes", "a-b:1 a-c:1 b-c:1");
  assert_reads("3 9\n5\n7 9\n9\n", "", "3-9:1 7-9:1 5");
  assert_reads("1;2;3;4\n;5;6;\n;;7;\n;;;\n;;;\n", "", "1-2:5 1-3:6 2-3:7 4");
  assert_reads("0,,,,\n1,2,,,\n2,,3,,\n3,,,4,\n", "", "0-1:2 1-2:3 2-3:4");
  assert_notes("\t2\t1\n2\t\t3\n1\t3\t\n", "", "1-2:2 1-3:1 2-3:3", "though they could be labels");
  assert_reads(",7,2,5\n7,,0.5,1\n2,0.5,,3\n5,1,3,\n", "", "7-2:0.5 7-5:1 2-5:3");
  assert_reads("0,1,2,3\n,,1,2\n,,,\n1,,,\n2,,,\n", "", "0-2:1 0-3:2 1");
  assert_reads("     [,1] [,2]\n[1,]    0    4\n[2,]    4    0\n", "", "1-2:4");
}

static void edge_lists_stay_edge_lists(void** state) {
  (void)state;
  assert_reads("0 5\n5 0\n", "", "0-5:1");
  assert_reads("GO:1 GO:2\nHP:2 GO:1\n", "", "GO:1-GO:2:1 GO:1-HP:2:1");
  assert_reads("Alien: Covenant,Ann\nFirst Blood: II,Bob\n", "", "Alien: Covenant-Ann:1 First Blood: II-Bob:1");
  assert_reads("Ann,Bob Lee\nBob,Ann\nCy,Ann\n", "", "Ann-Bob Lee:1 Ann-Bob:1 Ann-Cy:1");
  assert_reads("u,v,w\n1,2,3\n2,3,4\n3,4,5\n", "", "1-2:3 2-3:4 3-4:5");
  assert_reads(",0,1,2\n0,1,2,4\n1,2,3,5\n2,0,3,6\n", "", "0-3:6 1-2:4 2-3:5");
  assert_reads("0 1 2\n1 0 3\n2 3 0\n", "format=edgelist duplicates=max", "0-1:3 2-3:0");
}

static void two_readings_that_fit_are_both_named(void** state) {
  (void)state;
  const char* ring = "1 2 4\n2 3 1\n3 4 2\n4 1 3\n";
  assert_refused(ring, "", "choose with --format adjlist or --format edgelist");
  assert_reads(ring, "format=adjlist", "1-2:1 1-4:1 2-3:1 3-4:1");
  assert_reads(ring, "format=edgelist", "1-2:4 1-4:3 2-3:1 3-4:2");
  assert_refused("1 2 3 4\n2 1 4 3\n3 4 1 2\n4 3 2 1\n", "", "choose with --format matrix or --format adjlist");
  /* These are too small to rule out chance. */
  assert_notes("1 2 3\n2 3 1\n3 1 2\n", "", "1-2:3 1-3:2 2-3:1", "the table could also be");
  assert_refused("1 2 3\n2 3\n3 1\n", "", "--default-weight supplies one; the table could also be an adjacency list");
}

static void counts_are_checked_and_are_no_edge(void** state) {
  (void)state;
  assert_reads("4 3\n1 2 4\n2 3 1\n3 4 2\n", "", "1-2:4 2-3:1 3-4:2");
  assert_reads("4 2\n0 1 4\n1 3 1\n", "", "0-1:4 1-3:1 2");
  assert_reads("3\n2\na b\nb c\n", "", "a-b:1 b-c:1");
  assert_reads("3\n1 2\n2 3\n", "", "1-2:1 2-3:1");
  assert_reads("3 2\nfrom to\na b\nb c\n", "", "a-b:1 b-c:1");
  assert_reads("3 3 2\n1 2 4\n1 3 5\n", "", "1-2:4 1-3:5");
  assert_notes("4 5\n0 1\n0 2\n0 3\n1 2\n2 3\n", "", "0-1:1 0-2:1 0-3:1 1-2:1 2-3:1", "may match by chance");
  assert_reads("4 6\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n", "", "0-1:1 0-2:1 0-3:1 1-2:1 1-3:1 2-3:1");
  assert_reads("4 4\na b\nb c\nc d\nd a\n", "", "a-b:1 a-d:1 b-c:1 c-d:1");
  assert_notes("3 2\n0 1\n1 2\n", "", "0-1:1 1-2:1 2-3:1", "warning: took line 1 as an edge, though it might count");
  assert_refused("4 3\n0 1 4\n1 2 1\n", "", "it does not count these: is the file truncated?");
  assert_notes("4 5\n3 8\n2 6\n3 7\n2 7\n", "", "2-6:1 2-7:1 3-7:1 3-8:1 4-5:1", "though it might count");
  assert_refused("7\n1 2\n2 3\n", "", "line 1: the number 7 stands alone");
  assert_past_limit("900000000 2\n0 1 4\n1 2 1\n", "", "--isolated-limit");
}

static void syntax_is_no_part_of_a_label(void** state) {
  (void)state;
  assert_reads("[('a, b', 'c', {'weight': 2}),\n ('c', (0, 1), {'weight': 3})]\n", "", "a, b-c:2 c-(0, 1):3");
  assert_reads("| from | to |\n|:-----|---:|\n| a | b |\n", "", "a-b:1");
  assert_notes("1,1,2,3,4\n2,3,3,4,2\n", "", "1-2:1 1-3:1 2-3:1 2-4:1 3-4:1", "warning: took each column as an edge");
  assert_notes("{a b}\n{b c}\n", "", "{a-b}:1 {b-c}:1", "warning: took \"{a\" in column 1 of line 1 as a label");
  assert_notes("a->b 3\n", "", "a->b-3:1", "its brackets or marks may belong to the row");
}

static void a_few_rows_that_break_the_symmetry_draw_a_warning(void** state) {
  (void)state;
  assert_notes("a b\nb a\nb c\nc b\nc d\nd c\nd e\ne d\ne a\n", "", "a-b:2 a-e:1 b-c:2 c-d:2 d-e:2",
               "warning: the symmetry of the edges is broken by only 1 pair, first by the edge \"e\" - \"a\"");
}

/* A ring, in files that go on past the rows that decide their shape. */
static void long_files_are_read_as_their_first_rows_say(void** state) {
  (void)state;
  enum { FORM_COUNT = 6 };
  for (int form = 0; form < FORM_COUNT; ++form) {
    const int order = form < 3 ? 400 : 3000;
    char* text = malloc(1 << 20);
    char* end = text;
    for (int v = 1; form == 1 && v <= order; ++v) end += sprintf(end, "%d%c", v, v < order ? ' ' : '\n');
    if (form > 3) end += sprintf(end, "%d %d\n", order, order);
    for (int u = 0; u < order; ++u) {
      const int next = (u + 7) % order;
      const int last = (u + order - 7) % order;
      if (form >= 2) end += sprintf(end, "%d ", u + 1);
      for (int v = 0; form < 3 && v < order; ++v) end += sprintf(end, "%d ", v == next || v == last);
      if (form == 3) end += sprintf(end, "%d ", last + 1);
      if (form >= 3) end += sprintf(end, form == 5 ? "%d 1" : "%d", next + 1);
      *end++ = '\n';
    }
    cuttree_graph* graph = NULL;
    int32_t vertex_count = 0;
    int64_t edge_count = 0;
    int64_t value = 0;
    assert_ok(read_text(text, (size_t)(end - text), "", &graph));
    assert_ok(cuttree_graph_vertex_count(graph, &vertex_count));
    assert_ok(cuttree_graph_edge_count(graph, &edge_count));
    assert_ok(cuttree_graph_min_cut(graph, NULL, &value, NULL, 0, NULL));
    assert_true(vertex_count == order && edge_count == order && value == 2);
    cuttree_graph_free(graph);
    /* Without its last row, a matrix or a list with counts is known to be short. */
    for (--end; end[-1] != '\n';) --end;
    if (form != 3 && form != 4)
      assert_fails(read_text(text, (size_t)(end - text), "", &graph), CUTTREE_ERROR_PARSE, "truncated");
    free(text);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(matrices_are_read_with_any_labels),
      cmocka_unit_test(matrices_are_read_with_any_entries),
      cmocka_unit_test(triangles_are_read),
      cmocka_unit_test(damaged_matrices_are_refused_on_their_line),
      cmocka_unit_test(adjacency_lists_are_read),
      cmocka_unit_test(blanks_and_lone_vertices_hide_nothing),
      cmocka_unit_test(edge_lists_stay_edge_lists),
      cmocka_unit_test(two_readings_that_fit_are_both_named),
      cmocka_unit_test(counts_are_checked_and_are_no_edge),
      cmocka_unit_test(long_files_are_read_as_their_first_rows_say),
      cmocka_unit_test(syntax_is_no_part_of_a_label),
      cmocka_unit_test(a_few_rows_that_break_the_symmetry_draw_a_warning),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
