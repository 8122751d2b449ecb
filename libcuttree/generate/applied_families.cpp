// Families that imitate the inputs of applications: cutting planes, image segmentation and clustering.
#include <algorithm>
#include <array>
#include <limits>

#include "generate/families.hpp"

namespace cuttree {
namespace {

// Falls from `top` to 1, by half over each `half_life` of the distance. With a squared distance it is a bell curve.
Weight decayed(Weight top, std::int64_t distance, std::int64_t half_life) {
  const std::int64_t halvings = std::min<std::int64_t>(distance / half_life, 62);
  return std::max<Weight>(1, (top >> halvings) * (2 * half_life - distance % half_life) / (2 * half_life));
}

constexpr std::int64_t square(std::int64_t number) { return number * number; }

// Cities lie in rows, numbered along a tour that winds through them.
Vertex city_in_next_row(Vertex city, Vertex row_length) { return city + 2 * (row_length - city % row_length) - 1; }

// A weighted mean of cycle covers, as in a relaxation that lacks subtour constraints: all weighted degrees are equal.
// Each cover is the tour after some exchanges of successors between near cities, which split and merge its cycles.
void draw_tsp(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "CITIES", 3);
  const std::int64_t covers = draft.within(numbers[1], "COVERS", 1, 1000);
  draft.begin(n, n * covers);
  Vertex row_length = 1;
  while (square(row_length) < n) ++row_length;
  std::vector<Vertex> next(n);
  for (std::int64_t cover = 0; cover < covers; ++cover) {
    for (Vertex city = 0; city < n; ++city) next[city] = (city + 1) % n;
    for (Vertex exchange = 0; exchange < n / 8; ++exchange, draft.step()) {
      const Vertex a = draft.random().below(n);
      const Vertex b = city_in_next_row(a, row_length);
      if (b >= n || next[a] == b || next[b] == a || next[next[a]] == b || next[next[b]] == a) continue;
      std::swap(next[a], next[b]);
    }
    const Weight share = draft.weight_up_to(1000);
    for (Vertex city = 0; city < n; ++city) draft.add(city, next[city], share);
  }
}

// Patches of even grey around one random point in each tile, with noise on every pixel.
std::vector<int> draw_pixels(Draft& draft, Vertex rows, Vertex columns) {
  constexpr Vertex tile = 32;
  const std::uint64_t salt = draft.random().next();
  std::vector<int> pixels;
  pixels.reserve(static_cast<std::size_t>(rows) * columns);
  for (Vertex pixel = 0; pixel < rows * columns; ++pixel, draft.step()) {
    const Vertex row = pixel / columns + tile;
    const Vertex column = pixel % columns + tile;
    std::int64_t nearest = std::numeric_limits<std::int64_t>::max();
    int grey = 0;
    for (Vertex neighbour = 0; neighbour < 9; ++neighbour) {
      const std::int64_t tile_row = row / tile + neighbour / 3 - 1;
      const std::int64_t tile_column = column / tile + neighbour % 3 - 1;
      Random patch(salt + static_cast<std::uint64_t>(tile_row << 32U | tile_column));
      std::int64_t distance = square(tile_row * tile + patch.below(tile) - row);
      distance += square(tile_column * tile + patch.below(tile) - column);
      if (distance < nearest) {
        nearest = distance;
        grey = patch.below(100);
      }
    }
    grey += draft.random().below(16);
    pixels.push_back(grey + draft.random().below(16));
  }
  return pixels;
}

void draw_image(Draft& draft, Numbers numbers) {
  const Vertex rows = draft.vertex_count(numbers[0], "ROWS", 1);
  const Vertex columns = draft.vertex_count(numbers[1], "COLUMNS", 1);
  const Vertex n = draft.vertex_count(std::int64_t{rows} * columns, "the image", 1);
  draft.begin(n, std::int64_t{2} * n);
  const std::vector<int> pixels = draw_pixels(draft, rows, columns);
  const auto join = [&](Vertex u, Vertex v) {
    draft.add(u, v, decayed(1'000'000'000'000, square(pixels[u] - pixels[v]), 32));
  };
  for (Vertex v = 0; v < n; ++v) {
    if ((v + 1) % columns != 0) join(v, v + 1);
    if (v + columns < n) join(v, v + columns);
  }
}

void draw_similarity(Draft& draft, Numbers numbers) {
  using Point = std::array<int, 4>;
  const Vertex n = draft.vertex_count(numbers[0], "POINTS", 1);
  const std::int64_t clusters = draft.within(numbers[1], "CLUSTERS", 1, n);
  draft.begin(n, pair_count(n));
  std::vector<Point> centres(clusters);
  for (Point& centre : centres) {
    for (int& coordinate : centre) coordinate = draft.random().below(1000);
  }
  std::vector<Point> points(n);
  for (Vertex v = 0; v < n; ++v) {
    points[v] = centres[draft.random().below(clusters)];
    for (int& coordinate : points[v]) {
      for (int term = 0; term < 3; ++term) coordinate += draft.random().below(120);
    }
    for (Vertex u = 0; u < v; ++u) {
      std::int64_t distance = 0;
      for (std::size_t axis = 0; axis < Point{}.size(); ++axis) distance += square(points[u][axis] - points[v][axis]);
      draft.add(u, v, decayed(1'000'000, distance, 20'000));
    }
  }
}

constexpr std::array applied_rows{
    Family{"tsp:CITIES[:COVERS]", "a fractional tour with subtours, where all weighted degrees are equal", draw_tsp, 4},
    Family{"image:ROWS:COLUMNS", "the pixels of a noisy image, with weights from 1 to 10^12", draw_image},
    Family{"similarity:POINTS:CLUSTERS", "all pairs of clustered points, weighted by their nearness", draw_similarity},
};

}  // namespace

std::span<const Family> applied_families() { return applied_rows; }

}  // namespace cuttree
