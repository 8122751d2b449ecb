// Loops on a team: each item once, thread numbers within the count, failures, and who has to take part.
#include <algorithm>
#include <atomic>
#include <stdexcept>
#include <thread>
#include <vector>

#include "base/threads/threads.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;

namespace {

// cmocka's assertions jump, which must not happen inside a team.
bool loops_are_sound(const Threads& threads, int rounds) {
  std::vector<std::atomic<int>> users(threads.count());
  std::atomic<bool> is_sound = true;
  for (int round = 0; round < rounds; ++round) {
    std::vector<int> visits(round % 23);
    threads.for_each(visits.size(), [&](std::size_t item, int thread) {
      if (users.at(thread)++ != 0) is_sound = false;
      ++visits[item];
      if (item % 8 == 7) std::this_thread::yield();
      --users[thread];
    });
    if (std::count(visits.begin(), visits.end(), 1) != std::ssize(visits)) return false;
  }
  return is_sound;
}

void each_item_runs_once_and_no_two_threads_share_a_number(void** /*state*/) {
  Monitor monitor{Options()};
  for (const int size : {2, 9}) {
    bool is_sound = loops_are_sound(Threads(size, monitor), 30);
    with_team(size, [&] {
      for (const int count : {size, 3}) is_sound = is_sound && loops_are_sound(Threads(count, monitor), 200);
    });
    assert_true(is_sound);
  }
}

void a_count_is_within_the_team_and_one_inside_a_loop(void** /*state*/) {
  Monitor monitor{Options()};
  std::vector<int> counts;
  with_team(3, [&] {
    for (const int wanted : {0, 2, 8}) counts.push_back(Threads(wanted, monitor).count());
    current_team()->run([&](int /*thread*/) { counts.push_back(Threads(8, monitor).count()); }, 0, 1, [] {});
  });
  assert_true((counts == std::vector{3, 2, 3, 1}));
}

void a_job_does_not_wait_for_helpers_that_never_come(void** /*state*/) {
  Team team(0);
  team.set_size(64);
  int runs = 0;
  int waits = 0;
  team.run([&](int /*thread*/) { ++runs; }, 63, 64, [&] { ++waits; });
  assert_int_equal(runs, 1);
  assert_int_equal(waits, 0);
}

// Each job lasts until all its seats are taken, so a lost call to a sleeper would hang.
void sleeping_helpers_fill_just_the_seats_on_offer(void** /*state*/) {
  constexpr int size = 9;
  std::vector<int> surplus;
  with_team(size, [&] {
    for (int round = 0; round < 3 * size; ++round) {
      const int seats = round % size;
      std::atomic<int> arrived = 0;
      const auto job = [&](int /*thread*/) {
        for (++arrived; arrived <= seats;) std::this_thread::yield();
      };
      current_team()->run(job, seats, size, [] {});
      surplus.push_back(arrived - seats - 1);
    }
  });
  assert_true(surplus == std::vector<int>(surplus.size(), 0));
}

// The tests run under a passive policy, where no team of the library's has reserves.
void reserves_fill_the_seats_of_a_job_that_lasts(void** /*state*/) {
  constexpr int size = 7;
  for (const int core_count : {1, 3}) {
    Team team(core_count);
    team.set_size(size);
    std::vector<std::thread> helpers;
    for (int helper = 1; helper < size; ++helper) helpers.emplace_back(&Team::serve, &team, helper);
    std::vector<int> surplus;
    for (int round = 0; round < 3 * size; ++round) {
      for (int short_job = 0; short_job < 50; ++short_job) team.run([](int /*thread*/) {}, size - 1, size, [] {});
      const int seats = round % size;
      std::atomic<int> arrived = 0;
      const auto job = [&](int /*thread*/) {
        for (++arrived; arrived <= seats;) std::this_thread::yield();
      };
      team.run(job, seats, size, [] {});
      surplus.push_back(arrived - seats - 1);
    }
    team.dismiss();
    for (std::thread& helper : helpers) helper.join();
    assert_true(surplus == std::vector<int>(surplus.size(), 0));
  }
}

void the_first_failure_comes_out_of_the_team(void** /*state*/) {
  Monitor monitor{Options()};
  bool was_caught = false;
  try {
    with_team(4, [&] {
      Threads(4, monitor).for_each(1000, [](std::size_t item, int /*thread*/) {
        if (item == 500) throw std::domain_error("planted");
      });
    });
  } catch (const std::domain_error&) {
    was_caught = true;
  }
  assert_true(was_caught);
  assert_null(current_team());
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {
      cmocka_unit_test(each_item_runs_once_and_no_two_threads_share_a_number),
      cmocka_unit_test(a_count_is_within_the_team_and_one_inside_a_loop),
      cmocka_unit_test(a_job_does_not_wait_for_helpers_that_never_come),
      cmocka_unit_test(sleeping_helpers_fill_just_the_seats_on_offer),
      cmocka_unit_test(reserves_fill_the_seats_of_a_job_that_lasts),
      cmocka_unit_test(the_first_failure_comes_out_of_the_team),
  };
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
