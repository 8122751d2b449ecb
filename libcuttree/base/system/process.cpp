#include "base/system/process.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <memory>
#include <mutex>
#include <vector>

namespace cuttree {

std::int64_t process_id() { return getpid(); }

bool draw_entropy(void* bytes, std::size_t count) { return getentropy(bytes, count) == 0; }

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{2} << 20U;
  if (std::align(huge_page, huge_page, block, bytes) != nullptr) {
    madvise(block, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

int startable_threads(int wanted, std::size_t stack_bytes) {
  std::vector<pthread_t> started;
  started.reserve(wanted);
  std::mutex gate;
  const auto pass_gate = [](void* mutex) -> void* {
    const std::lock_guard passing(*static_cast<std::mutex*>(mutex));
    return nullptr;
  };
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return 0;
  if (stack_bytes > 0) pthread_attr_setstacksize(&attributes, stack_bytes);
  gate.lock();
  for (pthread_t thread; std::ssize(started) < wanted && pthread_create(&thread, &attributes, pass_gate, &gate) == 0;) {
    started.push_back(thread);
  }
  gate.unlock();
  for (const pthread_t thread : started) pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  return static_cast<int>(started.size());
}

}  // namespace cuttree
