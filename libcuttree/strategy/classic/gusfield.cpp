// Gus: Gusfield, "Very simple methods for all pairs network flow analysis", run optimistically as in Cohen, Rodrigues
// and Duarte, "Improved parallel implementations of Gusfield's cut tree algorithm".
//
// The tree starts as a star. A vertex waits, as a leaf, until it has been the source of a cut from its parent; all cuts
// are found in the input graph. A result is stale if its source has moved to another parent meanwhile, and the source
// is then tried again. Waiting leaves may be settled in any order, so the results that are used make up a sequential
// run.
#include "strategy/classic/gusfield.hpp"

#include <utility>

#include "strategy/classic/pair_cut.hpp"

namespace cuttree {
namespace {

class GusfieldFarm : public Farm {
 public:
  GusfieldFarm(const Network& network, const Settings& settings, const Threads& threads)
      : flow_equivalent_(settings.flow_equivalent),
        monitor_(threads.monitor()),
        graph_(network, monitor_),
        workers_(threads.count(), Worker{PairCutter(monitor_, settings.trivial_cuts, 0), {}}),
        order_(vertex_order(graph_, settings.degree_order, monitor_)),
        tree_{std::vector<Vertex>(order_.size(), order_.front()), std::vector<Weight>(order_.size(), 0)},
        is_settled_(order_.size(), 0),
        reader_(network.vertex_count) {
    tree_.parent[order_.front()] = no_vertex;
  }

  bool next_task(Message& task) override {
    if (stale_.empty() && next_source_ == order_.size()) return false;
    const Vertex source = stale_.empty() ? order_[next_source_++] : stale_.back();
    if (!stale_.empty()) stale_.pop_back();
    task.assign({source, tree_.parent[source]});
    return true;
  }

  void accept(const Message& result) override {
    const Profile::Timer timer(profile_, Profile::update_time);
    const PairCut cut = reader_.read(result);
    if (tree_.parent[cut.inside] == cut.outside) {
      settle(cut);
      monitor_.advance(1);
    } else {
      ++profile_[Profile::unused_cuts];
      stale_.push_back(cut.inside);
    }
  }

  void work(const Message& task, Message& result, int thread) override {
    auto& [cutter, profile] = workers_[thread];
    const Profile::Timer timer(profile, Profile::input_cut_time);
    if (!cutter.is_bound()) cutter.bind(graph_);
    write_cut(cutter.cut(static_cast<Vertex>(task[0]), static_cast<Vertex>(task[1])), graph_.vertex_count(), result);
    ++profile[Profile::cuts];
    profile[Profile::graph_vertices] += graph_.vertex_count();
  }

  RootedTree finish(Profile& profile) {
    profile.add(profile_);
    for (const Worker& worker : workers_) {
      profile.add(worker.profile);
      profile[Profile::arc_scans] += worker.cutter.arc_scans();
    }
    return std::move(tree_);
  }

 private:
  struct alignas(64) Worker {
    PairCutter cutter;
    Profile profile;
  };

  // The sink's neighbours on the source's side move to the source. For flow equivalence the waiting ones suffice.
  void settle(const PairCut& cut) {
    const Vertex source = cut.inside;
    const Vertex sink = cut.outside;
    for (const Vertex vertex : cut.side) {
      const bool may_move = vertex != source && (!flow_equivalent_ || is_settled_[vertex] == 0);
      if (may_move && tree_.parent[vertex] == sink) tree_.parent[vertex] = source;
    }
    is_settled_[source] = 1;
    tree_.weight[source] = cut.value;
    // The sink's parent is a neighbour too. The papers' pseudocode leaves this case out.
    if (!flow_equivalent_ && tree_.parent[sink] != no_vertex && reader_.has(tree_.parent[sink])) {
      tree_.parent[source] = std::exchange(tree_.parent[sink], source);
      std::swap(tree_.weight[source], tree_.weight[sink]);
    }
  }

  bool flow_equivalent_;
  Monitor& monitor_;
  Adjacency graph_;
  std::vector<Worker> workers_;

  // The coordinator's.
  alignas(64) std::vector<Vertex> order_;
  std::size_t next_source_ = 1;
  std::vector<Vertex> stale_;
  RootedTree tree_;
  std::vector<std::uint8_t> is_settled_;
  CutReader reader_;
  Profile profile_;
};

}  // namespace

RootedTree gusfield_tree(const Network& network, const Settings& settings, Executor& executor, Profile& profile) {
  const Stopwatch setup;
  GusfieldFarm farm(network, settings, executor.threads());
  profile.add_time(Profile::setup_time, setup);
  executor.farm(farm);
  return farm.finish(profile);
}

}  // namespace cuttree
