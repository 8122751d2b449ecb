/* The rules of tables as callers use them: lists of vertices, and the columns of data frames. */
#include <inttypes.h>
#include <stdio.h>

#include "support/reading.h"
#include "support/settings.h"

static const char path[] = "test_lists.scratch";
/* Its vertices are 0 to 8. */
static const char cities[] = "from,to\nOslo,New York\nRome,\"a,b\"\nx;y,%z\nsource,target\n=1,Oslo\n";
static const char numbers[] = "0 1\n1 2\n2 3\n";
static char outcome[1024];

static const char* statistic(const cuttree_stats* stats, const char* name) {
  const char* text = NULL;
  assert_ok(cuttree_stats_get(stats, name, &text));
  return text;
}

/* `vertex:value` for each row and then the warnings, or else the error after its place. */
static const char* listed(const char* graph_text, const char* kind, const char* text) {
  cuttree_graph* graph = NULL;
  cuttree_list* list = NULL;
  assert_ok(read_text(graph_text, strlen(graph_text), "", &graph));
  assert_ok(cuttree_text_write(text, (int64_t)strlen(text), path));
  const cuttree_status status = cuttree_graph_read_list(graph, path, kind, NULL, &list);
  cuttree_graph_free(graph);
  assert_int_equal(remove(path), 0);
  if (status != CUTTREE_OK) return cuttree_last_error() + strlen(path) + 2;
  int32_t vertices[8];
  int64_t values[8];
  int64_t count = 0;
  cuttree_stats* stats = NULL;
  assert_ok(cuttree_list_rows(list, vertices, values, 8, &count));
  assert_ok(cuttree_list_stats(list, &stats));
  size_t used = 0;
  for (int64_t i = 0; i < count; ++i) {
    used += (size_t)snprintf(outcome + used, sizeof outcome - used, "%d:%" PRId64 " ", vertices[i], values[i]);
  }
  const char* warnings = statistic(stats, "warnings");
  snprintf(outcome + used, sizeof outcome - used, "%s", warnings + (*warnings ? strlen(path) + 2 : 0));
  cuttree_stats_free(stats);
  cuttree_list_free(list);
  return outcome;
}

static void rows_are_split_where_they_give_labels(void** state) {
  (void)state;
  assert_string_equal(listed(cities, "pairs", "Oslo Rome\nNew York;Rome\nRome | Oslo\nx;y %z\n%z\ta,b\n"),
                      "0:2 1:2 2:0 4:5 5:3 ");
  assert_string_equal(listed(cities, "pairs", "sep=;\n% note\n# note\n\"a,b\";Oslo;\n;\n\"'=1\",Rome"), "3:0 8:2 ");
  assert_string_equal(listed(cities, "vertices", "New York\na,b\n\"Oslo\"\n"), "1:0 3:0 0:0 ");
  assert_string_equal(listed(cities, "pairs", "Oslo,Rome\nNew York;Paris\n"),
                      "line 2: no vertex has the label \"Paris\"");
  assert_string_equal(listed(cities, "pairs", "Oslo,Oslo\n"),
                      "line 1: a cut needs two different vertices, but both are \"Oslo\"");
}

static void only_a_header_is_passed_over(void** state) {
  (void)state;
  assert_string_equal(listed(cities, "pairs", "My pairs\n\nid,To,From\n--,--,--\n7,Oslo,Rome\n"), "2:0 ");
  assert_string_equal(listed(cities, "pairs", "\"from\" \"to\"\n\"1\" \"Oslo\" \"Rome\"\n"), "0:2 ");
  assert_string_equal(listed(cities, "pairs", ",0,1\n0,Oslo,Rome\n"), "0:2 ");
  assert_string_equal(listed(cities, "pairs", "source,target\nOslo,Rome\n"), "6:7 0:2 ");
  assert_string_equal(listed(cities, "pairs", "Paris,Lyon\nOslo,Rome\n"), "line 1: no vertex has the label \"Paris\"");
  assert_string_equal(listed(cities, "vertices", "Paris\n"), "line 1: no vertex has the label \"Paris\"");
  assert_string_equal(listed(cities, "vertices", "size,Node\n5,Rome\n"), "2:0 ");
  assert_string_equal(listed(numbers, "pairs", "s t\n3 1\n"), "3:1 ");
  assert_string_equal(listed(numbers, "pairs", "8 9\n3 1\n"), "line 1: no vertex has the label \"8\"");
}

static void no_cell_is_lost_in_silence(void** state) {
  (void)state;
  assert_string_equal(listed(numbers, "pairs", "0 1 2\n1 2 3\n"), "0:1 1:2 line 1: column 3 is not used");
  assert_string_equal(listed(numbers, "vertices", "0,1,2\n"), "line 1: expected one label");
  assert_string_equal(listed(cities, "vertices", "Oslo Fjord\n"), "line 1: no vertex has the label \"Oslo Fjord\"");
  assert_string_equal(listed(cities, "weights", "Oslo,1,5\n"), "line 1: expected a label and a weight");
}

static void weights_and_groups_are_given_once(void** state) {
  (void)state;
  assert_string_equal(listed(cities, "weights", "city;people\nRome;1,25\nOslo;3\n"), "2:125 0:300 ");
  assert_string_equal(listed(cities, "weights", "weight\tcity\n1.500\tRome\n"), "2:15 ");
  assert_string_equal(listed(cities, "weights", "Rome;1,500\n"),
                      "line 1: the mark in the weight \"1,500\" could set off decimals or thousands");
  assert_string_equal(listed(cities, "groups", "cluster,city\nb,Rome\n7,Oslo\nb,%z\n"), "2:0 0:1 5:0 ");
  assert_string_equal(listed(cities, "groups", "Rome a\nRome a\n"), "line 2: \"Rome\" has a group already");
  assert_string_equal(listed(cities, "groups", "Rome,\n"), "line 1: the group is missing");
}

/* Four rows. The columns are joined by |, and each has its name and then its cells, with spaces between. */
static const char* chosen(const char* frame, const char* settings) {
  enum { ROWS = 4, MOST = 6 };
  char words[256];
  const char* names[MOST];
  const char* cells[MOST * ROWS];
  int count = 0;
  snprintf(words, sizeof words, "%s", frame);
  for (const char* word = strtok(words, " |"); word != NULL; word = strtok(NULL, " |"), ++count) {
    const int column = count / (ROWS + 1);
    *(count % (ROWS + 1) == 0 ? &names[column] : &cells[count - column - 1]) = word;
  }
  cuttree_options* options = make_options("wording", "cli", NULL);
  cuttree_stats* stats = NULL;
  assert_ok(apply_settings(options, settings));
  const cuttree_status status = cuttree_table_columns(count / (ROWS + 1), ROWS, names, cells, options, &stats);
  cuttree_options_free(options);
  if (status != CUTTREE_OK) return cuttree_last_error();
  snprintf(outcome, sizeof outcome, "%s %s %s%s%s", statistic(stats, "source_column"),
           statistic(stats, "target_column"), statistic(stats, "weight_column"),
           *statistic(stats, "notes") ? " noted" : "", *statistic(stats, "warnings") ? " warned" : "");
  cuttree_stats_free(stats);
  return outcome;
}

#define FIRST " a a b c|"
#define SECOND " b c c d|"
#define NUMBERS " 5 7 5 9|"

static void frames_get_the_columns_that_files_would(void** state) {
  (void)state;
  assert_string_equal(chosen("Weight" NUMBERS "to" SECOND "from" FIRST, ""), "3 2 1");
  assert_string_equal(chosen("x" FIRST "y" SECOND "km" NUMBERS, ""), "1 2 3 noted");
  assert_string_equal(chosen("x" FIRST "y" SECOND "km" NUMBERS, "unweighted=true"), "1 2 0");
  assert_string_equal(chosen("x" FIRST "y" SECOND "km" NUMBERS "cars" NUMBERS, ""), "1 2 0 warned");
  assert_string_equal(chosen("x" FIRST "y" SECOND "km" NUMBERS "cars" NUMBERS, "weight_column=cars"), "1 2 4");
  assert_string_equal(chosen("x" FIRST "y" SECOND "value" NUMBERS "score" NUMBERS, ""), "1 2 3 noted warned");
  assert_string_equal(chosen("id" FIRST "friend" SECOND "km" NUMBERS, ""), "1 2 3 noted");
  assert_string_equal(chosen("who" FIRST "whom" SECOND "start 1 2 3 4|end" NUMBERS, "unweighted=true"), "1 2 0");
  assert_string_equal(chosen("name p q r s|bus0" FIRST "bus1" SECOND "cap" NUMBERS, ""), "2 3 4 noted");
  assert_non_null(strstr(chosen("x" FIRST "y" SECOND, "source_column=z"), "--source-column \"z\""));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(rows_are_split_where_they_give_labels),
      cmocka_unit_test(only_a_header_is_passed_over),
      cmocka_unit_test(no_cell_is_lost_in_silence),
      cmocka_unit_test(weights_and_groups_are_given_once),
      cmocka_unit_test(frames_get_the_columns_that_files_would),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
