// A tree in node-link JSON, with its members in any order. Its weights may add up to more than a graph's can, so the
// reader of graphs does not serve.
#include <array>
#include <optional>
#include <utility>

#include "base/error.hpp"
#include "io/stream/json_parser.hpp"
#include "io/tree/file.hpp"

namespace cuttree {
namespace {

class TreeJsonEvents : public JsonHandler {
 public:
  TreeJsonEvents(const std::string& name, TreeParts& parts) : name_(name), parts_(parts) {}

  void read(std::string_view text, Monitor& monitor) {
    parse_json(
        text, *this, [&](std::int64_t line) { return concat(name_, ", line ", line); }, monitor);
    if (!has_nodes_ || !has_edges_) refuse("it needs the lists \"nodes\" and \"edges\"");
  }

 private:
  using Kind = JsonValue::Kind;
  enum class Member { settings, nodes, edges, other };
  static constexpr std::array<std::string_view, 4> field_names{"id", "source", "target", "weight"};
  enum Field { id, source, target, weight };

  [[noreturn]] void refuse(std::string_view cause) const {
    fail(CUTTREE_ERROR_PARSE, name_, ", line ", line_, ": this is no tree file: ", cause);
  }

  [[nodiscard]] bool is_in_list() const { return member_ == Member::nodes || member_ == Member::edges; }

  void take(const JsonValue& value) override {
    if (depth_ <= 2) line_ = value.line;
    if (depth_ == 1) begin_member(value);
    if (depth_ == 2 && member_ == Member::settings && (value.key == "scale" || value.key == "flow_equivalent")) {
      parts_.take_setting(value.key, value.text, line_);
    }
    if (depth_ == 2 && is_in_list()) {
      if (value.kind != Kind::object) refuse("each node and edge must be an object");
      fields_ = {};
    }
    if (depth_ == 3 && is_in_list() && (value.kind == Kind::string || value.kind == Kind::number)) {
      for (std::size_t field = 0; field < fields_.size(); ++field) {
        if (value.key != field_names[field]) continue;
        if (fields_[field]) refuse(concat(quote(value.key), " stands twice in one object"));
        fields_[field] = value.text;
      }
    }
    if (value.has_members()) ++depth_;
  }

  void begin_member(const JsonValue& value) {
    if (value.key == "format" && value.text == "cuttree-cactus") refuse("it is a saved cactus");
    member_ = value.key == "graph" ? Member::settings : Member::other;
    const bool is_nodes = value.key == "nodes";
    if (value.kind != Kind::array || (!is_nodes && value.key != "edges" && value.key != "links")) return;
    if (std::exchange(is_nodes ? has_nodes_ : has_edges_, true)) refuse(concat(quote(value.key), " is a second list"));
    member_ = is_nodes ? Member::nodes : Member::edges;
  }

  [[nodiscard]] std::string_view required(Field field) const {
    const std::optional<std::string>& text = fields_[field];
    if (!text) refuse(concat(field == id ? "the node" : "the edge", " has no \"", field_names[field], '"'));
    return *text;
  }

  void close() override {
    if (--depth_ != 2) return;
    if (member_ == Member::nodes) parts_.take_node(required(id), line_);
    if (member_ != Member::edges) return;
    const std::string_view child = required(source);
    const std::string_view parent = required(target);
    parts_.take_edge(child, parent, required(weight), line_);
  }

  const std::string& name_;
  TreeParts& parts_;
  std::int64_t depth_ = 0;
  std::int64_t line_ = 1;  // of the member, node or edge in hand
  Member member_ = Member::other;
  std::array<std::optional<std::string>, field_names.size()> fields_;
  bool has_nodes_ = false;
  bool has_edges_ = false;
};

}  // namespace

void read_tree_json(std::string_view text, const std::string& name, TreeParts& parts, Monitor& monitor) {
  TreeJsonEvents(name, parts).read(text, monitor);
}

}  // namespace cuttree
