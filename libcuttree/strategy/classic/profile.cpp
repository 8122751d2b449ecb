#include "strategy/classic/profile.hpp"

#include <algorithm>

namespace cuttree {

void Profile::add(const Profile& other) {
  for (std::size_t figure = 0; figure < figure_count; ++figure) figures_[figure] += other.figures_[figure];
}

void Profile::report(const Run& run) const {
  Profile sum;
  for (const Message& message : run.executor.exchange(Message(figures_.begin(), figures_.end()))) {
    Profile of_rank;
    std::copy(message.begin(), message.end(), of_rank.figures_.begin());
    sum.add(of_rank);
  }
  const auto real = [&](Figure figure) { return static_cast<double>(sum[figure]); };
  Statistics& statistics = run.statistics;
  statistics.add("arc_scans", figures_[arc_scans]);  // this rank's alone, as from every strategy
  statistics.set("setup_seconds", static_cast<double>(figures_[setup_time]) / 1e9);  // ranks set up side by side
  statistics.set("update_seconds", real(update_time) / 1e9);
  statistics.set("contraction_seconds", real(contraction_time) / 1e9);
  statistics.set("contracted_cut_seconds", real(contracted_cut_time) / 1e9);
  statistics.set("input_cut_seconds", real(input_cut_time) / 1e9);
  statistics.set("cuts", sum[cuts]);
  statistics.set("contracted_cuts", sum[contracted_cuts]);
  statistics.set("contractions", sum[contractions]);
  statistics.set("unused_cuts", sum[unused_cuts]);
  statistics.set("crossing_cuts", sum[crossing_cuts]);
  statistics.set("mean_graph_vertices", real(graph_vertices) / std::max(real(cuts), 1.0));
}

}  // namespace cuttree
