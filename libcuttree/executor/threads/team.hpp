// Threads that run one job together, the calling thread among them. OpenMP lends them where that is safe.
#pragma once

#include <memory>

#include "base/function_ref.hpp"

namespace cuttree {

class Team {
 public:
  // Takes the thread's number, which is 0 on the calling thread, and how many threads run it. It must not throw.
  using Job = FunctionRef<void(int, int)>;

  virtual ~Team() = default;

  // Returns when the job has returned on each thread.
  virtual void run(Job job) = 0;
};

// OMP_NUM_THREADS, or else the cores that the process may use.
int default_thread_count();

// Of this many threads, or fewer if the process cannot afford them.
std::unique_ptr<Team> start_team(int wanted);

// The same, of threads that start now and end with the team.
std::unique_ptr<Team> start_own_team(int wanted);

}  // namespace cuttree
