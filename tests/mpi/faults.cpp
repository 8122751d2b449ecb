#include "faults.h"

#include <mpi.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <new>

namespace {

class Fault {
 public:
  std::int64_t plan(std::int64_t number) {
    failing_call_ = number;
    return calls_.exchange(0);
  }
  bool strikes() { return calls_++ == failing_call_; }

 private:
  std::atomic<std::int64_t> failing_call_ = -1;
  std::atomic<std::int64_t> calls_ = 0;
};

Fault allocation_fault;
Fault send_fault;
std::atomic<std::int64_t> live_count = 0;
int longest_count = 0;

}  // namespace

int64_t fail_allocation(int64_t number) { return allocation_fault.plan(number); }
int64_t fail_send(int64_t number) { return send_fault.plan(number); }
int64_t live_allocations() { return live_count; }
int longest_send() { return longest_count; }

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  void* block = std::malloc(std::max<std::size_t>(size, 1));
  if (block != nullptr) ++live_count;
  return block;
}

void* operator new(std::size_t size) {
  void* block = allocation_fault.strikes() ? nullptr : operator new(size, std::nothrow);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
  if (block != nullptr) --live_count;
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

int MPI_Issend(const void* words, int count, MPI_Datatype type, int target, int tag, MPI_Comm communicator,
               MPI_Request* request) {
  longest_count = std::max(longest_count, count);
  return send_fault.strikes() ? MPI_ERR_OTHER : PMPI_Issend(words, count, type, target, tag, communicator, request);
}
