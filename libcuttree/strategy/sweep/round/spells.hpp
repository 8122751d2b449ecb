// Decides whether flows are kept, and primed.
//
// Where the sinks grow along a ring, each flow must go all the way round, and nearly repeats the one before. If it is
// *kept*, the next one need only send it back a step. Its source becomes a sink, or owes what it sent; that changes
// no cut that leaves out the sinks, and so no result. But kept flows run one by one, and elsewhere they block the ways
// of later ones. Likewise *priming* (see crew.hpp) helps some kept flows and harms others. So a dear round goes in
// *spells*: a long one in the way that did best, then a short trial of another.
#pragma once

#include <cstdint>

#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

class Spells {
 public:
  Spells() = default;
  explicit Spells(std::uint64_t arc_count) : length_(tuning::searches_before_keeping * arc_count) {}

  [[nodiscard]] bool keeps_flows() const { return way() != undone; }
  [[nodiscard]] bool primes() const { return way() == primed && uses(Heuristic::priming); }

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
    if (!is_trial_) {
      best_scans_a_job_ = scans_a_job;
    } else if (best_scans_a_job_ > (best_ == undone ? tuning::least_gain_of_keeping : 1) * scans_a_job) {
      best_ = way();
      step_ = 1;
    } else {
      step_ = way_count - step_;
      length_ += length_ / 2;
    }
    is_trial_ = !is_trial_;
  }

 private:
  static constexpr int undone = 0;
  static constexpr int primed = 2;  // and kept, as in the way between
  static constexpr int way_count = 3;

  [[nodiscard]] int way() const { return is_trial_ ? (best_ + step_) % way_count : best_; }

  std::uint64_t length_ = 0;  // in scans
  int best_ = undone;
  int step_ = 1;  // from the best way to the next on trial
  bool is_trial_ = false;
  std::uint64_t scans_ = 0;
  std::uint64_t jobs_ = 0;
  std::uint64_t last_scans_ = 0;
  std::uint64_t last_jobs_ = 0;
  double best_scans_a_job_ = 0;
};

}  // namespace cuttree::sweep
