#include "base/system/resources.hpp"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#else
#include <sys/resource.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace cuttree {

#ifdef _WIN32

std::int64_t core_quota(const std::string& /*root*/) { return unlimited; }

std::int64_t available_memory(const std::string& /*root*/) {
  MEMORYSTATUSEX status{};
  status.dwLength = sizeof status;
  if (GlobalMemoryStatusEx(&status) == 0) return unlimited;
  return static_cast<std::int64_t>(std::min(status.ullAvailPhys, status.ullAvailPageFile));
}

std::int64_t available_address_space() { return unlimited; }

#else

namespace {

// Empty if it cannot be read, as on any system but Linux.
std::string kernel_text(const std::string& path) {
  const auto close_file = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(close_file)> file(std::fopen(path.c_str(), "re"), close_file);
  std::string text;
  std::array<char, 4096> piece{};
  for (std::size_t count = piece.size(); file && count == piece.size(); text.append(piece.data(), count)) {
    count = std::fread(piece.data(), 1, piece.size(), file.get());
  }
  return text;
}

std::string_view take_until(std::string_view& text, char mark) {
  const std::string_view part = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

bool lists(std::string_view names, std::string_view name) {
  while (!names.empty()) {
    if (take_until(names, ',') == name) return true;
  }
  return false;
}

// Nothing for `max` and -1, which both mean no limit.
std::optional<std::int64_t> first_number(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  std::int64_t number = -1;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number >= 0 ? std::optional(number) : std::nullopt;
}

std::optional<std::int64_t> number_after(std::string_view line_start, std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = take_until(text, '\n');
    if (line.starts_with(line_start)) return first_number(line.substr(line_start.size()));
  }
  return std::nullopt;
}

// The table of mounts spells blanks and backslashes in octal.
std::string mounted_path(std::string_view field) {
  std::string path(take_until(field, '\\'));
  while (field.size() >= 3) {
    path += static_cast<char>((field[0] - '0') * 64 + (field[1] - '0') * 8 + (field[2] - '0'));
    field.remove_prefix(3);
    path += take_until(field, '\\');
  }
  return path == "/" ? "" : path;
}

// The process's group in the hierarchy of this controller, or with none in that of version 2.
std::string_view own_group(std::string_view groups, std::string_view controller) {
  while (!groups.empty()) {
    std::string_view line = take_until(groups, '\n');
    take_until(line, ':');
    const std::string_view controllers = take_until(line, ':');
    if (controller.empty() ? controllers.empty() : lists(controllers, controller)) return line == "/" ? "" : line;
  }
  return {};
}

// The folders of the groups that may limit this process, each with a slash at its end.
std::vector<std::string> group_folders(const std::string& root, std::string_view controller) {
  const std::string groups = kernel_text(root + "/proc/self/cgroup");
  const std::string mounts = kernel_text(root + "/proc/self/mountinfo");
  std::vector<std::string> folders;
  for (std::string_view rest = mounts; !rest.empty();) {
    // Three numbers, the group that is mounted, where, and more; then a dash, the type, a source and the controllers.
    std::string_view line = take_until(rest, '\n');
    const std::size_t dash = line.find(" - cgroup");
    if (dash == std::string_view::npos) continue;
    const bool is_unified = line.substr(dash).starts_with(" - cgroup2 ");
    if (!is_unified && !lists(line.substr(line.rfind(' ') + 1), controller)) continue;
    for (int field = 0; field < 3; ++field) take_until(line, ' ');
    const std::string top = mounted_path(take_until(line, ' ')) + '/';
    const std::string group = std::string(own_group(groups, is_unified ? "" : controller)) + '/';
    if (!group.starts_with(top) || group.starts_with("/../")) continue;
    std::string folder = root + mounted_path(take_until(line, ' ')) + '/';
    folders.push_back(folder);
    for (std::string_view below = std::string_view(group).substr(top.size()); !below.empty();) {
      folders.push_back(folder.append(take_until(below, '/')).append("/"));
    }
  }
  return folders;
}

std::int64_t machine_memory(const std::string& root) {
  if (const auto kibibytes = number_after("MemAvailable:", kernel_text(root + "/proc/meminfo"))) {
    return *kibibytes * 1024;
  }
  const std::int64_t pages = sysconf(_SC_PHYS_PAGES);
  return pages > 0 ? pages * sysconf(_SC_PAGESIZE) : unlimited;
}

}  // namespace

std::int64_t core_quota(const std::string& root) {
  std::int64_t cores = unlimited;
  for (const std::string& folder : group_folders(root, "cpu")) {
    std::string both = kernel_text(folder + "cpu.max");
    if (both.empty()) both = kernel_text(folder + "cpu.cfs_quota_us") + ' ' + kernel_text(folder + "cpu.cfs_period_us");
    std::string_view rest = both;
    const std::int64_t quota = first_number(take_until(rest, ' ')).value_or(0);
    const std::int64_t period = first_number(rest).value_or(0);
    if (quota > 0 && period > 0) cores = std::min(cores, (quota - 1) / period + 1);
  }
  return cores;
}

std::int64_t available_memory(const std::string& root) {
  struct Names {
    const char* limit;
    const char* usage;
    const char* prefix;  // of the figures that count the groups below too
  };
  constexpr std::array limits{Names{"memory.max", "memory.current", ""}, Names{"memory.high", "memory.current", ""},
                              Names{"memory.limit_in_bytes", "memory.usage_in_bytes", "total_"}};
  std::int64_t bytes = machine_memory(root);
  for (const std::string& folder : group_folders(root, "memory")) {
    for (const Names& names : limits) {
      const auto limit = first_number(kernel_text(folder + names.limit));
      if (!limit) continue;
      std::int64_t used = first_number(kernel_text(folder + names.usage)).value_or(0);
      const std::string figures = kernel_text(folder + "memory.stat");
      for (const char* cache : {"active_file ", "inactive_file "}) {
        used -= number_after(std::string(names.prefix) + cache, figures).value_or(0);
      }
      bytes = std::min(bytes, *limit - std::clamp<std::int64_t>(used, 0, *limit));
    }
  }
  return bytes;
}

std::int64_t available_address_space() {
  std::int64_t bytes = unlimited;
  for (const auto& [resource, figure] : {std::pair(RLIMIT_AS, "VmSize:"), std::pair(RLIMIT_DATA, "VmData:")}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur >= static_cast<rlim_t>(unlimited)) continue;
    const std::int64_t used = number_after(figure, kernel_text("/proc/self/status")).value_or(0) * 1024;
    bytes = std::min(bytes, std::max<std::int64_t>(static_cast<std::int64_t>(limit.rlim_cur) - used, 0));
  }
  return bytes;
}

#endif

}  // namespace cuttree
