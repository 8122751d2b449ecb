#include "executor/threads/thread_executor.hpp"

#include <utility>

#include "executor/coordinator.hpp"

namespace cuttree {

std::vector<Message> ThreadExecutor::exchange(Message mine) {
  std::vector<Message> all;
  all.push_back(std::move(mine));
  return all;
}

void ThreadExecutor::farm(Farm& farm) {
  Coordinator coordinator(farm, threads_.monitor());
  threads_.for_each(threads_.count(), [&](std::size_t, int thread) { coordinator.work_until_finished(thread); });
}

}  // namespace cuttree
