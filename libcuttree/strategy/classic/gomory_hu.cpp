// GH and the hybrid: Algorithms 4 and 6 of Cohen, Rodrigues and Duarte, "Parallel cut tree algorithms".
//
// The coordinator keeps a partition tree. A task is two vertices of one node, the pivot, and the parts to contract:
// each subtree around the pivot. The hybrid sends no parts, and so cuts the input graph, unless the contracted graph
// is small enough. A result is unused if its two vertices have been separated meanwhile. Nodes take turns as the
// pivot, and no vertex is in two tasks at once.
#include "strategy/classic/gomory_hu.hpp"

#include <deque>
#include <limits>

#include "strategy/classic/gomory_hu_worker.hpp"
#include "strategy/classic/pair_cut.hpp"
#include "strategy/classic/partition_tree.hpp"

namespace cuttree {
namespace {

class GomoryHuFarm : public Farm {
 public:
  // It contracts where fewer than `size_limit` vertices are left.
  GomoryHuFarm(const Network& network, const Settings& settings, double size_limit, const Threads& threads)
      : monitor_(threads.monitor()),
        graph_(network, monitor_),
        workers_(threads.count(), GomoryHuWorker(graph_, settings, monitor_)),
        size_limit_(size_limit),
        tree_(vertex_order(graph_, settings.degree_order, monitor_)),
        is_candidate_(network.vertex_count, 0),
        is_in_task_(network.vertex_count, 0),
        reader_(network.vertex_count) {
    offer(0);
  }

  bool next_task(Message& task) override {
    const Profile::Timer timer(profile_, Profile::update_time);
    while (!candidates_.empty()) {
      const PartitionTree::Node pivot = candidates_.front();
      candidates_.pop_front();
      is_candidate_[pivot] = 0;
      // A node without a free pair is offered again when one of its tasks returns.
      const Vertex sink = free_member_from(tree_.members().first(pivot));
      const Vertex source = sink == IndexLists::end ? sink : free_member_from(tree_.members().next(sink));
      if (source == IndexLists::end) continue;
      is_in_task_[source] = is_in_task_[sink] = 1;
      offer(pivot);
      task.assign({source, sink});
      if (tree_.contracted_size(pivot) < size_limit_) {
        task.insert(task.end(), {pivot, tree_.contraction_version(pivot)});
        tree_.append_parts(pivot, task);
      }
      return true;
    }
    return false;
  }

  void accept(const Message& result) override {
    const Profile::Timer timer(profile_, Profile::update_time);
    const PairCut cut = reader_.read(result);
    if (tree_.members().list_of(cut.inside) == tree_.members().list_of(cut.outside)) {
      if (tree_.crosses_a_link(cut, reader_)) ++profile_[Profile::crossing_cuts];
      tree_.split(cut, reader_, monitor_);
      monitor_.advance(1);
    } else {
      ++profile_[Profile::unused_cuts];
    }
    for (const Vertex vertex : {cut.inside, cut.outside}) {
      is_in_task_[vertex] = 0;
      offer(tree_.members().list_of(vertex));
    }
  }

  void work(const Message& task, Message& result, int thread) override { workers_[thread].work(task, result); }

  RootedTree finish(Profile& profile) const {
    profile.add(profile_);
    for (const GomoryHuWorker& worker : workers_) worker.add_to(profile);
    return tree_.finished_tree();
  }

 private:
  void offer(PartitionTree::Node node) {
    if (is_candidate_[node] != 0 || tree_.members().size(node) < 2) return;
    candidates_.push_back(node);
    is_candidate_[node] = 1;
  }

  [[nodiscard]] Vertex free_member_from(Vertex member) const {
    while (member != IndexLists::end && is_in_task_[member] != 0) member = tree_.members().next(member);
    return member;
  }

  Monitor& monitor_;
  Adjacency graph_;
  std::vector<GomoryHuWorker> workers_;

  // The coordinator's.
  alignas(64) double size_limit_;
  PartitionTree tree_;
  std::deque<PartitionTree::Node> candidates_;
  std::vector<std::uint8_t> is_candidate_;
  std::vector<std::uint8_t> is_in_task_;
  CutReader reader_;
  Profile profile_;
};

RootedTree refine_partition(const Network& network, const Settings& settings, double size_limit, Executor& executor,
                            Profile& profile) {
  const Stopwatch setup;
  GomoryHuFarm farm(network, settings, size_limit, executor.threads());
  profile.add_time(Profile::setup_time, setup);
  executor.farm(farm);
  return farm.finish(profile);
}

}  // namespace

RootedTree gomory_hu_tree(const Network& network, const Settings& settings, Executor& executor, Profile& profile) {
  return refine_partition(network, settings, std::numeric_limits<double>::infinity(), executor, profile);
}

RootedTree hybrid_tree(const Network& network, const Settings& settings, Executor& executor, Profile& profile) {
  return refine_partition(network, settings, settings.contraction_threshold * network.vertex_count, executor, profile);
}

}  // namespace cuttree
