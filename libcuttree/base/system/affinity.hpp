// The cores that this process may run on. All is inline, since libcuttree_mpi sees no private symbol of the core.
#pragma once

#ifdef __linux__
#include <sched.h>
#include <unistd.h>
#endif
#ifdef _OPENMP
#include <omp.h>
#endif

#include <array>
#include <bitset>
#include <cstddef>
#include <thread>

namespace cuttree {

// Plain bytes, so that ranks can join their sets with a bitwise or.
using CoreSet = std::bitset<1024>;

// Where the system has no such mask, or will not tell it, all cores.
inline CoreSet cores_in_mask([[maybe_unused]] bool of_parent) {
  CoreSet cores;
#ifdef __linux__
  if (cpu_set_t mask; sched_getaffinity(of_parent ? getppid() : 0, sizeof mask, &mask) == 0) {
    for (std::size_t core = 0; core < cores.size(); ++core) cores[core] = CPU_ISSET(core, &mask) != 0;
    return cores;
  }
#endif
  const std::size_t count = std::thread::hardware_concurrency();
  for (std::size_t core = 0; core < cores.size(); ++core) cores[core] = core == 0 || core < count;
  return cores;
}

inline CoreSet parent_cores() { return cores_in_mask(true); }

// OpenMP, when told to bind threads, narrows the first one's mask to a single place. The others are usable too.
inline CoreSet usable_cores() {
  CoreSet cores = cores_in_mask(false);
#ifdef _OPENMP
  std::array<int, CoreSet().size()> numbers{};
  for (int place = 0; place < omp_get_num_places(); ++place) {
    const auto count = static_cast<std::size_t>(omp_get_place_num_procs(place));
    if (count > numbers.size()) continue;
    omp_get_place_proc_ids(place, numbers.data());
    for (std::size_t i = 0; i < count; ++i) cores[static_cast<std::size_t>(numbers[i]) % cores.size()] = true;
  }
#endif
  return cores;
}

}  // namespace cuttree
