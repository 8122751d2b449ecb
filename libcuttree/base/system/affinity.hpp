// The cores that this process may run on. All is inline, since libcuttree_mpi sees no private symbol of the core.
#pragma once

#ifdef __linux__
#include <sched.h>
#endif

#include <bitset>
#include <cstddef>
#include <thread>

namespace cuttree {

// Plain bytes, so that ranks can join their sets with a bitwise or.
using CoreSet = std::bitset<1024>;

// Those of the calling thread. Where the system has no such mask, or will not tell it, all cores.
inline CoreSet usable_cores() {
  CoreSet cores;
#ifdef __linux__
  if (cpu_set_t mask; sched_getaffinity(0, sizeof mask, &mask) == 0) {
    for (std::size_t core = 0; core < cores.size(); ++core) cores[core] = CPU_ISSET(core, &mask) != 0;
    return cores;
  }
#endif
  const std::size_t count = std::thread::hardware_concurrency();
  for (std::size_t core = 0; core < cores.size(); ++core) cores[core] = core == 0 || core < count;
  return cores;
}

}  // namespace cuttree
