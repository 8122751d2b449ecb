// Reads the JSON of a cactus from the parser's events, so neither the parser nor a document tree recurses. Members may
// come in any order, and unknown ones are skipped.
#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <utility>

#include "graph/decimal.hpp"
#include "io/cactus/formats.hpp"
#include "io/stream/json_parser.hpp"

namespace cuttree {
namespace {

struct CactusMember {
  enum Key {
    format,
    version,
    scale,
    value,
    cut_count,
    cut_count_exact,
    vertex_count,
    nodes,
    tree_edges,
    cycles,
    vertex_nodes,
    volumes,
    unknown
  };
  using Kind = JsonValue::Kind;

  std::string_view name;
  Kind kind;
  std::size_t list_depth;
  std::string_view description;
};

constexpr std::array<CactusMember, CactusMember::unknown> cactus_members{{
    {"format", CactusMember::Kind::string, 0, "a string"},
    {"version", CactusMember::Kind::number, 0, "a whole number"},
    {"scale", CactusMember::Kind::number, 0, "a whole number"},
    {"value", CactusMember::Kind::number, 0, "a number from 0 up"},
    {"cut_count", CactusMember::Kind::number, 0, "a whole number"},
    {"cut_count_exact", CactusMember::Kind::boolean, 0, "true or false"},
    {"vertex_count", CactusMember::Kind::number, 0, "a whole number"},
    {"nodes", CactusMember::Kind::string, 2, "a list of lists of labels"},
    {"tree_edges", CactusMember::Kind::number, 2, "a list of pairs of nodes"},
    {"cycles", CactusMember::Kind::number, 2, "a list of lists of nodes"},
    {"vertex_nodes", CactusMember::Kind::number, 1, "a list of nodes"},
    {"volumes", CactusMember::Kind::number, 1, "a list of whole numbers"},
}};

template <class... Parts>
[[noreturn]] void refuse_cactus_file(const Parts&... parts) {
  fail(CUTTREE_ERROR_PARSE, parts...);
}

class CactusEvents : public JsonHandler {
 public:
  // Members after `last_key` count as unknown.
  CactusEvents(CactusMember::Key last_key, Monitor& monitor) : last_key_(last_key), monitor_(monitor) {}

  void parse(std::string_view text) {
    parse_json(
        text, *this, [](std::int64_t line) { return concat("line ", line); }, monitor_);
  }

  std::shared_ptr<const Cactus> cactus() && {
    for (std::size_t key = 0; key < seen_.size(); ++key) {
      if (!seen_[key]) refuse_cactus_file("not a whole cactus: \"", cactus_members[key].name, "\" is missing");
    }
    if (scalars_[Key::version] < 1) refuse_cactus_file("there is no version 0");
    const auto scale = static_cast<std::int32_t>(scalars_[Key::scale]);
    const std::optional<Weight> value = rescale_exactly(value_, scale);
    if (!value) refuse_cactus_file("the value does not fit the scale ", scale);
    if (std::ssize(label_starts_) > max_vertex_count || std::ssize(node_ends_) > 2 * max_vertex_count) {
      fail(CUTTREE_ERROR_LIMIT, "the cactus is past the limit of ", max_vertex_count, " vertices");
    }
    shape_.node_count = static_cast<Node>(node_ends_.size());
    auto labels = labels_by_vertex();
    auto cactus = std::make_shared<const Cactus>(std::move(shape_), *value, std::move(volumes_), scale,
                                                 std::move(labels), monitor_);
    if (cactus->cut_count() != scalars_[Key::cut_count] ||
        cactus->is_cut_count_exact() != (scalars_[Key::cut_count_exact] == 1)) {
      refuse_cactus_file("the count of cuts does not fit the cactus, which has ", cactus->cut_count());
    }
    return cactus;
  }

 private:
  using Key = CactusMember::Key;
  using Kind = CactusMember::Kind;

  [[nodiscard]] const CactusMember& member() const { return cactus_members[key_]; }

  void take(const JsonValue& value) override {
    if (depth_ == 0 && value.kind != JsonValue::Kind::object) {
      refuse_cactus_file("not the JSON of a cactus, which is an object");
    }
    if (depth_ == 1) choose_member(value.key);
    if (key_ != Key::unknown) take_known(value);
    if (value.has_members()) ++depth_;
  }

  void choose_member(std::string_view name) {
    const auto has_name = [&](const CactusMember& member) { return member.name == name; };
    key_ =
        static_cast<Key>(std::find_if(cactus_members.begin(), cactus_members.end(), has_name) - cactus_members.begin());
    if (key_ > last_key_) key_ = Key::unknown;
    if (key_ != Key::unknown && std::exchange(seen_[key_], true)) refuse_cactus_file(quote(name), " appears twice");
  }

  void take_known(const JsonValue& value) {
    const bool is_list = depth_ <= member().list_depth;
    if (value.kind != (is_list ? JsonValue::Kind::array : member().kind)) wrong_type();
    if (is_list) return;
    if (value.kind == Kind::string) {
      take_text(value.text);
    } else if (value.kind == Kind::boolean) {
      scalars_[key_] = value.text == "true" ? 1 : 0;
    } else if (key_ == Key::value) {
      const auto decimal = parse_decimal(value.text);
      if (!decimal) wrong_type();
      value_ = *decimal;
    } else {
      std::uint64_t number = 0;
      const char* end = value.text.data() + value.text.size();
      const auto result = std::from_chars(value.text.data(), end, number);
      if (result.ec != std::errc{} || result.ptr != end) wrong_type();
      take_whole_number(number);
    }
  }

  void take_whole_number(std::uint64_t number) {
    const bool is_node = key_ == Key::tree_edges || key_ == Key::cycles || key_ == Key::vertex_nodes;
    if (std::cmp_greater(number, is_node ? 2 * max_vertex_count : std::numeric_limits<Weight>::max())) {
      refuse_cactus_file("the number ", number, " in \"", member().name, "\" is too large");
    }
    if (key_ == Key::version && number > cactus_json_version) {
      fail(CUTTREE_ERROR_UNSUPPORTED, "the file is of the later version ", number, ", and this library reads version ",
           cactus_json_version);
    }
    if (const std::uint64_t most = key_ == Key::scale ? max_scale : max_vertex_count;
        (key_ == Key::scale || key_ == Key::vertex_count) && number > most) {
      fail(CUTTREE_ERROR_LIMIT, '"', member().name, "\" is ", number, ", past the limit of ", most);
    }
    if (is_node) {
      (key_ == Key::vertex_nodes ? shape_.vertex_nodes : row_).push_back(static_cast<Node>(number));
    } else if (key_ == Key::volumes) {
      volumes_.push_back(static_cast<Weight>(number));
    } else {
      scalars_[key_] = static_cast<std::int64_t>(number);
    }
  }

  void take_text(std::string_view text) {
    if (key_ == Key::format) {
      if (text != cactus_json_format) refuse_cactus_file("the format is ", quote(text), ", not ", cactus_json_format);
      return;
    }
    check_label(text, CUTTREE_ERROR_PARSE, [&] { return concat("node ", node_ends_.size()); });
    label_starts_.push_back(label_bytes_.size());
    label_bytes_.append(text).push_back('\0');
  }

  void close() override {
    if (depth_-- != 3 || key_ == Key::unknown) return;
    if (key_ == Key::nodes) {
      node_ends_.push_back(label_starts_.size());
    } else if (key_ == Key::tree_edges) {
      if (row_.size() != 2) wrong_type();
      shape_.tree_edges.push_back({row_[0], row_[1]});
    } else {
      shape_.cycle_nodes.insert(shape_.cycle_nodes.end(), row_.begin(), row_.end());
      shape_.cycle_starts.push_back(shape_.cycle_nodes.size());
    }
    row_.clear();
  }

  [[noreturn]] void wrong_type() const { refuse_cactus_file('"', member().name, "\" must be ", member().description); }

  // Each node lists its labels in the order of the vertices.
  [[nodiscard]] std::shared_ptr<const Labels> labels_by_vertex() const {
    const std::size_t count = label_starts_.size();
    if (shape_.vertex_nodes.size() != count || scalars_[Key::vertex_count] != std::ssize(label_starts_)) {
      refuse_cactus_file("\"vertex_count\" or \"vertex_nodes\" does not fit the ", count, " labels in \"nodes\"");
    }
    std::vector<std::size_t> next_label{0};
    next_label.insert(next_label.end(), node_ends_.begin(), node_ends_.end());
    std::vector<const char*> texts;
    for (const Node node : shape_.vertex_nodes) {
      monitor_.poll_at(texts.size());
      if (node >= shape_.node_count || next_label[node] == node_ends_[node]) {
        refuse_cactus_file("node ", node, " has no label for vertex ", texts.size());
      }
      texts.push_back(&label_bytes_[label_starts_[next_label[node]++]]);
    }
    return Labels::from_texts(static_cast<Vertex>(count), texts.data(), &monitor_);
  }

  Key last_key_;
  Monitor& monitor_;
  std::size_t depth_ = 0;
  Key key_ = Key::unknown;
  std::array<bool, Key::unknown> seen_{};

  std::array<std::int64_t, Key::unknown> scalars_{};
  Decimal value_;
  CactusShape shape_;
  std::vector<Weight> volumes_;
  std::vector<Node> row_;
  std::string label_bytes_;
  std::vector<std::size_t> label_starts_;
  std::vector<std::size_t> node_ends_;
};

// A later version explains any fault, even one that stands before the member "version".
void refuse_later_version(std::string_view text, Monitor& monitor) {
  try {
    CactusEvents(CactusMember::version, monitor).parse(text);
  } catch (const Error& error) {
    if (error.status() != CUTTREE_ERROR_PARSE) throw;
  }
}

}  // namespace

std::shared_ptr<const Cactus> parse_cactus_json(std::string_view text, std::string_view name, Monitor& monitor) {
  try {
    CactusEvents events(CactusMember::unknown, monitor);
    try {
      events.parse(text);
    } catch (const Error& error) {
      if (error.status() != CUTTREE_ERROR_CANCELLED) refuse_later_version(text, monitor);
      throw;
    }
    return std::move(events).cactus();
  } catch (const Error& error) {
    if (error.status() == CUTTREE_ERROR_CANCELLED) throw;
    // A repeated label is the file's fault here, and not the caller's.
    fail(error.status() == CUTTREE_ERROR_ARGUMENT ? CUTTREE_ERROR_PARSE : error.status(), name, ": ", error.what());
  }
}

}  // namespace cuttree
