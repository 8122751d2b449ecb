// No flow between two vertices of a block leaves it, so the cut trees of the blocks, joined at the cut nodes, are a
// cut tree of the graph (Lemma 4 of the paper). Edges of weight 0 join the components.
//
// Small blocks run side by side, each on one worker. A large one has cuts enough for all workers, who share it.
#include "strategy/classic/cut_nodes.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "executor/threads/thread_executor.hpp"
#include "graph/rooting.hpp"

namespace cuttree {
namespace {

// A smaller block has too few cuts to keep all workers busy, and a larger one would outlast the others on one.
// Every rank must tell large from small alike, so this does not depend on the workers.
constexpr Vertex least_shared_block = 1024;
// A task takes tiny blocks until it has this many vertices: fewer messages, and a coarser balance.
constexpr Vertex least_task_vertices = 64;

// Appends (vertex, parent, weight) for all vertices of the block but its top, which becomes the root.
void append_block_tree(const Subnetwork& block, RootedTree tree, Message& edges) {
  move_root(tree.parent, tree.weight, 0);
  for (Vertex vertex = 1; vertex < block.network.vertex_count; ++vertex) {
    edges.insert(edges.end(), {block.original[vertex], block.original[tree.parent[vertex]], tree.weight[vertex]});
  }
}

class BlockFarm : public Farm {
 public:
  // The blocks come by falling size, so that the last tasks are short.
  BlockFarm(std::span<const Subnetwork> blocks, BlockStrategy strategy, const Threads& threads, RootedTree& tree)
      : blocks_(blocks), strategy_(strategy), monitor_(threads.monitor()), profiles_(threads.count()), tree_(tree) {}

  bool next_task(Message& task) override {
    const std::int64_t first = next_block_;
    for (Vertex vertices = 0; vertices < least_task_vertices && next_block_ < std::ssize(blocks_); ++next_block_) {
      vertices += blocks_[next_block_].network.vertex_count;
    }
    if (first == next_block_) return false;
    task.assign({first, next_block_});
    return true;
  }

  void accept(const Message& edges) override {
    for (std::size_t word = 0; word < edges.size(); word += 3) {
      tree_.parent[edges[word]] = static_cast<Vertex>(edges[word + 1]);
      tree_.weight[edges[word]] = edges[word + 2];
    }
  }

  void work(const Message& task, Message& edges, int thread) override {
    ThreadExecutor alone(1, monitor_);
    for (const Subnetwork& block : blocks_.subspan(task[0], task[1] - task[0])) {
      if (block.network.vertex_count == 2) {
        edges.insert(edges.end(), {block.original[1], block.original[0], block.network.edges.front().weight});
        monitor_.advance(1);
      } else {
        append_block_tree(block, strategy_(block.network, alone, profiles_[thread]), edges);
      }
    }
  }

  void add_to(Profile& profile) const {
    for (const Profile& of_thread : profiles_) profile.add(of_thread);
  }

 private:
  std::span<const Subnetwork> blocks_;
  BlockStrategy strategy_;
  Monitor& monitor_;
  std::vector<Profile> profiles_;
  std::int64_t next_block_ = 0;
  RootedTree& tree_;
};

}  // namespace

bool is_worth_splitting(const Blocks& blocks, double share) {
  const auto vertices = static_cast<double>(blocks.home.size());
  return std::none_of(blocks.size.begin(), blocks.size.end(), [&](Vertex size) { return size / vertices > share; });
}

RootedTree cut_nodes_tree(const Network& network, BlockStrategy strategy, const Run& run, Profile& profile) {
  const Stopwatch setup;
  const Blocks found = find_blocks(Adjacency(network, run.monitor), run.monitor);
  const bool splits = is_worth_splitting(found, run.options.real("block_share"));
  run.statistics.set("blocks", splits ? found.count() : 1);
  std::vector<Subnetwork> blocks;
  if (splits) blocks = split_blocks(network, found, run.monitor);
  std::sort(blocks.begin(), blocks.end(), [](const Subnetwork& a, const Subnetwork& b) {
    return std::pair(b.original.size(), a.original[1]) < std::pair(a.original.size(), b.original[1]);
  });
  profile.add_time(Profile::setup_time, setup);
  if (!splits) return strategy(network, run.executor, profile);

  // Vertex 0 is the root of its component, and the roots of the others stay with it.
  RootedTree tree{std::vector<Vertex>(network.vertex_count, 0), std::vector<Weight>(network.vertex_count, 0)};
  tree.parent[0] = no_vertex;
  const auto first_small = std::find_if(blocks.begin(), blocks.end(), [](const Subnetwork& block) {
    return block.network.vertex_count < least_shared_block;
  });
  BlockFarm farm({first_small, blocks.end()}, strategy, run.executor.threads(), tree);
  for (auto block = blocks.begin(); block != first_small; ++block) {
    RootedTree block_tree = strategy(block->network, run.executor, profile);
    if (run.executor.rank() != 0) continue;
    Message edges;
    append_block_tree(*block, std::move(block_tree), edges);
    farm.accept(edges);
  }
  run.executor.farm(farm);
  farm.add_to(profile);
  return tree;
}

}  // namespace cuttree
