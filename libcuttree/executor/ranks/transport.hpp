// All that libcuttree and libcuttree_mpi share: the core runs the build, and the add-on carries its words.
// Nothing here is public or stable. No exception and no owned memory crosses, and one thread makes all calls.
#pragma once

#include <array>
#include <cstdint>

#include "base/function_ref.hpp"
#include "cuttree.h"

namespace cuttree {

// Raise it with any change to this file.
constexpr std::int32_t transport_version = 2;

// What a chunk belongs to. A message is any number of `part`s and then one chunk of its own kind.
enum class Tag : std::int32_t { part, collective, farm, alarm };

struct Envelope {
  std::int32_t source = -1;  // -1 when nothing has come
  Tag tag = Tag::part;
  std::int32_t word_count = 0;
};

// How a build ended, on one rank or on all.
struct Outcome {
  cuttree_status status = CUTTREE_OK;
  std::int32_t rank = 0;             // where it failed
  std::array<char, 2080> message{};  // the longest last error, after the rank
};

struct TransportFacts {
  std::int32_t rank = 0;
  std::int32_t rank_count = 1;
  std::int32_t chunk_words = 1;  // the most that one send carries
  std::int32_t core_share = 1;   // the cores of this machine over the ranks on it
  std::int32_t ranks_on_machine = 1;
  bool allows_threads = false;
};

// Chunks between two ranks arrive in order. Calls give a status, and none waits for another rank but settle().
class Transport {
 public:
  Transport() = default;
  Transport(const Transport&) = delete;
  Transport& operator=(const Transport&) = delete;
  virtual ~Transport() = default;

  [[nodiscard]] virtual const TransportFacts& facts() const noexcept = 0;
  // Claims the transport for one build, which settle() must end. Null, or why this thread cannot have it now.
  virtual const char* claim() noexcept = 0;
  // MPI's words for its last failure.
  [[nodiscard]] virtual const char* failure() const noexcept = 0;

  // Copies the words.
  virtual cuttree_status send(std::int32_t target, Tag tag, const std::int64_t* words, std::int32_t count) noexcept = 0;
  // The chunks that were sent and not yet received.
  virtual cuttree_status count_unreceived(std::int64_t& chunk_count, std::int64_t& word_count) noexcept = 0;
  virtual cuttree_status probe(Envelope& envelope) noexcept = 0;
  virtual cuttree_status receive(const Envelope& envelope, std::int64_t* words) noexcept = 0;

  // Ends a build on every rank, without allocating. A failure sends the others an alarm; a rank that only obeyed
  // an alarm brings CUTTREE_OK. Discards all chunks on their way, and then leaves each rank with the same outcome:
  // the first rank's error, or else the first one's cancellation. `waiting` is called often and may change the outcome.
  virtual cuttree_status settle(Outcome& outcome, FunctionRef<void()> waiting) noexcept = 0;
};

}  // namespace cuttree

struct cuttree_executor {
  std::int32_t version;  // first in every version
  cuttree::Transport* transport;
};
