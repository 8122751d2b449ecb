#include "executor/threads/team.hpp"

#ifdef _OPENMP
#include <omp.h>
#endif

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "base/system/affinity.hpp"
#include "base/system/process.hpp"

namespace cuttree {

#ifdef _OPENMP

namespace {

// The most that any runtime's setting asks for; 0 if none is set. A number without a unit counts kibibytes.
std::size_t requested_stack_bytes() {
  constexpr std::string_view units = "bBkKmMgGtT";
  constexpr unsigned long long beyond_any_memory = 1ULL << 60U;
  std::size_t most = 0;
  for (const char* name : {"OMP_STACKSIZE", "OMP_STACKSIZE_ALL", "GOMP_STACKSIZE", "KMP_STACKSIZE"}) {
    const char* setting = std::getenv(name);
    if (setting == nullptr) continue;
    const std::size_t letter = std::string_view(setting).find_first_of(units);
    const std::size_t shift = 10 * (letter == std::string_view::npos ? 1 : units.find(setting[letter]) / 2);
    most =
        std::max<std::size_t>(most, std::min(std::strtoull(setting, nullptr, 10), beyond_any_memory >> shift) << shift);
  }
  return most;
}

// GNU's runtime reads its settings when it is loaded, and LLVM's when it is first used.
const std::size_t stack_bytes_at_loading = requested_stack_bytes();

// OpenMP keeps the last team of each calling thread, so only a larger one starts threads.
thread_local int kept_team_size = 1;

// OpenMP ends the process when it cannot start a thread, so try first. Taking half of what could be started leaves
// room for the work, and for the trial's threads that the kernel has yet to clear away.
int affordable_team_size(int wanted) {
  if (wanted > kept_team_size) {
    const std::size_t stack_bytes = std::max(stack_bytes_at_loading, requested_stack_bytes());
    wanted = kept_team_size + startable_threads(2 * (wanted - kept_team_size), stack_bytes) / 2;
  }
  if (wanted > 1) kept_team_size = wanted;
  return wanted;
}

class OpenMpTeam : public Team {
 public:
  explicit OpenMpTeam(int size) : size_(size) {}

  void run(Job job) override {
    if (size_ == 1) return job(0, 1);
#pragma omp parallel num_threads(size_)
    job(omp_get_thread_num(), omp_get_num_threads());
  }

 private:
  int size_;
};

}  // namespace

int default_thread_count() { return omp_get_max_threads(); }

std::unique_ptr<Team> start_team(int wanted) {
  // GNU's runtime would wait for ever for the threads that it had in the parent. LLVM's starts afresh.
#ifdef KMP_VERSION_MAJOR
  constexpr bool is_safe = true;
#else
  static const bool is_safe = !may_be_forked();
#endif
  return is_safe ? std::make_unique<OpenMpTeam>(affordable_team_size(wanted)) : start_own_team(wanted);
}

#else

int default_thread_count() {
  constexpr long most_threads = 1024;
  const char* setting = std::getenv("OMP_NUM_THREADS");
  const long count = setting != nullptr ? std::strtol(setting, nullptr, 10) : 0;
  return count > 0 ? static_cast<int>(std::min(count, most_threads)) : static_cast<int>(usable_cores().count());
}

std::unique_ptr<Team> start_team(int wanted) { return start_own_team(wanted); }

#endif

}  // namespace cuttree
