// Every tuning constant of the cactus and the single minimum cut, with what it trades. None changes a cactus, which has
// a normal form. A *share* of 4 is a quarter.
#pragma once

#include <cstddef>

#include "graph/network.hpp"

namespace cuttree::cactus_tuning {

// Only a vertex whose degree exceeds the kept value can be contracted. With less than this share of them, neither the
// reductions nor the sweep could repay a pass.
constexpr Vertex least_heavy_share = 16;
// A contraction copies the graph, so it must take this share of the vertices off, unless it is the only way forward.
constexpr Vertex least_gain_share = 16;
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
// A pass has this many stages, in each of which threads work side by side. More see fresher labels, and meet more
// often.
constexpr std::size_t label_stages = 8;
constexpr std::size_t label_grain = 4096;
// A triangle test reads a neighbour with up to twice the arcs and this many more. More finds more, and favours hubs.
constexpr std::size_t partner_slack = 8;

// Flows get this many scans for each arc of the kernel before the sweep takes over. Less gives up flows that would have
// ended sooner than the sweep, which mostly finds the same graphs hard; more wastes more where they would not.
constexpr std::int64_t flow_budget = 500;
// A search of the sink flow goes on after a find for as long as it took to make it, and this much longer. Less starts
// again more often; more gathers credit that cannot get through.
constexpr std::size_t fruitless_scans = 32;
// A shorter search ends as soon as it has its need, since it is as quickly repeated as prolonged. Nor does so short a
// flow call for a jump.
constexpr std::size_t long_search_scans = 256;
// Likewise, credit fewer arcs away is as quickly found again as fetched.
constexpr std::size_t long_escape = 8;
// From this search on, every other search of one flow goes deep. Sooner makes flows leave their neighbourhood for
// nothing.
constexpr std::size_t slow_flow_searches = 4;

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
constexpr std::size_t arc_grain = 8192;
constexpr std::size_t admitted_grain = 512;
constexpr std::size_t test_grain = 32;
constexpr std::size_t least_shared_grains = 4;
constexpr std::size_t least_arcs_a_thread = 65536;
// A contraction keeps the edges of this many grains, and this share of all, apart from its result. More feeds more
// threads, and takes more memory.
constexpr std::size_t least_wave = 16;
constexpr std::size_t wave_share = 8;
// A thread's table of vertices starts with 2 to this power of slots. More collide less, and leave the cache sooner.
constexpr int least_table_bits = 10;
// Far enough ahead to hide a cache miss, and near enough that the line is still there.
constexpr std::size_t prefetch_distance = 16;
constexpr std::size_t gathered_arcs = 256;
// With this share of the vertices, a list is quicker read off marks than sorted.
constexpr std::size_t unsorted_share = 64;

}  // namespace cuttree::cactus_tuning
