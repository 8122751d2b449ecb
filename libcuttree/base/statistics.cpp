#include "base/statistics.hpp"

namespace cuttree {

void Statistics::set_text(std::string_view name, std::string_view text) {
  Entry& target = entry(name);
  target.text = text;
  target.is_number = false;
}

const Statistics::Entry* Statistics::find(std::string_view name) const {
  for (const Entry& candidate : entries_) {
    if (candidate.name == name) return &candidate;
  }
  return nullptr;
}

double Statistics::number(std::string_view name) const {
  const Entry* found = find(name);
  return found != nullptr ? found->number : 0;
}

Statistics::Entry& Statistics::entry(std::string_view name) {
  if (const Entry* found = find(name)) return entries_[static_cast<std::size_t>(found - entries_.data())];
  return entries_.emplace_back(Entry{std::string(name), {}});
}

}  // namespace cuttree
