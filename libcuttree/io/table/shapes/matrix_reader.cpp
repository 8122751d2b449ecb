#include "io/table/column_names.hpp"
#include "io/table/sample.hpp"
#include "io/table/shapes/matrix.hpp"
#include "io/table/similar_labels.hpp"

namespace cuttree {
namespace {

class MatrixReader {
 public:
  MatrixReader(Reading& reading, const MatrixPlan& plan, std::span<const SampleCell> entries)
      : reading_(reading),
        input_(reading.input),
        plan_(plan),
        weights_(reading, entries, plan.separator),
        rows_(reading, plan.separator, plan.last_head_line),
        next_row_(plan.first_row()) {}

  std::shared_ptr<const Labels> read() {
    if (plan_.goes_by_name || !plan_.takes_row_labels) {
      for (const std::string& label : plan_.column_labels) {
        const Vertex count = labels_.size();
        if (labels_.intern(reading_.label(label, storage_)) != count) {
          fail(CUTTREE_ERROR_PARSE, input_.place(plan_.last_head_line), ": the matrix has two columns for ",
               quote(label));
        }
      }
    }
    while (rows_.next()) {
      if (rows_.row().filled_size() > 0) {
        read_row(rows_.row());
      } else if (plan_.counts_blank_rows && rows_.row().size() >= plan_.order && next_row_ < plan_.order) {
        ++next_row_;
      }
    }
    if (plan_.part == MatrixPlan::Part::upper) next_row_ += plan_.absent_rows();
    if (next_row_ < plan_.order && !plan_.is_oblong) {
      input_.refuse("the matrix ends after ", next_row_, " of its ", plan_.order, " rows; is it truncated?");
    }
    make_notes();
    if (labels_.size() == 0) return Labels::numbered(static_cast<Vertex>(next_row_), 1);
    auto labels = Labels::from_table(std::move(labels_));
    warn_of_similar_labels(reading_, *labels);
    return labels;
  }

 private:
  Vertex vertex_of_row(const TableRow& row, std::size_t i) {
    if (!plan_.takes_row_labels) return static_cast<Vertex>(i);
    if (row[0].empty()) input_.refuse("this row of the matrix has no label");
    const std::string_view label = reading_.label(row[0], storage_);
    if (seen_.intern(label) != static_cast<Vertex>(i)) input_.refuse("the matrix has two rows for ", quote(label));
    return labels_.intern(label);
  }

  void read_row(const TableRow& row) {
    const std::size_t i = next_row_++;
    reading_.monitor.poll();
    if (i == plan_.order && i > 0 && !plan_.is_oblong)
      input_.refuse("the matrix has more rows than its ", i, " columns");
    if (row.filled_size() > plan_.width(i) || row.size() < plan_.width(i)) {
      input_.refuse("this row of the matrix has ", counted(std::int64_t(row.size()), "cell"), ", and needs ",
                    plan_.width(i));
    }
    const Vertex u = vertex_of_row(row, i);
    for (std::size_t column = plan_.label_width(); column < plan_.width(i); ++column) {
      const std::string_view cell = row[column];
      const auto v = static_cast<Vertex>(plan_.first_column(i) + column - plan_.label_width());
      if (cell.empty() || cell == "0" || u == v) continue;
      if (cell.front() < '0' || cell.front() > '9') {
        if (is_missing_entry(cell)) ++(u < v ? missing_above_ : missing_below_);
        if (is_true_entry(cell)) reading_.builder.add(u, v, 1);
        if (is_true_entry(cell) || is_no_edge(cell)) continue;
      }
      const Numeral weight = weights_.parse(cell);
      if (weight.kind == Numeral::Kind::malformed)
        input_.refuse("column ", column + 1, " of the matrix has ", quote(cell), ", not a number");
      if (weight.kind != Numeral::Kind::finite || weight.magnitude.units != 0 || weight.is_truncated)
        reading_.add_edge(u, v, weight, cell);
    }
  }

  void make_notes() {
    GraphBuilder& builder = reading_.builder;
    const std::string text =
        concat("read the table as an adjacency matrix",
               plan_.part == MatrixPlan::Part::all
                   ? ""
                   : concat("'s triangle, ", plan_.has_diagonal ? "with" : "without", " the diagonal"),
               labels_.size() > 0 ? "" : ", with the vertices numbered from 1");
    if (plan_.is_diagonal_guessed) {
      builder.warn(text + "; a first line with the number of vertices settles whether it has the diagonal");
    } else {
      builder.note(text);
    }
    if (plan_.may_have_labels) {
      builder.warn(concat("took the first row and column of the matrix as entries, though they could be labels; ",
                          reading_.options.mention("header", "yes|no"), " settles it"));
    }
    for (Vertex vertex = 0; vertex < labels_.size(); ++vertex) {
      if (!is_among(plain_name(labels_.text(vertex)), "total totals grandtotal sum all")) continue;
      builder.warn(
          concat("took ", quote(labels_.text(vertex)), " as a vertex of the matrix, though it might hold its sums"));
    }
    if (missing_above_ > 0 && missing_below_ > 0) {
      builder.warn(concat("took ", missing_above_ + missing_below_, " missing entries of the matrix as no edge"));
    }
    reading_.note_weights("the entries", "matrix entries");
    builder.statistics().set_text("separator", separator_name(plan_.separator));
    builder.statistics().set_text("header", plan_.has_header ? "yes" : "no");
  }

  Reading& reading_;
  Input& input_;
  const MatrixPlan& plan_;
  TableWeights weights_;
  TableRows rows_;
  std::size_t next_row_;
  LabelTable labels_;
  LabelTable seen_;  // the labels of the rows
  std::string storage_;
  std::int64_t missing_above_ = 0;
  std::int64_t missing_below_ = 0;
};

}  // namespace

std::shared_ptr<const Labels> read_matrix(Reading& reading, const MatrixPlan& plan,
                                          std::span<const SampleCell> entries) {
  return MatrixReader(reading, plan, entries).read();
}

}  // namespace cuttree
