// Cytoscape's SIF: rows of a vertex, a relation and one or more other vertices, or of a vertex alone.
#include <algorithm>
#include <array>
#include <vector>

#include "io/graph/format_marks.hpp"
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/similar_labels.hpp"

namespace cuttree {
namespace {

// Tabs part the cells if the file has any, and then names may hold spaces.
class SifCells {
 public:
  explicit SifCells(Input& input) {
    if (!holds_byte(input.sample(), '\t')) return;
    Input sample = input.sample();
    for (std::string_view line; !has_tabs_ && sample.next_line(line);) {
      has_tabs_ = !line.starts_with('#') && trimmed(line).find('\t') != std::string_view::npos;
    }
  }

  // Empty when none is left.
  std::string_view take(std::string_view& line) const {
    if (!has_tabs_) return take_word(line);
    skip_blanks(line);
    const std::string_view cell = line.substr(0, line.find('\t'));
    line.remove_prefix(cell.size());
    return trimmed(cell);
  }

 private:
  bool has_tabs_ = false;
};

bool is_usual_relation(std::string_view cell) {
  return is_among(plain_name(cell),
                  "pp pd pr rc cr gl pm mp ppi interacts interactswith interaction activates inhibits binds regulates "
                  "incomplexwith neighborof reactswith catalysisprecedes controlsstatechangeof controlsexpressionof "
                  "controlsphosphorylationof controlstransportof");
}

bool is_number_cell(std::string_view cell) { return parse_numeral(cell).kind == Numeral::Kind::finite; }

// What the first rows hold, if they are taken as SIF.
struct SifSurvey {
  std::vector<std::array<std::string_view, 3>> rows;  // those with a relation
  LabelTable sources;
  LabelTable later_cells;  // of every row but the first
  LabelTable targets;
  std::size_t least_width = SIZE_MAX;
  std::size_t most_width = 0;
  bool ends_with_numbers = true;
};

// Nothing if a row is a plain pair, or has a cell in quotes, as only tables do. A relation may be a number only in a
// file that is named as SIF.
std::optional<SifSurvey> survey_sif(Input& input, bool is_named) {
  constexpr int most_lines = 1000;
  constexpr std::size_t most_cells = 100;
  const SifCells cells(input);
  Input sample = input.sample();
  SifSurvey survey;
  std::string_view line;
  for (int i = 0; i < most_lines && sample.next_line(line); ++i) {
    std::vector<std::string_view> row;
    for (auto cell = cells.take(line); !cell.empty() && row.size() < most_cells; cell = cells.take(line)) {
      row.push_back(cell);
    }
    if (row.empty() || row[0].starts_with('#')) continue;
    const auto is_quoted = [](std::string_view cell) { return cell.starts_with('"'); };
    if ((row.size() == 2 && !is_usual_relation(row[1])) || std::any_of(row.begin(), row.end(), is_quoted))
      return std::nullopt;
    survey.sources.intern(row[0]);
    if (row.size() < 3) continue;
    if (!is_named && is_number_cell(row[1])) return std::nullopt;
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (column >= 2) survey.targets.intern(row[column]);
      if (!survey.rows.empty()) survey.later_cells.intern(row[column]);
    }
    survey.rows.push_back({row[0], row[1], row[2]});
    survey.least_width = std::min(survey.least_width, row.size());
    survey.most_width = std::max(survey.most_width, row.size());
    survey.ends_with_numbers = survey.ends_with_numbers && is_number_cell(row.back());
  }
  return survey;
}

bool starts_with_header(const SifSurvey& survey) {
  const auto& first = survey.rows.front();
  const auto recurs = [&](std::string_view cell) { return survey.later_cells.find(cell) != no_vertex; };
  if (std::any_of(first.begin(), first.end(), recurs)) return false;
  return is_among(plain_name(first[1]), "interaction interactiontype type relation relationship predicate") ||
         (!is_usual_relation(first[1]) && find_end_columns(std::vector<std::string>(first.begin(), first.end())));
}

}  // namespace

bool looks_like_sif(Reading& reading) {
  const bool is_named = has_extension(reading.input.name(), "sif");
  const auto survey = survey_sif(reading.input, is_named);
  if (!survey || survey->rows.empty() || starts_with_header(*survey)) return false;
  const auto all = [&](std::size_t column, const auto& holds) {
    return std::all_of(survey->rows.begin(), survey->rows.end(), [&](const auto& row) { return holds(row[column]); });
  };
  const bool has_relations = all(1, [&](std::string_view cell) {
    if (is_number_cell(cell)) return true;
    return survey->sources.find(cell) == no_vertex && survey->targets.find(cell) == no_vertex;
  });
  const auto has_usual_relation = [](const auto& row) { return is_usual_relation(row[1]); };
  const bool is_usual =
      2 * std::count_if(survey->rows.begin(), survey->rows.end(), has_usual_relation) > std::ssize(survey->rows);
  // Numbers to the right of names are weights.
  const bool has_number_targets = all(2, is_number_cell);
  if (!has_relations || (has_number_targets && !all(0, is_number_cell) && !(is_named && is_usual))) return false;
  if (is_named || is_usual) {
    if (survey->least_width > 3 && survey->least_width == survey->most_width && survey->ends_with_numbers) {
      const Options& options = reading.options;
      reading.input.refuse("the rows are like SIF, but each ends with a number; if that is a vertex, use ",
                           options.mention("format", "sif"), ", and if a weight, ", options.mention("target_column", 3),
                           options.wording().joint(), options.mention("weight_column", survey->most_width));
    }
    return true;
  }
  // Words of any other kind are relations if they are few, and what follows them also stands before them.
  LabelTable relations;
  const bool are_words = all(1, [&](std::string_view cell) {
    relations.intern(cell);
    return !plain_name(cell).empty();
  });
  // Longer rows may be names with spaces, or a table with more columns.
  const bool has_right_widths = survey->most_width == 3 || (relations.size() == 1 && survey->least_width == 3);
  return are_words && !has_number_targets && has_right_widths && !reading.builder.ignores_weights() &&
         2 * relations.size() <= std::ssize(survey->rows) &&
         survey->later_cells.find(survey->rows[0][1]) != no_vertex &&
         !all(2, [&](std::string_view cell) { return survey->sources.find(cell) == no_vertex; });
}

std::shared_ptr<const Labels> read_sif(Reading& reading) {
  const SifCells cells(reading.input);
  LabelTable vertices;
  LabelTable relations;
  LabelTable entries;  // the bytes of each source, relation and target
  std::int64_t repeat_count = 0;
  std::string storage;
  const auto has_relation = [&](std::string_view words) {
    take_word(words);
    const std::string_view second = take_word(words);
    return !take_word(words).empty() && (relations.find(second) != no_vertex || is_usual_relation(second));
  };
  for (std::string_view line; reading.input.next_line(line);) {
    if (line.starts_with('#') && !has_relation(line)) continue;
    const std::string_view first = cells.take(line);
    if (first.empty()) continue;
    const Vertex u = vertices.intern(reading.label(first, storage));
    const std::string_view relation = cells.take(line);
    if (relation.empty() && has_relation(first)) reading.input.refuse("spaces part this SIF row, and tabs part others");
    if (relation.empty()) continue;
    if (trimmed(line).empty()) reading.input.refuse("the SIF relation ", quote(relation), " has no vertex after it");
    const Vertex kind = relations.intern(relation);
    for (auto cell = cells.take(line); !cell.empty(); cell = cells.take(line)) {
      reading.monitor.poll_at(entries.size() + repeat_count);
      const Vertex v = vertices.intern(reading.label(cell, storage));
      const std::array entry{u, kind, v};
      if (const Vertex next = entries.size();
          entries.intern({reinterpret_cast<const char*>(&entry), sizeof entry}) == next) {
        reading.builder.add(u, v, 1);
      } else {
        ++repeat_count;
      }
    }
  }
  reading.note_no_weights();
  if (repeat_count > 0)
    reading.builder.note(concat("ignored ", counted(repeat_count, "exact repeat"), ", as SIF asks"));
  auto labels = Labels::from_table(std::move(vertices));
  warn_of_similar_labels(reading, *labels);
  return labels;
}

}  // namespace cuttree
