#include "strategy/classic/gomory_hu_worker.hpp"

#include <algorithm>
#include <utility>

namespace cuttree {

GomoryHuWorker::GomoryHuWorker(const Adjacency& graph, const Settings& settings, Monitor& monitor)
    : graph_(graph),
      monitor_(monitor),
      reuses_contractions_(settings.reuse_contractions),
      input_cutter_(monitor, settings.trivial_cuts, settings.balance_limit),
      contracted_cutter_(input_cutter_),
      contractor_(graph) {}

void GomoryHuWorker::work(const Message& task, Message& result) {
  const auto source = static_cast<Vertex>(task[0]);
  const auto sink = static_cast<Vertex>(task[1]);
  const PairCut cut = task.size() == 2
                          ? cut_input(source, sink)
                          : cut_contracted(source, sink, contraction_for(task[2], task[3], std::span(task).subspan(4)));
  write_cut(cut, graph_.vertex_count(), result);
  ++profile_[Profile::cuts];
}

void GomoryHuWorker::add_to(Profile& profile) const {
  profile.add(profile_);
  profile[Profile::arc_scans] += input_cutter_.arc_scans() + contracted_cutter_.arc_scans();
}

PairCut GomoryHuWorker::cut_input(Vertex source, Vertex sink) {
  const Profile::Timer timer(profile_, Profile::input_cut_time);
  if (!input_cutter_.is_bound()) input_cutter_.bind(graph_);
  profile_[Profile::graph_vertices] += graph_.vertex_count();
  return input_cutter_.cut(source, sink);
}

// The members of the pivot lead the vertices, each a part of its own.
Vertex GomoryHuWorker::Contraction::part_of(Vertex vertex) const {
  return static_cast<Vertex>(std::find(vertices.begin(), vertices.end(), vertex) - vertices.begin());
}

PairCut GomoryHuWorker::cut_contracted(Vertex source, Vertex sink, const Contraction& contraction) {
  const Profile::Timer timer(profile_, Profile::contracted_cut_time);
  ++profile_[Profile::contracted_cuts];
  profile_[Profile::graph_vertices] += contraction.graph.vertex_count();
  if (std::exchange(bound_, &contraction) != &contraction) contracted_cutter_.bind(contraction.graph);
  const PairCut cut = contracted_cutter_.cut(contraction.part_of(source), contraction.part_of(sink));

  // The answer is the side without the part above the pivot, whose vertices the task does not name.
  const std::vector<Vertex>& starts = contraction.part_starts;
  in_side_.assign(starts.size(), 0);
  for (const Vertex part : cut.side) in_side_[part] = 1;
  side_.clear();
  for (std::size_t part = 0; part + 1 < starts.size(); ++part) {
    if (in_side_[part] == in_side_.back()) continue;
    side_.insert(side_.end(), contraction.vertices.begin() + starts[part],
                 contraction.vertices.begin() + starts[part + 1]);
  }
  if (in_side_.back() != 0) std::swap(source, sink);
  return {source, sink, cut.value, side_};
}

const GomoryHuWorker::Contraction& GomoryHuWorker::contraction_for(std::int64_t pivot, std::int64_t version,
                                                                   std::span<const std::int64_t> parts) {
  const Profile::Timer timer(profile_, Profile::contraction_time);
  if (kept_size_ > most_kept_inputs * (graph_.arc_count() + graph_.degree.size())) {
    kept_.clear();
    kept_size_ = 0;
  }
  Contraction& contraction = kept_[reuses_contractions_ ? pivot : 0];
  if (reuses_contractions_ && contraction.version == version) return contraction;

  ++profile_[Profile::contractions];
  bound_ = nullptr;
  kept_size_ -= contraction.size();
  // Fresh memory, or a graph that has shrunk would keep more than is counted.
  if (reuses_contractions_) contraction = {};
  contraction.version = version;
  contraction.vertices.clear();
  contraction.part_starts.clear();
  for (const std::int64_t word : parts) {
    if (word < 0) contraction.part_starts.push_back(static_cast<Vertex>(contraction.vertices.size()));
    contraction.vertices.push_back(static_cast<Vertex>(word < 0 ? ~word : word));
  }
  contraction.part_starts.push_back(static_cast<Vertex>(parts.size()));
  contractor_.contract(contraction.vertices, contraction.part_starts, contraction.graph, monitor_);
  kept_size_ += contraction.size();
  return contraction;
}

}  // namespace cuttree
