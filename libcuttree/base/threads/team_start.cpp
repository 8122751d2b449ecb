#include "base/threads/team_start.hpp"

#ifdef _OPENMP
#include <omp.h>
#endif

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <exception>
#include <string_view>
#include <system_error>
#include <thread>
#include <vector>

#include "base/system/affinity.hpp"
#include "base/system/process.hpp"
#include "base/system/resources.hpp"

namespace cuttree {
namespace {

// GNU OpenMP hangs in a forked child, whose pool of threads is gone. R's mclapply forks.
const std::int64_t loading_process = process_id();

thread_local Team* led_team = nullptr;

// 0 unless the variable is set to a count.
int count_in_environment(const char* name) {
  constexpr long most_threads = 1024;
  const char* setting = std::getenv(name);
  return setting != nullptr ? static_cast<int>(std::clamp(std::strtol(setting, nullptr, 10), 0L, most_threads)) : 0;
}

// For Team: 0 if helpers are not to linger.
int cores_to_linger_on() {
  const char* policy = std::getenv("OMP_WAIT_POLICY");
  const bool is_passive = policy != nullptr && (*policy == 'p' || *policy == 'P');
  return is_passive ? 0 : static_cast<int>(usable_cores().count());
}

void lead_team(Team& team, int size, FunctionRef<void()> body, std::exception_ptr& failure) noexcept {
  team.set_size(size);
  led_team = &team;
  try {
    body();
  } catch (...) {
    failure = std::current_exception();
  }
  led_team = nullptr;
  team.dismiss();
}

class OwnThreads {
 public:
  explicit OwnThreads(int core_count) : team_(core_count) {}
  OwnThreads(const OwnThreads&) = delete;
  OwnThreads& operator=(const OwnThreads&) = delete;
  ~OwnThreads() {
    team_.dismiss();
    for (std::thread& helper : helpers_) helper.join();
  }

  [[nodiscard]] Team& team() { return team_; }
  [[nodiscard]] int size() const { return static_cast<int>(helpers_.size()) + 1; }

  // False if the system refused a thread.
  bool grow_to(int wanted) {
    try {
      while (size() < wanted) helpers_.emplace_back(&Team::serve, &team_, size());
      return true;
    } catch (const std::system_error&) {
      return false;
    }
  }

 private:
  Team team_;
  std::vector<std::thread> helpers_;
};

void lead_own_threads(int size, FunctionRef<void()> body, std::exception_ptr& failure) {
  while (true) {
    OwnThreads threads(size > 1 ? cores_to_linger_on() : 0);
    if (threads.grow_to(size)) return lead_team(threads.team(), size, body, failure);
    // The stacks have taken all there was. Half of them leave room for the work.
    size = (threads.size() + 1) / 2;
  }
}

#ifdef _OPENMP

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

// OpenMP keeps the last outermost team of each calling thread, so only a larger one starts threads.
thread_local int kept_team_size = 1;

// OpenMP ends the process when it cannot start a thread, so try first. Taking half of what could be started leaves
// room for the work, and for the trial's threads that the kernel has yet to clear away.
int affordable_team_size(int wanted, int kept) {
  if (wanted <= kept) return wanted;
  const std::size_t stack_bytes = std::max(stack_bytes_at_loading, requested_stack_bytes());
  return kept + startable_threads(2 * (wanted - kept), stack_bytes) / 2;
}

// One parallel region lasts for all the loops, since its end waits for every thread.
void lead_threads(int wanted, FunctionRef<void()> body, std::exception_ptr& failure) {
  // GNU's runtime would wait for ever for the threads that it had in the parent. LLVM's starts afresh.
#ifdef KMP_VERSION_MAJOR
  constexpr bool is_safe = true;
#else
  static const bool is_safe = !may_be_forked();
#endif
  if (wanted == 1 || !is_safe) return lead_own_threads(wanted, body, failure);
  const bool is_outermost = omp_get_level() == 0;
  const int size = affordable_team_size(wanted, is_outermost ? kept_team_size : 1);
  if (size == 1) return lead_own_threads(1, body, failure);
  Team team(cores_to_linger_on());
#pragma omp parallel num_threads(size)
  if (omp_get_thread_num() == 0) {
    if (is_outermost && omp_get_num_threads() > 1) kept_team_size = omp_get_num_threads();
    lead_team(team, omp_get_num_threads(), body, failure);
  } else {
    team.serve(omp_get_thread_num());
  }
}

int runtime_default() { return omp_get_max_threads(); }

int runtime_limit() { return omp_get_active_level() < omp_get_max_active_levels() ? omp_get_thread_limit() : 1; }

#else

void lead_threads(int wanted, FunctionRef<void()> body, std::exception_ptr& failure) {
  lead_own_threads(wanted, body, failure);
}

int count_or_any(const char* name) {
  const int count = count_in_environment(name);
  return count > 0 ? count : std::numeric_limits<int>::max();
}

int runtime_default() { return count_or_any("OMP_NUM_THREADS"); }

int runtime_limit() { return count_or_any("OMP_THREAD_LIMIT"); }

#endif

}  // namespace

int default_thread_count(int core_share, int ranks_on_machine) {
  if (count_in_environment("OMP_NUM_THREADS") > 0) return runtime_default();
  const int cores = std::min({runtime_default(), static_cast<int>(usable_cores().count()), core_share});
  return static_cast<int>(std::max<std::int64_t>(1, std::min<std::int64_t>(cores, core_quota() / ranks_on_machine)));
}

int allowed_thread_count(int wanted) {
  if (wanted == 1 || process_id() != loading_process) return 1;
  if (led_team == nullptr) return std::min(wanted > 0 ? wanted : default_thread_count(), runtime_limit());
  // A progress callback may call the library from inside a loop.
  if (led_team->is_busy()) return 1;
  return wanted > 0 ? std::min(wanted, led_team->size()) : led_team->size();
}

void with_team(int wanted, FunctionRef<void()> body) {
  if (led_team != nullptr) return body();
  std::exception_ptr failure;
  lead_threads(allowed_thread_count(wanted), body, failure);
  if (failure) std::rethrow_exception(failure);
}

Team* current_team() { return led_team; }

}  // namespace cuttree
