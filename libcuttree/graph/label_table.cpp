// The hash is SipHash-1-3: Aumasson and Bernstein, "SipHash: a fast short-input PRF".
#include "graph/label_table.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <chrono>
#include <cstring>

#include "base/error.hpp"
#include "base/system/process.hpp"

namespace cuttree {
namespace {

using HashKey = std::array<std::uint64_t, 2>;

HashKey draw_key() {
  HashKey key{};
  if (draw_entropy(key.data(), sizeof key)) return key;
  key[0] = static_cast<std::uint64_t>(std::chrono::steady_clock::now().time_since_epoch().count());
  key[1] = static_cast<std::uint64_t>(std::chrono::system_clock::now().time_since_epoch().count());
  return key;
}

std::uint32_t keyed_hash(std::string_view text) {
  static const HashKey key = draw_key();
  std::uint64_t a = key[0] ^ 0x736f6d6570736575U;
  std::uint64_t b = key[1] ^ 0x646f72616e646f6dU;
  std::uint64_t c = key[0] ^ 0x6c7967656e657261U;
  std::uint64_t d = key[1] ^ 0x7465646279746573U;
  const auto mix = [&] {
    a += b;
    c += d;
    b = std::rotl(b, 13) ^ a;
    d = std::rotl(d, 16) ^ c;
    a = std::rotl(a, 32) + d;
    c += b;
    b = std::rotl(b, 17) ^ c;
    d = std::rotl(d, 21) ^ a;
    c = std::rotl(c, 32);
  };
  const auto absorb = [&](std::uint64_t word) {
    d ^= word;
    mix();
    a ^= word;
  };
  std::uint64_t last = std::uint64_t{text.size()} << 56U;
  for (; text.size() >= 8; text.remove_prefix(8)) {
    std::uint64_t word = 0;
    std::memcpy(&word, text.data(), 8);
    absorb(word);
  }
  for (std::size_t i = 0; i < text.size(); ++i) last |= std::uint64_t{static_cast<unsigned char>(text[i])} << (8 * i);
  absorb(last);
  c ^= 0xffU;
  for (int round = 0; round < 3; ++round) mix();
  return static_cast<std::uint32_t>(a ^ b ^ c ^ d);
}

// The high bits of the hash choose the slot, so that growing walks both tables in order.
std::size_t home_slot(std::uint32_t hash, std::size_t slot_count) { return (std::uint64_t{hash} * slot_count) >> 32U; }

}  // namespace

std::size_t LabelTable::slot_of(std::string_view text, std::uint32_t hash) const {
  for (std::size_t at = home_slot(hash, slots_.size());; at = (at + 1) & (slots_.size() - 1)) {
    const Slot& slot = slots_[at];
    if (slot.vertex == no_vertex || (slot.hash == hash && texts_[slot.vertex] == text)) return at;
  }
}

void LabelTable::grow() {
  std::vector<Slot> larger(std::max<std::size_t>(16, 2 * slots_.size()));
  for (const Slot& slot : slots_) {
    if (slot.vertex == no_vertex) continue;
    std::size_t at = home_slot(slot.hash, larger.size());
    while (larger[at].vertex != no_vertex) at = (at + 1) & (larger.size() - 1);
    larger[at] = slot;
  }
  slots_.swap(larger);
}

Vertex LabelTable::intern(std::string_view text) {
  if (2 * texts_.size() >= slots_.size()) grow();
  const std::uint32_t hash = keyed_hash(text);
  Slot& slot = slots_[slot_of(text, hash)];
  if (slot.vertex == no_vertex) {
    if (size() == max_vertex_count) fail(CUTTREE_ERROR_LIMIT, "more than the limit of ", max_vertex_count, " vertices");
    texts_.add(text);
    slot = {hash, size() - 1};
  }
  return slot.vertex;
}

Vertex LabelTable::find(std::string_view text) const {
  return slots_.empty() ? no_vertex : slots_[slot_of(text, keyed_hash(text))].vertex;
}

}  // namespace cuttree
