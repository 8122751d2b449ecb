/* Each allocation of each scenario fails in turn: alone, and with all that follow it. */
#include <string.h>

#include "allocations.h"
#include "scenarios.h"

static int64_t failures_in_a_row;
static int64_t survived;

/* Gives whether the scenario came as far as the failing allocation. */
static int survives(const scenario* chosen, const step_input* input, digest expected, int64_t turn) {
  digest answer = 0;
  fail_allocations(turn, failures_in_a_row);
  const cuttree_status status = chosen->run(input, &answer);
  const int was_struck = stop_failing_allocations() > turn;
  if (was_struck && status == CUTTREE_ERROR_MEMORY) {
    if (strstr(cuttree_last_error(), "out of memory") == NULL) fail_scenario(chosen, "a wrong message", status, turn);
  } else if (status != chosen->status || answer != expected) {
    fail_scenario(chosen, "neither out of memory nor the right answer", status, turn);
  }
  survived += was_struck;
  return was_struck;
}

/* The last turn, which no failure reaches, shows that the handles still work. */
static void fail_in_computation(const scenario* chosen, digest expected) {
  step_input input = open_input(chosen);
  survives(chosen, &input, expected, INT32_MAX);
  const int64_t live = live_allocations();
  for (int64_t turn = 0; survives(chosen, &input, expected, turn); ++turn) {
    if (live_allocations() != live) fail_scenario(chosen, "a leak", CUTTREE_ERROR_MEMORY, turn);
  }
  close_input(&input);
}

/* Each turn has new handles, whose indices are still to be built, and asks them again after the failure. */
static void fail_in_question(const scenario* chosen, digest expected) {
  const int64_t live = live_allocations();
  for (int64_t turn = 0, was_struck = 1; was_struck; ++turn) {
    step_input input = open_input(chosen);
    was_struck = survives(chosen, &input, expected, turn);
    survives(chosen, &input, expected, INT32_MAX);
    close_input(&input);
    if (live_allocations() != live) fail_scenario(chosen, "a leak", CUTTREE_ERROR_MEMORY, turn);
  }
}

static void fail_each_allocation(const scenario* chosen) {
  const int64_t survived_before = survived;
  (chosen->kind == QUESTION ? fail_in_question : fail_in_computation)(chosen, undisturbed_answer(chosen));
  if (survived == survived_before) fail_scenario(chosen, "no allocation was seen", CUTTREE_OK, 0);
}

static void run_scenarios(int64_t in_a_row) {
  failures_in_a_row = in_a_row;
  survived = 0;
  const int count = for_each_scenario(fail_each_allocation);
  print_message("%d scenarios survived %lld failures\n", count, (long long)survived);
}

/* The tables that the first call builds for the whole process. It must be the first test. */
static void the_first_call_of_a_process_fails(void** state) {
  (void)state;
  cuttree_status status = CUTTREE_ERROR_MEMORY;
  int64_t seed = 0;
  for (int64_t turn = 0; status == CUTTREE_ERROR_MEMORY; ++turn) {
    fail_allocations(turn, INT64_MAX);
    const int is_described = cuttree_option_count() > 0 && strlen(cuttree_graph_recipes()) > 0;
    status = cuttree_options_get_int64(NULL, "seed", &seed);
    stop_failing_allocations();
    assert_true(is_described);
  }
  assert_ok(status);
  assert_int_equal(seed, 1);
}

static void one_allocation_fails(void** state) {
  (void)state;
  run_scenarios(1);
}

static void all_later_allocations_fail(void** state) {
  (void)state;
  run_scenarios(INT64_MAX);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_first_call_of_a_process_fails),
      cmocka_unit_test(one_allocation_fails),
      cmocka_unit_test(all_later_allocations_fail),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
