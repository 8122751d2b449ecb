// The transport over MPI.
//
// Every send is synchronous and nonblocking, so a finished send has been received. A rank enters the closing barrier
// once its own sends are finished, and receives until the barrier ends: then no chunk is left anywhere (Hoefler,
// Siebert and Lumsdaine, "Scalable communication protocols for dynamic sparse data exchange").
#pragma once

#include <mpi.h>

#include <atomic>
#include <vector>

#include "executor/ranks/transport.hpp"

namespace cuttree {

// Null, or why this thread may not call MPI now.
const char* mpi_obstacle() noexcept;

class MpiTransport final : public Transport {
 public:
  // Takes all the memory that settle() needs.
  explicit MpiTransport(const TransportFacts& facts);
  ~MpiTransport() override;

  // Takes over a communicator whose errors return.
  void adopt(MPI_Comm communicator) noexcept { communicator_ = communicator; }

  [[nodiscard]] const TransportFacts& facts() const noexcept override { return facts_; }
  const char* claim() noexcept override;
  [[nodiscard]] const char* failure() const noexcept override { return failure_.data(); }

  cuttree_status send(std::int32_t target, Tag tag, const std::int64_t* words, std::int32_t count) noexcept override;
  cuttree_status count_unreceived(std::int64_t& chunk_count, std::int64_t& word_count) noexcept override;
  cuttree_status probe(Envelope& envelope) noexcept override;
  cuttree_status receive(const Envelope& envelope, std::int64_t* words) noexcept override;
  cuttree_status settle(Outcome& outcome, FunctionRef<void()> waiting) noexcept override;

 private:
  // These say whether MPI did its work.
  bool succeeded(int code) noexcept;
  bool raise_alarm() noexcept;
  bool discard_until_done(MPI_Request* requests, std::size_t count, FunctionRef<void()> waiting) noexcept;
  bool agree(Outcome& outcome) noexcept;

  TransportFacts facts_;
  MPI_Comm communicator_ = MPI_COMM_NULL;
  std::atomic<bool> claimed_ = false;
  bool broken_ = false;
  std::array<char, MPI_MAX_ERROR_STRING> failure_{};
  // One element for each unfinished send.
  std::vector<MPI_Request> requests_;
  std::vector<std::vector<std::int64_t>> chunks_;
  std::vector<int> finished_;
  std::vector<MPI_Request> alarms_;
  std::vector<std::int64_t> discarded_;
};

}  // namespace cuttree
