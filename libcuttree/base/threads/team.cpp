#include "base/threads/team.hpp"

#include <algorithm>
#include <chrono>

#include "base/threads/backoff.hpp"

namespace cuttree {

void Team::run(Job job, int seats, int thread_count, FunctionRef<void()> waiting) {
  job_ = &job;
  offered_seats_ = std::min(seats, size_ - 1);
  // A helper keeps its own number where it can, and with it the scratch memory that is in its cache.
  numbers_by_seat_ = thread_count < size_;
  open_seats_.store(offered_seats_, std::memory_order_relaxed);
  job_number_.fetch_add(1, std::memory_order_relaxed);
  free_seats_ = offered_seats_;
  wake_helpers();
  job(0);
  open_seats_ -= free_seats_.exchange(0);
  for (const Backoff backoff; open_seats_ > 0; backoff.pause()) waiting();
  job_ = nullptr;
}

void Team::serve(int helper) {
  while (true) {
    const int seat = helper < first_reserve_ ? await_seat() : await_long_job(helper == first_reserve_);
    if (seat == dismissed) return;
    wake_helpers();
    (*job_)(numbers_by_seat_ ? seat : helper);
    open_seats_ -= 1 + (free_seats_ > 0 ? free_seats_.exchange(0) : 0);
  }
}

void Team::dismiss() {
  const std::lock_guard lock(mutex_);
  free_seats_ = dismissed;
  offered_.notify_all();
  lasted_.notify_all();
}

int Team::take_seat() {
  int seat = free_seats_;
  while (seat > 0 && !free_seats_.compare_exchange_weak(seat, seat - 1)) {
  }
  return seat;
}

int Team::await_seat() {
  // Longer than most serial stretches between two loops, since waking takes longer than a short loop does.
  constexpr double linger_seconds = 0.002;
  for (Backoff backoff;;) {
    if (const int seat = take_seat(); seat != 0) return seat;
    if (lingers_ && backoff.seconds() < linger_seconds) {
      backoff.pause();
      continue;
    }
    std::unique_lock lock(mutex_);
    ++sleepers_;
    if (free_seats_ == 0) offered_.wait(lock);
    --sleepers_;
    backoff.reset();
  }
}

int Team::await_long_job(bool keeps_watch) {
  constexpr std::chrono::milliseconds long_job{2};
  for (std::unique_lock lock(mutex_);;) {
    std::uint64_t lasting_job = long_job_number_;
    if (keeps_watch && free_seats_ != dismissed) {
      lasting_job = job_number_;
      lasted_.wait_for(lock, long_job);
    }
    const int seat = job_number_ == lasting_job || free_seats_ == dismissed ? take_seat() : 0;
    if (seat > 0 && keeps_watch) {
      long_job_number_ = job_number_;
      lasted_.notify_all();
    }
    if (seat != 0) return seat;
    if (!keeps_watch) lasted_.wait(lock);
  }
}

// Each thread that joins wakes two more: the leader pays little, and the waking ends with the job.
void Team::wake_helpers() {
  const int sleepers = sleepers_;
  if (sleepers == 0 || std::min(size_, first_reserve_) - 1 - sleepers >= offered_seats_) return;
  const int wanted = std::min(free_seats_.load(), 2);
  if (wanted == 0) return;
  // A helper that has counted itself among the sleepers holds the lock until it sleeps.
  mutex_.lock();
  mutex_.unlock();
  for (int woken = 0; woken < wanted; ++woken) offered_.notify_one();
}

}  // namespace cuttree
