// The work that `verify` does, in arc scans, which are exact on any number of threads.
#include <cstdio>
#include <string>
#include <variant>
#include <vector>

#include "families.hpp"
#include "proofs.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;

namespace {

struct Kind {
  const char* name;
  double most_scans_an_edge;  // with room for another choice among tied trees
  std::variant<Band, std::string> family;
};

// Flows from scratch would take thousands of scans an edge on the rising rings, and hundreds under the hubs.
std::vector<Kind> kinds() {
  constexpr Vertex n = 8000;
  return {
      {"scale-free", 11, "ba:16000:5"},
      {"random", 42, "er:16000:64000:100"},
      {"grid", 130, "grid:127:127:100"},
      {"clusters", 42, "noi:16000:64000:20"},
      {"heavy path", 36, "path:8000:40000:4000"},
      {"wheel", 70, "wheel:8000"},
      {"tours", 130, "tsp:8000"},
      {"even ring", 85, Band{.count = n, .width = 3, .is_ring = true}},
      {"rising ring", 200, Band{.count = n, .is_ring = true, .weight = n, .rise = 1}},
      {"noisy rising ring", 240, Band{.count = n, .is_ring = true, .weight = n, .rise = 1, .noise = 30}},
      {"rising ring under a hub", 100, Band{.count = n, .is_ring = true, .weight = n, .rise = 1, .spoke = 50}},
      {"rising path under a hub", 100, Band{.count = n, .weight = n, .rise = 8, .fading = 12, .spoke = 80}},
      {"ring under chords", 6, Band{.count = 1000, .width = 1, .is_ring = true, .weight = n, .noise = n, .chord = 1}},
  };
}

void scans_are_few_and_the_same_on_64_threads(void** /*state*/) {
  int wrong_kinds = 0;
  for (const auto& [name, bound, family] : kinds()) {
    const Network network = std::visit([](const auto& chosen) { return draw(chosen); }, family);
    const RootedTree tree = run_sweep(network).tree;
    const Proof alone = prove(tree, network);
    const Proof shared = prove(tree, network, 64);
    assert_false(alone.cut || shared.cut);
    assert_int_equal(shared.work.scans, alone.work.scans);
    const double scans = static_cast<double>(alone.work.scans) / static_cast<double>(network.edges.size());
    std::printf("%-24s %7.1f scans an edge, bound %4.0f%s\n", name, scans, bound, scans <= bound ? "" : "  WRONG");
    wrong_kinds += scans <= bound ? 0 : 1;
  }
  assert_int_equal(wrong_kinds, 0);
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {cmocka_unit_test(scans_are_few_and_the_same_on_64_threads)};
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
