#include "allocations.h"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

#ifdef __linux__
#include <malloc.h>
#endif

namespace {

std::atomic<std::int64_t> request_count = 0;
std::atomic<std::int64_t> first_failure = 0;
std::atomic<std::int64_t> failure_count = 0;
std::atomic<std::int64_t> live_count = 0;
std::atomic<std::int64_t> live_bytes = 0;
std::atomic<std::int64_t> peak_bytes = 0;

#ifdef _WIN32
void* take(std::size_t size, std::size_t alignment) { return _aligned_malloc(size, alignment); }
void give_back(void* block) { _aligned_free(block); }
#else
void* take(std::size_t size, std::size_t alignment) {
  void* block = nullptr;
  return posix_memalign(&block, alignment, size) == 0 ? block : nullptr;
}
void give_back(void* block) { std::free(block); }
#endif

#ifdef __linux__
std::int64_t size_of(void* block) { return static_cast<std::int64_t>(malloc_usable_size(block)); }
#else
std::int64_t size_of(void* /*block*/) { return 0; }
#endif

void* allocate(std::size_t size, std::align_val_t alignment = std::align_val_t{alignof(std::max_align_t)}) noexcept {
  const std::int64_t failures_so_far = request_count++ - first_failure;
  if (failures_so_far >= 0 && failures_so_far < failure_count) return nullptr;
  void* block = take(std::max<std::size_t>(size, 1), static_cast<std::size_t>(alignment));
  if (block == nullptr) return nullptr;
  ++live_count;
  const std::int64_t bytes = live_bytes += size_of(block);
  std::int64_t peak = peak_bytes;
  while (peak < bytes && !peak_bytes.compare_exchange_weak(peak, bytes)) {
  }
  return block;
}

void* or_throw(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

[[gnu::noinline]] void release(void* block) noexcept {
  if (block == nullptr) return;
  --live_count;
  live_bytes -= size_of(block);
  give_back(block);
}

}  // namespace

void fail_allocations(int64_t successes, int64_t count) {
  request_count = 0;
  first_failure = successes;
  failure_count = count;
}

int64_t stop_failing_allocations() {
  failure_count = 0;
  return request_count;
}

int64_t live_allocations() { return live_count; }

int64_t take_peak_bytes() { return peak_bytes.exchange(live_bytes); }

// A sanitizer brings each form of its own, so none may be left to the default that calls another.
void* operator new(std::size_t size) { return or_throw(allocate(size)); }
void* operator new[](std::size_t size) { return or_throw(allocate(size)); }
void* operator new(std::size_t size, std::align_val_t alignment) { return or_throw(allocate(size, alignment)); }
void* operator new[](std::size_t size, std::align_val_t alignment) { return or_throw(allocate(size, alignment)); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return allocate(size); }
void* operator new[](std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return allocate(size); }

void operator delete(void* block) noexcept { release(block); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { release(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept { release(block); }
void operator delete[](void* block, std::align_val_t /*alignment*/) noexcept { release(block); }
void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept { release(block); }
void operator delete[](void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept { release(block); }
