// The entry points of libcuttree_mpi.
#include <array>
#include <memory>
#include <new>
#include <string_view>

#include "cuttree_mpi.h"
#include "executor/ranks/mpi_core_share.hpp"
#include "executor/ranks/mpi_transport.hpp"

// 256 KiB, far below MPI's largest count. The tests build with a few words, so that every message is cut up.
#ifndef CUTTREE_MPI_CHUNK_WORDS
#define CUTTREE_MPI_CHUNK_WORDS 32768
#endif

using namespace cuttree;

namespace {

// The core exports nothing private, so the message goes straight into the buffer that it lends out, which is this
// thread's own and far longer than this.
cuttree_status refuse(cuttree_status status, std::string_view message) {
  constexpr std::size_t longest_message = 255;
  char* last_error = const_cast<char*>(cuttree_last_error());
  last_error[message.copy(last_error, longest_message)] = '\0';
  return status;
}

// MPI reports an unknown handle to the handler of MPI_COMM_WORLD or MPI_COMM_SELF, which as a rule aborts.
bool is_communicator(MPI_Comm communicator) {
  // Open MPI's zero pointer for an unknown Fortran handle passes its checks only if those are switched on.
  if (communicator == MPI_Comm{}) return false;
  const std::array reporters{MPI_COMM_WORLD, MPI_COMM_SELF};
  std::array<MPI_Errhandler, reporters.size()> handlers{};
  for (std::size_t i = 0; i < reporters.size(); ++i) {
    MPI_Comm_get_errhandler(reporters[i], &handlers[i]);
    MPI_Comm_set_errhandler(reporters[i], MPI_ERRORS_RETURN);
  }
  int size = 0;
  const bool is_known = MPI_Comm_size(communicator, &size) == MPI_SUCCESS;
  for (std::size_t i = 0; i < reporters.size(); ++i) {
    MPI_Comm_set_errhandler(reporters[i], handlers[i]);
    MPI_Errhandler_free(&handlers[i]);
  }
  return is_known;
}

bool find_facts(MPI_Comm communicator, TransportFacts& facts) {
  int level = MPI_THREAD_SINGLE;
  MPI_Query_thread(&level);
  facts.allows_threads = level >= MPI_THREAD_FUNNELED;
  facts.chunk_words = CUTTREE_MPI_CHUNK_WORDS;
  return MPI_Comm_set_errhandler(communicator, MPI_ERRORS_RETURN) == MPI_SUCCESS &&
         MPI_Comm_rank(communicator, &facts.rank) == MPI_SUCCESS &&
         MPI_Comm_size(communicator, &facts.rank_count) == MPI_SUCCESS && find_core_share(communicator, facts);
}

// Every rank gets an executor, or none does.
cuttree_status create_on(MPI_Comm duplicate, cuttree_executor** executor) {
  TransportFacts facts;
  cuttree_status status = find_facts(duplicate, facts) ? CUTTREE_OK : CUTTREE_ERROR_MPI;
  std::unique_ptr<MpiTransport> transport;
  std::unique_ptr<cuttree_executor> handle;
  try {
    transport = std::make_unique<MpiTransport>(facts);
    handle = std::make_unique<cuttree_executor>(cuttree_executor{transport_version, transport.get()});
  } catch (const std::bad_alloc&) {
    status = CUTTREE_ERROR_MEMORY;
  }
  if (executor == nullptr) status = CUTTREE_ERROR_ARGUMENT;
  cuttree_status agreed = CUTTREE_OK;
  if (MPI_Allreduce(&status, &agreed, 1, MPI_INT32_T, MPI_MAX, duplicate) != MPI_SUCCESS) agreed = CUTTREE_ERROR_MPI;
  if (status == CUTTREE_OK && agreed == CUTTREE_OK) {
    transport.release()->adopt(duplicate);
    *executor = handle.release();
    return CUTTREE_OK;
  }
  MPI_Comm_free(&duplicate);
  if (agreed == CUTTREE_ERROR_ARGUMENT) return refuse(agreed, "the argument executor is null on some rank");
  return refuse(agreed, agreed == CUTTREE_ERROR_MEMORY ? "out of memory" : "MPI failed while making the executor");
}

}  // namespace

cuttree_status cuttree_mpi_executor_create(MPI_Comm communicator, cuttree_executor** executor) {
  if (executor != nullptr) *executor = nullptr;
  if (const char* obstacle = mpi_obstacle()) return refuse(CUTTREE_ERROR_MPI, obstacle);
  if (communicator == MPI_COMM_NULL) return refuse(CUTTREE_ERROR_ARGUMENT, "the communicator is MPI_COMM_NULL");
  if (!is_communicator(communicator)) return refuse(CUTTREE_ERROR_ARGUMENT, "the handle names no communicator");
  int joins_two_groups = 0;
  if (MPI_Comm_test_inter(communicator, &joins_two_groups) != MPI_SUCCESS || joins_two_groups != 0) {
    return refuse(CUTTREE_ERROR_ARGUMENT, "the communicator is no intracommunicator");
  }
  MPI_Comm duplicate = MPI_COMM_NULL;
  if (MPI_Comm_dup(communicator, &duplicate) != MPI_SUCCESS) return refuse(CUTTREE_ERROR_MPI, "MPI_Comm_dup failed");
  return create_on(duplicate, executor);
}

cuttree_status cuttree_mpi_executor_create_fortran(MPI_Fint communicator, cuttree_executor** executor) {
  // The conversion itself needs MPI to be running.
  return cuttree_mpi_executor_create(mpi_obstacle() != nullptr ? MPI_COMM_NULL : MPI_Comm_f2c(communicator), executor);
}

void cuttree_mpi_executor_free(cuttree_executor* executor) {
  if (executor != nullptr) delete executor->transport;
  delete executor;
}
