#include "executor/ranks/rank_sharing.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <type_traits>

#include "base/error.hpp"
#include "base/option_table.hpp"
#include "base/random.hpp"

namespace cuttree {
namespace {

static_assert(std::has_unique_object_representations_v<Edge>, "edges travel as bytes");

enum LabelForm : std::int64_t { consecutive_numbers, rising_numbers, any_texts };

// Its length, then its bytes.
void put_text(Message& message, std::string_view text) {
  message.push_back(std::ssize(text));
  const std::size_t start = message.size();
  message.resize(start + (text.size() + sizeof(std::int64_t) - 1) / sizeof(std::int64_t));
  if (!text.empty()) std::memcpy(&message[start], text.data(), text.size());
}

std::string_view take_text(const Message& message, std::size_t& place) {
  const auto size = static_cast<std::size_t>(message[place++]);
  const std::string_view text(reinterpret_cast<const char*>(message.data() + place), size);
  place += (size + sizeof(std::int64_t) - 1) / sizeof(std::int64_t);
  return text;
}

Message pack_labels(const Labels& labels, Monitor& monitor) {
  std::string text;
  const auto text_of = [&](Vertex vertex) -> std::string_view {
    monitor.poll_at(vertex);
    text.clear();
    labels.append_to(text, vertex);
    return text;
  };
  const auto number_of = [&](Vertex vertex) { return label_number(text_of(vertex)).value(); };
  const Vertex count = labels.size();
  if (count == 0) return {consecutive_numbers, 0};
  if (!labels.are_rising_numbers()) {
    Message message{any_texts};
    for (Vertex vertex = 0; vertex < count; ++vertex) put_text(message, text_of(vertex));
    return message;
  }
  const std::int64_t first = number_of(0);
  if (number_of(count - 1) - first == count - 1) return {consecutive_numbers, first};
  Message message{rising_numbers};
  for (Vertex vertex = 0; vertex < count; ++vertex) message.push_back(number_of(vertex));
  return message;
}

std::shared_ptr<const Labels> unpack_labels(const Message& message, Vertex count, Monitor& monitor) {
  if (message[0] == consecutive_numbers) return Labels::numbered(count, message[1]);
  if (message[0] == rising_numbers) return Labels::from_numbers({message.begin() + 1, message.end()});
  LabelTable table;
  for (std::size_t place = 1; place < message.size(); monitor.poll_at(table.size())) {
    table.intern(take_text(message, place));
  }
  return Labels::from_table(std::move(table));
}

// Labels count by their text, however they are stored.
std::int64_t fingerprint(const Graph& graph, Monitor& monitor) {
  std::uint64_t hash = 0;
  std::uint64_t steps = 0;
  const auto mix = [&](std::int64_t word) {
    monitor.poll_at(++steps);
    hash = scramble(hash + steps) ^ static_cast<std::uint64_t>(word);
  };
  mix(graph.network.vertex_count);
  mix(graph.scale);
  for (const Edge& edge : graph.network.edges) {
    mix(std::int64_t{edge.u} << 32U | edge.v);
    mix(edge.weight);
  }
  std::string text;
  Message words;
  for (Vertex vertex = 0; vertex < graph.network.vertex_count; ++vertex, text.clear(), words.clear()) {
    graph.labels->append_to(text, vertex);
    put_text(words, text);
    for (const std::int64_t word : words) mix(word);
  }
  return static_cast<std::int64_t>(hash);
}

// Gives the receivers room for `count` items, in steps that can be cancelled, and fills it with rank 0's.
template <class Item>
void broadcast_items(const std::vector<Item>& source, std::vector<Item>& target, std::size_t count, Channel& channel) {
  constexpr std::size_t step = 1U << 20U;
  if (channel.rank() > 0) {
    target.clear();
    target.reserve(count);
  }
  for (std::size_t first = 0; first < count; first += step) {
    const std::size_t length = std::min(step, count - first);
    if (channel.rank() == 0) {
      channel.broadcast_bytes(std::as_bytes(std::span(source).subspan(first, length)), {});
    } else {
      target.resize(first + length);
      channel.broadcast_bytes({}, std::as_writable_bytes(std::span(target).subspan(first)));
    }
  }
}

void broadcast_graph(const Graph& source, Graph& target, Channel& channel, Monitor& monitor) {
  Message sizes{source.network.vertex_count, std::ssize(source.network.edges), source.scale};
  channel.broadcast(sizes);
  broadcast_items(source.network.edges, target.network.edges, sizes[1], channel);
  Message labels = channel.rank() == 0 ? pack_labels(*source.labels, monitor) : Message();
  channel.broadcast(labels);
  if (channel.rank() == 0) return;
  target.network.vertex_count = static_cast<Vertex>(sizes[0]);
  target.scale = static_cast<std::int32_t>(sizes[2]);
  target.labels = unpack_labels(labels, target.network.vertex_count, monitor);
}

}  // namespace

void check_same_options(const Options& options, Channel& channel) {
  std::vector<const char*> names{"seed"};
  for (const OptionRow& row : strategy_option_rows()) {
    if (std::string_view(row.group) == "tree") names.push_back(row.name);
  }
  Message values;
  for (const char* name : names) put_text(values, options.text(name));
  channel.broadcast(values);
  std::size_t place = 0;
  for (const char* name : names) {
    const std::string_view wanted = take_text(values, place);
    if (options.text(name) != wanted) {
      fail(CUTTREE_ERROR_ARGUMENT, "the option ", name, " is ", quote(options.text(name)), " here and ", quote(wanted),
           " on rank 0");
    }
  }
}

const Graph& share_graph(const Graph* graph, Graph& storage, Channel& channel, Monitor& monitor) {
  if (channel.rank() == 0 && graph == nullptr) fail(CUTTREE_ERROR_ARGUMENT, "the argument graph is null");
  const std::vector<Message> has_graph = channel.all_gather({graph != nullptr ? 1 : 0});
  const auto holder_count = std::count(has_graph.begin(), has_graph.end(), Message{1});
  if (holder_count > 1) {
    const Message mine{graph != nullptr ? fingerprint(*graph, monitor) : 0};
    Message first = mine;
    channel.broadcast(first);
    if (graph != nullptr && mine != first) fail(CUTTREE_ERROR_ARGUMENT, "the graph differs from that of rank 0");
  }
  if (holder_count < channel.rank_count())
    broadcast_graph(graph != nullptr ? *graph : storage, storage, channel, monitor);
  if (graph == nullptr) return storage;
  storage = {};
  return *graph;
}

void share_tree(RootedTree& tree, Vertex vertex_count, Channel& channel) {
  broadcast_items(tree.parent, tree.parent, vertex_count, channel);
  broadcast_items(tree.weight, tree.weight, vertex_count, channel);
}

void share_statistics(Statistics& statistics, Channel& channel) {
  constexpr std::array summed{"arc_scans", "messages", "bytes"};
  const auto scans = static_cast<std::int64_t>(statistics.number("arc_scans"));
  const std::vector<Message> counts = channel.all_gather({scans, channel.sent_messages(), channel.sent_bytes()});
  for (std::size_t i = 0; i < summed.size(); ++i) {
    statistics.set(summed[i], 0);
    for (const Message& count : counts) statistics.add(summed[i], count[i]);
  }

  Message message;
  for (const Statistics::Entry& entry : statistics.entries()) {
    put_text(message, entry.name);
    put_text(message, entry.text);
    message.insert(message.end(), {entry.is_number ? 1 : 0, std::bit_cast<std::int64_t>(entry.number)});
  }
  channel.broadcast(message);
  statistics = {};
  for (std::size_t place = 0; place < message.size(); place += 2) {
    const std::string_view name = take_text(message, place);
    const std::string_view text = take_text(message, place);
    if (message[place] != 0) {
      statistics.set(name, std::bit_cast<double>(message[place + 1]));
    } else {
      statistics.set_text(name, text);
    }
  }
}

}  // namespace cuttree
