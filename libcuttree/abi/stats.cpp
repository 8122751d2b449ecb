#include <cmath>
#include <vector>

#include "abi/guard.hpp"
#include "base/text.hpp"

using namespace cuttree;

// Numbers have their text too, so that it can be lent out.
struct cuttree_stats {
  std::vector<Statistics::Entry> entries;
};

namespace {

const Statistics::Entry& entry_named(const cuttree_stats* stats, const char* name) {
  std::string known;
  for (const auto& entry : required(stats, "stats").entries) {
    if (entry.name == required_text(name, "name")) return entry;
    known += concat(known.empty() ? "; there are " : ", ", entry.name);
  }
  fail(CUTTREE_ERROR_ARGUMENT, "no statistic is named ", quote(required_text(name, "name")), known);
}

}  // namespace

cuttree_stats* cuttree::new_stats(const Statistics& statistics) {
  std::vector<Statistics::Entry> entries = statistics.entries();
  for (auto& entry : entries) {
    if (entry.is_number) entry.text = std::isfinite(entry.number) ? plain_number(entry.number) : "null";
  }
  return new cuttree_stats{std::move(entries)};
}

cuttree_status cuttree_stats_count(const cuttree_stats* stats, int32_t* count) {
  return guard([&] { required(count, "count") = static_cast<int32_t>(required(stats, "stats").entries.size()); });
}

cuttree_status cuttree_stats_entry(const cuttree_stats* stats, int32_t index, const char** name, int32_t* is_number) {
  return guard([&] {
    auto& result = output(name, "name");
    const auto& entries = required(stats, "stats").entries;
    if (index < 0 || index >= std::ssize(entries)) {
      fail(CUTTREE_ERROR_ARGUMENT, "entry ", index, " is out of range: there are ", entries.size());
    }
    required(is_number, "is_number") = entries[index].is_number ? 1 : 0;
    result = entries[index].name.c_str();
  });
}

cuttree_status cuttree_stats_get(const cuttree_stats* stats, const char* name, const char** value) {
  return guard([&] {
    auto& result = output(value, "value");
    result = entry_named(stats, name).text.c_str();
  });
}

cuttree_status cuttree_stats_get_double(const cuttree_stats* stats, const char* name, double* value) {
  return guard([&] {
    const auto& entry = entry_named(stats, name);
    if (!entry.is_number) fail(CUTTREE_ERROR_ARGUMENT, "the statistic ", entry.name, " is text, not a number");
    required(value, "value") = entry.number;
  });
}

cuttree_status cuttree_stats_to_json(const cuttree_stats* stats, char** text) {
  return guard([&] {
    auto& result = output(text, "text");
    std::string json = "{";
    for (const auto& entry : required(stats, "stats").entries) {
      json += json.size() > 1 ? ",\n  " : "\n  ";
      append_json_string(json, entry.name);
      json += ": ";
      if (entry.is_number) {
        json += entry.text;
      } else {
        append_json_string(json, entry.text);
      }
    }
    result = new_text(json + "\n}\n");
  });
}

void cuttree_stats_free(cuttree_stats* stats) { delete stats; }
