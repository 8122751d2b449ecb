/* Graphs in JSON: node-link, Cytoscape and their kin. */
#include "support/reading.h"

/* The text between the parentheses, so that no quote needs a backslash. */
#define JSON(...) #__VA_ARGS__
#define WITH_AB(...) "{\"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}],\n" #__VA_ARGS__ "}"

/* clang-format off */
static void node_link_takes_members_in_any_order(void** state) {
  (void)state;
  assert_reads(WITH_AB("links": [{"weight": 0.1, "target": "a", "source": "b"}]), "", "a-b:0.1");
  assert_reads(JSON({"edges": [{"source": 7, "target": 3}], "nodes": [{"id": 3}, {"id": 9}, {"id": 7}]}), "", "3-7:1 9");
  assert_reads(WITH_AB("edges": []), "", "a b");
  assert_reads(WITH_AB("links": [{"source": "a", "target": "b", "weight": 4611686018427387903}]), "",
               "a-b:4611686018427387903");
  assert_reads(WITH_AB("links": [{"source": "a", "target": "b", "weight": 1, "km": 7}]), "weight_column=km", "a-b:7");
  assert_reads(WITH_AB("edges": [{"from": "a", "to": "b", "label": "7"}]), "weight_column=label", "a-b:7");
  assert_notes(WITH_AB("links": [{"source": "a", "target": "b", "km": 7}]), "", "a-b:1", "chooses among \"km\"");
  assert_reads(WITH_AB("links": [{"from": "x", "source": "a", "target": "b", "to": "y", "data": {"source": "z"}}]), "",
               "a-b:1");
  assert_reads(JSON({"nodes": [{"id": [0, 1]}, {"id": ["a", [2, 3]]}], "links": [{"source": [0, 1], "target": ["a", [2, 3]]}]}),
               "", "(0, 1)-('a', (2, 3)):1");
  assert_reads("title\n" WITH_AB("links": []), "skip_lines=1", "a b");
}

static void ends_are_ids_names_or_places(void** state) {
  (void)state;
  assert_notes(JSON({"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": 1, "target": 0, "value": 2}]}), "",
               "x-y:2", "places in the list of nodes");
  assert_reads(JSON({"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": "y", "target": "x"}]}), "", "x-y:1");
  assert_reads(JSON({"nodes": [{"name": "x"}, {"name": "x"}], "links": [{"source": 0, "target": 1}]}), "", "0-1:1");
  assert_reads(WITH_AB("links": [{"source": 0, "target": 1}]), "", "a-b:1");
  assert_reads(JSON({"nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]}), "", "0-1:1 2");
  assert_reads(JSON({"nodes": [{"name": 2}, {"name": 0}, {"name": 1}], "links": [{"source": 0, "target": 1}]}), "",
               "0-1:1 2");
  assert_reads(JSON({"nodes": [{"name": "2"}, {"name": "0"}, {"name": "1"}], "links": [{"source": 0, "target": 1}]}),
               "", "2-0:1 1");
  assert_refused(JSON({"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}), "",
                 "an edge ends at \"0\", which is the id of no node");
  assert_refused(JSON({"nodes": [{}, {}], "links": [{"source": 1, "target": 2}]}), "", "\"2\", which is no place");
  assert_refused(JSON({"nodes": [{"name": "x"}, {"name": "x"}], "links": [{"source": "x", "target": "x"}]}), "",
                 "distinct names");
  const char* named = JSON({"nodes": [{"id": 1, "label": "x"}, {"id": 2}], "edges": [{"from": 1, "to": 2}]});
  assert_notes(named, "", "1-2:1", "--vertex-labels name");
  assert_reads(named, "vertex_labels=name", "x-2:1");
}

static void cytoscape_and_other_kin_are_read(void** state) {
  (void)state;
  const char* session = JSON({"elements": {"nodes": [{"data": {"id": "8", "name": "x"}}, {"data": {"id": "9", "name": "y"}}],
                              "edges": [{"data": {"source": "8", "target": "9", "SUID": 10}, "selected": false}]}});
  assert_reads(session, "", "x-y:1");
  assert_reads(session, "vertex_labels=id", "8-9:1");
  assert_reads(JSON([{"data": {"id": "a", "source": "a book", "weight": 9}}, {"data": {"id": "b"}},
                     {"data": {"source": "a", "target": "b", "weight": 2}}]), "", "a-b:2");
  assert_reads(JSON([{"source": "a", "target": "b", "weight": 2}]), "", "a-b:2");
  assert_reads(JSON({"nodes": [{"key": "a"}, "b"], "edges": [{"source": "a", "target": "b", "attributes": {"weight": 2}}]}),
               "", "a-b:2");
  assert_notes(JSON({"graphs": [{"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}, {}]}), "",
               "a-b:1", "warning: read only the first graph");
  assert_notes(WITH_AB("graph": {"flow_equivalent": false}, "edges": []), "", "a b", "warning: this is a saved cut tree");
}

#define BOTH_WAYS "\"links\": [{\"source\": 1, \"target\": 2}, {\"source\": 2, \"target\": 1}]"

static void opposite_edges_follow_the_declaration(void** state) {
  (void)state;
  assert_reads("{" BOTH_WAYS "}", "", "1-2:1");
  assert_notes("{" BOTH_WAYS ", \"directed\": true}", "", "1-2:1", "directed");
  assert_reads("{" BOTH_WAYS ", \"directed\": false, \"multigraph\": false}", "", "1-2:1");
  assert_notes("{" BOTH_WAYS ", \"directed\": false}", "", "1-2:2", "warning: added up 1 repeated edge");
}

static void python_may_write_what_json_lacks(void** state) {
  (void)state;
  assert_reads(JSON({"nodes": [{"id": "NaN \" I\\", "x": [NaN, Infinity, -Infinity, -1]}], "links": []}), "", "NaN \" I\\");
  assert_refused(WITH_AB("links": [{"source": "a", "target": "b", "weight": Infinity}]), "",
                 "line 2: the weight \"Infinity\" is not a finite number");
  assert_notes(JSON([{"source": 1, "target": 2, "weight": null}, {"source": 2, "target": 3, "weight": 5}]), "",
               "1-2:1 2-3:5", "warning: gave 1 edge without a weight");
  assert_refused(WITH_AB("x": Nan), "", "line 2: bad JSON");
}

static void other_json_is_refused_with_the_cause(void** state) {
  (void)state;
  assert_refused(WITH_AB("adjacency": [[{"id": "b"}], [{"id": "a"}]]), "", "no list of \"links\" or \"edges\"");
  assert_refused(JSON({"a": {"b": 1}}), "", "this JSON is not read");
  assert_refused(JSON([[0, 1], [1, 0]]), "", "must be an object");
  assert_refused(JSON([{"id": 1, "u": 1, "v": 2}]), "", "has no \"source\"");
  assert_refused(JSON([{"data": {"id": "e", "target": "a"}}]), "", "neither a node nor a whole edge");
  assert_refused("{\"source\": 1, \"target\": 2}\n{\"source\": 2}", "", "line 2: more text follows the JSON value");
  assert_refused(JSON({"format": "cuttree-cactus"}), "", "a saved cactus");
  assert_refused(JSON({"hyperedges": []}), "", "hyperedges");
  assert_refused(WITH_AB("links": [], "edges": []), "", "line 2: \"edges\" is a second list of edges");
  assert_refused(WITH_AB("links": [{"source": "a", "target": {"id": "b"}}]), "", "line 2: the JSON edge has no \"target\"");
  assert_refused(WITH_AB("links": [{"source": "a", "source": "b"}]), "", "stands twice");
  assert_refused(WITH_AB("links": [{"source": "a", "target": "b", "weight": [1]}]), "", "is not a number");
  assert_refused(JSON({"nodes": [{"id": 1}, {"id": "1"}]}), "", "a second node has the id \"1\"");
  assert_refused(JSON({"nodes": [{"id": 1}, {}]}), "", "some have none");
  assert_refused("{\"nodes\": [\"a\\u0000\"]}", "", "zero byte");
  assert_refused("{\"nodes\": [\"\xe9\"]}", "", "not UTF-8");
  assert_refused("{\r\n\"nodes\": [1\r,\n]}", "", "line 4: bad JSON");
  assert_refused("{\"links\": [{\"source\": 1", "", "truncated");
  assert_bytes_refused("{\"links\": [], \"nodes\": [1]}\0{", "zero byte");
}
/* clang-format on */

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(node_link_takes_members_in_any_order), cmocka_unit_test(ends_are_ids_names_or_places),
      cmocka_unit_test(cytoscape_and_other_kin_are_read),     cmocka_unit_test(opposite_edges_follow_the_declaration),
      cmocka_unit_test(python_may_write_what_json_lacks),     cmocka_unit_test(other_json_is_refused_with_the_cause),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
