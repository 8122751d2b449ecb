// Families with a fixed shape: lattices, and graphs whose cuts are long or deeply nested.
#include <array>

#include "generate/families.hpp"

namespace cuttree {
namespace {

void draw_lattice(Draft& draft, Vertex layers, Vertex rows, Vertex columns, Weight top, bool diagonals) {
  const Vertex layer_size = draft.vertex_count(std::int64_t{rows} * columns, "a layer", 1);
  const std::int64_t n = std::int64_t{layers} * layer_size;
  draft.begin(draft.vertex_count(n, "the lattice", 1), n * (layers > 1 || diagonals ? 3 : 2));
  for (Vertex v = 0; v < n; ++v) {
    const bool has_right = (v + 1) % columns != 0;
    const bool has_below = v % layer_size + columns < layer_size;
    if (has_right) draft.add(v, v + 1, draft.weight_up_to(top));
    if (has_below) draft.add(v, v + columns, draft.weight_up_to(top));
    if (v + layer_size < n) draft.add(v, v + layer_size, draft.weight_up_to(top));
    if (diagonals && has_right && has_below) {
      const Vertex slant = draft.random().below(2);
      draft.add(v + slant, v + columns + 1 - slant, draft.weight_up_to(top));
    }
  }
}

void draw_plane(Draft& draft, Numbers numbers, bool diagonals) {
  const Vertex rows = draft.vertex_count(numbers[0], "ROWS", 1);
  const Vertex columns = draft.vertex_count(numbers[1], "COLUMNS", 1);
  draw_lattice(draft, 1, rows, columns, draft.top(numbers[2]), diagonals);
}

void draw_grid3d(Draft& draft, Numbers numbers) {
  const Vertex layers = draft.vertex_count(numbers[0], "LAYERS", 1);
  const Vertex rows = draft.vertex_count(numbers[1], "ROWS", 1);
  const Vertex columns = draft.vertex_count(numbers[2], "COLUMNS", 1);
  draw_lattice(draft, layers, rows, columns, draft.top(numbers[3]), false);
}

void draw_sierpinski(Draft& draft, Numbers numbers) {
  constexpr std::int64_t most_levels = 18;  // one more passes the limit on vertices
  const std::int64_t levels = draft.within(numbers[0], "LEVELS", 0, most_levels);
  const Weight top = draft.top(numbers[1]);
  std::int64_t m = 3;
  for (std::int64_t level = 0; level < levels; ++level) m *= 3;
  draft.begin((m + 3) / 2, m);
  struct Triangle {
    Vertex a, b, c;
    std::int64_t levels;
  };
  std::vector<Triangle> waiting{{0, 1, 2, levels}};
  for (Vertex unused = 3; !waiting.empty();) {
    const auto [a, b, c, left] = waiting.back();
    waiting.pop_back();
    if (left == 0) {
      draft.add(a, b, draft.weight_up_to(top));
      draft.add(b, c, draft.weight_up_to(top));
      draft.add(c, a, draft.weight_up_to(top));
      continue;
    }
    const Vertex ab = unused++;
    const Vertex bc = unused++;
    const Vertex ca = unused++;
    waiting.insert(waiting.end(), {{a, ab, ca, left - 1}, {ab, b, bc, left - 1}, {ca, bc, c, left - 1}});
  }
}

void draw_cycle(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 3);
  const Weight top = draft.top(numbers[1]);
  draft.begin(n, n);
  for (Vertex v = 0; v < n; ++v) draft.add(v, (v + 1) % n, draft.weight_up_to(top));
}

void draw_wheel(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 4);
  const Vertex hub = n - 1;
  draft.begin(n, std::int64_t{2} * hub);
  for (Vertex v = 0; v < hub; ++v) {
    draft.add(v, hub, 1);
    draft.add(v, (v + 1) % hub, n / 2);
  }
}

void draw_ladder(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 2);
  draft.begin(n, std::int64_t{3} * n / 2);
  for (Vertex v = 0; v < n; ++v) {
    const Weight place = v - v % 2;
    if (v % 2 == 1) draft.add(v - 1, v, 10 * (n + place));
    if (v + 2 < n) draft.add(v, v + 2, place + 1);
  }
}

void draw_necklace(Draft& draft, Numbers numbers) {
  const Vertex cliques = draft.vertex_count(numbers[0], "CLIQUES", 3);
  const Vertex size = draft.vertex_count(numbers[1], "SIZE", 1);
  const Vertex n = draft.vertex_count(std::int64_t{cliques} * size, "the necklace", 1);
  draft.begin(n, cliques * (pair_count(size) + 1));
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = v - v % size; u < v; ++u) draft.add(u, v, 1);
    if ((v + 1) % size == 0) draft.add(v, (v + 1) % n, 1);
  }
}

constexpr std::array shaped_rows{
    Family{"grid:ROWS:COLUMNS[:TOP]", "a grid with four neighbours",
           [](Draft& draft, Numbers numbers) { draw_plane(draft, numbers, false); }},
    Family{"mesh:ROWS:COLUMNS[:TOP]", "a grid cut into triangles by random diagonals",
           [](Draft& draft, Numbers numbers) { draw_plane(draft, numbers, true); }},
    Family{"grid3d:LAYERS:ROWS:COLUMNS[:TOP]", "a grid in space with six neighbours", draw_grid3d},
    Family{"sierpinski:LEVELS[:TOP]", "Sierpinski's triangle", draw_sierpinski},
    Family{"cycle:VERTICES[:TOP]", "one cycle", draw_cycle},
    Family{"wheel:VERTICES", "a heavy rim with spokes of weight 1", draw_wheel},
    Family{"ladder:VERTICES", "heavy rungs between rails that grow heavier, with deeply nested cuts", draw_ladder},
    Family{"necklace:CLIQUES:SIZE", "cliques in a ring", draw_necklace},
};

}  // namespace

std::span<const Family> shaped_families() { return shaped_rows; }

}  // namespace cuttree
