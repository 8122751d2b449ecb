// Every tuning constant of the cactus and the single minimum cut, with what it trades. None changes a cactus, which has
// a normal form. A *share* of 4 is a quarter.
#pragma once

#include <cstddef>

#include "graph/network.hpp"

namespace cuttree::cactus_tuning {

// A contraction copies the graph, so a core must take this share of the vertices off to get one of its own.
constexpr Vertex least_core_share = 16;
// If the first core takes less than this share off, a certificate joins its contraction: one more pass, one copy less.
constexpr Vertex good_core_share = 4;
// Reductions repeat while a round takes this share off. With a growing sink, flows are the cheaper way through the
// long tail of small gains; without one, each vertex that is left costs a subproblem.
constexpr Vertex round_gain_share = 3;
constexpr Vertex round_gain_share_without_sink = 100;
// One step changes a graph too little to pay for all reductions again.
constexpr int levels_between_reductions = 10;
// A subproblem that loses less than this share has stalled, and picks its first edge in another way.
constexpr std::size_t stall_share = 4;

// More passes find lighter cuts, at one search of the graph each. Coarsening ends when it gains less than the share.
constexpr int label_passes = 2;
constexpr Vertex coarsening_share = 4;
// A triangle test reads a neighbour with up to twice the arcs and this many more. More finds more, and favours hubs.
constexpr std::size_t partner_slack = 8;

// A search of the sink flow goes on without a gain for as long as it took to make one, and this much longer.
// Less starts again more often; more follows a tree that full arcs have spoilt.
constexpr std::size_t fruitless_scans = 32;
// A shorter way to the sink is as quickly found again as remembered.
constexpr std::size_t shortest_detour = 8;

// Core growth counts all attachments afresh after a round that admits these shares of the rest and of all vertices.
// That reads fewer arcs than spreading from the new ones, but walks every vertex.
constexpr std::size_t recount_share_of_rest = 4;
constexpr std::size_t recount_share_of_all = 64;
// It tests this share of the core's size at once. More feeds more threads; the tests then see a staler core.
constexpr std::size_t test_batch_share = 16;
// It ends after this many failures in a row, and this share of the core's size. Later finds cores behind thin places.
constexpr std::size_t least_failures = 32;
constexpr std::size_t failure_share = 4;
// A test may read least_test_scans, and a share of the arcs that starts at an eighth and falls with every four tests
// and, faster, with each failure. So the first tests look far, and all read the graph O(log n) times at worst.
constexpr std::size_t least_test_scans = 128;
constexpr std::size_t first_test_share = 8;
constexpr std::size_t tests_a_step = 4;
constexpr std::size_t steps_a_failure = 16;

// ---- These change the time or the memory alone. ----

// What one thread takes at a time. Smaller balances better, and meets more often. A loop of few grains is not shared.
constexpr std::size_t vertex_grain = 4096;
constexpr std::size_t admitted_grain = 512;
constexpr std::size_t test_grain = 32;
constexpr std::size_t least_shared_grains = 4;
constexpr std::size_t least_arcs_a_thread = 65536;
// Far enough ahead to hide a cache miss, and near enough that the line is still there.
constexpr std::size_t prefetch_distance = 16;
constexpr std::size_t gathered_arcs = 256;
// With this share of the vertices, a list is quicker read off marks than sorted.
constexpr std::size_t unsorted_share = 64;

}  // namespace cuttree::cactus_tuning
