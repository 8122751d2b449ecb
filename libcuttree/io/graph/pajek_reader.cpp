// Pajek: `*Vertices`, then any number of `*Edges`, `*Arcs`, `*Edgeslist`, `*Arcslist` and `*Matrix` sections.
#include "io/graph/named_vertices.hpp"
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

class PajekReader {
 public:
  explicit PajekReader(Reading& reading) : reading_(reading), input_(reading.input) {}

  std::shared_ptr<const Labels> read() {
    for (std::string_view line; reading_.next_data_line(line, '%');) {
      if (line.front() == '*') {
        end_section();
        if (!begin_section(line)) break;
      } else {
        read_line(line);
      }
    }
    end_section();
    if (vertex_count_ < 0) input_.refuse("the Pajek file has no *Vertices line");
    reading_.check_declared(vertex_count_);
    if (has_weights_) {
      reading_.note_weights("the values of the lines", "values");
    } else {
      reading_.note_no_weights();
    }
    return names_.choose(reading_, Labels::numbered(vertex_count_, 1), true);
  }

 private:
  enum class Section { none, vertices, pairs, lists, matrix, ignored };

  // False at a second network.
  bool begin_section(std::string_view line) {
    line.remove_prefix(1);
    const std::string_view word = take_word(line);
    const std::string name = lower_case(word.substr(0, word.find(':')));
    if (name == "network" && vertex_count_ >= 0) {
      reading_.builder.warn(concat("read only the first network; another starts on line ", input_.line_number()));
      return false;
    }
    if (name == "network") {
      section_ = Section::none;
    } else if (is_among(name, "partition vector permutation cluster hierarchy")) {
      section_ = Section::ignored;
    } else if (name == "vertices") {
      if (section_ != Section::ignored) begin_vertices(line);
    } else if (is_among(name, "edges arcs edgeslist arcslist matrix")) {
      if (vertex_count_ < 0) input_.refuse("*Vertices must come before the edges");
      section_ = name == "matrix" ? Section::matrix : name.ends_with("list") ? Section::lists : Section::pairs;
      is_directed_ = name.starts_with("arcs") || (name == "matrix" && first_mode_count_ == 0);
      is_undirected_ = name == "edges";
      entry_count_ = 0;
    } else {
      input_.refuse("unknown Pajek section ", quote(word));
    }
    return true;
  }

  void begin_vertices(std::string_view line) {
    if (vertex_count_ >= 0) input_.refuse("a second *Vertices line");
    vertex_count_ = reading_.vertex_count(take_word(line));
    const std::string_view first_mode = take_word(line);
    if (!first_mode.empty() && first_mode != "0" && !first_mode.starts_with('%')) {
      first_mode_count_ = reading_.vertex(first_mode, vertex_count_) + 1;
    }
    section_ = Section::vertices;
  }

  void end_section() const {
    if (section_ != Section::matrix || entry_count_ == row_count() * column_count()) return;
    input_.refuse("the matrix ends after ", entry_count_, " of its ", row_count() * column_count(), " entries");
  }

  void read_line(std::string_view line) {
    if (section_ == Section::none) input_.refuse("this line is in no Pajek section");
    if (section_ == Section::ignored) return;
    if (section_ == Section::vertices) return read_vertex(line);
    if (is_directed_) reading_.note_directed();
    is_directed_ = false;
    if (section_ == Section::matrix) return read_entries(line);
    std::string_view word = take_word(line);
    if (word.ends_with(':')) word = take_word(line);  // the number of a relation
    const Vertex u = reading_.vertex(word, vertex_count_);
    if (section_ == Section::pairs) return read_pair(u, line);
    for (word = take_word(line); !word.empty(); word = take_word(line)) {
      reading_.monitor.poll_at(reading_.builder.record_count());
      reading_.builder.add(u, reading_.vertex(word, vertex_count_), 1);
    }
  }

  void read_vertex(std::string_view line) {
    const Vertex vertex = reading_.vertex(take_word(line), vertex_count_);
    skip_blanks(line);
    if (line.empty()) return;
    std::string_view name;
    if (line.front() == '"') {
      std::size_t end = 0;
      // The closing quote ends a word; one within a word belongs to the name.
      do {
        end = line.find('"', end + 1);
        if (end == std::string_view::npos) input_.refuse("the name has no closing quote");
      } while (end + 1 < line.size() && !is_blank(line[end + 1]));
      name = line.substr(1, end - 1);
    } else {
      name = take_word(line);
    }
    std::string storage;
    names_.add(vertex, reading_.label(name, storage));
  }

  void read_pair(Vertex u, std::string_view line) {
    const Vertex v = reading_.vertex(take_word(line), vertex_count_);
    if (is_undirected_ && u != v) reading_.builder.forbid_mirrors();
    const std::string_view weight = take_word(line);
    constexpr std::string_view drawing_keys = "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2";
    if (weight.empty() || weight.front() == '[' ||
        (weight.front() > '9' && is_among(lower_case(weight), drawing_keys))) {
      // The format itself gives such a line the value 1.
      return reading_.has_default_weight() ? reading_.add_edge_without_weight(u, v) : reading_.builder.add(u, v, 1);
    }
    has_weights_ = true;
    reading_.add_edge(u, v, weight);
  }

  // The matrix of a two-mode network has a row for each vertex of the first mode, and a column for each other.
  [[nodiscard]] std::int64_t row_count() const { return first_mode_count_ > 0 ? first_mode_count_ : vertex_count_; }
  [[nodiscard]] std::int64_t column_count() const { return vertex_count_ - first_mode_count_; }

  void read_entries(std::string_view line) {
    has_weights_ = true;
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line), ++entry_count_) {
      reading_.monitor.poll_at(entry_count_);
      if (entry_count_ == row_count() * column_count())
        input_.refuse("the matrix has more than its ", entry_count_, " entries");
      const Numeral weight = parse_numeral(word);
      if (weight.kind == Numeral::Kind::finite && weight.magnitude.units == 0) continue;
      reading_.add_edge(static_cast<Vertex>(entry_count_ / column_count()),
                        static_cast<Vertex>(first_mode_count_ + entry_count_ % column_count()), weight, word);
    }
  }

  Reading& reading_;
  Input& input_;
  VertexNames names_;
  Section section_ = Section::none;
  Vertex vertex_count_ = -1;
  Vertex first_mode_count_ = 0;
  std::int64_t entry_count_ = 0;
  bool is_directed_ = false;
  bool is_undirected_ = false;
  bool has_weights_ = false;
};

}  // namespace

std::shared_ptr<const Labels> read_pajek(Reading& reading) { return PajekReader(reading).read(); }

}  // namespace cuttree
