#include "executor/ranks/mpi_transport.hpp"

#include <algorithm>
#include <limits>
#include <new>

#include "base/threads/backoff.hpp"

namespace cuttree {
namespace {

cuttree_status status_of(bool succeeded) { return succeeded ? CUTTREE_OK : CUTTREE_ERROR_MPI; }

}  // namespace

const char* mpi_obstacle() noexcept {
  int flag = 0;
  MPI_Initialized(&flag);
  if (flag == 0) return "MPI is not running: call MPI_Init_thread first";
  MPI_Finalized(&flag);
  if (flag != 0) return "MPI is not running: MPI_Finalize was called";
  int level = MPI_THREAD_SINGLE;
  MPI_Query_thread(&level);
  MPI_Is_thread_main(&flag);
  if (flag == 0 && level < MPI_THREAD_SERIALIZED) return "only the main thread may use MPI below MPI_THREAD_SERIALIZED";
  return nullptr;
}

MpiTransport::MpiTransport(const TransportFacts& facts)
    : facts_(facts), alarms_(facts.rank_count, MPI_REQUEST_NULL), discarded_(facts.chunk_words) {}

MpiTransport::~MpiTransport() {
  if (communicator_ != MPI_COMM_NULL && mpi_obstacle() == nullptr) MPI_Comm_free(&communicator_);
}

const char* MpiTransport::claim() noexcept {
  if (const char* obstacle = mpi_obstacle()) return obstacle;
  if (claimed_.exchange(true)) return "the executor is in use by another build";
  if (!broken_) return nullptr;
  claimed_ = false;
  return "MPI failed in an earlier build with this executor";
}

bool MpiTransport::succeeded(int code) noexcept {
  int length = 0;
  if (code != MPI_SUCCESS) MPI_Error_string(code, failure_.data(), &length);
  return code == MPI_SUCCESS;
}

cuttree_status MpiTransport::send(std::int32_t target, Tag tag, const std::int64_t* words,
                                  std::int32_t count) noexcept {
  const std::size_t slot = chunks_.size();
  try {
    requests_.resize(slot + 1, MPI_REQUEST_NULL);
    finished_.resize(slot + 1);
    chunks_.emplace_back(words, words + count);
  } catch (const std::bad_alloc&) {
    return CUTTREE_ERROR_MEMORY;
  }
  if (succeeded(MPI_Issend(chunks_[slot].data(), count, MPI_INT64_T, target, static_cast<int>(tag), communicator_,
                           &requests_[slot]))) {
    return CUTTREE_OK;
  }
  requests_[slot] = MPI_REQUEST_NULL;
  return CUTTREE_ERROR_MPI;
}

cuttree_status MpiTransport::count_unreceived(std::int64_t& chunk_count, std::int64_t& word_count) noexcept {
  int finished_count = 0;
  if (!chunks_.empty() && !succeeded(MPI_Testsome(static_cast<int>(chunks_.size()), requests_.data(), &finished_count,
                                                  finished_.data(), MPI_STATUSES_IGNORE))) {
    return CUTTREE_ERROR_MPI;
  }
  word_count = 0;
  for (std::size_t slot = chunks_.size(); slot-- > 0;) {
    if (requests_[slot] != MPI_REQUEST_NULL) {
      word_count += std::ssize(chunks_[slot]);
      continue;
    }
    std::swap(requests_[slot], requests_[chunks_.size() - 1]);
    chunks_[slot].swap(chunks_.back());
    chunks_.pop_back();
  }
  chunk_count = std::ssize(chunks_);
  return CUTTREE_OK;
}

cuttree_status MpiTransport::probe(Envelope& envelope) noexcept {
  envelope = {};
  int found = 0;
  MPI_Status status;
  if (!succeeded(MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, communicator_, &found, &status))) return CUTTREE_ERROR_MPI;
  if (found == 0) return CUTTREE_OK;
  envelope.source = status.MPI_SOURCE;
  envelope.tag = static_cast<Tag>(status.MPI_TAG);
  return status_of(succeeded(MPI_Get_count(&status, MPI_INT64_T, &envelope.word_count)));
}

cuttree_status MpiTransport::receive(const Envelope& envelope, std::int64_t* words) noexcept {
  return status_of(succeeded(MPI_Recv(words, envelope.word_count, MPI_INT64_T, envelope.source,
                                      static_cast<int>(envelope.tag), communicator_, MPI_STATUS_IGNORE)));
}

bool MpiTransport::raise_alarm() noexcept {
  for (int target = 0; target < facts_.rank_count; ++target) {
    if (target != facts_.rank && !succeeded(MPI_Issend(nullptr, 0, MPI_INT64_T, target, static_cast<int>(Tag::alarm),
                                                       communicator_, &alarms_[target]))) {
      return false;
    }
  }
  return true;
}

bool MpiTransport::discard_until_done(MPI_Request* requests, std::size_t count, FunctionRef<void()> waiting) noexcept {
  for (Backoff backoff; count > 0;) {
    int done = 0;
    if (!succeeded(MPI_Testall(static_cast<int>(count), requests, &done, MPI_STATUSES_IGNORE))) return false;
    if (done != 0) break;
    waiting();
    Envelope envelope;
    if (probe(envelope) != CUTTREE_OK) return false;
    if (envelope.source < 0) {
      backoff.pause();
    } else if (receive(envelope, discarded_.data()) != CUTTREE_OK) {
      return false;
    }
  }
  return true;
}

// The reduction is also what keeps the next build's chunks from a rank that still discards.
bool MpiTransport::agree(Outcome& outcome) noexcept {
  constexpr std::int64_t no_failure = std::numeric_limits<std::int64_t>::max();
  std::int64_t precedence = facts_.rank + (outcome.status == CUTTREE_ERROR_CANCELLED ? facts_.rank_count : 0);
  if (outcome.status == CUTTREE_OK) precedence = no_failure;
  if (!succeeded(MPI_Allreduce(MPI_IN_PLACE, &precedence, 1, MPI_INT64_T, MPI_MIN, communicator_))) return false;
  if (precedence == no_failure) return true;
  outcome.rank = static_cast<std::int32_t>(precedence % facts_.rank_count);
  return succeeded(MPI_Bcast(&outcome, sizeof outcome, MPI_BYTE, outcome.rank, communicator_));
}

cuttree_status MpiTransport::settle(Outcome& outcome, FunctionRef<void()> waiting) noexcept {
  MPI_Request barrier = MPI_REQUEST_NULL;
  const bool settled =
      (outcome.status == CUTTREE_OK || raise_alarm()) && discard_until_done(alarms_.data(), alarms_.size(), waiting) &&
      discard_until_done(requests_.data(), chunks_.size(), waiting) &&
      succeeded(MPI_Ibarrier(communicator_, &barrier)) && discard_until_done(&barrier, 1, waiting) && agree(outcome);
  if (settled) chunks_.clear();
  broken_ = !settled;
  claimed_ = false;
  return status_of(settled);
}

}  // namespace cuttree
