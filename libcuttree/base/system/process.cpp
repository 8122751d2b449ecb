#include "base/system/process.hpp"

#ifdef _WIN32
#include <process.h>
// The header declares it only for a unit that asks before its first include.
extern "C" int rand_s(unsigned int* number);
#else
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <unistd.h>
#endif

#ifdef _OPENMP
#include <pthread.h>
#endif

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>
#include <memory>
#include <mutex>
#include <string_view>
#include <vector>

namespace cuttree {

#ifdef _WIN32

std::int64_t process_id() { return _getpid(); }

bool draw_entropy(void* bytes, std::size_t count) {
  for (std::size_t done = 0; done < count; done += sizeof(unsigned)) {
    unsigned number = 0;
    if (rand_s(&number) != 0) return false;
    std::memcpy(static_cast<char*>(bytes) + done, &number, std::min(sizeof number, count - done));
  }
  return true;
}

#else

std::int64_t process_id() { return getpid(); }

bool draw_entropy(void* bytes, std::size_t count) { return getentropy(bytes, count) == 0; }

#endif

bool may_be_forked() {
#if defined(_WIN32)
  return false;
#elif defined(__linux__)
  // The ninth field has the kernel's flags. The second is the program's name, in brackets, and may hold spaces.
  constexpr unsigned forked_without_exec = 0x40;
  constexpr int fields_from_name_to_flags = 7;
  std::array<char, 256> text{};
  const int file = open("/proc/self/stat", O_RDONLY | O_CLOEXEC);
  if (file < 0) return true;
  const ssize_t length = read(file, text.data(), text.size());
  close(file);
  std::string_view rest(text.data(), std::max<ssize_t>(length, 0));
  rest.remove_prefix(rest.rfind(')') + 1);
  for (int field = 0; field < fields_from_name_to_flags; ++field) rest.remove_prefix(rest.find(' ') + 1);
  unsigned flags = 0;  // stays 0 under emulators, which do not tell
  std::from_chars(rest.data(), rest.data() + rest.size(), flags);
  return flags == 0 || (flags & forked_without_exec) != 0;
#else
  return true;
#endif
}

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page_bytes, huge_page_bytes, block, bytes) != nullptr) {
    madvise(block, bytes - bytes % huge_page_bytes, MADV_HUGEPAGE);
  }
#endif
}

void provide_pages([[maybe_unused]] void* aligned_block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef MADV_POPULATE_WRITE
  madvise(aligned_block, bytes, MADV_POPULATE_WRITE);
#endif
}

void give_back_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef __linux__
  constexpr std::size_t least_bytes = std::size_t{1} << 15U;  // less is not worth a call to the system
  if (bytes < least_bytes) return;
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  if (std::align(page, page, block, bytes) != nullptr) madvise(block, bytes - bytes % page, MADV_DONTNEED);
#endif
}

#ifdef _OPENMP
int startable_threads(int wanted, std::size_t stack_bytes) {
  std::vector<pthread_t> started;
  started.reserve(wanted);
  std::mutex gate;
  const auto pass_gate = [](void* mutex) -> void* {
    const std::lock_guard passing(*static_cast<std::mutex*>(mutex));
    return nullptr;
  };
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return 0;
  if (stack_bytes > 0) pthread_attr_setstacksize(&attributes, stack_bytes);
  gate.lock();
  for (pthread_t thread; std::ssize(started) < wanted && pthread_create(&thread, &attributes, pass_gate, &gate) == 0;) {
    started.push_back(thread);
  }
  gate.unlock();
  for (const pthread_t thread : started) pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  return static_cast<int>(started.size());
}
#endif

}  // namespace cuttree
