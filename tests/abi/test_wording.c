/* Messages name options in each caller's terms, and a file's name tells the format that it asks for. */
#include <stdio.h>

#include "support/reading.h"

enum { CALLER_COUNT = 5 };
static const char* const callers[CALLER_COUNT] = {"c", "cli", "java", "python", "r"};

static const char* settings_of(int caller) {
  static char settings[32];
  snprintf(settings, sizeof settings, "wording=%s", callers[caller]);
  return settings;
}

static void errors_name_choices_flags_and_numbers(void** state) {
  (void)state;
  const char* const choices_and_flag[CALLER_COUNT] = {
      "use option negative_weights=absolute|drop, or option unweighted=true",
      "use --negative-weights absolute|drop, or --unweighted",
      "use Options.with(\"negative_weights\", \"absolute\"|\"drop\"), or Options.with(\"unweighted\", true)",
      "use `negative_weights=\"absolute\"|\"drop\"`, or `unweighted=True`",
      "use negative_weights = \"absolute\"|\"drop\", or unweighted = TRUE"};
  const char* const number[CALLER_COUNT] = {"; option precision=15 accepts", "; --precision 15 accepts",
                                            "; Options.with(\"precision\", 15) accepts", "; `precision=15` accepts",
                                            "; precision = 15 accepts"};
  for (int caller = 0; caller < CALLER_COUNT; ++caller) {
    assert_refused("a b -1\n", settings_of(caller), choices_and_flag[caller]);
    assert_past_limit("a b 1000\nb c 1e-30\n", settings_of(caller), number[caller]);
  }
}

static void a_bad_value_names_its_option(void** state) {
  (void)state;
  const char* const words[CALLER_COUNT] = {"option skip_lines takes", "--skip-lines takes",
                                           "option \"skip_lines\" takes", "`skip_lines` takes", "`skip_lines` takes"};
  for (int caller = 0; caller < CALLER_COUNT; ++caller) {
    cuttree_options* options = make_options("wording", callers[caller], NULL);
    assert_fails(cuttree_options_set(options, "skip_lines", "some"), CUTTREE_ERROR_ARGUMENT, words[caller]);
    cuttree_options_free(options);
  }
}

static void a_label_that_looks_like_a_flag_stays(void** state) {
  (void)state;
  assert_notes("from,to\nx --unweighted,--header no\nx --unweighted,--header no\n", "wording=r separator=comma",
               "x --unweighted---header no:2", "\"x --unweighted\" - \"--header no\"; duplicates = \"sum\"|\"max\"|");
}

static void null_options_speak_of_option_names(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  assert_fails(cuttree_graph_from_text("a b -1\n", 7, NULL, &graph), CUTTREE_ERROR_PARSE, "or option unweighted=true");
}

static void the_last_extension_tells_the_format(void** state) {
  (void)state;
  const char* const cases[][2] = {
      {"x.CSV", "csv"}, {"a/x.gv", "dot"},  {"x.nwk", "newick"}, {"x.svg", "svg"}, {"x.tree.gz", "gz"},
      {"x.txt", ""},    {"x.csv/tree", ""}, {"csv", ""},         {"x.", ""},       {"-", ""},
      {"", ""}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    const char* format = NULL;
    assert_ok(cuttree_format_of_path(cases[i][0], &format));
    assert_string_equal(format, cases[i][1]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(errors_name_choices_flags_and_numbers), cmocka_unit_test(a_bad_value_names_its_option),
      cmocka_unit_test(a_label_that_looks_like_a_flag_stays),  cmocka_unit_test(null_options_speak_of_option_names),
      cmocka_unit_test(the_last_extension_tells_the_format),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
