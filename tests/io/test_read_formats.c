/* The rules of each format but tables, and how formats are told apart. */
#include "support/reading.h"

#define MATRIX "%%MatrixMarket matrix "
#define GRAPHML(keys, content) "<graphml>" keys "<graph>\n<node id='a'/><node id='b'/>\n" content "</graph></graphml>"

static void metis_takes_every_fmt_and_ncon(void** state) {
  (void)state;
  assert_reads("3 2\n2\n1 3\n2\n", "", "1-2:1 2-3:1");
  assert_reads("% c\n\n4 2 0\n\n3\n% c\n2 4\n3\n\n\n", "", "2-3:1 3-4:1 1");
  assert_reads("3 2 001\n2 5\n1 5 3 6\n2 6\n", "mirrors=separate", "1-2:5 2-3:6");
  assert_reads("3 2 10\n9 2\n9 1 3\n9 2\n", "", "1-2:1 2-3:1");
  assert_reads("3 2 11 2\n9 9 2 5\n9 9 1 5 3 6\n9 9 2 6\n", "", "1-2:5 2-3:6");
  assert_reads("3 2 100\n9 2\n9 1 3\n9 2\n", "", "1-2:1 2-3:1");
  assert_reads("3 2 101\n9 2 5\n9 1 5 3 6\n9 2 6\n", "", "1-2:5 2-3:6");
  assert_reads("3 2 110 2\n8 9 9 2\n8 9 9 1 3\n8 9 9 2\n", "", "1-2:1 2-3:1");
  assert_reads("3 2 111\n8 9 2 5\n8 9 1 5 3 6\n8 9 2 6\n", "", "1-2:5 2-3:6");
  assert_notes("3 1\n2\n1\n", "", "1-2:1 3", "warning: the vertices after 2 have no lines");
}

static void damaged_metis_is_refused_as_metis(void** state) {
  (void)state;
  assert_refused("3 2\n2\n1 9\n2\n", "", "line 3: the vertex \"9\" is not a number from 1 to 3 (read as METIS");
  assert_refused("3 2\n2\n1 3\n", "", "ends after 2 of the header's 3 vertices");
  assert_refused("3 3\n2\n1 3\n2\n", "", "the header counts 3 edges");
  assert_refused("3 2\n2\n1 3\n2\n1\n", "", "line 5: more lines");
  assert_refused("3 2\n2\n3\n2 1\n", "", "the edge \"1\" - \"2\" is not listed from both ends");
  assert_refused("2 1 1\n2 5\n1 6\n", "", "with the same weight");
  assert_refused("2 1 1\n2 5\n1\n", "", "line 3: the neighbour 1 has no weight");
  assert_refused("2 1 2\n", "format=metis", "fmt must be");
  assert_refused("2 1 1 2\n", "format=metis", "ncon");
  assert_refused("2 1 10\n\n", "format=metis", "starts with 1 whole number");
  assert_refused("a b\n", "format=metis", "the number of vertices");
}

static void metis_and_edge_lists_are_told_apart(void** state) {
  (void)state;
  const char* square = "4 4\n2 4\n1 3\n2 4\n1 3\n";
  assert_refused(square, "", "--format metis or --format edgelist");
  assert_reads(square, "format=metis", "1-2:1 1-4:1 2-3:1 3-4:1");
  assert_reads(square, "format=edgelist duplicates=sum", "1-3:2 2-4:2");
  assert_notes("6 6\n2 6\n1 3\n2 4\n", "", "1-3:1 2-4:1 2-6:1", "warning: read the file as an edge list");
  assert_reads("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "", "1-2:1 1-3:1 1-4:1 2-3:1 2-4:1 3-4:1");
  assert_reads("3 2 1\n1 2 1\n3 1 1\n", "", "1-2:1 1-3:1 2-3:1");
  assert_reads("4 1\n2 3\n", "", "1-4:1 2-3:1");
  assert_reads("5 0 1\n", "", "0-5:1");
  assert_refused("3 2\n1 2 5\n2 3 6\n", "", "--skip-lines");
}

static void edge_lists_may_start_like_other_formats(void** state) {
  (void)state;
  assert_reads("c d 1\np q 2\n", "", "c-d:1 p-q:2");
  assert_reads("p max 2\n", "", "p-max:2");
  assert_reads("graph node 1\n", "", "graph-node:1");
  assert_reads("@ann @bob\n", "", "@ann-@bob:1");
  assert_reads("*a *b\n", "", "*a-*b:1");
  assert_refused("{\"nodes\": []}", "", "JSON");
  assert_refused("graph G {\na -- b\n}\n", "", "DOT");
  assert_refused("# 0\n1 5\n# 1\n2 6\n", "", "LGL");
  assert_reads("# 0\n0 1\n# 1\n1 2\n", "", "0-1:1 1-2:1");
  assert_refused("<?xml version='1.0'?><gexf/>", "", "not GraphML");
  assert_refused("p edge 1 0\n", "weight_column=3", "--weight-column has nothing to choose");
  assert_refused("p edge 1 0\n", "source_column=1", "are for tables");
}

static void dimacs_takes_its_four_problems(void** state) {
  (void)state;
  assert_notes("c roads\np sp 3 2\na 1 2 5\na 2 1 5\n", "", "1-2:5 3", "directed");
  assert_notes("p max 2 2\nn 1 s\nn 2 t\na 1 2 5\na 2 1 6\n", "", "1-2:11", "warning: added up 1 repeated edge");
  assert_reads("p edge 3 2 13\ne 1 2\nc between\ne 2 3\n", "", "1-2:1 2-3:1");
  assert_reads("p cut 2 1\na 1 2 0.5\n", "", "1-2:0.5");
  assert_notes("p col 2 2\ne 1 2 7\n", "", "1-2:7", "warning: the p line counts 2 edges and the file has 1");
  assert_reads("p sp 2 1\na 1 2\n", "default_weight=3", "1-2:3");
  assert_refused("p sp 2 1\na 1 2\n", "", "line 2: the weight is missing");
  assert_refused("p sp 2 2\na 1 2 1\n", "", "truncated");
  assert_refused("p sp 2 1\na 0 2 1\n", "", "line 2: the vertex \"0\"");
  assert_refused("p sp 2 1\na 1 2 0 5 1\n", "", "more than two vertices and a weight");
  assert_refused("p edge 3 2\ne 1 2\ne 2 3 4\n", "", "line 3: this edge has a weight");
  assert_refused("p sp 2 1\np sp 2 1\n", "", "a second p line");
  assert_refused("p min 2 1\n", "", "\"min\" is not one of");
  assert_refused("a 1 2 3\n", "format=dimacs", "starts with a line");
}

static void matrix_market_takes_sparse_and_dense(void** state) {
  (void)state;
  assert_reads(MATRIX "coordinate pattern symmetric\n3 3 1\n2 1\n", "", "1-2:1 3");
  assert_reads(MATRIX "Coordinate Real General\n%\n2 2 2\n1 2 5e-1\n2 1 .5\n", "", "1-2:0.5");
  assert_reads(MATRIX "array real general\n2 2\n0\n3\n0\n0\n", "", "1-2:3");
  assert_reads(MATRIX "array integer symmetric\n3 3\n0\n4\n0\n9\n5\n0\n", "", "1-2:4 2-3:5");
  assert_reads(MATRIX "array real skew-symmetric\n3 3\n-4\n0\n5\n", "negative_weights=absolute", "1-2:4 2-3:5");
  assert_reads(MATRIX "array complex hermitian\n2 2\n0 0\n0 1\n0 0\n", "unweighted=true", "1-2:1");
  assert_refused(MATRIX "coordinate real skew-symmetric\n", "", "--negative-weights absolute");
  assert_refused(MATRIX "coordinate complex general\n", "", "--unweighted");
  assert_refused(MATRIX "coordinate real general\n2 3 0\n", "", "square");
  assert_refused(MATRIX "coordinate real general\n2 2 2\n1 2 1\n", "", "after 1 of its 2 entries");
  assert_refused(MATRIX "coordinate real general\n2 2 0\n1 2 1\n", "", "line 3: more entries");
  assert_refused(MATRIX "coordinate pattern general\n2 2 1\n1 2 1\n", "", "0 values, and this one has 1");
  assert_refused(MATRIX "coordinate real general\n2 2 1\n1 2 -1\n", "", "line 3: the weight \"-1\" is negative");
  assert_refused(MATRIX "sparse real general\n", "", "\"sparse\"");
}

static void pajek_takes_pairs_lists_and_matrices(void** state) {
  (void)state;
  const char* named = "*vertices 3\n1 \"a b\" 0.5 0.5\n3 c\n*Edges :1 \"likes\"\n1 2 2.5\n2 3 c Blue\n";
  assert_reads(named, "", "a b-2:2.5 2-c:1");
  assert_reads(named, "vertex_labels=id", "1-2:2.5 2-3:1");
  assert_notes("*Vertices 4\n*Arcslist\n1 2 3\n*Edgeslist\n4 1\n", "", "1-2:1 1-3:1 1-4:1", "directed");
  assert_reads("*Vertices 3 1\n*Matrix\n4 5\n", "", "1-2:4 1-3:5");
  assert_reads("*Vertices 2\n*Arcs\n1: 1 2 3\n*Partition p\n*Vertices 2\n1\n1\n", "", "1-2:3");
  assert_notes("*Vertices 2\n1 x\n2 x\n", "", "1 2", "two vertices have the name \"x\"");
  assert_notes("*Network a\n*Vertices 1\n*Network b\n*Vertices 5\n", "", "1", "warning: read only the first network");
  assert_refused("*Vertices 2\n1 x\n2 x\n", "vertex_labels=name", "--vertex-labels id");
  assert_refused("*Vertices 2\n", "vertex_labels=name", "no names");
  assert_refused("*Vertices 2\n*Edges\n1 3\n", "", "line 3: the vertex \"3\"");
  assert_refused("*Vertices 2\n*Edges\n1 2 1,5\n", "", "line 3: the weight \"1,5\"");
  assert_refused("*Vertices 2\n*Matrix\n0 1\n", "", "ends after 2 of its 4 entries");
  assert_refused("*Vertices 1\n*Matrix\n0 1\n", "", "more than its 1 entries");
  assert_refused("*Vertices 1\n1 \"open\n", "", "no closing quote");
  assert_refused("*Vertices 1\n*Events\n", "", "unknown Pajek section");
  assert_refused("*Edges\n1 2\n", "", "*Vertices must come before");
}

#define GML(content) "graph [ node [ id 1 label \"a&amp;&x;\" ] node [ id 2 label \"b\" ]\n" content " ]"

static void gml_takes_any_attribute_as_the_weight(void** state) {
  (void)state;
  assert_notes(GML("directed 1 edge [ source 1 target 2 value 2 ]"), "", "a&&x;-b:2", "directed");
  assert_reads(GML("edge[source 1 target 2 value 2 km 7]"), "weight_column=KM vertex_labels=id", "1-2:7");
  assert_notes(GML("edge [ source 1 target 2 km 7 ]"), "vertex_labels=id", "1-2:1", "chooses among \"km\"");
  assert_notes(GML("node [ id 3 ] edge [ source 1 target 2 value 9 ] edge [ source 2 target 3 weight 4 ]"),
               "vertex_labels=id", "1-2:1 2-3:4", "warning: gave 1 edge without a weight the weight 1");
  assert_notes("graph [ node [ id 1 ] ] graph [ node [ id 2 ] ]", "", "1", "warning: read only the first graph");
  assert_refused(GML("edge [ source 1 target 3 ]"), "", "line 2: an edge ends at \"3\"");
  assert_refused(GML("edge [ source 1 ]"), "", "line 2: the edge has no target");
  assert_refused(GML("edge [ source 1 source 2 ]"), "", "stands twice");
  assert_refused(GML("edge [ source 1 target 2 weight 1 weight 2 ]"), "", "two weights");
  assert_refused(GML("edge [ source 1 target 2\nweight INF ]"), "", "line 3: the weight \"INF\"");
  assert_refused(GML("node [ id 2 ]"), "", "a second node has the id \"2\"");
  assert_refused(GML("node [ label \"c\" ]"), "", "the node has no id");
  assert_refused(GML("node [ id ]"), "", "has no value");
  assert_refused(GML("5 6"), "", "a key must stand here");
  assert_refused(GML("node [ id 3"), "", "truncated");
  assert_refused(GML("note \"open"), "", "line 2: a quote is not closed");
  assert_refused("Creator 1", "format=gml", "no list named graph");
}

static void graphml_takes_keys_and_refuses_entities(void** state) {
  (void)state;
  const char* named =
      GRAPHML("<key id='n' for='node' attr.name='name'/>", "<node id='c'><data key='n'>C &amp; D</data></node>");
  assert_notes(named, "", "a b c", "--vertex-labels name");
  assert_reads(named, "vertex_labels=name", "a b C & D");
  assert_notes(GRAPHML("", "<edge source='a' target='b' directed='true' weight='2'/>"), "", "a-b:2", "directed");
  assert_reads(GRAPHML("", "<edge source='a' target='b'><data key='weight'>3</data></edge>"), "", "a-b:3");
  assert_reads(
      "<g:graphml xmlns:g='x'><g:graph><g:node id='a'><g:data key='k'><node "
      "id='no'/></g:data></g:node></g:graph></g:graphml>",
      "", "a");
  assert_notes(GRAPHML("", "</graph><graph><node id='c'/>"), "", "a b", "warning: read only the first graph");
  assert_refused(GRAPHML("", "<edge source='a' target='c'/>"), "", "line 3: an edge ends at \"c\"");
  assert_refused(GRAPHML("", "<edge source='a'/>"), "", "line 3: the edge has no target");
  assert_refused(GRAPHML("", "<hyperedge/>"), "", "hyperedges");
  assert_refused(GRAPHML("", "<node id='c'>"), "", "line 3: bad XML: mismatched tag");
  assert_refused("<graphml><graph>", "", "truncated");
  assert_refused("<graphml/>", "", "no graph element");
  assert_refused("<!DOCTYPE graphml [<!ENTITY e 'text'>]>" GRAPHML("", "&e;"), "", "entities");
  assert_refused("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" TEST_DATA "/graphs/five.txt'>]>" GRAPHML("", "&e;"), "",
                 "entities");
  assert_refused("<!DOCTYPE graphml [<!ATTLIST edge weight CDATA '2'>]>" GRAPHML("", ""), "", "DOCTYPE");
  assert_reads("<!DOCTYPE graphml SYSTEM 'graphml.dtd'>" GRAPHML("", ""), "", "a b");
}

#define LGF "@nodes\nlabel\na\n\"b\\tc\"\n"

static void lgf_takes_maps_and_escapes(void** state) {
  (void)state;
  assert_notes(LGF "@arcs\n-\na b\\tc\n", "", "a-b\tc:1", "directed");
  assert_reads(LGF "@edges\nlabel km\na b\\x09c 0 7\n", "weight_column=km", "a-b\tc:7");
  assert_notes(LGF "@edges\nlabel km\na b\\11c 0 7\n", "", "a-b\tc:1", "chooses among \"km\"");
  assert_notes(LGF "@edges\n-\n@edges other\n-\na b\\tc\n", "", "a b\tc", "warning: read only the first section");
  assert_refused(LGF "@edges\ncapacity\na a\n", "", "line 7: the line has 2 fields");
  assert_refused(LGF "@edges\n-\na z\n", "", "line 7: an edge ends at \"z\"");
  assert_refused(LGF "\"open\n", "", "a quote is not closed");
  assert_refused(LGF "x\\q\n", "", "unknown escape");
  assert_refused(LGF "x\\", "", "ends with a backslash");
  assert_refused("@nodes\nname\na\n", "", "no map named label");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(metis_takes_every_fmt_and_ncon),
      cmocka_unit_test(damaged_metis_is_refused_as_metis),
      cmocka_unit_test(metis_and_edge_lists_are_told_apart),
      cmocka_unit_test(edge_lists_may_start_like_other_formats),
      cmocka_unit_test(dimacs_takes_its_four_problems),
      cmocka_unit_test(matrix_market_takes_sparse_and_dense),
      cmocka_unit_test(pajek_takes_pairs_lists_and_matrices),
      cmocka_unit_test(gml_takes_any_attribute_as_the_weight),
      cmocka_unit_test(graphml_takes_keys_and_refuses_entities),
      cmocka_unit_test(lgf_takes_maps_and_escapes),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
