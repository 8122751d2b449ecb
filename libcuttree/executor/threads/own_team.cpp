#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "executor/backoff.hpp"
#include "executor/threads/team.hpp"

namespace cuttree {
namespace {

class OwnTeam : public Team {
 public:
  OwnTeam() = default;
  OwnTeam(const OwnTeam&) = delete;
  OwnTeam& operator=(const OwnTeam&) = delete;
  ~OwnTeam() override {
    announce(nullptr);
    for (std::thread& worker : workers_) worker.join();
  }

  [[nodiscard]] int size() const { return static_cast<int>(workers_.size()) + 1; }

  // Before the first job. False if the system refused a thread.
  bool grow_to(int wanted) {
    try {
      while (size() < wanted) workers_.emplace_back(&OwnTeam::serve, this, size());
      return true;
    } catch (const std::system_error&) {
      return false;
    }
  }

  void run(Job job) override {
    busy_workers_.store(size() - 1, std::memory_order_relaxed);
    announce(&job);
    job(0, size());
    for (const Backoff backoff; busy_workers_.load(std::memory_order_acquire) > 0;) backoff.pause();
  }

 private:
  // Null ends the workers.
  void announce(const Job* job) {
    {
      const std::lock_guard lock(mutex_);
      job_ = job;
      job_count_.fetch_add(1, std::memory_order_release);
    }
    announced_.notify_all();
  }

  void serve(int thread) {
    for (std::uint64_t jobs_done = 0;; ++jobs_done) {
      const auto has_news = [&] { return job_count_.load(std::memory_order_acquire) > jobs_done; };
      // The next loop often follows at once, and waking from sleep would take longer than it does.
      for (const Backoff backoff; !has_news() && backoff.is_spinning();) backoff.pause();
      if (!has_news()) {
        std::unique_lock lock(mutex_);
        announced_.wait(lock, has_news);
      }
      if (job_ == nullptr) return;
      (*job_)(thread, size());
      busy_workers_.fetch_sub(1, std::memory_order_release);
    }
  }

  std::vector<std::thread> workers_;
  std::mutex mutex_;
  std::condition_variable announced_;
  const Job* job_ = nullptr;
  std::atomic<std::uint64_t> job_count_ = 0;
  std::atomic<int> busy_workers_ = 0;
};

}  // namespace

std::unique_ptr<Team> start_own_team(int wanted) {
  auto team = std::make_unique<OwnTeam>();
  if (team->grow_to(wanted)) return team;
  // The stacks have taken all there was. Half of them leave room for the work.
  const int half = (team->size() + 1) / 2;
  team.reset();
  team = std::make_unique<OwnTeam>();
  team->grow_to(half);
  return team;
}

}  // namespace cuttree
