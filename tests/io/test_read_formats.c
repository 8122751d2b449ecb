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
  assert_reads("3 2\n1 2 1\n2 3 2\n", "", "1-2:1 2-3:2");
}

static void edge_lists_may_start_like_other_formats(void** state) {
  (void)state;
  assert_reads("c d 1\np q 2\n", "", "c-d:1 p-q:2");
  assert_reads("p max 2\n", "", "p-max:2");
  assert_reads("graph node 1\n", "", "graph-node:1");
  assert_reads("@ann @bob\n", "", "@ann-@bob:1");
  assert_reads("*a *b\n", "", "*a-*b:1");
  assert_reads("graph b {'weight': 2}\ngraph c {'weight': 3}\n", "", "graph-b:2 graph-c:3");
  assert_reads("NAME TYPE 2\nx y 3\n", "header=no", "NAME-TYPE:2 x-y:3");
  assert_reads("a b\nc d\n#\nb c\n", "", "a-b:1 b-c:1 c-d:1");
  assert_notes("1 2\n2 3\n3 4\n#\n1 3\n", "", "1-2:1 1-3:1 2-3:1 3-4:1", "in TGF, which is not read");
  assert_notes("# a\nx 5\n# b\nx 6\n", "", "x-5:1 x-6:1", "in LGL, which is not read");
  assert_reads("# roads\n1 5\n1 6\n", "", "1-5:1 1-6:1");
  assert_reads("# roads\na,b\n", "", "a-b:1");
  assert_reads("# 0\n0 1\n# 1\n1 2\n", "", "0-1:1 1-2:1");
  assert_refused("<?xml version='1.0'?><gxl/>", "", "not GraphML");
  assert_refused("<table border=\"1\">\n<tr>", "", "its root element is \"table\"");
  assert_refused("p edge 1 0\n", "weight_column=3", "--weight-column has nothing to choose");
  assert_refused("p edge 1 0\n", "source_column=1", "are for tables");
}

static void formats_that_are_not_read_are_named(void** state) {
  (void)state;
  static const char* const cases[][2] = {
      {"graph G {\na -- b\n}\n", "DOT"},
      {"// a\n# 1 \"b.gv\"\n/* c\nd */ Strict DIGRAPH \"e f\"\n{\n1 -> 2\n}\n", "DOT"},
      {"graph{1--2}", "DOT"},
      {"# 0\n1 5\n# 1\n2 6\n", "LGL"},
      {"# a\nx\n# b\nx\ny\n", "LGL"},
      {"NAME: two\nCOMMENT : a: b\nDIMENSION: 2\n\nEDGE_WEIGHT_SECTION\n0 1\n1 0\nEOF\n", "TSPLIB"},
      {"33d32945 STP File\nSection Graph\n", "SteinLib"},
      {"SECTION Graph\nNodes 2\nEdges 1\nE 1 2 3\nEND\n", "SteinLib"},
      {">>sparse6<<:Fa@x^\n", "sparse6"},
      {"EyKW\nDQc\n:Fa@x^\n&DI?AO?\n", "graph6"},
      {"1\n2\n#\n1 2 5\n", "TGF"},
      {"a first node\r\nb second\r\n#\r\na b\r\n", "TGF"},
      {"[(0, 1), (1, 2)]\n", "Python"},
      {"{0: [1, 2],\n 1: [0]}\n", "Python"},
      {"{'a b': {'c': {}}}\n", "Python"},
      {"structure(list(from = 1:2, to = 2:3))\n", "R code"},
      {"// made today\n{\"links\": []}\n", "JSON within other text"},
      {"var graph = {\n\"links\": []};\n", "JSON within other text"},
      {"LEDA.GRAPH\nvoid\n", "LEDA"},
      {"DL N = 2\nformat = edgelist1\ndata:\n1 2\n", "UCINET"},
      {"nodedef>name VARCHAR,label VARCHAR\na,b\n", "GDF"},
      {"(tlp \"2.3\"\n(nodes 0..1)\n", "Tulip"},
      {"*tie data\nfrom to\na b\n", "VNA"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) assert_refused(cases[i][0], "", cases[i][1]);
}

static void pace_leaves_out_the_letters(void** state) {
  (void)state;
  assert_reads("c x\np cep 3 1\nc y\n1 2\n", "", "1-2:1 3");
  assert_reads("p ds 2 0\n", "", "1 2");
  assert_reads("p edge 2 1\n1 2 7\n", "", "1-2:7");
  assert_reads("p ocr 1 2 2\n1 2\n1 3\n", "", "1-2:1 1-3:1");
  assert_reads("p ocr 1 2 1 1\n2\n1\n3\n1 3\n", "", "1-3:1 2");
  assert_notes("p tw 2 2\n1 2\n2 1\n", "", "1-2:2", "warning: added up 1 repeated edge");
  assert_refused("p td 3 2\n1 2\n", "", "truncated");
  assert_refused("p tw 3 1\n1\n", "", "line 2: a vertex is missing");
  assert_refused("p hs 3 1\n1 2 3\n", "", "\"hs\" is not one of");
  assert_refused("p new 3 1\n1 2\n", "", "\"new\" is not one of");
}

static void sif_has_a_relation_between_the_ends(void** state) {
  (void)state;
  assert_reads("# a note\n1 pp 2 3\n4\n2 pd 3\n", "", "1-2:1 1-3:1 2-3:1 4");
  assert_reads("node1 pp node2\n", "", "node1-node2:1");
  assert_reads("a b\tinteracts with\tc d\t\n", "", "a b-c d:1");
  assert_reads("a knows b\nb knows c\n", "", "a-b:1 b-c:1");
  assert_reads("a knows b c\nb knows c\nd\n", "", "a-b:1 a-c:1 b-c:1 d");
  assert_reads("1 pp 2 3\n2 rare 3\n3 pd 4\n", "", "1-2:1 1-3:1 2-3:1 3-4:1");
  assert_notes("Tp53 pp a\nTP53 pp a\n", "", "Tp53-a:1 a-TP53:1", "\"TP53\"");
  assert_reads("1 -1 2\n", "format=sif", "1-2:1");
  assert_notes("a pp b\na pp b\n", "", "a-b:1", "ignored 1 exact repeat");
  assert_notes("a pp b\na pd b\n", "", "a-b:2", "warning: added up 1 repeated edge");
  assert_reads("\"a x\" \"b x\"\n\"b x\" \"c x\"\n", "", "a x-b x:1 b x-c x:1");
  assert_reads("us pr 3\ndk gl 5\n", "", "us-pr:3 dk-gl:5");
  assert_reads("source\tinteraction\ttarget\na\tpp\tb\nb\tpp\tc\n", "", "a-b:1 b-c:1");
  assert_refused("a pp b 0.5\nb pp c 2\n", "", "--format sif, and if a weight, --target-column 3 --weight-column 4");
  assert_reads("a pp b 0.5\nb pp c 2\n", "target_column=3 weight_column=4", "a-b:0.5 b-c:2");
  assert_refused("a pp b\nc pp\n", "", "line 2: the SIF relation \"pp\" has no vertex");
  assert_refused("a\tpp\tb\nb pp c\n", "", "line 2: spaces part this SIF row");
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
  assert_reads("Creator \"x\" meta [ graph [ a 1 ] b \"]\" ]\ngraph [ style [ edge [ width 1 ] ] node [ id 1 ] ]", "",
               "1");
  assert_refused(GML("graph [ edge [ source 1 target 2 ] ]"), "", "line 2: an edge within a node or a nested graph");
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

static void graphml_loses_nothing(void** state) {
  (void)state;
#define DOCTYPE "<!DOCTYPE graphml SYSTEM 'graphml.dtd'>"
  assert_refused(DOCTYPE GRAPHML("", "<edge source='a' target='b' weight='1&half;0'/>"), "",
                 "line 3: the entity \"&half;\"");
  assert_refused(DOCTYPE GRAPHML("", "<node id='c'><data key='k'>&nbsp;</data></node>"), "", "the entity \"&nbsp;\"");
  assert_refused("<?xml version='1.0' encoding='latin1'?>" DOCTYPE GRAPHML("", "<node id='\xe9'/>\n<node id='&x;'/>"),
                 "", "line 4: the entity");
  assert_reads(DOCTYPE GRAPHML("", "<node id='&amp;half;&#65;'/>"), "", "a b &half;A");
  assert_reads(GRAPHML("", "<graph><node id='c'/><edge source='a' target='c'/></graph>"), "", "a-c:1 b");
  assert_refused(GRAPHML("", "<edges><edge source='a' target='b'/></edges>"), "", "line 3: the edge is in no graph");
  assert_refused(GRAPHML("", "<node id='c'><node id='d'/></node>"), "", "the node is in no graph");
  assert_refused(GRAPHML("", "<node id='c'><locator href='c.graphml'/></node>"), "", "outside the file");
  assert_refused(GRAPHML("", "<edge source='a' target='b'><graph/></edge>"), "", "a graph within an edge");
}

static void xml_follows_its_declared_encoding(void** state) {
  (void)state;
#define DECLARED(encoding, id) "<?xml version='1.0' encoding='" encoding "'?>" GRAPHML("", "<node id='" id "'/>")
  assert_reads(DECLARED("ascii", "&#233;"), "", "a b é");
  assert_reads(DECLARED("UTF8", "\xf0\x9f\x98\x80"), "", "a b \xf0\x9f\x98\x80");
  assert_reads(DECLARED("latin1", "\xa4\xe9"), "", "a b ¤é");
  assert_reads(DECLARED("Latin-1", "\xbd"), "", "a b ½");
  assert_reads(DECLARED("ISO-8859-15", "\xa4\xa6\xa8\xb4\xb8\xbc\xbd\xbe\xbf\xe9"), "", "a b €ŠšŽžŒœŸ¿é");
  assert_reads(DECLARED("cp1252", "\x80"), "", "a b €");
  assert_reads(DECLARED("KOI8-R", "é"), "encoding=utf-8", "a b é");
  assert_refused(DECLARED("KOI8-R", "c"), "", "the encoding \"koi8-r\" is not read");
  assert_refused(DECLARED("ascii", "\xe9"), "", "line 3: bad XML");
}

static void yed_labels_are_names(void** state) {
  (void)state;
  const char* drawn =
      GRAPHML("<key id='n' attr.name='name'/>",
              "<node id='c'><data key='d'><y:ShapeNode><y:NodeLabel> </y:NodeLabel>"
              "<y:NodeLabel>ash<y:LabelModel>x</y:LabelModel></y:NodeLabel><y:NodeLabel>more</y:NodeLabel>"
              "</y:ShapeNode></data></node>"
              "<node id='d'><data key='n'>elm</data><data key='d'><y:NodeLabel>no</y:NodeLabel></data></node>"
              "<node id='e'><data key='d'><y:Label><y:Label.Text>fir</y:Label.Text></y:Label></data></node>"
              "<node id='f'><data key='d'><x:List><y:Label Text='oak'/></x:List></data></node>"
              "<edge source='c' target='d'><data key='g'><y:Arc><y:EdgeLabel>7</y:EdgeLabel></y:Arc></data></edge>");
  assert_notes(drawn, "", "c-d:1 a b e f", "chooses among \"EdgeLabel\"");
  assert_reads(drawn, "vertex_labels=name weight_column=EdgeLabel", "ash-elm:7 a b fir oak");
}

#define GEXF(attributes, edges)                        \
  "<gexf><graph><attributes class='edge'>" attributes  \
  "</attributes>\n<nodes><node id='a'/><node id='b'/>" \
  "<node id='c'/></nodes>\n<edges>" edges "</edges></graph></gexf>"
#define AB(rest) "<edge source='a' target='b'" rest
#define VALUE(value) "><attvalues><attvalue for='0' value='" value "'/></attvalues></edge>"

static void gexf_takes_weights_and_attributes(void** state) {
  (void)state;
  assert_reads(GEXF("", AB(" weight='2.5'/><edge source='b' target='c'/>")), "", "a-b:2.5 b-c:1");
  assert_reads(GEXF("", AB(" weight='2.5'/><edge source='b' target='c'/>")), "default_weight=4", "a-b:2.5 b-c:4");
  assert_reads(GEXF("<attribute id='0' title='capacity'><default>9</default></attribute>",
                    AB(VALUE("3")) "<edge source='b' target='c'/>"),
               "", "a-b:3 b-c:9");
  assert_reads(GEXF("<attribute id='0' title='km'/>", AB(" weight='2'" VALUE("3"))), "weight_column=km", "a-b:3 c");
  assert_reads(GEXF("<attribute id='0' title='Weight'/>", AB(" weight='3'" VALUE("3"))), "", "a-b:3 c");
  assert_notes(GEXF("", AB(" type='directed'/>")), "", "a-b:1 c", "directed");
  assert_notes(GEXF("", AB(" start='2001'/>")), "", "a-b:1 c", "warning: the graph changes with time");
  assert_reads("<!-- <graphml> --><g:gexf><g:graph><g:node id='1' label='x'/></g:graph></g:gexf>", "", "x");
  assert_notes("<gexf><graph><node id='1'/></graph><graph><node id='2'/></graph></gexf>", "", "1",
               "only the first graph");
  assert_refused(GEXF("<attribute id='0' title='weight'/>", AB(" weight='2'" VALUE("3"))), "",
                 "line 3: the edge has two");
  assert_refused(GEXF("", "<edge source='a' target='z'/>"), "", "line 3: an edge ends at \"z\"");
  assert_refused(GEXF("", AB("><edge/></edge>")), "", "within an edge");
  assert_refused("<gexf><nodes><node id='a'/></nodes></gexf>", "", "the node is in no graph");
  assert_refused("<gexf/>", "", "no graph element");
  assert_refused("<graphml/>", "format=gexf", "not GEXF");
}

static void only_arcs_have_mirrors(void** state) {
  (void)state;
#define BOTH_WAYS(rest) "<edge source='a' target='b'" rest "/><edge source='b' target='a'" rest "/>"
#define NODES "<node id='a'/><node id='b'/>"
#define GML_BOTH_WAYS "graph [ node [ id a ] node [ id b ] edge [ source a target b ] edge [ source b target a ] "
  static const char* const parallel[] = {
      GML_BOTH_WAYS "multigraph 1 ]",
      GML_BOTH_WAYS "directed 0 ]",
      "<graphml><graph edgedefault='undirected'>" NODES BOTH_WAYS("") "</graph></graphml>",
      "<graphml><graph edgedefault='directed'>" NODES BOTH_WAYS(" directed='false'") "</graph></graphml>",
      "<gexf><graph>" NODES BOTH_WAYS("") "</graph></gexf>",
      "*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n2 1\n",
      "*Vertices 2\n1 a\n2 b\n*Arcs\n1 2\n*Edges\n2 1\n",
      "@nodes\nlabel\na\nb\n@edges\n-\na b\nb a\n"};
  static const char* const mirrored[] = {
      GML_BOTH_WAYS "]",
      GML_BOTH_WAYS "directed 1 ]",
      GRAPHML("", BOTH_WAYS("")),
      "<graphml><graph edgedefault='undirected'>" NODES BOTH_WAYS(" directed='1'") "</graph></graphml>",
      "<gexf><graph defaultedgetype='directed'>" NODES BOTH_WAYS("") "</graph></gexf>",
      "*Vertices 2\n1 a\n2 b\n*Arcs\n1 2\n2 1\n*Edges\n",
      "@nodes\nlabel\na\nb\n@arcs\n-\na b\nb a\n"};
  for (size_t i = 0; i < sizeof parallel / sizeof *parallel; ++i) {
    assert_notes(parallel[i], "", "a-b:2", "warning: added up 1 repeated edge");
  }
  for (size_t i = 0; i < sizeof mirrored / sizeof *mirrored; ++i) assert_reads(mirrored[i], "", "a-b:1");
}

#define LGF "@nodes\nlabel\na\n\"b\\tc\"\n"

static void lgf_takes_maps_and_escapes(void** state) {
  (void)state;
  assert_notes(LGF "@arcs\n-\na b\\tc\n", "", "a-b\tc:1", "directed");
  assert_reads(LGF "@edges\nlabel km\na b\\x09c 0 7\n", "weight_column=km", "a-b\tc:7");
  assert_notes(LGF "@edges\nlabel km\na b\\11c 0 7\n", "", "a-b\tc:1", "chooses among \"km\"");
  assert_notes(LGF "@edges\n-\n@edges other\n-\na b\\tc\n", "", "a b\tc", "warning: read only the first section");
  assert_notes(LGF "@nodes more\nlabel\na\nz\n", "", "a b\tc", "warning: read only the first section of nodes");
  assert_reads("@red_nodes\nlabel\na\n@blue_nodes\nlabel\nb\nc\n@edges\n-\na b\nc a\n", "", "a-b:1 a-c:1");
  assert_reads("@blue_nodes\nlabel\n1\n2\n@red_nodes\nlabel\n1\n@edges\n-\n1 1\n", "", "blue:1-red:1:1 blue:2");
  assert_refused("@red_nodes\nlabel\n1\n@blue_nodes\nlabel\n1\n2\n@edges\n-\n2 1\n", "", "ends at \"red:2\"");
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
      cmocka_unit_test(formats_that_are_not_read_are_named),
      cmocka_unit_test(pace_leaves_out_the_letters),
      cmocka_unit_test(sif_has_a_relation_between_the_ends),
      cmocka_unit_test(graphml_loses_nothing),
      cmocka_unit_test(xml_follows_its_declared_encoding),
      cmocka_unit_test(yed_labels_are_names),
      cmocka_unit_test(gexf_takes_weights_and_attributes),
      cmocka_unit_test(only_arcs_have_mirrors),
      cmocka_unit_test(lgf_takes_maps_and_escapes),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
