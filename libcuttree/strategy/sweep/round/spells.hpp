// Decides whether flows are kept.
//
// Where the sinks grow along a ring, each flow must go all the way round, and nearly repeats the one before. If it is
// *kept*, the next one need only send it back a step. Its source becomes a sink, or owes what it sent; that changes
// no cut that leaves out the sinks, and so no result. But kept flows run one by one, and elsewhere they block the ways
// of later ones. So a dear round goes in *spells*: a long one in the way that did better, then a short trial of the
// other.
#pragma once

#include <cstdint>

#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

class Spells {
 public:
  Spells() = default;
  explicit Spells(std::uint64_t arc_count) : length_(tuning::searches_before_keeping * arc_count) {}

  [[nodiscard]] bool keeps_flows() const { return keeps_flows_; }

  // After each batch. A spell is judged by its end, when the flows that it kept have begun to pay.
  void count(std::uint64_t scans, std::uint64_t jobs) {
    const std::uint64_t trial_length = length_ / tuning::trial_share;
    const std::uint64_t length = is_trial_ ? trial_length : length_;
    if (scans_ + trial_length / 2 < length) last_scans_ = last_jobs_ = 0;
    scans_ += scans;
    jobs_ += jobs;
    last_scans_ += scans;
    last_jobs_ += jobs;
    if (scans_ < length || jobs_ < tuning::least_jobs_a_spell || !uses(Heuristic::kept_flows)) return;
    const double scans_a_job = static_cast<double>(last_scans_) / static_cast<double>(last_jobs_);
    scans_ = jobs_ = last_scans_ = last_jobs_ = 0;
    if (is_trial_) {
      const bool wins = rival_scans_a_job_ > (keeps_flows_ ? tuning::least_gain_of_keeping : 1) * scans_a_job;
      keeps_flows_ = wins == keeps_flows_;
      if (!wins) length_ *= 2;
    } else {
      rival_scans_a_job_ = scans_a_job;
      keeps_flows_ = !keeps_flows_;
    }
    is_trial_ = !is_trial_;
  }

 private:
  std::uint64_t length_ = 0;  // in scans
  bool keeps_flows_ = false;
  bool is_trial_ = false;
  std::uint64_t scans_ = 0;
  std::uint64_t jobs_ = 0;
  std::uint64_t last_scans_ = 0;
  std::uint64_t last_jobs_ = 0;
  double rival_scans_a_job_ = 0;
};

}  // namespace cuttree::sweep
