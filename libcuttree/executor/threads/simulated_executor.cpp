#include "executor/threads/simulated_executor.hpp"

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
    const Stopwatch clock;
    farm.work(tasks_out.back(), result, 0);
    statistics_.add("simulated_seconds", clock.seconds() / static_cast<double>(tasks_out.size()));
    statistics_.add("messages", 2);
    statistics_.add("bytes", (tasks_out.back().size() + result.size()) * sizeof(Message::value_type));
    tasks_out.pop_back();
    farm.accept(result);
  }
}

}  // namespace cuttree
