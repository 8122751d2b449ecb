// A coarser picture of a flow that stalls. Heights count arcs, so they lead over thin ones, and the excess then crawls
// along heavy rings and paths. In the coarse graph those are single vertices, as in Goldberg and Rao, "Beyond the flow
// decomposition barrier".
//
// The *region* grows from the excess, over the widest arcs first. Its edges that are wide in both directions form the
// trees of *clusters*. A flow among the clusters is *expanded* to the edges between them, and each tree then evens out
// its balances as far as it can. What it cannot is left to the fine flow. That is sound, as excess and negative
// balances anywhere still make a pseudoflow with the same cuts (Hochbaum, "The pseudoflow algorithm").
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "base/thread_buffer.hpp"
#include "graph/rooting.hpp"
#include "strategy/sweep/flow/preflow.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Coarsening {
 public:
  explicit Coarsening(Preflow<Capacity>& flow) : flow_(flow) {}

  // Takes a region of about `volume` arcs. False if it does not shrink enough to be worth a flow.
  bool contract(std::uint64_t volume) {
    grow_region(volume);
    list_edges();
    if (!form_clusters()) return false;
    bundle_edges();
    return true;
  }

  FlowArrays<Weight> coarse_arrays() {
    return {coarse_.arcs.data(),  coarse_.link.data(),    coarse_.capacity.data(),
            coarse_state_.data(), coarse_.vertex_count(), coarse_.arc_count()};
  }

  // Takes over the flow that was made in the coarse arrays.
  void expand() {
    for (Bundle& bundle : bundles_) bundle.forward -= coarse_.capacity[bundle.arc];
    for (const Joint& joint : crossing_) {
      Weight& wanted = bundles_[joint.bundle].forward;
      const auto amount =
          static_cast<Capacity>(std::clamp<Weight>(wanted, -flow_.residual_back(joint.arc), flow_.residual(joint.arc)));
      send(joint.arc, amount);
      wanted -= amount;
    }
    even_out_trees();
    flow_.count_scans(crossing_.size() + 2 * tree_arcs_.size());
  }

  // Gives the region back to the fine flow.
  void leave() {
    flow_.forget_active(flow_.active().size());
    for (const Member& member : region_) {
      flow_.set_height(member.vertex, member.height);
      flow_.move_cursor(member.vertex, member.cursor);
      if (flow_.state(member.vertex).balance > 0) flow_.activate(member.vertex);
    }
  }

 private:
  static constexpr int width_count = 8 * sizeof(Capacity);

  struct Member {
    Vertex vertex;
    Height height;
    Arc cursor;
  };

  // An edge of the region, between places in it or between clusters.
  struct Joint {
    Vertex tail;
    Vertex head;
    Arc arc;
    Arc bundle;  // or, at first, the class of its width
  };

  // All edges between two clusters.
  struct Bundle {
    Vertex tail;
    Vertex head;
    Weight forward;
    Weight backward;
    Arc arc;
  };

  struct Transfer {
    Arc arc;
    Capacity amount;
  };

  // Each level of coarser flows would hold a long list anew.
  template <class List>
  static void clear(List& list) {
    list.size() > tuning::longest_kept_list ? List().swap(list) : list.clear();
  }

  // A member's height marks it, and its cursor is its place.
  void admit(Vertex vertex) {
    const auto& state = flow_.state(vertex);
    region_.push_back({vertex, state.height, state.cursor < undischarged ? 0 : undischarged});
    flow_.relabel(vertex, seen_height);
    flow_.move_cursor(vertex, static_cast<Arc>(region_.size() - 1));
  }

  void grow_region(std::uint64_t volume) {
    region_.clear();
    for (const Vertex vertex : flow_.active()) {
      if (flow_.state(vertex).height < seen_height) admit(vertex);
    }
    std::array<std::size_t, width_count> taken{};
    int widest = 0;
    for (std::size_t next = 0; next < region_.size(); ++next) {
      const ArcRange range = flow_.arcs(region_[next].vertex);
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        if (flow_.head_state(arc).height >= seen_height) continue;
        const auto width = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(flow_.residual(arc))));
        leads_[width].push_back(flow_.head(arc));
        widest = std::max(widest, width);
      }
      flow_.count_scans(range.size());
      while (next + 1 == region_.size() && widest > 0 && volume > 0) {
        if (taken[widest] == leads_[widest].size()) {
          --widest;
          continue;
        }
        const Vertex lead = leads_[widest][taken[widest]++];
        if (flow_.state(lead).height == seen_height) continue;
        if (flow_.list_size(lead) > volume) continue;
        volume -= flow_.list_size(lead);
        admit(lead);
      }
    }
    for (ThreadBuffer<Vertex>& leads : leads_) clear(leads);
  }

  // By falling width in the narrower direction.
  void list_edges() {
    crossing_.clear();
    next_.assign(weight_class_count<Capacity>, 0);
    for (Vertex place = 0; place < std::ssize(region_); ++place) {
      const ArcRange range = flow_.arcs(region_[place].vertex);
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        const auto& head = flow_.head_state(arc);
        if (head.height != seen_height || static_cast<Vertex>(head.cursor) < place) continue;
        const Capacity width = std::min(flow_.residual(arc), flow_.residual_back(arc));
        const Arc width_class = width == 0 ? 0 : 1 + weight_class(width);
        crossing_.push_back({place, static_cast<Vertex>(head.cursor), arc, width_class});
        ++next_[width_class];
      }
      flow_.count_scans(range.size());
    }
    std::exclusive_scan(next_.rbegin(), next_.rend(), next_.rbegin(), Arc{0});
    joints_.resize(crossing_.size());
    for (const Joint& joint : crossing_) joints_[next_[joint.bundle]++] = joint;
    clear(crossing_);
  }

  Vertex find(Vertex place) {
    while (cluster_[place] != place) place = cluster_[place] = cluster_[cluster_[place]];
    return place;
  }

  bool form_clusters() {
    const auto size = static_cast<Vertex>(region_.size());
    cluster_.resize(size);
    std::iota(cluster_.begin(), cluster_.end(), 0);
    tree_arcs_.clear();
    tree_ends_.clear();
    Vertex count = size;
    for (const Joint& joint : joints_) {
      if (joint.bundle == 0 || count <= size / tuning::coarse_share) break;
      const Vertex tail = find(joint.tail);
      const Vertex head = find(joint.head);
      if (tail == head) continue;
      cluster_[std::max(tail, head)] = std::min(tail, head);
      tree_arcs_.push_back(joint.arc);
      tree_ends_.insert(tree_ends_.end(), {joint.tail, joint.head});
      --count;
    }
    flow_.count_scans(joints_.size());
    if (2 * count > size) return false;
    // A cluster's first member is its root, so a member's parent has its number already.
    coarse_state_.assign(count, {0, 0, untouched});
    count = 0;
    for (Vertex place = 0; place < size; ++place) {
      cluster_[place] = cluster_[place] == place ? count++ : cluster_[cluster_[place]];
      coarse_state_[cluster_[place]].balance += flow_.state(region_[place].vertex).balance;
    }
    return true;
  }

  void bundle_edges() {
    sort_crossing_edges();
    const std::size_t cluster_count = coarse_state_.size();
    bundles_.clear();
    bundles_.reserve(crossing_.size());
    next_.assign(cluster_count, 0);
    bundle_to_.assign(cluster_count, 0);
    for (Joint& joint : crossing_) {
      Arc& known = bundle_to_[joint.head];
      if (known == 0 || bundles_[known - 1].tail != joint.tail) {
        bundles_.push_back({joint.tail, joint.head, 0, 0, 0});
        known = static_cast<Arc>(bundles_.size());
        ++next_[joint.tail];
        ++next_[joint.head];
      }
      joint.bundle = known - 1;
      bundles_[joint.bundle].forward += flow_.residual(joint.arc);
      bundles_[joint.bundle].backward += flow_.residual_back(joint.arc);
    }
    flow_.count_scans(crossing_.size());
    coarse_.lay_out(next_);
    for (Bundle& bundle : bundles_) {
      const Arc back = next_[bundle.head]++;
      bundle.arc = next_[bundle.tail]++;
      coarse_.set_edge({bundle.tail, bundle.head, bundle.forward}, bundle.arc, back);
      coarse_.capacity[back] = bundle.backward;
    }
  }

  // Turns each from its lower cluster to its higher, and sorts them by the lower. The widest stay first.
  void sort_crossing_edges() {
    next_.assign(coarse_state_.size() + 1, 0);
    for (Joint& joint : joints_) {
      joint = {cluster_[joint.tail], cluster_[joint.head], joint.arc, 0};
      if (joint.tail > joint.head) joint = {joint.head, joint.tail, reverse(joint.arc), 0};
      next_[joint.tail + 1] += joint.tail != joint.head ? 1 : 0;
    }
    std::partial_sum(next_.begin(), next_.end(), next_.begin());
    crossing_.resize(next_.back());
    for (const Joint& joint : joints_) {
      if (joint.tail != joint.head) crossing_[next_[joint.tail]++] = joint;
    }
    clear(joints_);
  }

  // Upwards, each vertex hands its parent what it has or lacks. Downwards, a parent recalls what it could not afford.
  void even_out_trees() {
    loans_.clear();
    const auto hang = [&](Vertex place, Vertex, Vertex edge) {
      const Arc up =
          tree_ends_[2 * static_cast<std::size_t>(edge)] == place ? tree_arcs_[edge] : reverse(tree_arcs_[edge]);
      const Capacity balance = flow_.state(region_[place].vertex).balance;
      const Capacity amount = std::clamp(balance, -flow_.residual_back(up), flow_.residual(up));
      send(up, amount);
      if (amount < 0) loans_.push_back({up, -amount});
    };
    peel_leaves(tree_ends_, static_cast<Vertex>(region_.size()), no_vertex, flow_.monitor(), hang);
    for (auto loan = loans_.rbegin(); loan != loans_.rend(); ++loan) {
      send(loan->arc, std::clamp<Capacity>(-flow_.head_state(loan->arc).balance, 0, loan->amount));
    }
  }

  [[nodiscard]] Arc reverse(Arc arc) const { return flow_.arrays().link[arc].reverse; }

  // A negative amount goes the other way.
  void send(Arc arc, Capacity amount) {
    if (amount > 0) flow_.push(flow_.head(reverse(arc)), arc, amount);
    if (amount < 0) flow_.push(flow_.head(arc), reverse(arc), -amount);
  }

  Preflow<Capacity>& flow_;
  ThreadBuffer<Member> region_;
  std::array<ThreadBuffer<Vertex>, width_count> leads_;  // by the bits of an arc's width: its head
  ThreadBuffer<Joint> joints_;
  ThreadBuffer<Joint> crossing_;
  Buffer<Arc> next_;
  Buffer<Vertex> cluster_;  // by place
  Buffer<Arc> tree_arcs_;
  Buffer<Vertex> tree_ends_;
  ThreadBuffer<Transfer> loans_;  // by parents, each with the arc up to it
  ThreadBuffer<Bundle> bundles_;
  Buffer<Arc> bundle_to_;  // by head: one past the latest bundle to it
  LocalGraph<Weight> coarse_;
  Buffer<VertexState<Weight>> coarse_state_;
};

}  // namespace cuttree::sweep
