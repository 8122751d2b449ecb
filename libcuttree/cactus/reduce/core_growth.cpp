// Most graphs have one *core* that no minimum cut splits and that holds nearly all of their edges. This finds it in
// one pass, where the paper's reductions need many rounds.
//
// The core starts as the heaviest vertex. A vertex joins when it can send more than the kept value into the core.
// Usually its *attachment*, the weight of its edges to the core, is enough. Only when no vertex has that are some
// neighbours of the core tested with a flow along a search tree. That is a lower bound which changes nothing in the
// graph, so threads can test side by side. A vertex that fails is left to the later steps.
//
// Tests see the core only between rounds, and run in sorted order, so the result is the same on any number of threads.
#include <algorithm>
#include <array>
#include <atomic>

#include "base/atomic_ref.hpp"
#include "cactus/reduce/reductions.hpp"
#include "cactus/vertex_table.hpp"

namespace cuttree {
namespace {

struct CoreState {
  const CutGraph& graph;
  Weight kept;
  std::vector<std::uint8_t> in_core;
  Buffer<Weight> attachment;  // exact up to the kept value
};

// One thread's memory for flows along breadth-first trees.
class TreeFlow {
 public:
  // Whether more than the kept value gets from the vertex into the core, with about `budget` arcs read.
  bool joins(const CoreState& core, Vertex source, std::size_t budget, Monitor& monitor) {
    const CutGraph& graph = core.graph;
    seen_.clear();
    seen_.add(source, 1);
    Weight missing = core.kept + 1 - core.attachment[source];
    nodes_.assign(1, {source, 0, 0, missing});
    const std::size_t last_scan = scans_ + budget + graph.neighbour_count(source);
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const Node node = nodes_[i];
      for (Arc arc = graph.begin(node.vertex); arc < graph.end(node.vertex); ++arc) {
        if (nodes_[i].room == 0 || nodes_[node.branch].room == 0) break;
        monitor.poll_at(scans_);
        if (++scans_ > last_scan) return false;
        const Vertex head = graph.head(arc);
        if (core.in_core[head] != 0 || seen_.add(head, 1) > 1) continue;
        const auto index = static_cast<Vertex>(nodes_.size());
        nodes_.push_back({head, static_cast<Vertex>(i), i == 0 ? index : node.branch, graph.weight(arc)});
        if (core.attachment[head] == 0) continue;
        missing -= send(index, std::min(missing, core.attachment[head]));
        if (missing == 0) return true;
      }
    }
    return false;
  }

  [[nodiscard]] std::size_t scans() const { return scans_; }

 private:
  struct Node {
    Vertex vertex;
    Vertex parent;  // as an index into the nodes, like `branch`
    Vertex branch;  // the ancestor next to the source
    Weight room;    // what the edge from the parent can still take
  };

  Weight send(Vertex index, Weight amount) {
    for (Vertex i = index; i != 0; i = nodes_[i].parent, ++scans_) amount = std::min(amount, nodes_[i].room);
    for (Vertex i = index; i != 0; i = nodes_[i].parent) nodes_[i].room -= amount;
    return amount;
  }

  std::vector<Node> nodes_;
  VertexTable seen_;
  std::size_t scans_ = 0;
};

class CoreGrowth {
 public:
  CoreGrowth(const CutGraph& graph, const Search& search)
      : search_(search),
        core_{graph, search.kept_value(), std::vector<std::uint8_t>(graph.vertex_count(), 0),
              Buffer<Weight>(graph.vertex_count(), 0)},
        workers_(search.threads.count()) {}

  std::vector<Vertex> grow() {
    const Vertex seed = core_.graph.heaviest_vertex();
    workers_[0].joining.push_back(seed);
    do {
      while (admit()) {
        // As in a direction-optimising search: after a large round it is cheaper to ask those that are left.
        const std::size_t count = core_.in_core.size();
        if (admitted_.size() > std::max((count - core_size_) / cactus_tuning::recount_share_of_rest,
                                        count / cactus_tuning::recount_share_of_all)) {
          recount_attachments();
        } else {
          attach_neighbours();
        }
      }
    } while (test_batch());

    for (const Worker& worker : workers_) search_.count_scans(worker.flow.scans());
    std::vector<Vertex> leader(core_.in_core.size());
    for (Vertex vertex = 0; vertex < core_.graph.vertex_count(); ++vertex) {
      leader[vertex] = core_.in_core[vertex] != 0 ? seed : vertex;
    }
    return leader;
  }

 private:
  struct alignas(64) Worker {
    // Takes note of a change in a vertex's attachment.
    void note(Vertex vertex, Weight before, Weight after, Weight kept) {
      if (before <= kept && after > kept) {
        joining.push_back(vertex);
      } else if (before == 0 && after > 0) {
        touched.push_back(vertex);
      }
    }

    TreeFlow flow;
    std::vector<Vertex> joining;
    std::vector<Vertex> touched;  // new neighbours of the core
    std::vector<Vertex> failed;
  };

  // There are many small rounds, and each meeting of threads can cost a time slice on a busy machine.
  void share_out(std::size_t count, std::size_t grain, FunctionRef<void(std::size_t, std::size_t, int)> body) const {
    const std::size_t least_shared = cactus_tuning::least_shared_grains * grain;
    search_.threads.for_ranges(count, count < least_shared ? least_shared : grain, body);
  }

  bool admit() {
    admitted_.clear();
    for (Worker& worker : workers_) {
      admitted_.insert(admitted_.end(), worker.joining.begin(), worker.joining.end());
      worker.joining.clear();
    }
    for (const Vertex vertex : admitted_) core_.in_core[vertex] = 1;
    core_size_ += admitted_.size();
    return !admitted_.empty();
  }

  void recount_attachments() {
    share_out(core_.in_core.size(), cactus_tuning::vertex_grain, [&](std::size_t first, std::size_t last, int thread) {
      const CutGraph& graph = core_.graph;
      const std::uint8_t* const in_core = core_.in_core.data();
      std::size_t scans = 0;
      for (auto vertex = static_cast<Vertex>(first); vertex < static_cast<Vertex>(last); ++vertex) {
        if (in_core[vertex] != 0) continue;
        Weight sum = 0;
        const Arc end = graph.end(vertex);
        for (Arc arc = graph.begin(vertex); arc < end && sum <= core_.kept; ++arc) {
          search_.monitor().poll_at(scans++);
          sum += graph.weight(arc) * in_core[graph.head(arc)];
        }
        workers_[thread].note(vertex, std::exchange(core_.attachment[vertex], sum), sum, core_.kept);
      }
      search_.count_scans(scans);
    });
  }

  void attach_neighbours() {
    share_out(admitted_.size(), cactus_tuning::admitted_grain, [&](std::size_t first, std::size_t last, int thread) {
      const CutGraph& graph = core_.graph;
      std::uint8_t* const in_core = core_.in_core.data();
      constexpr std::size_t lead = cactus_tuning::prefetch_distance;
      // Which arcs leave the core cannot be predicted, so they are gathered without a branch.
      std::array<Arc, cactus_tuning::gathered_arcs> leaving;
      std::size_t count = 0;
      std::size_t scans = 0;
      for (std::size_t i = first; i < last; ++i) {
        if (i + lead < last) graph.prefetch_vertex(admitted_[i + lead]);
        if (i + lead / 2 < last) graph.prefetch_arcs(admitted_[i + lead / 2]);
        const Arc end = graph.end(admitted_[i]);
        for (Arc arc = graph.begin(admitted_[i]); arc < end; ++arc) {
          search_.monitor().poll_at(scans++);
          leaving[count] = arc;
          count += in_core[graph.head(arc)] ^ 1U;
          if (count == leaving.size()) attach({leaving.data(), std::exchange(count, 0)}, workers_[thread]);
        }
      }
      attach({leaving.data(), count}, workers_[thread]);
      search_.count_scans(scans);
    });
  }

  void attach(std::span<const Arc> arcs, Worker& worker) {
    const CutGraph& graph = core_.graph;
    const Weight kept = core_.kept;
    for (const Arc arc : arcs) __builtin_prefetch(&core_.attachment[graph.head(arc)]);
    for (const Arc arc : arcs) {
      const Vertex head = graph.head(arc);
      const AtomicRef attachment(core_.attachment[head]);
      if (attachment.load(std::memory_order_relaxed) > kept) continue;
      const Weight before = attachment.fetch_add(graph.weight(arc), std::memory_order_relaxed);
      worker.note(head, before, before + graph.weight(arc), kept);
    }
  }

  void enlist(std::vector<Vertex>& vertices) {
    for (const Vertex vertex : vertices) {
      if (core_.in_core[vertex] == 0 && core_.graph.degree(vertex) > core_.kept) candidates_.push_back(vertex);
    }
    vertices.clear();
  }

  // The vertices that failed get another test whenever there are no others and the core has doubled.
  bool refill_candidates() {
    candidates_.clear();
    next_candidate_ = 0;
    for (Worker& worker : workers_) enlist(worker.touched);
    if (candidates_.empty() && core_size_ >= 2 * size_at_retry_) {
      size_at_retry_ = core_size_;
      for (Worker& worker : workers_) enlist(worker.failed);
    }
    sort_candidates();
    return !candidates_.empty();
  }

  void sort_candidates() {
    if (candidates_.size() < core_.in_core.size() / cactus_tuning::unsorted_share) {
      return std::sort(candidates_.begin(), candidates_.end());
    }
    std::vector<bool> is_candidate(core_.in_core.size(), false);
    for (const Vertex vertex : candidates_) is_candidate[vertex] = true;
    candidates_.clear();
    for (Vertex vertex = 0; vertex < core_.graph.vertex_count(); ++vertex) {
      if (is_candidate[vertex]) candidates_.push_back(vertex);
    }
  }

  // False when nothing is left to test, or tests have stopped paying.
  bool test_batch() {
    if (failures_in_a_row_ > cactus_tuning::least_failures + core_size_ / cactus_tuning::failure_share) return false;
    if (next_candidate_ == candidates_.size() && !refill_candidates()) return false;
    batch_.clear();
    const std::size_t batch_size = 1 + core_size_ / cactus_tuning::test_batch_share;
    for (; next_candidate_ < candidates_.size() && batch_.size() < batch_size; ++next_candidate_) {
      if (core_.in_core[candidates_[next_candidate_]] == 0) batch_.push_back(candidates_[next_candidate_]);
    }
    test_count_ += batch_.size();
    const std::size_t share = cactus_tuning::first_test_share + test_count_ / cactus_tuning::tests_a_step +
                              cactus_tuning::steps_a_failure * failure_count_;
    const std::size_t budget = cactus_tuning::least_test_scans + core_.graph.arc_count() / share;
    share_out(batch_.size(), cactus_tuning::test_grain, [&](std::size_t first, std::size_t last, int thread) {
      Worker& worker = workers_[thread];
      for (std::size_t i = first; i < last; ++i) {
        const bool joins = worker.flow.joins(core_, batch_[i], budget, search_.monitor());
        (joins ? worker.joining : worker.failed).push_back(batch_[i]);
      }
    });
    std::size_t failures = batch_.size();
    for (const Worker& worker : workers_) failures -= worker.joining.size();
    failure_count_ += failures;
    failures_in_a_row_ = failures == batch_.size() ? failures_in_a_row_ + failures : 0;
    return true;
  }

  const Search& search_;
  CoreState core_;
  std::vector<Worker> workers_;
  std::vector<Vertex> admitted_;
  std::vector<Vertex> candidates_;
  std::vector<Vertex> batch_;
  std::size_t next_candidate_ = 0;
  std::size_t core_size_ = 0;
  std::size_t size_at_retry_ = 1;
  std::size_t test_count_ = 0;
  std::size_t failure_count_ = 0;
  std::size_t failures_in_a_row_ = 0;
};

}  // namespace

std::vector<Vertex> grow_core(const CutGraph& graph, const Search& search) { return CoreGrowth(graph, search).grow(); }

}  // namespace cuttree
