// How much processor time and memory the system leaves this process. Each call asks anew.
#pragma once

#include <cstdint>
#include <limits>
#include <string>

namespace cuttree {

// Also where the system does not tell.
constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

// These two heed the process's control groups, of either version, and all groups above them. Tests give a `root`
// that holds their own /proc and /sys.

// The cores that the quota of processor time would keep busy, rounded up.
std::int64_t core_quota(const std::string& root = "");
// The bytes that can be filled without swapping, counting cached files as free. Other processes compete for them.
std::int64_t available_memory(const std::string& root = "");

// The bytes that the process may still map under its own limits.
std::int64_t available_address_space();

}  // namespace cuttree
