/* The rules of edge lists, CSV and TSV. */
#include "support/reading.h"

static void separators_are_found(void** state) {
  (void)state;
  assert_reads("a b 2\nb c 3\n", "", "a-b:2 b-c:3");
  assert_reads("  a   b 2  \r\n\n \nb\tc\t3", "", "a-b:2 b-c:3");
  assert_reads("a\t\tb\t2\nb\t\tc\t3\n", "", "a-b:2 b-c:3");
  assert_reads("1 2\t5\n2 3\t6\n", "", "1-2:5 2-3:6");
  assert_reads("a, b, 2\nb , c,3\n", "", "a-b:2 b-c:3");
  assert_reads("a;b;2;\nb;c;3;\n;;;\n", "", "a-b:2 b-c:3");
  assert_reads("a | b | 2\nb | c | 3\n", "", "a-b:2 b-c:3");
  assert_reads("sep=;\na,x;b;2\n", "", "a,x-b:2");
  assert_reads("a,x;b,y\n", "separator=semicolon", "a,x-b,y:1");
  assert_reads("a x\tb\n", "format=tsv", "a x-b:1");
  assert_reads("a x,b\n", "format=csv", "a x-b:1");
}

static void labels_may_hold_other_separators(void** state) {
  (void)state;
  assert_reads("New York,Los Angeles\nLos Angeles,Boston\n", "", "New York-Los Angeles:1 Los Angeles-Boston:1");
  assert_reads("Node 1\tNode 2\n", "", "Node 1-Node 2:1");
  assert_reads("Node 1,Node 2\n", "", "Node 1-Node 2:1");
  assert_reads("Ann Lee,Bob,3\nBob,Cy Do,4\n", "", "Ann Lee-Bob:3 Bob-Cy Do:4");
  assert_reads("Smith, J.\tLee, K.\t3\n", "", "Smith, J.-Lee, K.:3");
  assert_reads("(0,1) (0,2) 3\n", "", "(0,1)-(0,2):3");
  assert_reads("<urn:a> <urn:b>\n", "", "<urn:a>-<urn:b>:1");
  assert_notes("0,1 0,2\n0,2 1,2\n", "", "0,1-0,2:1 0,2-1,2:1", "--separator settles it");
  assert_reads("x,y a 4\nx,y b 2\na b 1\n", "", "x,y-a:4 x,y-b:2 a-b:1");
  assert_notes("x,y a 4\n", "", "x-y a 4:1", "--separator settles it");
  assert_notes("gi|1 gi|2\n", "", "gi|1-gi|2:1", "--separator settles it");
  assert_notes("a\tb 3\nb\tc 4\n", "", "a-b:3 b-c:4", "--separator settles it");
}

static void quotes_hold_anything(void** state) {
  (void)state;
  assert_reads("\"a b\" \"x\"\"y\" \"2\"\n", "", "a b-x\"y:2");
  assert_reads("from,to\r\n\"#a,b\",\"c\r\nd\"\r\n", "", "#a,b-c\r\nd:1");
  assert_reads("from,note,to\na,\"one\n\ntwo\",b\n", "", "a-b:1");
  assert_reads("5\" b 1\n", "", "5\"-b:1");
  assert_refused("a,b\nc,\"d\ne,f\n", "", "line 2: a quote is not closed");
  assert_refused("a,\"b\n", "", "line 1: a quote is not closed");
  assert_refused("a,b\n\"c\"d,e\n", "", "line 2: the text \"d,e\" follows a closing quote");
}

static void headers_name_the_columns(void** state) {
  (void)state;
  assert_notes("Weight,Type,TARGET,Source\n2,x,b,a\n", "", "a-b:2", "weights from column 1 (\"Weight\")");
  assert_reads("from_node to_node capacity cost\na b 2 9\n", "", "a-b:2");
  assert_reads("node1,node2,start,end\na,b,c,d\n", "unweighted=true", "a-b:1");
  assert_reads("gene_a\tgene_b\nx\ty\n", "", "x-y:1");
  assert_reads("u v w\nu a 3\n", "", "u-a:3");
  assert_reads("i,j\n1,2\n", "", "1-2:1");
  assert_reads("id,who,whom,weight\n7,a,b,2\n", "", "a-b:2");
  assert_reads("# 3 nodes\n# weight source target\n2 a b\n", "", "a-b:2");
  assert_reads("#source,target,weight\na,b,2\n", "", "a-b:2");
  assert_reads("# from A to\na b 2\n", "", "a-b:2");
  assert_reads("# weight of edges\n1 2 3\n", "", "1-2:3");
  assert_notes("Calls, by month\n\nsource;target;weight\na;b;2\n", "", "a-b:2", "1 row above the header on line 3");
  assert_notes("Exported,2024\nsource,target,weight\na,b,2\n", "", "a-b:2", "above the header");
}

static void names_that_differ_in_one_word_are_the_ends(void** state) {
  (void)state;
  assert_notes("Link ID;Site A;Site B;Capacity\nL1;x;y;2\n", "", "x-y:2",
               "warning: took the ends of the edges from column 2");
  assert_notes("Circuit,A-End,Z-End,Speed (Mbps),Cost\nC1,x,y,400,5\n", "", "x-y:400", "(\"Z-End\")");
  assert_notes("Local Device,Local Port,Remote Device,Gbps\nx,1,y,2\n", "", "x-y:2", "(\"Remote Device\")");
  assert_reads("To Site,From Site,Link bandwidth\ny,x,2\n", "", "x-y:2");
  assert_notes("#Interaction ID\tInteractor ID A\tInteractor ID B\n103\t7\t8\n", "", "7-8:1", "from column 2");
  assert_notes("who,whom,Time 1,Time 2,weight\na,b,3,4,2\n", "", "a-b:2", "from column 1");
  assert_reads("r_1 r_2\ns_1 s_2\ns_2 t\n", "", "r_1-r_2:1 s_1-s_2:1 s_2-t:1");
  assert_notes("Site A,Site B\nx,y\ny,z\n", "", "Site A-Site B:1 x-y:1 y-z:1", "might be a header");
}

static void tables_that_are_no_edge_lists_are_noticed(void** state) {
  (void)state;
  assert_reads("a pp b\nb pp c\n", "unweighted=true target_column=2", "a-pp:1 pp-b:1");
  assert_reads("a x red\nb y blue\n", "unweighted=true", "a-x:1 b-y:1");
  assert_notes("# cuttree tree, version 1\n# vertices: 2\na\tb\t1\n", "", "a-b:1", "warning: this is a tree file");
  assert_reads("0 1 2\n1 2 3\n2 0 1\n", "", "0-1:2 0-2:1 1-2:3");
}

static void contents_choose_the_ends(void** state) {
  (void)state;
  assert_reads("name,bus0,bus1,capacity\nL0,a,b,3\nL1,b,c,2\n", "", "a-b:3 b-c:2");
  assert_reads("no,bus0,bus1\n1,1,2\n2,1,3\n3,2,3\n", "header=yes", "1-2:1 1-3:1 2-3:1");
  assert_notes("carrier,dep,arr\nX,a,b\nX,b,c\nY,c,a\n", "header=yes", "a-b:1 a-c:1 b-c:1", "warning: took the ends");
  assert_notes("a knows b\nb likes c\n", "format=edgelist", "a-b:1 b-c:1", "column 2 shares no value with column 1");
  assert_reads("1 -- 2 5\n3 -- 4 6\n", "", "1-2:5 3-4:6");
  assert_reads("| a | b |\n| b | c |\n", "", "a-b:1 b-c:1");
  assert_notes("0.5 a b\n2 b c\n", "", "a-b:0.5 b-c:2", "column 1 holds fractions");
  const char* roads = "0 0 1 2.5\n1 0 2 1\n2 1 2 3\n3 2 3 4\n4 3 1 2\n";
  const char* read = "0-1:2.5 0-2:1 1-2:3 1-3:2 2-3:4";
  assert_notes(roads, "", read, "column 1 counts the rows");
  assert_reads(roads, "source_column=2 target_column=3", read);
  assert_notes("1 7 8\n2 7 9\n3 8 9\n4 9 10\n5 10 8\n", "", "1-7:8 2-7:9 3-8:9 4-9:10 5-10:8",
               "though column 1 counts the rows");
  assert_notes("0,1,6\n1,1,5\n2,3,6\n", "", "0-1:6 2-3:6", "may be a row number");
  /* Two sides share no values, and a path counts its rows. */
  assert_notes("1 101 2 9\n1 102 3 9\n2 101 1 9\n3 103 2 9\n2 103 3 9\n", "", "1-101:2 1-102:3 2-101:1 2-103:3 3-103:2",
               "warning: column 4 is not used");
  assert_reads("0 1 3\n1 2 4\n2 3 1\n3 4 2\n4 5 3\n", "", "0-1:3 1-2:4 2-3:1 3-4:2 4-5:3");
  assert_notes("a b 0\na c 1\na d 2\na e 3\na f 4\na g 5\n", "", "a-b:0 a-c:1 a-d:2 a-e:3 a-f:4 a-g:5",
               "warning: column 3 counts the rows");
}

static void tables_of_r_and_pandas_are_read(void** state) {
  (void)state;
  assert_reads(",source,target,weight\n0,a,b,2\n", "", "a-b:2");
  assert_reads("  from to\n1 a b\n2 b c\n3 c a\n", "", "a-b:1 a-c:1 b-c:1");
  assert_notes("from to\n0 5 6\n1 6 7\n2 7 5\n", "", "5-6:1 5-7:1 6-7:1", "column 1, which has the row numbers");
  assert_refused("from to\n1 2 7\n2 3 8\n3 1 9\n", "", "line 2: this row has 3 fields, but the header has 2");
  assert_reads(",0,1,2\n0,5,6,2\n", "", "5-6:2");
  assert_reads("0,1,2\na,b,3\n", "", "a-b:3");
  assert_reads("0,1,2\n1,2,3\n", "", "0-1:2 1-2:3");
  assert_reads("\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 2\n", "", "a-b:2");
  assert_reads("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",\"a\",\"b\",2\n", "", "a-b:2");
}

static void edges_are_not_mistaken_for_headers(void** state) {
  (void)state;
  assert_reads("source a 3\nsource target 1\n", "", "source-a:3 source-target:1");
  assert_reads("source a\nsource target\na target\n", "", "source-a:1 source-target:1 a-target:1");
  assert_reads("node1 node2\nnode3 node4\n", "", "node1-node2:1 node3-node4:1");
  assert_reads("u v\nv w\n", "", "u-v:1 v-w:1");
  assert_refused("a b x\nb c 1\n", "", "line 1: the weight \"x\" is not a number");
}

static void doubtful_headers_name_their_flag(void** state) {
  (void)state;
  assert_refused("from to\nto be\n", "", "--header yes");
  assert_reads("from to\nto be\n", "header=yes", "to-be:1");
  assert_reads("from to\nto be\n", "header=no", "from-to:1 to-be:1");
  assert_refused("My graph\nsource target\na b\n", "", "--skip-lines 1");
  assert_reads("My graph\nsource target\na b\n", "skip_lines=1", "a-b:1");
  assert_notes("left right\n1 2\n", "", "1-2:1", "warning: took line 1 as a header");
  assert_notes("person,friend\nAnn,Bob\nBob,Cy\n", "", "person-friend:1 Ann-Bob:1 Bob-Cy:1",
               "warning: took line 1 as an edge");
  assert_reads("person,friend\nAnn,Bob\n", "header=yes", "Ann-Bob:1");
  assert_notes("from,to,2024\na,b,1\n", "", "from-to:2024 a-b:1", "might be a header");
  assert_reads("Ann,Bob\nCy,Di\nDi,Bob\n", "", "Ann-Bob:1 Bob-Di:1 Cy-Di:1");
  assert_refused("from,to\na,b\nfrom,to\n", "", "line 3: the header stands here again");
  assert_notes("3 2\n1 2\n1 3\n", "", "1-2:1 1-3:1 2-3:1", "might count the vertices and edges");
  assert_reads("3 2\n1 2\n1 3\n", "header=no", "1-2:1 1-3:1 2-3:1");
}

static void options_choose_columns(void** state) {
  (void)state;
  const char* table = "Who,When,Whom,Calls,Minutes\na,2020,b,2,9\n";
  assert_reads(table, "source_column=who target_column=Whom weight_column=minutes", "a-b:9");
  assert_reads(table, "header=yes source_column=3 target_column=1 weight_column=4", "b-a:2");
  assert_reads("2 a b\n", "weight_column=1", "a-b:2");
  assert_reads("a pp b\nb pp c\n", "target_column=3 unweighted=true", "a-b:1 b-c:1");
  assert_refused("from,to\na,b\n", "weight_column=calls", "--weight-column \"calls\" is not among \"from\", \"to\"");
  assert_refused("a b 1\n", "weight_column=4", "3 columns without names");
  assert_refused("a b 1\n", "source_column=1 target_column=1", "cannot serve twice");
  assert_refused("source,weight\na,1\n", "", "no two columns are left");
}

static void the_weight_column_is_always_told(void** state) {
  (void)state;
  assert_notes("a b\n", "", "a-b:1", "found no weights");
  assert_notes("a b 2 1700000000\n", "", "a-b:2", "weights from column 3");
  assert_notes("a b x\nb c -1\n", "unweighted=true", "a-b:1 b-c:1", "ignored any weights");
  assert_reads("from,to,year\na,b,1999\n", "", "a-b:1");
  assert_notes("from,to,riders\na,b,7\n", "", "a-b:1", "--weight-column chooses among \"riders\"");
  assert_refused("from,to,value,score\na,b,1,2\n", "", "any of \"value\", \"score\"");
  assert_refused("a b red\nb c blue\n", "", "column 3 holds text");
  assert_notes("a b {'weight': 1, 'capacity': 3}\n", "", "a-b:1",
               "warning: took \"weight\" as the weight, not \"capacity\"");
  assert_reads("from,to,weight,capacity\na,b,1,3\n", "weight_column=capacity", "a-b:3");
  assert_notes("a b 1700000000\n", "", "a-b:1700000000", "warning: column 3 looks like timestamps");
  assert_notes("a b 1700000000123\n", "", "a-b:1700000000123", "timestamps");
  assert_notes("a b 20240131\n", "", "a-b:20240131", "timestamps");
  assert_reads("a b 1700000000\n", "weight_column=3", "a-b:1700000000");
  assert_reads("a b 1700000000\nb c 5\n", "", "a-b:1700000000 b-c:5");
}

static void decimal_marks_are_never_guessed_in_silence(void** state) {
  (void)state;
  assert_reads("a b 1,5\nb c 2,25\n", "", "a-b:1.5 b-c:2.25");
  assert_reads("a;b;1,500\nb;c;0,125\n", "", "a-b:1.5 b-c:0.125");
  assert_reads("a,b,\"1,5\"\n", "", "a-b:1.5");
  assert_reads("a,b,\"1,234.5\"\nb,c,1'000\n", "", "a-b:1234.5 b-c:1000");
  assert_reads("a;b;1\u00a0234,5\nb;c;1.000.000\n", "", "a-b:1234.5 b-c:1000000");
  assert_reads("a,b,1.500\nb,c,+1E-2\n", "", "a-b:1.5 b-c:0.01");
  assert_notes("a;b;0,5\nb;c;1.500\n", "", "a-b:0.5 b-c:1500", "warning: took the mark in \"1.500\" on line 2");
  assert_refused("a;b;1.500\n", "", "--decimal-mark");
  assert_refused("a\tb\t2\nb\tc\t1,500\n", "", "line 2: the other weights do not show");
  assert_reads("a;b;1.500\n", "decimal_mark=comma", "a-b:1500");
  assert_reads("a;b;1.500\n", "decimal_mark=point", "a-b:1.5");
  assert_refused("a;b;1,5\nb;c;2.5\n", "", "line 2: the weight \"2.5\" does not go with a decimal comma");
  assert_refused("a;b;1,23,4\n", "", "not a number");
}

static void odd_rows_are_refused_with_their_line(void** state) {
  (void)state;
  assert_refused("1 2\n2 3\n4\n", "", "line 3: an edge needs two vertices");
  assert_refused("1 2 5\r2 3\r", "", "line 2: the weight in column 3 is missing");
  assert_refused("a b\r\nb c 2\r\n", "", "line 2: this row has 3 fields, but line 1 has 2");
  assert_reads("a b\nb c 2\n", "default_weight=0.5", "a-b:0.5 b-c:2");
  assert_reads("from,to,weight\na,b,\n", "default_weight=4", "a-b:4");
  assert_refused("from,to,weight\na,b,1,5\n", "", "line 2: this row has 4 fields, but the header has 3");
  assert_refused("from to weight note\na 2 x\n", "", "line 2: this row has 3 fields");
  assert_notes("a b 1\nb c 2 x\n", "weight_column=3", "a-b:1 b-c:2", "warning: rows differ in length");
  assert_refused("from,to,weight\na,b,1\nTotal,,1\n", "", "line 3: column 2 is empty");
  assert_refused("a b 1\nb c NaN\n", "", "line 2: the weight \"NaN\" is not a finite number");
  assert_refused("a b 1\nb c 0x10\n", "", "line 2: the weight \"0x10\" is not a number");
  assert_refused("a b 1\nb c -2\n", "", "line 2: the weight \"-2\" is negative");
  assert_reads("a a -1\na b 2\nb b inf\n", "", "a-b:2");
  assert_reads("1 2 1\n2 3 -2\n", "negative_weights=drop", "1-2:1 3");
  assert_reads("1 2 1\n2 3 -2\n", "negative_weights=absolute", "1-2:1 2-3:2");
  assert_refused("", "", "no vertex");
  assert_refused("# nothing\nsource,target\n", "", "no vertex");
}

static void comments_are_passed_over(void** state) {
  (void)state;
  assert_reads("% one\n# two\na b 1 # three\n  # c d 4\nb #c 2\n", "", "a-b:1 b-#c:2");
  assert_notes("#a,b,1\nb,c,2\n", "", "b-c:2", "warning: passed over 1 comment that might be data");
  assert_reads("#a,b,1\nb,c,2\n", "comment_marks=none", "#a-b:1 b-c:2");
  assert_reads("! one\na b\n", "comment_marks=!", "a-b:1");
}

static void konect_and_networkx_forms_are_read(void** state) {
  (void)state;
  assert_notes("% asym positive\n% 2 3 3\n1 2 4\n2 3 5 1700000000\n", "", "1-2:4 2-3:5", "directed");
  assert_notes("% bip unweighted\n1 1\n1 2\n", "", "L1-R1:1 L1-R2:1", "bipartite");
  assert_reads("a b {}\n", "", "a-b:1");
  assert_reads("a,b,{'path': [1, 2], 'capacity': 2.5}\n", "", "a-b:2.5");
  assert_reads("2 1 {'weight': 1, 'km': 7}\n", "weight_column=km", "1-2:7");
  assert_refused("a b {'weight': 1}\nb c 2\n", "", "line 2: attributes in braces");
  assert_refused("a b {'weight': 1}\nb c {'weight': -1}\n", "", "line 2: the weight \"-1\"");
}

static void vertices_are_numbered_by_value_or_arrival(void** state) {
  (void)state;
  assert_reads("30 10\n10 20\n7 7\n", "", "10-20:1 10-30:1 7");
  assert_reads("2000000000 5\n9 9\n", "", "5-2000000000:1 9");
  assert_reads("900000000000 5\n5 2147483648\n", "", "5-2147483648:1 5-900000000000:1");
  assert_reads("3 1\n8 8\n2 x\n8 x\n", "", "3-1:1 8-x:1 2-x:1");
  assert_reads("-1 1234567890123456789012\n", "", "-1-1234567890123456789012:1");
}

static void similar_labels_stay_apart_with_a_warning(void** state) {
  (void)state;
  assert_notes("7 8\n07 9\n", "", "7-8:1 07-9:1", "warning: the labels \"7\" and \"07\" are nearly alike");
  assert_notes("7 8\n9 7.0\n", "", "7-8:1 9-7.0:1", "nearly alike");
  assert_notes("Bob x\nBOB x\n", "", "Bob-x:1 x-BOB:1", "nearly alike");
  assert_notes("Bob \uff22ob.\n", "", "Bob-\uff22ob.:1", "nearly alike");
  assert_notes("Zo\u00eb Zoe\u0308\n", "", "Zo\u00eb-Zoe\u0308:1", "accents in different ways");
  assert_reads("A a\nZo\u00eb Zo\u00e9\n", "", "A-a:1 Zo\u00eb-Zo\u00e9:1");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(separators_are_found),
      cmocka_unit_test(labels_may_hold_other_separators),
      cmocka_unit_test(quotes_hold_anything),
      cmocka_unit_test(headers_name_the_columns),
      cmocka_unit_test(contents_choose_the_ends),
      cmocka_unit_test(tables_of_r_and_pandas_are_read),
      cmocka_unit_test(edges_are_not_mistaken_for_headers),
      cmocka_unit_test(doubtful_headers_name_their_flag),
      cmocka_unit_test(names_that_differ_in_one_word_are_the_ends),
      cmocka_unit_test(tables_that_are_no_edge_lists_are_noticed),
      cmocka_unit_test(options_choose_columns),
      cmocka_unit_test(the_weight_column_is_always_told),
      cmocka_unit_test(decimal_marks_are_never_guessed_in_silence),
      cmocka_unit_test(odd_rows_are_refused_with_their_line),
      cmocka_unit_test(comments_are_passed_over),
      cmocka_unit_test(konect_and_networkx_forms_are_read),
      cmocka_unit_test(vertices_are_numbered_by_value_or_arrival),
      cmocka_unit_test(similar_labels_stay_apart_with_a_warning),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
