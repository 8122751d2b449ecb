#include "executor/ranks/rank_sharing.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "base/error.hpp"
#include "base/option_table.hpp"
#include "base/random.hpp"
#include "base/system/process.hpp"

namespace cuttree {
namespace {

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

// A sum, so that the processor works on several terms at once. Labels count by their text, however they are stored.
std::int64_t fingerprint(const Graph& graph, Monitor& monitor) {
  std::uint64_t sum = scramble(scramble(graph.network.vertex_count) + graph.scale);
  std::size_t steps = 0;
  for (const Edge& edge : graph.network.edges) {
    monitor.poll_at(++steps);
    sum += scramble(scramble(std::int64_t{edge.u} << 32U | edge.v) + edge.weight);
  }
  Labels::Digits digits{};
  for (Vertex vertex = 0; vertex < graph.network.vertex_count; ++vertex) {
    std::uint64_t hash = scramble(~vertex);
    for (const char c : graph.labels->text(vertex, digits)) {
      monitor.poll_at(++steps);
      hash = scramble(hash + static_cast<unsigned char>(c));
    }
    sum += hash;
  }
  return static_cast<std::int64_t>(sum);
}

// A piece of edges has one word for each, of the weight, v and the rise of u over the first edge's; or, if those do not
// fit, two. A last word tells the first u and the widths.
template <class EdgeAt>
void pack_edges(std::size_t first, std::size_t last, const EdgeAt& edge_at, Message& piece) {
  const Vertex first_u = edge_at(first).u;
  std::uint32_t rises = 0;
  std::uint32_t vs = 0;
  std::uint64_t weights = 0;
  for (std::size_t i = first; i < last; ++i) {
    const Edge edge = edge_at(i);
    rises |= static_cast<std::uint32_t>(edge.u - first_u);
    vs |= static_cast<std::uint32_t>(edge.v);
    weights |= static_cast<std::uint64_t>(edge.weight);
  }
  const auto v_shift = static_cast<int>(std::bit_width(rises));
  const auto weight_shift = static_cast<int>(v_shift + std::bit_width(vs));
  const bool is_wide = weight_shift + std::bit_width(weights) > 63;
  piece.resize((last - first) * (is_wide ? 2 : 1) + 1);
  std::int64_t* word = piece.data();
  for (std::size_t i = first; i < last; ++i) {
    const Edge edge = edge_at(i);
    *word++ = (edge.u - first_u) | std::int64_t{edge.v} << v_shift | (is_wide ? 0 : edge.weight << weight_shift);
    if (is_wide) *word++ = edge.weight;
  }
  *word = std::int64_t{first_u} << 32U | weight_shift << 8U | v_shift;
}

template <class Take>
void unpack_edges(const Message& piece, std::size_t count, const Take& take) {
  const auto first_u = static_cast<Vertex>(piece.back() >> 32U);
  const auto v_shift = static_cast<int>(piece.back() & 0xff);
  const auto weight_shift = static_cast<int>(piece.back() >> 8U & 0xff);
  const std::size_t stride = piece.size() > count + 1 ? 2 : 1;
  for (std::size_t at = 0; at < count * stride; at += stride) {
    const std::int64_t ends = piece[at] & ((std::int64_t{1} << weight_shift) - 1);
    take(Edge{first_u + static_cast<Vertex>(ends & ((std::int64_t{1} << v_shift) - 1)),
              static_cast<Vertex>(ends >> v_shift), stride == 2 ? piece[at + 1] : piece[at] >> weight_shift});
  }
}

// Gives rank 0's edges to `take` on the others, piece by piece, so that no rank holds a second copy. No number may be
// negative, and u must not fall.
template <class EdgeAt, class Take>
void broadcast_edges(std::size_t count, const EdgeAt& edge_at, const Take& take, Channel& channel, Monitor& monitor) {
  constexpr std::size_t edges_a_piece = (1U << 15U) - 1;
  Message piece;
  for (std::size_t first = 0; first < count && channel.rank_count() > 1; first += edges_a_piece) {
    const std::size_t last = std::min(count, first + edges_a_piece);
    if (channel.rank() == 0) pack_edges(first, last, edge_at, piece);
    last == count ? channel.broadcast(piece) : channel.broadcast_piece(piece);
    if (channel.rank() > 0) unpack_edges(piece, last - first, take);
    monitor.poll();
  }
}

void broadcast_graph(const Graph& source, Graph& target, Channel& channel, Monitor& monitor) {
  Message sizes{source.network.vertex_count, std::ssize(source.network.edges), source.scale};
  channel.broadcast(sizes);
  std::vector<Edge>& edges = target.network.edges;
  if (channel.rank() > 0) edges.reserve(sizes[1]);
  prefer_huge_pages(edges.data(), edges.capacity() * sizeof(Edge));
  broadcast_edges(
      sizes[1], [&](std::size_t i) { return source.network.edges[i]; },
      [&](const Edge& edge) { edges.push_back(edge); }, channel, monitor);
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

void share_tree(RootedTree& tree, Vertex vertex_count, Channel& channel, Monitor& monitor) {
  tree.parent.resize(vertex_count);
  tree.weight.resize(vertex_count);
  const auto edge_at = [&](std::size_t child) {
    return Edge{static_cast<Vertex>(child), tree.parent[child] - no_vertex, tree.weight[child]};
  };
  const auto take = [&](const Edge& edge) {
    tree.parent[edge.u] = edge.v + no_vertex;
    tree.weight[edge.u] = edge.weight;
  };
  broadcast_edges(vertex_count, edge_at, take, channel, monitor);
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
