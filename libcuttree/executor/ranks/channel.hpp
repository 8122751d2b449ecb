// Messages of any length between the ranks of one build, for the calling thread alone. Every wait polls the monitor
// and keeps receiving, so no pattern of sends can deadlock. An alarm from another rank comes out as an exception.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "executor/executor.hpp"
#include "executor/ranks/transport.hpp"

namespace cuttree {

// Thrown where a rank learns that another has failed.
struct Alarm {};

class Channel {
 public:
  struct Letter {
    int source = 0;
    Message message;
  };

  Channel(Transport& transport, Monitor& monitor);

  [[nodiscard]] int rank() const { return transport_.facts().rank; }
  [[nodiscard]] int rank_count() const { return transport_.facts().rank_count; }
  [[nodiscard]] std::int64_t sent_messages() const { return sent_messages_; }
  [[nodiscard]] std::int64_t sent_bytes() const { return sent_bytes_; }

  // Takes in whatever has arrived. It does not poll the monitor.
  void collect();

  // A farm's messages: these wait for no answer. False if no letter has been collected.
  void post(int target, const Message& message) { send(target, Tag::farm, message); }
  bool take_letter(Letter& letter);

  // Collectives, in log(ranks) steps each.
  std::vector<Message> all_gather(Message mine);
  void broadcast(Message& message);
  // The same for one of a series, of which several may be under way. The last must be a broadcast().
  void broadcast_piece(Message& message);

 private:
  void check(cuttree_status status) const;
  void send(int target, Tag tag, const Message& message);
  Message receive(int source);
  void wait_until(FunctionRef<bool()> condition);
  bool unreceived_at_most(std::int64_t most_chunks, std::int64_t most_words);
  void flush();

  Transport& transport_;
  Monitor& monitor_;
  std::vector<Message> partial_;  // by source
  std::deque<Letter> collective_letters_;
  std::deque<Letter> farm_letters_;
  std::int64_t sent_messages_ = 0;
  std::int64_t sent_bytes_ = 0;
  std::int64_t unchecked_words_ = 0;
};

}  // namespace cuttree
