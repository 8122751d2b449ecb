// Seeded random numbers that are the same on every platform, which the standard distributions are not.
// SplitMix64: Steele, Lea and Flood, "Fast splittable pseudorandom number generators".
#pragma once

#include <cstdint>
#include <utility>

namespace cuttree {

constexpr std::uint64_t scramble(std::uint64_t x) {
  x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9U;
  x = (x ^ (x >> 27U)) * 0x94d049bb133111ebU;
  return x ^ (x >> 31U);
}

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15U); }

  // From 0 to bound - 1.
  template <class Integer>
  Integer below(Integer bound) {
    __extension__ using Wide = unsigned __int128;
    return static_cast<Integer>((Wide{next()} * static_cast<std::uint64_t>(bound)) >> 64U);
  }

  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t count = items.size(); count > 1; --count) std::swap(items[count - 1], items[below(count)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace cuttree
