#include "executor/simulated_executor.hpp"

#include <utility>

namespace cuttree {

void SimulatedExecutor::farm(Farm& farm) {
  std::vector<Message> tasks_out;
  Message result;
  while (true) {
    for (Message task; std::ssize(tasks_out) < worker_count_ && farm.next_task(task); task = {}) {
      tasks_out.push_back(std::move(task));
    }
    if (tasks_out.empty()) return;
    threads().monitor().poll();
    std::swap(tasks_out[random_.below(tasks_out.size())], tasks_out.back());
    result.clear();
    farm.work(tasks_out.back(), result, 0);
    tasks_out.pop_back();
    farm.accept(result);
  }
}

}  // namespace cuttree
