// What the system tells this process, or lends it.
#pragma once

#include <cstddef>
#include <cstdint>

namespace cuttree {

std::int64_t process_id();

// Whether the process may be a copy that fork() made of another. False only where the system rules it out.
bool may_be_forked();

// Fills the bytes, at most 256, with what nobody can guess. False if the system has none to give.
bool draw_entropy(void* bytes, std::size_t count);

// Page faults and address translation otherwise cost as much as the work on easy graphs.
void prefer_huge_pages(void* block, std::size_t bytes) noexcept;

constexpr std::size_t huge_page_bytes = std::size_t{2} << 20U;

// Has the system provide these pages now and not at the first write, if it can. The bytes stay as they are.
void provide_pages(void* aligned_block, std::size_t bytes) noexcept;

// Lets the system have the memory of a block whose contents are no longer needed. The block stays allocated.
void give_back_pages(void* block, std::size_t bytes) noexcept;

// How many of these threads the process can have at once, beside those that it has. A stack of 0 is the default.
// Only with OpenMP, whose threads are POSIX threads on every system.
int startable_threads(int wanted, std::size_t stack_bytes);

}  // namespace cuttree
