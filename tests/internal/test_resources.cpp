// The limits of control groups, read from mock copies of /proc and /sys, and the workers that fit in them.
#include <filesystem>
#include <fstream>
#include <initializer_list>
#include <string>
#include <utility>

#include "base/system/resources.hpp"
#include "strategy/classic/footprint.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;

namespace {

const char* const root = "mock_system";

using Files = std::initializer_list<std::pair<const char*, const char*>>;

void put(Files files) {
  for (const auto& [name, text] : files) {
    const std::filesystem::path path = std::filesystem::path(root) / name;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path) << text << '\n';
  }
}

int clear(void** /*state*/) {
  std::filesystem::remove_all(root);
  return 0;
}

void mount(const char* groups, const char* mounts) {
  clear(nullptr);
  put({{"proc/self/cgroup", groups},
       {"proc/self/mountinfo", mounts},
       {"proc/meminfo", "MemTotal:  9000 kB\nMemFree:  10 kB\nMemAvailable:    1000 kB"}});
}

const char* const unified =
    "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
    "30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate";

void the_tightest_quota_of_nested_groups_counts(void** /*state*/) {
  mount("0::/pod/box/job", unified);
  assert_int_equal(core_quota(root), unlimited);
  put({{"sys/fs/cgroup/pod/box/job/cpu.max", "max 100000"}, {"sys/fs/cgroup/other/cpu.max", "1000 100000"}});
  assert_int_equal(core_quota(root), unlimited);
  put({{"sys/fs/cgroup/pod/box/cpu.max", "800000 100000"}});
  assert_int_equal(core_quota(root), 8);
  put({{"sys/fs/cgroup/pod/cpu.max", "125000 50000"}});
  assert_int_equal(core_quota(root), 3);
  put({{"sys/fs/cgroup/pod/box/job/cpu.max", "1000 100000"}});
  assert_int_equal(core_quota(root), 1);
}

void a_container_sees_its_own_group_at_the_top(void** /*state*/) {
  mount("0::/", unified);
  put({{"sys/fs/cgroup/cpu.max", "400000 100000"}});
  assert_int_equal(core_quota(root), 4);

  mount("5:cpuset:/elsewhere\n4:cpu,cpuacct:/docker/a b/job\n0::/",
        "31 22 0:27 / /sys/cpuset rw - cgroup cgroup rw,cpuset\n"
        "32 22 0:28 /docker/a /sys/neighbour rw - cgroup cgroup rw,cpu,cpuacct\n"
        "33 22 0:28 /docker/a\\040b /sys/my\\040cpu rw - cgroup cgroup rw,cpu,cpuacct");
  put({{"sys/neighbour/cpu.cfs_quota_us", "1000"},
       {"sys/neighbour/cpu.cfs_period_us", "100000"},
       {"sys/my cpu/cpu.cfs_quota_us", "600000"},
       {"sys/my cpu/cpu.cfs_period_us", "100000"},
       {"sys/my cpu/job/cpu.cfs_quota_us", "-1"},
       {"sys/my cpu/job/cpu.cfs_period_us", "100000"}});
  assert_int_equal(core_quota(root), 6);
  put({{"sys/my cpu/job/cpu.cfs_quota_us", "200000"}});
  assert_int_equal(core_quota(root), 2);
}

void missing_and_damaged_files_set_no_limit(void** /*state*/) {
  clear(nullptr);
  assert_int_equal(core_quota(root), unlimited);
  assert_true(available_memory(root) > 0);
  for (const char* text : {"", "100000", "100000 0", "x y", "99999999999999999999999 1"}) {
    mount("0::/", unified);
    put({{"sys/fs/cgroup/cpu.max", text}});
    assert_int_equal(core_quota(root), unlimited);
  }
  mount("::\nnonsense", " - cgroup2 \n1 2 3 \\0 \\ - cgroup2 x y");
  assert_int_equal(core_quota(root), unlimited);
}

void memory_is_the_least_room_of_the_machine_and_the_groups(void** /*state*/) {
  mount("0::/pod/job", unified);
  put({{"sys/fs/cgroup/pod/job/memory.max", "max"}});
  assert_int_equal(available_memory(root), 1024000);
  put({{"sys/fs/cgroup/pod/memory.max", "9000"},
       {"sys/fs/cgroup/pod/memory.current", "5000"},
       {"sys/fs/cgroup/pod/memory.stat", "anon 4700\ninactive_file 200\nactive_file 100"}});
  assert_int_equal(available_memory(root), 4300);
  put({{"sys/fs/cgroup/pod/job/memory.high", "2000"}, {"sys/fs/cgroup/pod/job/memory.current", "2500"}});
  assert_int_equal(available_memory(root), 0);

  mount("4:memory:/job", "36 22 0:36 / /sys/memory rw - cgroup cgroup rw,memory");
  put({{"sys/memory/memory.limit_in_bytes", "9223372036854771712"},
       {"sys/memory/job/memory.limit_in_bytes", "8000"},
       {"sys/memory/job/memory.usage_in_bytes", "3000"},
       {"sys/memory/job/memory.stat", "inactive_file 1\ntotal_inactive_file 500"}});
  assert_int_equal(available_memory(root), 5500);
}

void fewer_workers_fit_in_less_memory_but_always_one(void** /*state*/) {
  const Network network{10'000, std::vector<Edge>(100'000)};
  constexpr std::int64_t gibibyte = 1 << 30;
  const Footprint plain(network, false, false);
  const std::int64_t workers = plain.workers_within(gibibyte, unlimited);
  // Each has at least a residual capacity for each arc.
  assert_in_range(workers, 100, gibibyte / (16 * std::ssize(network.edges)));
  assert_in_range(plain.workers_within(gibibyte / 2, unlimited), workers / 2 - 2, workers / 2);
  assert_in_range(plain.workers_within(unlimited, gibibyte), 2, workers - 1);
  assert_in_range(Footprint(network, false, true).workers_within(gibibyte, unlimited), 2, workers - 1);
  assert_int_equal(plain.workers_within(0, unlimited), 1);
  assert_int_equal(plain.workers_within(unlimited, 0), 1);
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {
      cmocka_unit_test(the_tightest_quota_of_nested_groups_counts),
      cmocka_unit_test(a_container_sees_its_own_group_at_the_top),
      cmocka_unit_test(missing_and_damaged_files_set_no_limit),
      cmocka_unit_test(memory_is_the_least_room_of_the_machine_and_the_groups),
      cmocka_unit_test(fewer_workers_fit_in_less_memory_but_always_one),
  };
  return cmocka_run_group_tests(tests, nullptr, clear);
}
