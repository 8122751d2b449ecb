/* The host's locale changes no result. */
#include <ctype.h>
#include <locale.h>
#include <stdlib.h>

#include "scenarios.h"

static void answer_in_both_locales(const scenario* chosen) {
  assert_non_null(setlocale(LC_ALL, "C"));
  const digest expected = undisturbed_answer(chosen);
  assert_non_null(setlocale(LC_ALL, "tr_TR"));
  assert_string_equal(localeconv()->decimal_point, ",");
  assert_int_not_equal(tolower('I'), 'i');
  if (undisturbed_answer(chosen) != expected) fail_scenario(chosen, "another answer in Turkish", chosen->status, 0);
}

static void turkish_changes_no_answer(void** state) {
  (void)state;
  setenv("LOCPATH", LOCALE_FOLDER, 1);
  for_each_scenario(answer_in_both_locales);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(turkish_changes_no_answer)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
