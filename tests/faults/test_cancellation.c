/* Each call of the progress callback in each scenario cancels in turn. */
#include <pthread.h>

#include "allocations.h"
#include "scenarios.h"

typedef struct {
  int64_t cancelling_call;
  int64_t calls;
  pthread_t caller;
  int strayed;
} canceller;

static int64_t cancellations;

static int32_t cancel_in_turn(int64_t done, int64_t total, void* data) {
  canceller* state = data;
  if (!pthread_equal(pthread_self(), state->caller) || done < 0 || (total != 0 && done > total)) state->strayed = 1;
  return state->calls++ == state->cancelling_call;
}

/* Gives whether the scenario came as far as the cancelling call. */
static int is_cancelled(const scenario* chosen, const step_input* input, digest expected, int64_t turn) {
  canceller state = {.cancelling_call = turn, .caller = pthread_self()};
  assert_ok(cuttree_options_set_progress(input->options, cancel_in_turn, &state));
  digest answer = 0;
  const cuttree_status status = chosen->run(input, &answer);
  if (state.strayed) fail_scenario(chosen, "a callback on another thread or out of range", status, turn);
  if (state.calls <= turn) {
    if (status != chosen->status || answer != expected) fail_scenario(chosen, "a wrong answer", status, turn);
    return 0;
  }
  if (status != CUTTREE_ERROR_CANCELLED) fail_scenario(chosen, "not cancelled", status, turn);
  if (state.calls > turn + 1) fail_scenario(chosen, "a callback after the cancelling one", status, turn);
  ++cancellations;
  return 1;
}

static void cancel_at_each_call(const scenario* chosen) {
  const digest expected = undisturbed_answer(chosen);
  step_input input = open_input(chosen);
  is_cancelled(chosen, &input, expected, INT64_MAX);
  const int64_t live = live_allocations();
  for (int64_t turn = 0; is_cancelled(chosen, &input, expected, turn); ++turn) {
    if (live_allocations() != live) fail_scenario(chosen, "a leak", CUTTREE_ERROR_CANCELLED, turn);
  }
  close_input(&input);
}

static void each_callback_cancels_without_a_leak(void** state) {
  (void)state;
  const int count = for_each_scenario(cancel_at_each_call);
  print_message("%d scenarios were cancelled %lld times\n", count, (long long)cancellations);
  assert_true(cancellations > count);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_callback_cancels_without_a_leak)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
