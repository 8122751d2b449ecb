// The peak memory of `verify`. A process's peak only rises, so this program has one test.
#include <sys/resource.h>

#include <cstdio>

#include "proofs.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;

namespace {

long peak_kib_after_proof(const RootedTree& tree, const Network& network, int threads) {
  assert_false(prove(tree, network, threads).cut.has_value());
  rusage usage{};
  assert_int_equal(getrusage(RUSAGE_SELF, &usage), 0);
  return usage.ru_maxrss;
}

// A torus: it has few edges a vertex, and its first flows touch most of it.
void peak_on_64_threads_is_within_half_again_that_on_one(void** /*state*/) {
  const Network network = circulant(500'000, {1, 707}, 1);
  const RootedTree tree = star_of(network);
  const long alone = peak_kib_after_proof(tree, network, 1);
  const long shared = peak_kib_after_proof(tree, network, 64);
  std::printf("%ld KiB on one thread, %ld on 64\n", alone, shared);
  assert_true(2 * shared <= 3 * alone);
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {cmocka_unit_test(peak_on_64_threads_is_within_half_again_that_on_one)};
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
