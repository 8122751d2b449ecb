#include "executor/ranks/channel.hpp"

#include <algorithm>
#include <limits>
#include <new>
#include <span>
#include <utility>

#include "base/error.hpp"
#include "base/threads/backoff.hpp"

namespace cuttree {
namespace {

// A sender stays within about this many words of its receivers, which bounds the copies that it holds.
constexpr std::int64_t window_words = 1 << 19;
// What a chunk counts for beside its words, so that short ones are cleared away too.
constexpr std::int64_t chunk_overhead_words = window_words / 256;

}  // namespace

Channel::Channel(Transport& transport, Monitor& monitor)
    : transport_(transport), monitor_(monitor), partial_(transport.facts().rank_count) {}

void Channel::check(cuttree_status status) const {
  if (status == CUTTREE_ERROR_MEMORY) throw std::bad_alloc();
  if (status != CUTTREE_OK) fail(status, "MPI failed: ", transport_.failure());
}

void Channel::collect() {
  // A bounded number at a time, so that a fast sender cannot keep this rank from its callback.
  constexpr int most_chunks = 64;
  for (int chunk = 0; chunk < most_chunks && rank_count() > 1; ++chunk) {
    Envelope envelope;
    check(transport_.probe(envelope));
    if (envelope.source < 0) return;
    if (envelope.tag == Tag::alarm) throw Alarm{};
    Message& message = partial_[envelope.source];
    const std::size_t filled = message.size();
    message.resize(filled + envelope.word_count);
    check(transport_.receive(envelope, message.data() + filled));
    if (envelope.tag == Tag::part) continue;
    auto& letters = envelope.tag == Tag::farm ? farm_letters_ : collective_letters_;
    letters.push_back({envelope.source, std::exchange(message, {})});
  }
}

void Channel::wait_until(FunctionRef<bool()> condition) {
  for (const Backoff backoff; !condition(); backoff.pause()) {
    collect();
    monitor_.poll();
    if (condition()) return;
  }
}

bool Channel::unreceived_at_most(std::int64_t most_chunks, std::int64_t most_words) {
  std::int64_t chunks = 0;
  std::int64_t words = 0;
  check(transport_.count_unreceived(chunks, words));
  unchecked_words_ = 0;
  return chunks <= most_chunks && words <= most_words;
}

// MPI may move a long chunk only while its sender is inside MPI, so a collective must not leave one behind.
void Channel::flush() {
  wait_until([&] { return unreceived_at_most(0, 0); });
}

void Channel::send(int target, Tag tag, const Message& message) {
  const std::size_t chunk_words = transport_.facts().chunk_words;
  std::span<const std::int64_t> rest = message;
  do {
    const auto count = static_cast<std::int32_t>(std::min(rest.size(), chunk_words));
    check(transport_.send(target, rest.size() > chunk_words ? Tag::part : tag, rest.data(), count));
    rest = rest.subspan(count);
    unchecked_words_ += count + chunk_overhead_words;
    if (unchecked_words_ > window_words) {
      wait_until([&] { return unreceived_at_most(std::numeric_limits<std::int64_t>::max(), window_words); });
      monitor_.poll();
    }
  } while (!rest.empty());
  ++sent_messages_;
  sent_bytes_ += static_cast<std::int64_t>(message.size() * sizeof(std::int64_t));
}

Message Channel::receive(int source) {
  const auto find = [&] {
    return std::find_if(collective_letters_.begin(), collective_letters_.end(),
                        [&](const Letter& letter) { return letter.source == source; });
  };
  wait_until([&] { return find() != collective_letters_.end(); });
  const auto found = find();
  Message message = std::move(found->message);
  collective_letters_.erase(found);
  return message;
}

bool Channel::take_letter(Letter& letter) {
  if (farm_letters_.empty()) return false;
  letter = std::move(farm_letters_.front());
  farm_letters_.pop_front();
  return true;
}

// Each step doubles the run of ranks, from its own upwards, whose messages a rank holds (Bruck et al., "Efficient
// algorithms for all-to-all communications in multiport message-passing systems").
std::vector<Message> Channel::all_gather(Message mine) {
  const int count = rank_count();
  std::vector<Message> all(count);
  all[rank()] = std::move(mine);
  Message bundle;
  for (int held = 1; held < count; held *= 2) {
    const int passed = std::min(held, count - held);
    bundle.clear();
    for (int i = 0; i < passed; ++i) {
      const Message& message = all[(rank() + i) % count];
      bundle.push_back(std::ssize(message));
      bundle.insert(bundle.end(), message.begin(), message.end());
    }
    send((rank() + count - held) % count, Tag::collective, bundle);
    bundle = receive((rank() + held) % count);
    auto next = bundle.cbegin();
    for (int i = 0; i < passed; ++i) {
      const auto end = next + 1 + *next;
      all[(rank() + held + i) % count].assign(next + 1, end);
      next = end;
    }
  }
  flush();
  return all;
}

// Down a binary tree, where no rank sends more than twice what it gets.
void Channel::broadcast_piece(Message& message) {
  if (rank() > 0) message = receive((rank() - 1) / 2);
  for (const int child : {2 * rank() + 1, 2 * rank() + 2}) {
    if (child < rank_count()) send(child, Tag::collective, message);
  }
}

void Channel::broadcast(Message& message) {
  broadcast_piece(message);
  flush();
}

}  // namespace cuttree
