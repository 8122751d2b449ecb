#include "io/table/column_names.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "io/stream/words.hpp"

namespace cuttree {
namespace {

constexpr std::string_view name_fillers = "node vertex id nid nodeid vertexid name label index idx";

// The name is one of the words, alone or beside a filler: from, fromnodeid, nodefrom.
bool names_an_end(std::string_view name, std::string_view words) {
  for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
    if (name == word || (name.starts_with(word) && is_among(name.substr(word.size()), name_fillers)) ||
        (name.ends_with(word) && is_among(name.substr(0, name.size() - word.size()), name_fillers))) {
      return true;
    }
  }
  return false;
}

template <class IsSource, class IsTarget>
std::optional<EndColumns> find_pair(const std::vector<std::string>& names, EndColumns::Sign sign,
                                    const IsSource& is_source, const IsTarget& is_target) {
  const auto source = std::find_if(names.begin(), names.end(), is_source);
  const auto target = std::find_if(names.begin(), names.end(), is_target);
  if (source == names.end() || target == names.end()) return std::nullopt;
  return EndColumns{static_cast<std::size_t>(source - names.begin()), static_cast<std::size_t>(target - names.begin()),
                    sign};
}

std::optional<EndColumns> find_exact_pair(const std::vector<std::string>& names, EndColumns::Sign sign,
                                          std::string_view source, std::string_view target) {
  return find_pair(
      names, sign, [&](const std::string& name) { return name == source; },
      [&](const std::string& name) { return name == target; });
}

std::optional<EndColumns> find_word_pair(const std::vector<std::string>& names) {
  constexpr std::array<std::array<std::string_view, 2>, 6> pairs{
      {{"source", "target"},
       {"from", "to"},
       {"source src origin from", "target tgt trg dst dest destination sink to"},
       {"tail", "head"},
       {"sender", "receiver recipient"},
       {"start init", "end term"}}};
  if (const auto found = find_exact_pair(names, EndColumns::Sign::words, "from", "to")) return found;
  for (const auto& pair : pairs) {
    const auto found = find_pair(
        names, EndColumns::Sign::words, [&](const std::string& name) { return names_an_end(name, pair[0]); },
        [&](const std::string& name) { return names_an_end(name, pair[1]); });
    if (found) return found;
  }
  return std::nullopt;
}

std::optional<EndColumns> find_numbered_pair(const std::vector<std::string>& names) {
  std::string_view stems = "node vertex protein gene id nodeid v n user name item actor author interactor";
  for (std::string_view word = take_word(stems); !word.empty(); word = take_word(stems)) {
    const std::string stem(word);
    if (const auto found = find_exact_pair(names, EndColumns::Sign::numbered, stem + '1', stem + '2')) return found;
    if (stem.size() == 1) continue;
    if (const auto found = find_exact_pair(names, EndColumns::Sign::numbered, stem + 'a', stem + 'b')) return found;
  }
  return std::nullopt;
}

// The rest of a name whose first or last word is one of the marks; empty for any other name.
std::string stem_beside(std::string_view name, std::string_view marks) {
  constexpr std::string_view gaps = " _-.";
  const std::size_t first_gap = name.find_first_of(gaps);
  const std::size_t last_gap = name.find_last_of(gaps);
  if (first_gap == std::string_view::npos || weight_rank(name)) return {};
  std::string stem;
  if (is_among(lower_case(name.substr(0, first_gap)), marks)) stem = plain_name(name.substr(first_gap));
  if (is_among(lower_case(name.substr(last_gap + 1)), marks)) stem = plain_name(name.substr(0, last_gap));
  return whole_number(stem) || weight_rank(stem) || is_time_name(stem) ? std::string() : stem;
}

std::optional<EndColumns> find_alike_pair(std::span<const std::string> names) {
  constexpr std::array<std::array<std::string_view, 2>, 4> pairs{
      {{"from source src origin", "to target dst dest destination"}, {"local", "remote"}, {"a", "b z"}, {"1", "2"}}};
  // The search is quadratic.
  constexpr std::size_t most_columns = 32;
  names = names.first(std::min(names.size(), most_columns));
  for (std::size_t source = 0; source < names.size(); ++source) {
    for (const auto& pair : pairs) {
      const std::string stem = stem_beside(names[source], pair[0]);
      for (std::size_t target = 0; target < names.size() && !stem.empty(); ++target) {
        if (target != source && stem_beside(names[target], pair[1]) == stem) {
          return EndColumns{source, target, EndColumns::Sign::alike};
        }
      }
    }
  }
  return std::nullopt;
}

// Times and places of an edge may be named like its ends: `node1,node2,start,end` and `u,v,from,to`. Such a pair
// yields to one that stands before it.
bool comes_first(const std::optional<EndColumns>& a, const std::optional<EndColumns>& b) {
  return a && (!b || std::max(a->source, a->target) < std::min(b->source, b->target));
}

}  // namespace

std::string plain_name(std::string_view name) {
  std::string plain = lower_case(name);
  std::erase_if(plain, [](char c) {
    return static_cast<unsigned char>(c) < 0x80 && (c < 'a' || c > 'z') && (c < '0' || c > '9');
  });
  return plain;
}

std::optional<EndColumns> find_end_columns(std::span<const std::string> names) {
  if (names.size() < 2 || std::all_of(names.begin(), names.end(), whole_number)) return std::nullopt;
  std::vector<std::string> plain;
  for (const std::string& name : names) plain.push_back(plain_name(name));
  if (const auto found = find_exact_pair(plain, EndColumns::Sign::words, "source", "target")) return found;
  auto best = find_word_pair(plain);
  for (const auto& other : {find_numbered_pair(plain), find_exact_pair(plain, EndColumns::Sign::letters, "u", "v"),
                            find_exact_pair(plain, EndColumns::Sign::letters, "i", "j")}) {
    if (comes_first(other, best)) best = other;
  }
  return best ? best : find_alike_pair(names);
}

bool are_twin_names(std::string_view a, std::string_view b) {
  const std::string first = plain_name(a);
  const std::string second = plain_name(b);
  return first.size() > 1 && first.size() == second.size() &&
         (second.starts_with(first.substr(0, first.size() - 1)) || second.ends_with(first.substr(1)));
}

std::optional<int> weight_rank(std::string_view name) {
  const std::string plain = plain_name(name);
  const auto holds = [&](std::string_view word) { return plain.find(word) != std::string::npos; };
  if (is_among(plain, "weight weights edgeweight")) return 0;
  if (is_among(plain, "capacity capacities cap")) return 1;
  if (is_among(plain, "value score combinedscore strength w wt wgt")) return 2;
  if (holds("weight") || holds("capacity")) return 3;
  if (plain.ends_with("score") || holds("bandwidth") || plain.ends_with("mbps") || plain.ends_with("gbps") ||
      is_among(plain, "count frequency freq similarity amount volume val")) {
    return 4;
  }
  if (is_among(plain, "cost length distance dist flow")) return 5;
  // What R and pandas call a third column that has no name.
  if (is_among(plain, "v3 2")) return 6;
  return std::nullopt;
}

bool is_time_name(std::string_view name) {
  return is_among(plain_name(name), "time timestamp unixts ts date datetime year day");
}

bool is_index_name(std::string_view name) {
  const std::string plain = plain_name(name);
  return plain.empty() || is_among(plain, "id index edge edgeid row unnamed0");
}

}  // namespace cuttree
