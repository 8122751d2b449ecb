// The times as an SVG dot plot: a line for each graph, on a logarithmic axis.
#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <stdexcept>

#include "results.hpp"

namespace {

constexpr int label_width = 200;
constexpr int axis_width = 600;
constexpr int top_margin = 44;
constexpr int line_height = 16;
// Okabe and Ito's colours, which stay apart for the colour-blind.
constexpr std::array colours{"#0072b2", "#56b4e9", "#d55e00", "#e69f00", "#009e73", "#cc79a7", "#000000"};

std::string escaped(const std::string& text) {
  std::string xml;
  for (const char letter : text) {
    if (letter == '&' || letter == '<' || letter == '>') {
      xml += "&#" + std::to_string(letter) + ";";
    } else {
      xml += letter;
    }
  }
  return xml;
}

void put_text(std::ostream& svg, long x, long y, const char* anchor, const std::string& text) {
  svg << "<text x='" << x << "' y='" << y + 4 << "' text-anchor='" << anchor << "'>" << escaped(text) << "</text>\n";
}

void put_line(std::ostream& svg, long x1, long y1, long x2, long y2, const char* colour) {
  svg << "<path d='M" << x1 << ' ' << y1 << 'L' << x2 << ' ' << y2 << "' stroke='" << colour << "'/>\n";
}

void put_dot(std::ostream& svg, long x, long y, std::size_t solver, bool is_filled) {
  const char* colour = colours[solver % colours.size()];
  svg << "<circle cx='" << x << "' cy='" << y << "' r='4' stroke='" << colour << "' fill='"
      << (is_filled ? colour : "none") << "'/>\n";
}

template <class Visit>
void for_each_time(const Results& results, const Visit& visit) {
  for (std::size_t graph = 0; graph < results.graphs().size(); ++graph) {
    for (std::size_t solver = 0; solver < results.solvers().size(); ++solver) {
      const Row* row = results.find(results.graphs()[graph], results.solvers()[solver]);
      if (row != nullptr && row->seconds > 0) visit(*row, static_cast<long>(graph), solver);
    }
  }
}

std::string time_label(int exponent) {
  if (exponent < -3) return std::to_string(std::lround(std::pow(10, exponent + 6))) + " µs";
  if (exponent < 0) return std::to_string(std::lround(std::pow(10, exponent + 3))) + " ms";
  return std::to_string(std::lround(std::pow(10, exponent))) + " s";
}

}  // namespace

void write_plot(const Results& results, const std::string& path) {
  int first_exponent = -2;
  int last_exponent = 0;
  for_each_time(results, [&](const Row& row, long, std::size_t) {
    first_exponent = std::min(first_exponent, static_cast<int>(std::floor(std::log10(row.seconds))));
    last_exponent = std::max(last_exponent, static_cast<int>(std::ceil(std::log10(row.seconds))));
  });
  const auto x_of = [&](double exponent) {
    return label_width + std::lround(axis_width * (exponent - first_exponent) / (last_exponent - first_exponent));
  };
  const auto y_of = [](long graph) { return top_margin + graph * line_height; };
  const auto graph_count = static_cast<long>(results.graphs().size());
  const long bottom = y_of(graph_count);

  std::ofstream svg(path);
  svg << "<svg xmlns='http://www.w3.org/2000/svg' width='" << label_width + axis_width + 30 << "' height='"
      << bottom + 48 << "' font-family='sans-serif' font-size='11'>\n<rect width='100%' height='100%' fill='white'/>\n";
  for (int exponent = first_exponent; exponent <= last_exponent; ++exponent) {
    put_line(svg, x_of(exponent), y_of(0) - line_height / 2, x_of(exponent), bottom, "#ccc");
    put_text(svg, x_of(exponent), bottom + 10, "middle", time_label(exponent));
  }
  put_text(svg, label_width + axis_width / 2, bottom + 32, "middle",
           "median time of construction; a ring marks a run that was stopped at the limit");
  for (long graph = 0; graph < graph_count; ++graph) {
    put_line(svg, label_width, y_of(graph), label_width + axis_width, y_of(graph), "#eee");
    put_text(svg, label_width - 10, y_of(graph), "end", results.graphs()[graph]);
  }
  for (std::size_t solver = 0; solver < results.solvers().size(); ++solver) {
    const auto x = static_cast<long>(label_width + solver * axis_width / results.solvers().size());
    put_dot(svg, x, 16, solver, true);
    put_text(svg, x + 10, 16, "start", results.solvers()[solver]);
  }
  for_each_time(results, [&](const Row& row, long graph, std::size_t solver) {
    put_dot(svg, x_of(std::log10(row.seconds)), y_of(graph), solver, row.finished());
  });
  svg << "</svg>\n";
  if (!svg.flush()) throw std::runtime_error("cannot write " + path);
}
