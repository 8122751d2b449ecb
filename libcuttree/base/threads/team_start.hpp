// How many threads to take, and where they come from: OpenMP lends them where that is safe.
#pragma once

#include <limits>

#include "base/function_ref.hpp"
#include "base/threads/team.hpp"

namespace cuttree {

// OMP_NUM_THREADS, or else the cores that the process may use, within its share of the quota of its control group.
// A rank gives its share of the cores, and the number of ranks that share the quota.
int default_thread_count(int core_share = std::numeric_limits<int>::max(), int ranks_on_machine = 1);

// The wanted count, or for 0 the default, within OMP_THREAD_LIMIT. It is 1 where a team may not start.
int allowed_thread_count(int wanted);

// Runs the body as the leader of a team, which serves every Threads that this thread uses meanwhile. The team has the
// allowed count, or fewer if OpenMP or the system gives no more. If the thread has a team already, that one stays.
void with_team(int wanted, FunctionRef<void()> body);

// Null outside with_team().
Team* current_team();

}  // namespace cuttree
