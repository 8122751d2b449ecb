// The families of Cohen, Rodrigues and Duarte, "Parallel cut tree algorithms", and of Araujo, Raupp, Leal and
// Diallo, "Computing max flows through cut nodes", after the descriptions there.
#include <algorithm>
#include <array>
#include <numeric>

#include "generate/families.hpp"

namespace cuttree {
namespace {

constexpr Weight light = 100;
constexpr Weight heavy = 100'000;

// Draws an edge between two of the vertices from `first` to `last`.
void draw_edge_among(Draft& draft, Vertex first, Vertex last, Weight top) {
  const Vertex u = first + draft.random().below(last - first + 1);
  const Vertex v = first + draft.random().below(last - first + 1);
  draft.add_if_new(u, v, draft.weight_up_to(top));
}

void draw_path(Draft& draft, Vertex first, Vertex last) {
  for (Vertex v = first; v < last; ++v) draft.add_if_new(v, v + 1, draft.weight_up_to(light));
}

void draw_ring(Draft& draft, Vertex first, Vertex last) {
  draw_path(draft, first, last);
  draft.add_if_new(first, last, draft.weight_up_to(light));
}

// The start of one of `parts` runs, as equal as can be, that cover `length` steps.
Vertex part_start(std::int64_t part, std::int64_t parts, Vertex length) {
  return static_cast<Vertex>(part * length / parts);
}

void draw_er(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 1);
  const std::int64_t m = draft.within(numbers[1], "EDGES", 0, pair_count(n));
  const Weight top = draft.top(numbers[2]);
  draft.begin(n, m);
  while (draft.edge_count() < m) draw_edge_among(draft, 0, n - 1, top);
}

void draw_ba(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 2);
  const auto links = static_cast<Vertex>(draft.within(numbers[1], "LINKS", 1, n - 1));
  const Weight top = draft.top(numbers[2]);
  const std::int64_t m = std::int64_t{links} * (n - links);
  draft.begin(n, m);
  // Each vertex stands here once for each of its edges, so a uniform draw prefers high degrees.
  std::vector<Vertex> ends(links);
  std::iota(ends.begin(), ends.end(), 0);
  ends.reserve(links + 2 * m);
  std::vector<Vertex> last_linked_from(n, no_vertex);
  for (Vertex v = links; v < n; ++v) {
    const std::size_t earlier_ends = ends.size();
    for (Vertex linked = 0; linked < links; draft.step()) {
      const Vertex u = ends[draft.random().below(earlier_ends)];
      if (std::exchange(last_linked_from[u], v) == v) continue;
      draft.add(u, v, draft.weight_up_to(top));
      ends.push_back(u);
      ends.push_back(v);
      ++linked;
    }
  }
}

void draw_noi(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 3);
  const std::int64_t m = draft.within(numbers[1], "EDGES", n, pair_count(n));
  const auto clusters = static_cast<Vertex>(draft.within(numbers[2], "CLUSTERS", 1, n));
  draft.begin(n, m);
  std::vector<Vertex> cluster(n);
  for (Vertex& colour : cluster) colour = draft.random().below(clusters);
  const Weight inner_top = std::min(light * n, heavy);
  const auto join = [&](Vertex u, Vertex v) {
    draft.add_if_new(u, v, draft.weight_up_to(cluster[u] == cluster[v] ? inner_top : light));
  };
  for (Vertex v = 0; v < n; ++v) join(v, (v + 1) % n);
  while (draft.edge_count() < m) {
    const Vertex u = draft.random().below(n);
    join(u, draft.random().below(n));
  }
}

void draw_dblcyc(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 5);
  draft.begin(n, std::int64_t{2} * n);
  for (Vertex v = 0; v < n; ++v) {
    draft.add(v, (v + 1) % n, v == 0 || v == n / 2 ? 997 : 1000);
    draft.add(v, (v + 2) % n, 1);
  }
}

// A heavy spanning tree whose first INNER vertices bear the others, under light random edges.
void draw_heavy_tree(Draft& draft, Numbers numbers, bool inner_path) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 1);
  const std::int64_t m = draft.within(numbers[1], "EDGES", n - 1, pair_count(n));
  const auto inner = static_cast<Vertex>(draft.within(numbers[2], "INNER", 1, n));
  draft.begin(n, m);
  for (Vertex v = 1; v < n; ++v) {
    const Vertex parent = inner_path && v < inner ? v - 1 : draft.random().below(std::min(v, inner));
    draft.add_if_new(parent, v, draft.weight_up_to(heavy));
  }
  while (draft.edge_count() < m) draw_edge_among(draft, 0, n - 1, light);
}

void draw_parted(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 3);
  const std::int64_t blocks = draft.within(numbers[2], "BLOCKS", 1, (n - 1) / 2);
  const std::int64_t small_size = (n - 1) / blocks + 1;
  const std::int64_t room = blocks * pair_count(small_size) + (n - 1) % blocks * small_size;
  const std::int64_t m = draft.within(numbers[1], "EDGES", n - 1 + blocks, room);
  draft.begin(n, m);
  const auto start = [&](std::int64_t block) { return part_start(block, blocks, n - 1); };
  for (std::int64_t block = 0; block < blocks; ++block) draw_ring(draft, start(block), start(block + 1));
  while (draft.edge_count() < m) {
    const std::int64_t block = draft.random().below(blocks);
    draw_edge_among(draft, start(block), start(block + 1), light);
  }
}

void draw_cactus_path(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 3);
  const std::int64_t cycles = draft.within(numbers[1], "CYCLES", 1, (n - 1) / 2);
  draw_parted(draft, std::array<std::int64_t, 3>{n, n - 1 + cycles, cycles});
}

void draw_cactus_star(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 3);
  const std::int64_t cycles = draft.within(numbers[1], "CYCLES", 1, (n - 1) / 2);
  draft.begin(n, n - 1 + cycles);
  for (std::int64_t cycle = 0; cycle < cycles; ++cycle) {
    const Vertex first = part_start(cycle, cycles, n - 1) + 1;
    const Vertex last = part_start(cycle + 1, cycles, n - 1);
    draw_path(draft, first, last);
    for (const Vertex end : {first, last}) draft.add_if_new(0, end, draft.weight_up_to(light));
  }
}

void draw_test(Draft& draft, Numbers numbers) {
  const Vertex n = draft.vertex_count(numbers[0], "VERTICES", 3);
  const std::int64_t percent = draft.within(numbers[2], "PERCENT", 1, 100);
  const auto block = static_cast<Vertex>(std::max<std::int64_t>(3, n * percent / 100));
  const std::int64_t room = pair_count(block) + pair_count(n - block) + (block < n ? 1 : 0);
  const std::int64_t m = draft.within(numbers[1], "EDGES", n, room);
  draft.begin(n, m);
  draw_ring(draft, 0, block - 1);
  draw_path(draft, block - 1, n - 1);
  while (draft.edge_count() < m) {
    const bool in_block = draft.random().below(n) < block;
    draw_edge_among(draft, in_block ? 0 : block, in_block ? block - 1 : n - 1, light);
  }
}

constexpr std::array paper_rows{
    Family{"er:VERTICES:EDGES[:TOP]", "uniform random edges", draw_er},
    Family{"ba:VERTICES:LINKS[:TOP]", "preferential attachment", draw_ba},
    Family{"noi:VERTICES:EDGES:CLUSTERS", "heavy clusters joined by light edges", draw_noi},
    Family{"dblcyc:VERTICES", "a heavy cycle and a light one, with many nearly minimum cuts", draw_dblcyc},
    Family{"path:VERTICES:EDGES:INNER", "a heavy path with heavy leaves, under light random edges",
           [](Draft& draft, Numbers numbers) { draw_heavy_tree(draft, numbers, true); }},
    Family{"tree:VERTICES:EDGES:INNER", "a heavy random tree, under light random edges",
           [](Draft& draft, Numbers numbers) { draw_heavy_tree(draft, numbers, false); }},
    Family{"parted:VERTICES:EDGES:BLOCKS", "equal blocks in a row, joined at cut nodes", draw_parted},
    Family{"cactus_path:VERTICES:CYCLES", "equal cycles in a row", draw_cactus_path},
    Family{"cactus_star:VERTICES:CYCLES", "equal cycles through one vertex", draw_cactus_star},
    Family{"test:VERTICES:EDGES:PERCENT", "one block with this share of the vertices, and a bridge to the rest",
           draw_test},
};

}  // namespace

std::span<const Family> paper_families() { return paper_rows; }

}  // namespace cuttree
