// Threads that stand by for the jobs of a leader, which is thread 0.
//
// A job offers seats. The leader starts on it at once, and withdraws the seats that are still free when it is done. So
// it never waits for a thread that is asleep or has no core, and a job with few seats disturbs few threads.
//
// Helpers beyond the number of cores are reserves. Waking one for a short job only takes a core from a thread that is
// at work, so they join a job once it has lasted. The first of them keeps watch for that.
#pragma once

#include <atomic>
#include <climits>
#include <condition_variable>
#include <cstdint>
#include <mutex>

#include "base/function_ref.hpp"

namespace cuttree {

class Team {
 public:
  // Takes the thread's number. It must not throw, and when it returns on any thread it has no use for more of them.
  using Job = FunctionRef<void(int)>;

  // On this many cores, helpers look out for the next job for a while before they sleep. With 0, they sleep at once,
  // and none is a reserve.
  explicit Team(int core_count) : lingers_(core_count > 0), first_reserve_(lingers_ ? core_count : INT_MAX) {}

  // For each helper, with its number from 1: works until the team is dismissed.
  void serve(int helper);

  // The rest is for the leader.

  void set_size(int size) { size_ = size; }
  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] bool is_busy() const { return job_ != nullptr; }
  // Runs the job on this thread and on up to `seats` others, all numbered below `thread_count`, which exceeds `seats`.
  // It calls `waiting`, which must not throw, until those that began have ended.
  void run(Job job, int seats, int thread_count, FunctionRef<void()> waiting);
  void dismiss();

 private:
  // These give a seat or `dismissed`; the first gives 0 if there is neither.
  [[nodiscard]] int take_seat();
  [[nodiscard]] int await_seat();
  [[nodiscard]] int await_long_job(bool keeps_watch);
  void wake_helpers();

  static constexpr int dismissed = -1;

  // Helpers may read these only while they hold a seat.
  const Job* job_ = nullptr;
  int size_ = 1;
  int offered_seats_ = 0;
  bool numbers_by_seat_ = false;

  bool lingers_;
  int first_reserve_;
  alignas(64) std::atomic<int> free_seats_ = 0;
  std::atomic<std::uint64_t> job_number_ = 0;
  alignas(64) std::atomic<int> open_seats_ = 0;  // free or held
  alignas(64) std::atomic<int> sleepers_ = 0;    // without the reserves
  std::mutex mutex_;
  std::condition_variable offered_;
  std::condition_variable lasted_;
  std::uint64_t long_job_number_ = 0;  // under the mutex
};

}  // namespace cuttree
