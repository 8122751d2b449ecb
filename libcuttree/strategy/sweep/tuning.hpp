// Every tuning constant of the sweep, with what it trades. None can make a cut wrong. A *share* of 8 is an eighth, and
// a *search* is as many scans as the problem has arcs.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "graph/network.hpp"

namespace cuttree::sweep::tuning {

// ==== These change the work, and since rounds choose by their work, also which right tree comes out. ====

// ---- Before the rounds

// Series reduction looks this far for an edge to merge a new one with. Longer finds more; it is paid for each vertex.
constexpr Arc longest_twin_search = 32;
// If it takes out this share of the vertices, blocks are searched for at once. The search is serial, but a round on
// many blocks wastes its first flows.
constexpr std::int64_t leaf_share_for_blocks = 64;
// The largest block is solved where it lies if it has half of the arcs and this share of the vertices. That saves a
// copy, but each pass over its vertices also walks the absent ones.
constexpr Vertex least_share_in_place = 4;
// A shuffled mesh is renumbered above this size; a smaller one stays in the cache in any order. A ball of the second
// size tells, and numbers that differ by less are near.
constexpr Vertex least_vertices_to_renumber = 1 << 17;
constexpr Vertex near_vertices = 1 << 12;

// ---- Bounds

// Below these sizes, a witness tree costs more than the flows that it could save.
constexpr Vertex least_terminals_for_clusters = 9;
constexpr Vertex least_terminals_for_ordered_cuts = 25;
// Heavy clusters run if this share of sampled arcs differ in weight from their neighbours. A larger sample errs less
// often, and costs more in each small problem.
constexpr std::int64_t least_share_of_varying_weights = 4;
constexpr Vertex sampled_vertices = 64;
constexpr Arc sampled_arcs = 8;
// Edges are sorted into 2^3 classes for each power of two. Finer follows the weights better, with more counters.
constexpr unsigned weight_class_bits = 3;
// Ordered cuts take over once short flows have met the vertices this many times, about what ordered cuts cost. Less
// gives up on bounds that would have served; more wastes flows on those that will not. Real scans are a worse measure:
// where they make flows dear, they make ordered cuts dear too.
constexpr std::int64_t patience = 14;

// ---- Rounds

// A batch has this share of the cuts found so far. Larger feeds more threads, but its flows see fewer sinks.
constexpr std::size_t batch_share = 8;
constexpr std::size_t ordered_batch_share = 4;
constexpr std::size_t most_jobs = 1U << 15U;  // keeps a batch's lists in the cache
// From here on even the first flows go in pairs: a second thread gains more than the missed sink loses.
constexpr std::size_t least_arcs_for_pairs = 1U << 18U;
// A batch stops after so many searches, so that the round can change its way. Fewer make more meetings.
constexpr std::uint64_t searches_a_batch = 8;

// A side or block is *most* of the whole if it lacks less than this share. A smaller number moves the pivot sooner,
// which costs a fresh start.
constexpr std::int64_t most_lacks_share = 8;
constexpr int most_pivot_moves = 24;
// Flows that reach the cap may cost so many searches. More saves oftener, and wastes more where the cap does harm.
constexpr std::uint64_t searches_with_cap = 8;
constexpr int arcs_of_a_high_cap = 4;  // fewer give a low cap a global flow that it would not need
// Below this share the sinks are *few*, and the flows still global.
constexpr std::int64_t few_share = 16;
// A round ends early if contracting its cuts takes this share off the graph, while the sinks and the cuts are few.
// Later, the flows are local already, and starting again would throw the sinks away.
constexpr std::int64_t early_end_share = 4;
constexpr std::size_t most_cuts_for_early_end = 32;

// A cut *creeps* if it adds less than this share to those inside it. A jump costs one flow out of turn. A longer one
// gains more links, and more often misses the chain.
constexpr std::int64_t creep_share = 8;
constexpr std::size_t least_jump_reach = 128;

// Keeping flows is first tried after so many searches, for a share of that. Sooner wastes a guide on rounds that are
// about to end; shorter trials judge by fewer flows. Kept flows run one by one, so they must win by a margin.
constexpr std::uint64_t searches_before_keeping = 64;
constexpr std::uint64_t trial_share = 4;
constexpr std::uint64_t least_jobs_a_spell = 4;
constexpr double least_gain_of_keeping = 1.5;
// Kept flows are primed by the jobs this far ahead. Each stride shortens the ways of the next, for one more flow.
constexpr std::array<std::size_t, 3> priming_strides{512, 64, 8};

// The guide is one search. A tiny graph does without; any other renews it when the flows since have cost this many
// searches, and the sinks have grown by this share. Fresher heights make shorter flows.
constexpr std::uint64_t least_arcs_for_guide = 256;
constexpr std::uint64_t searches_between_guides = 3;
constexpr Vertex guide_growth_share = 2;
// A level of the guide with such a share of the vertices is found by a pass over all, which reads memory in order.
constexpr std::size_t sink_level_share = 16;
constexpr std::size_t wide_level_share = 8;

// ---- Flows

// Arcs read before a push is chosen. More finds a better arc; each push pays for the look.
constexpr Arc window = 16;
// An arc is thin for an excess of this many times its room. Less takes more detours, which may lead nowhere.
constexpr int thin_share = 64;
// A vertex sleeps after so many rises. Fewer suit narrow tubes; more suit bands, where excess must climb to go on.
constexpr Arc rises_before_sleep = 6;
// One pass in this many goes highest first. That merges pieces of excess, at the price of a sort.
constexpr std::uint64_t passes_between_sorts = 8;
// Heights are corrected after this much repeated work, and at each doubling. Earlier stops aimless relabelling sooner,
// and burdens flows that were about to end. The ball is smaller than that work by a share.
constexpr std::uint64_t work_before_first_search = 128;
constexpr std::uint64_t unsurveyed_share = 4;
// From this share of the arcs on, a search takes the whole graph, which is cheaper for each arc than a ball.
constexpr std::uint64_t whole_search_share = 4;
// A flow stalls if it repeats so many arcs for each fresh one, or so many searches in all. Less takes flows along a
// tight band for stalled, where a coarse flow hides the bottlenecks and only makes work.
constexpr std::uint64_t repeats_of_a_stall = 64;
constexpr std::uint64_t searches_of_a_stall = 4;
constexpr std::uint64_t sparse_degree = 4;  // up to which half of those searches suffice
constexpr std::uint64_t work_before_coarse_flow = 1024;
// The coarse graph has this share of the vertices. A coarser one is solved sooner, and hides more bottlenecks.
constexpr Vertex coarse_share = 8;

// ==== These change the time or the memory alone. ====

// Prefetching pays once the vertices outgrow the cache. It runs this far ahead for a vertex, and half for its arcs.
constexpr std::size_t least_vertices_to_prefetch = 1U << 14U;
constexpr Vertex least_vertices_to_prefetch_heads = 1 << 17;
constexpr std::size_t prefetch_distance = 12;
constexpr std::size_t job_prefetch_distance = 2;
// A side with this share of the vertices is read off the heights, which is quicker than sorting it.
constexpr std::size_t unsorted_side_share = 16;
// Scratch lists longer than this are given back after use. Kept ones save allocations and raise the peak.
constexpr std::size_t longest_kept_list = 1U << 16U;
// Ranking: insertion sort up to this many, else counting sorts whose counters fit the first-level cache.
constexpr std::size_t most_for_insertion_sort = 24;
constexpr int most_digit_bits = 11;
// A map has this many slots a vertex. More makes collisions rarer, and costs more to empty.
constexpr std::size_t sparseness_of_slots = 4;
constexpr std::size_t least_table_slots = 128;

// Less work than these does not repay a meeting of threads or ranks, or a trip to a shared counter.
constexpr std::size_t least_edges_a_thread = 20'000;
constexpr std::size_t vertex_grain = 1U << 13U;
constexpr std::size_t arc_grain = 1U << 14U;
constexpr std::size_t fill_grain = 1U << 15U;
constexpr std::size_t least_merged_edges = 1U << 14U;
constexpr std::size_t gathered_vertices = 256;
constexpr Vertex least_large_problem = 256;
constexpr double least_scans_for_threads = 4096;
constexpr double least_scans_for_ranks = 32768;
// More pieces for each worker balance better, and cost more trips to the shared counter.
constexpr std::size_t job_ranges_a_seat = 32;
constexpr std::size_t longest_job_range = 256;
constexpr std::size_t task_runs_a_worker = 64;
// Each part of a sort has its own counters, a cache line apart from the next part's.
constexpr std::size_t most_sort_parts = 256;
constexpr std::size_t counters_between_parts = 16;
// Large problems that are made side by side. Each needs half its size again meanwhile.
constexpr std::size_t most_large_builders = 4;
// Ranks must agree on which problems are large, so each counts as this many workers.
constexpr std::size_t workers_a_rank = 4;

// There are two spaces, or as many as fit this budget; a vertex counts with a flow's lists. More let more long flows
// run side by side.
constexpr std::size_t bytes_for_spaces = 16U << 20U;
constexpr std::size_t space_bytes_a_vertex = 48;
// All tables together have room for this share of the arcs, and each for this many times the scans of a recent job.
// Larger tables lose fewer flows.
constexpr std::size_t pool_share = 16;
constexpr std::size_t least_pool_arcs = 1U << 16U;
constexpr double table_reserve = 2;
constexpr double least_scans_a_table = 128;
// What a scan costs more in a table would copy so many vertices to a space.
constexpr double copied_vertices_a_scan = 64;

// ==== These change the progress reports alone. ====

constexpr std::uint64_t jobs_between_polls = 1024;
constexpr double least_vertices_for_progress = 1024;
// The parts of a problem's credit for its ordered cuts and for a sweep; then the part of those that is linear.
constexpr double credit_for_guess = 0.4;
constexpr double credit_for_sweep = 0.8;
constexpr double fixed_cost_share = 0.25;

}  // namespace cuttree::sweep::tuning
