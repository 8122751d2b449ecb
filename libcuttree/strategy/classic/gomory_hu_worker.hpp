// A worker of GH and the hybrid: it contracts the graph as its task says, and finds one cut.
//
// A task is the source and the sink, alone for a cut of the input graph. For a contraction they are followed by the
// pivot, its version and its parts (see PartitionTree). The result names vertices of the input graph.
#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "graph/contraction.hpp"
#include "strategy/classic/pair_cut.hpp"
#include "strategy/classic/profile.hpp"
#include "strategy/classic/settings.hpp"

namespace cuttree {

class alignas(64) GomoryHuWorker {
 public:
  // A worker forgets its contracted graphs once they add up to this many input graphs: memory against
  // contracting again.
  static constexpr int most_kept_inputs = 3;

  GomoryHuWorker(const Adjacency& graph, const Settings& settings, Monitor& monitor);

  void work(const Message& task, Message& result);
  void add_to(Profile& profile) const;

 private:
  struct Contraction {
    [[nodiscard]] Vertex part_of(Vertex vertex) const;
    [[nodiscard]] std::size_t size() const { return graph.arc_count() + vertices.size(); }

    std::int64_t version = -1;
    std::vector<Vertex> vertices;
    std::vector<Vertex> part_starts;
    Adjacency graph;
  };

  PairCut cut_input(Vertex source, Vertex sink);
  PairCut cut_contracted(Vertex source, Vertex sink, const Contraction& contraction);
  const Contraction& contraction_for(std::int64_t pivot, std::int64_t version, std::span<const std::int64_t> parts);

  const Adjacency& graph_;
  Monitor& monitor_;
  bool reuses_contractions_;
  PairCutter input_cutter_;
  PairCutter contracted_cutter_;
  Contractor contractor_;
  std::unordered_map<std::int64_t, Contraction> kept_;  // by pivot
  std::size_t kept_size_ = 0;
  const Contraction* bound_ = nullptr;  // to contracted_cutter_
  std::vector<std::uint8_t> in_side_;
  std::vector<Vertex> side_;
  Profile profile_;
};

}  // namespace cuttree
