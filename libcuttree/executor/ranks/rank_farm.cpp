#include "executor/ranks/rank_farm.hpp"

#include <atomic>
#include <deque>
#include <mutex>
#include <utility>

#include "base/threads/backoff.hpp"
#include "executor/coordinator.hpp"

namespace cuttree {
namespace {

// A task travels with this word at its end, so that an empty message can end the farm.
constexpr std::int64_t task_mark = 1;

class CoordinatingRank final : public RankFarm {
 public:
  CoordinatingRank(Farm& farm, Channel& channel, Monitor& monitor, std::span<const int> thread_counts)
      : RankFarm(farm), channel_(channel), monitor_(monitor), coordinator_(farm, monitor) {
    for (const int count : thread_counts) workers_.push_back({.thread_count = count, .since_result = {}});
  }

  void run(const Threads& threads) override {
    threads.for_each(threads.count(), [&](std::size_t, int thread) {
      if (thread == 0) {
        lead();
      } else {
        coordinator_.work_until_finished(thread);
      }
    });
    for (int rank = 1; rank < channel_.rank_count(); ++rank) channel_.post(rank, {});
  }

 private:
  struct Worker {
    int thread_count = 1;
    int tasks_out = 0;
    bool is_quick = false;
    Stopwatch since_result;
  };

  void lead() {
    Message task;
    Message result;
    bool has_result = false;
    for (Backoff backoff; !coordinator_.finished(); monitor_.poll()) {
      channel_.collect();
      if (accept_results()) backoff.reset();
      const bool has_task = coordinator_.trade(has_result ? &result : nullptr, &task);
      hand_out();
      has_result = has_task;
      if (has_task) {
        work_and_serve(task, result);
        backoff.reset();
      } else {
        backoff.pause();
      }
    }
  }

  void serve() override {
    accept_results();
    hand_out();
  }

  bool accept_results() {
    constexpr double quick_task_seconds = 0.02;
    bool any = false;
    for (Channel::Letter letter; channel_.take_letter(letter); any = true) {
      Worker& worker = workers_[letter.source];
      --worker.tasks_out;
      worker.is_quick = std::exchange(worker.since_result, {}).seconds() * worker.thread_count < quick_task_seconds;
      coordinator_.trade(&letter.message, nullptr);
    }
    return any;
  }

  // Idle threads come first. Then a thread with quick tasks gets one in reserve, so that it never waits for this
  // rank; a slow task in reserve would only go stale, or wait while others idle.
  void hand_out() {
    for (const bool reserves : {false, true}) {
      for (int rank = 1; rank < channel_.rank_count(); ++rank) {
        Worker& worker = workers_[rank];
        const int wanted = worker.thread_count * (reserves && worker.is_quick ? 2 : 1);
        for (; worker.tasks_out < wanted; ++worker.tasks_out) {
          if (!coordinator_.trade(nullptr, &outgoing_)) return;
          outgoing_.push_back(task_mark);
          channel_.post(rank, outgoing_);
        }
      }
    }
  }

  Channel& channel_;
  Monitor& monitor_;
  Coordinator coordinator_;
  std::vector<Worker> workers_;
  Message outgoing_;
};

class MessageQueue {
 public:
  void push(Message& message) {
    const std::lock_guard lock(mutex_);
    messages_.push_back(std::exchange(message, {}));
  }
  bool pop(Message& message) {
    const std::lock_guard lock(mutex_);
    if (messages_.empty()) return false;
    message = std::move(messages_.front());
    messages_.pop_front();
    return true;
  }

 private:
  std::mutex mutex_;
  std::deque<Message> messages_;
};

class WorkingRank final : public RankFarm {
 public:
  WorkingRank(Farm& farm, Channel& channel, Monitor& monitor) : RankFarm(farm), channel_(channel), monitor_(monitor) {}

  void run(const Threads& threads) override {
    threads.for_each(threads.count(), [&](std::size_t, int thread) { work_until_ended(thread); });
  }

 private:
  void work_until_ended(int thread) {
    Message task;
    Message result;
    for (Backoff backoff; !ended_; monitor_.poll()) {
      if (thread == 0) {
        channel_.collect();
        serve();
      }
      if (!tasks_.pop(task)) {
        backoff.pause();
        continue;
      }
      if (thread == 0) {
        work_and_serve(task, result);
      } else {
        farm().work(task, result, thread);
      }
      results_.push(result);
      backoff.reset();
    }
  }

  // Letters after the end are the next farm's.
  void serve() override {
    for (Message result; results_.pop(result);) channel_.post(0, result);
    for (Channel::Letter letter; !ended_ && channel_.take_letter(letter);) {
      if (letter.message.empty()) {
        ended_ = true;
      } else {
        letter.message.pop_back();
        tasks_.push(letter.message);
      }
    }
  }

  Channel& channel_;
  Monitor& monitor_;
  MessageQueue tasks_;
  MessageQueue results_;
  std::atomic<bool> ended_ = false;
};

}  // namespace

// A failure may leave the flag either way: polls call nothing once the monitor has stopped, and the farm is over.
void RankFarm::serve_within_task() {
  if (!within_task_) return;
  within_task_ = false;
  serve();
  within_task_ = true;
}

void RankFarm::work_and_serve(const Message& task, Message& result) {
  result.clear();
  within_task_ = true;
  farm_.work(task, result, 0);
  within_task_ = false;
}

std::unique_ptr<RankFarm> make_rank_farm(Farm& farm, Channel& channel, Monitor& monitor,
                                         std::span<const int> thread_counts) {
  if (channel.rank() == 0) return std::make_unique<CoordinatingRank>(farm, channel, monitor, thread_counts);
  return std::make_unique<WorkingRank>(farm, channel, monitor);
}

}  // namespace cuttree
