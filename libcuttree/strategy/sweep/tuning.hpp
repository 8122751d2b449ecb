// Every tuning constant of the sweep, with what it trades. None can make a cut wrong. A *share* of 8 is an eighth.
#pragma once

#include <cstddef>
#include <cstdint>

#include "graph/network.hpp"

namespace cuttree::sweep::tuning {

// ---- These choose among the right trees: a change shows in the bytes of a tree file. ----

// Series reduction looks this far for an edge to merge a new one with. Longer finds more; it is paid for each vertex.
constexpr Arc longest_twin_search = 32;

// The largest block is solved where it lies if it has half of the arcs and this share of the vertices. That saves a
// copy, but each pass over its vertices also walks the absent ones.
constexpr Vertex least_share_in_place = 4;
// Above this size it is copied after all, if the order of the search puts most edges' ends near each other and the
// input's order does not, as in a shuffled mesh. A smaller graph stays in the cache in any order.
constexpr Vertex least_vertices_to_renumber = 1 << 17;
constexpr Vertex near_vertices = 1 << 12;

// Below these sizes, a witness tree costs more than the flows that it could save.
constexpr Vertex least_terminals_for_clusters = 9;
constexpr Vertex least_terminals_for_ordered_cuts = 25;
// Heavy clusters run if this share of sampled neighbouring arcs differ in weight. A larger sample errs less often, and
// costs more in each small problem.
constexpr std::int64_t least_share_of_varying_weights = 4;
constexpr Vertex sampled_vertices = 64;
constexpr Arc sampled_arcs = 8;
// Edges are sorted into 2^3 classes for each power of two. Finer follows the weights better, with more counters.
constexpr unsigned weight_class_bits = 3;

// A batch has this share of the cuts found so far. Larger feeds more threads, but its flows see fewer sinks.
constexpr std::size_t batch_share = 8;
constexpr std::size_t most_jobs = 1U << 13U;          // keeps a batch's lists in the cache
constexpr std::size_t most_ordered_jobs = 1U << 14U;  // likewise
// From here on even the first flows go in pairs: a second thread gains more than the missed sink loses.
constexpr std::size_t least_arcs_for_pairs = 32768;

// A side or subproblem is *most* of the whole if it lacks less than this share. A smaller number moves the pivot, and
// turns to ordered cuts, sooner; each costs a fresh start.
constexpr std::int64_t most_lacks_share = 8;
constexpr int most_pivot_moves = 8;
// A cut *creeps* if it adds less than this share to those inside it. A jump ahead then costs one flow out of turn.
constexpr std::int64_t creep_share = 8;

// A round ends early if contracting its cuts takes this share off the graph, while the sinks are below their share
// and the cuts are few. Later, the flows are local already, and starting again would throw the sinks away.
constexpr std::int64_t early_end_share = 4;
constexpr std::int64_t early_end_sink_share = 16;
constexpr std::size_t most_cuts_for_early_end = 32;

// Ordered cuts take over once short flows have searched the graph this many times, about what ordered cuts cost.
// Less gives up on bounds that would have served; more wastes flows on bounds that will not.
constexpr std::int64_t patience = 14;

// ---- These change the work alone. ----

// Arcs read before a push is chosen. More finds a better arc; each push pays for the look.
constexpr Arc window = 16;
// An arc is thin for an excess of this many times its room. Less takes more detours, which may lead nowhere.
constexpr int thin_share = 64;
// Searches correct the heights when relabelling has read this many arcs, and at each doubling. Earlier stops aimless
// relabelling sooner, and burdens flows that were about to end.
constexpr std::uint64_t work_before_first_search = 64;
// From this share of the arcs on, a search takes the whole graph, which is cheaper for each arc than a ball.
constexpr std::uint64_t whole_search_share = 4;
// One pass in this many goes highest first. That merges pieces of excess, at the price of a sort.
constexpr std::uint64_t passes_between_sorts = 8;
// Flows are kept once they have cost this many searches of the graph. Keeping ends repeated long ways, but copies the
// capacities and gives up the shortcut at the source.
constexpr std::uint64_t searches_before_keeping = 64;
// The guide is one search of the graph. A tiny graph does without; any other renews it when the flows since have cost
// this many searches, and the sinks have grown by this share. Fresher heights make shorter flows.
constexpr std::uint64_t least_arcs_for_guide = 256;
constexpr std::uint64_t searches_between_guides = 3;
constexpr Vertex guide_growth_share = 2;

// ---- These change the time or the memory alone. ----

// Prefetching pays once the vertices outgrow the cache. It runs this far ahead for a vertex, and half for its arcs.
constexpr std::size_t least_vertices_to_prefetch = 1U << 14U;
constexpr std::size_t prefetch_distance = 12;
// A side with this share of the vertices is read off the heights, which is quicker than sorting it.
constexpr std::size_t unsorted_side_share = 16;
// Scratch lists longer than this are given back after use. Kept ones save allocations and raise the peak.
constexpr std::size_t longest_kept_list = 1U << 16U;
// Ranking: insertion sort up to this many, else counting sorts whose counters fit the first-level cache.
constexpr std::size_t most_for_insertion_sort = 24;
constexpr int most_digit_bits = 11;

// Less work than these does not repay a meeting of threads.
constexpr std::size_t least_edges_a_thread = 20'000;
constexpr std::size_t vertex_grain = 1U << 13U;
constexpr Vertex least_large_problem = 256;
constexpr double least_shared_scans = 16384;
// After a meeting that lost time, batches stay on one thread this many times as long. Longer suits a busy machine.
constexpr double pause_per_second_lost = 8;
// More pieces for each worker balance better, and cost more trips to the shared counter.
constexpr std::size_t job_ranges_a_worker = 32;
constexpr std::size_t longest_job_range = 256;
constexpr std::size_t task_runs_a_worker = 64;
// Ranks must agree on which problems are large, so each counts as this many workers.
constexpr std::size_t workers_a_rank = 4;

}  // namespace cuttree::sweep::tuning
