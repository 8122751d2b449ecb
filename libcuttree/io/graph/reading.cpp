#include "io/graph/reading.hpp"

#include <algorithm>
#include <limits>

#include "base/text.hpp"
#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"

namespace cuttree {
namespace {

bool is_utf8(std::string_view text) {
  while (const std::size_t length = utf8_sequence_length(text)) text.remove_prefix(length);
  return text.empty();
}

}  // namespace

std::string list_names(std::span<const std::string> names) {
  constexpr std::size_t most = 15;
  std::string list;
  for (const std::string& name : names.first(std::min(names.size(), most))) {
    list += concat(list.empty() ? "" : ", ", quote(name));
  }
  return names.size() > most ? list + ", ..." : list;
}

Reading::Reading(Input& text, const Options& settings, Monitor& progress)
    : input(text), options(settings), monitor(progress), builder(settings, progress) {
  // A mark is compared as one byte, and letters beyond ASCII share their first.
  const std::string_view marks = options.text("comment_marks");
  if (std::any_of(marks.begin(), marks.end(), [](unsigned char c) { return c >= 0x80; })) {
    fail(CUTTREE_ERROR_ARGUMENT, "option comment_marks takes ASCII characters, not ", quote(marks));
  }
  const std::string_view weight = options.text("default_weight");
  if (weight.empty()) return;
  default_weight_ = parse_numeral(weight);
  if (!exact_decimal(*default_weight_)) {
    fail(CUTTREE_ERROR_ARGUMENT, "option default_weight takes a decimal number from 0 up, not ", quote(weight));
  }
}

bool Reading::next_data_line(std::string_view& line, char comment_mark) {
  while (input.next_line(line)) {
    skip_blanks(line);
    if (!line.empty() && line.front() != comment_mark) return true;
  }
  return false;
}

std::string_view Reading::label(std::string_view bytes, std::string& storage) {
  const bool is_ascii = std::all_of(bytes.begin(), bytes.end(), [](unsigned char c) { return c > 0 && c < 0x80; });
  if (bytes.size() <= max_label_bytes && is_ascii) return bytes;
  if (bytes.size() <= max_label_bytes && input.source().encoding.empty() &&
      bytes.find('\0') == std::string_view::npos) {
    const bool is_valid = is_utf8(bytes);
    std::int64_t& first_line = is_valid ? utf8_line_ : code_page_line_;
    if (first_line == 0) first_line = input.line_number();
    if (utf8_line_ > 0 && code_page_line_ > 0) {
      input.refuse("the file mixes encodings: a label on line ", utf8_line_, " is UTF-8 and one on line ",
                   code_page_line_, " is not; mend it, or name the encoding with ", options.mention("encoding"));
    }
    if (!is_valid) bytes = storage = from_windows_1252(bytes);
  }
  check_label(bytes, CUTTREE_ERROR_PARSE, [&] { return input.place(); });
  return bytes;
}

// An estimate is trusted only up to a multiple of what was seen. The steps are planned back from the end, so that the
// last one copies few edges.
void Reading::reserve_by_estimate() {
  constexpr double reach = 32;
  constexpr double margin = 1.125;
  double factor = 1 / input.share_read();
  const bool is_last = factor <= reach;
  while (factor > reach) factor = std::max(2.0, factor / reach);
  next_estimate_line_ = is_last ? std::numeric_limits<std::int64_t>::max()
                                : static_cast<std::int64_t>(factor * static_cast<double>(input.line_number()));
  const auto estimate = static_cast<std::int64_t>(margin * factor * static_cast<double>(builder.edges().size()));
  builder.reserve(std::min(estimate, max_edge_count));
}

std::int64_t Reading::count(std::string_view word, std::string_view what) const {
  if (const auto number = whole_number(word)) return *number;
  if (word.empty()) input.refuse("the number of ", what, " is missing");
  input.refuse("the number of ", what, " must be a whole number of up to 18 digits, not ", quote(word));
}

Vertex Reading::vertex_count(std::string_view word) const {
  const std::int64_t declared = count(word, "vertices");
  if (declared <= max_vertex_count) return static_cast<Vertex>(declared);
  fail(CUTTREE_ERROR_LIMIT, input.place(), ": ", declared, " vertices are more than the limit of ", max_vertex_count);
}

Vertex Reading::vertex(std::string_view word, Vertex vertex_count) const {
  const std::int64_t number = whole_number(word).value_or(0);
  if (number >= 1 && number <= vertex_count) return static_cast<Vertex>(number - 1);
  if (word.empty()) input.refuse("a vertex is missing");
  input.refuse("the vertex ", quote(word), " is not a number from 1 to ", vertex_count);
}

void Reading::check_declared(Vertex vertex_count) const {
  const std::int64_t limit = options.integer("isolated_limit");
  if (vertex_count - 2 * builder.record_count() <= limit) return;
  fail(CUTTREE_ERROR_LIMIT, input.name(), ": the file declares ", vertex_count, " vertices and has ",
       counted(builder.record_count(), "edge"), ", which is past the limit of ", limit, " isolated vertices; ",
       options.mention("isolated_limit"), " raises it");
}

void Reading::add_edge(Vertex u, Vertex v, std::string_view weight, std::int64_t line) {
  if (const auto whole = whole_number(weight)) return builder.add(u, v, *whole);
  add_edge(u, v, parse_numeral(weight), weight, line);
}

void Reading::add_edge(Vertex u, Vertex v, const Numeral& weight, std::string_view text, std::int64_t line) {
  const WeightFault fault = builder.add(u, v, weight);
  if (fault != WeightFault::none)
    refuse_weight(fault, text, line > 0 ? input.place(line) : input.place(), CUTTREE_ERROR_PARSE, options);
}

void Reading::add_edge_without_weight(Vertex u, Vertex v) {
  ++unweighted_count_;
  add_edge(u, v, default_weight_.value_or(Numeral{.magnitude = {1, 0}}), {});
}

std::optional<std::size_t> Reading::chosen_column(std::string_view option, std::span<const std::string> names,
                                                  std::size_t column_count) const {
  const std::string_view choice = options.text(option);
  if (choice.empty()) return std::nullopt;
  auto found = std::find(names.begin(), names.end(), choice);
  if (found == names.end()) {
    const std::string lower = lower_case(choice);
    found = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
      return lower_case(is_utf8(name) ? name : from_windows_1252(name)) == lower;
    });
  }
  if (found != names.end()) return found - names.begin();
  const auto number = static_cast<std::size_t>(whole_number(choice).value_or(0));
  if (number >= 1 && number <= column_count) return number - 1;
  fail(CUTTREE_ERROR_PARSE, input.name(), ": ", options.mention(option), ' ', quote(choice), " is not among ",
       !names.empty() ? list_names(names) : concat(counted(std::int64_t(column_count), "column"), " without names"));
}

std::optional<std::size_t> Reading::choose_weight(std::span<const std::string> names, bool allows_tie) {
  if (builder.ignores_weights()) return std::nullopt;
  if (const auto chosen = chosen_column("weight_column", names, 0)) return chosen;
  std::optional<int> best_rank;
  std::size_t best = 0;
  std::vector<std::string> tied;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto rank = weight_rank(names[i]);
    if (!rank || (best_rank && *rank > *best_rank)) continue;
    if (rank != best_rank) tied.clear();
    if (tied.empty()) best = i;
    tied.push_back(names[i]);
    best_rank = rank;
  }
  if (tied.size() > 1 && !allows_tie) {
    fail(CUTTREE_ERROR_PARSE, input.name(), ": the weights could be in any of ", list_names(tied), "; choose with ",
         options.mention("weight_column"));
  }
  // Where both are given, flows are about the capacity, and the weight is often a cost.
  for (const std::string& name : names) {
    const bool is_capacity = weight_rank(name) == 1 || plain_name(name).find("capacity") != std::string::npos;
    if (is_capacity && best_rank && weight_rank(name) > best_rank && best_rank != 1) tied.push_back(name);
  }
  if (tied.size() > 1) {
    builder.warn(concat("took ", quote(tied[0]), " as the weight, not ", list_names(std::span(tied).subspan(1)), "; ",
                        options.mention("weight_column"), " settles it"));
  }
  return best_rank ? std::optional(best) : std::nullopt;
}

void Reading::note_weights(std::string_view source, std::string_view name) {
  if (builder.ignores_weights()) return note_no_weights();
  builder.note(concat("took the weights from ", source));
  builder.statistics().set_text("weights", is_utf8(name) ? std::string(name) : from_windows_1252(name));
}

void Reading::note_no_weights(std::span<const std::string> candidates) {
  builder.statistics().set_text("weights", "none");
  if (builder.ignores_weights()) {
    builder.note("ignored any weights: every edge weighs 1");
  } else if (candidates.empty()) {
    builder.note("found no weights: every edge weighs 1");
  } else {
    builder.warn(concat("took nothing as the weight, so every edge weighs 1; ", options.mention("weight_column"),
                        " chooses among ", list_names(candidates), ", and ", options.mention("unweighted"),
                        " confirms this"));
  }
}

void Reading::note_directed() {
  if (builder.statistics().number("directed") != 0) return;
  builder.statistics().set("directed", 1);
  builder.note("the input is directed, and each arc is taken as an undirected edge");
}

void Reading::close() {
  if (unweighted_count_ > 0 && !builder.ignores_weights()) {
    const std::string start = concat("gave ", counted(unweighted_count_, "edge"), " without a weight the weight ");
    if (default_weight_) {
      builder.note(concat(start, options.text("default_weight")));
    } else {
      builder.warn(concat(start, "1; ", options.mention("default_weight"), " chooses it"));
    }
  }
  if (code_page_line_ == 0) return;
  builder.statistics().set_text("encoding", "windows-1252");
  builder.warn(concat("line ", code_page_line_, " is not UTF-8, so the labels were read as Windows-1252; ",
                      options.mention("encoding"), " confirms that or names another"));
}

}  // namespace cuttree
