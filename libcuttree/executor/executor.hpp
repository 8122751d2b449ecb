// Where a strategy runs: the threads of one process, or of each of several ranks.
//
// Every rank holds the graph and runs the same strategy code. Ranks meet only in exchange() and farm(), which all
// must call in the same order. A failure on one rank comes out of those calls as an exception on the others.
#pragma once

#include <cstdint>
#include <vector>

#include "base/options.hpp"
#include "base/statistics.hpp"
#include "base/threads/threads.hpp"

namespace cuttree {

using Message = std::vector<std::int64_t>;

// Tasks that a coordinator hands out one by one, and whose results may come back late and in any order.
class Farm {
 public:
  Farm() = default;
  Farm(const Farm&) = delete;
  Farm& operator=(const Farm&) = delete;
  virtual ~Farm() = default;

  // Coordinator: on rank 0, one call at a time. False when there is no task now; the farm ends when there is
  // none and none is out.
  virtual bool next_task(Message& task) = 0;
  virtual void accept(const Message& result) = 0;

  // Worker: on any rank, side by side. `thread` indexes this rank's scratch memory. `result` comes in empty.
  virtual void work(const Message& task, Message& result, int thread) = 0;
};

class Executor {
 public:
  Executor() = default;
  Executor(const Executor&) = delete;
  Executor& operator=(const Executor&) = delete;
  virtual ~Executor() = default;

  [[nodiscard]] virtual const Threads& threads() const = 0;
  [[nodiscard]] virtual int rank() const = 0;
  [[nodiscard]] virtual int rank_count() const = 0;

  // Gives every rank the message of each, in order of rank.
  virtual std::vector<Message> exchange(Message mine) = 0;
  // Runs a farm to its end. Only rank 0's coordinator has seen the results.
  virtual void farm(Farm& farm) = 0;
};

// All that a strategy needs beside the graph. It adds this rank's own work to the statistics, such as `arc_scans`.
struct Run {
  const Options& options;
  Monitor& monitor;
  Executor& executor;
  Statistics& statistics;
};

}  // namespace cuttree
