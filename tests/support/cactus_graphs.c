#include "support/cactus_graphs.h"

#include <stdlib.h>
#include <string.h>

static int32_t pick(uint64_t* state, int32_t bound) { return (int32_t)random_below(state, bound); }

static int32_t* shuffled_numbers(uint64_t* state, int32_t count) {
  int32_t* numbers = calloc((size_t)count, sizeof(int32_t));
  for (int32_t i = 0; i < count; ++i) {
    const int32_t other = pick(state, i + 1);
    numbers[i] = numbers[other];
    numbers[other] = i;
  }
  return numbers;
}

static void shuffle_vertices(uint64_t* state, test_graph* graph) {
  int32_t* name = shuffled_numbers(state, graph->vertex_count);
  for (int32_t i = 0; i < graph->edge_count; ++i) {
    graph->sources[i] = name[graph->sources[i]];
    graph->targets[i] = name[graph->targets[i]];
  }
  free(name);
}

/* The strands of a cactus whose cuts have this value. An odd value allows no cycle. */
static test_graph random_strands(uint64_t* state, int32_t node_count, int32_t value, int64_t* cut_count) {
  test_graph strands = {.vertex_count = 1};
  const int32_t reach = pick(state, 2) ? 3 : node_count; /* a short reach nests deeply */
  *cut_count = 0;
  while (strands.vertex_count < node_count) {
    const int32_t top = strands.vertex_count - 1 - pick(state, reach) % strands.vertex_count;
    int32_t added = value % 2 ? 1 : 1 + pick(state, 5);
    if (added > node_count - strands.vertex_count) added = node_count - strands.vertex_count;
    int32_t previous = top;
    for (int32_t i = 0; i <= added; ++i) {
      const int32_t next = i < added ? strands.vertex_count++ : top;
      const int32_t count = value / 2 + (i == 0 ? value % 2 : 0);
      for (int32_t strand = 0; strand < count; ++strand) test_graph_add(&strands, previous, next, 1);
      previous = next;
    }
    *cut_count += added * (added + 1) / 2;
  }
  return strands;
}

/* Ties the strands at a node in pairs, if that leaves none over. Spent strands get the weight 0. */
static int bypass_node(uint64_t* state, test_graph* strands, int32_t node) {
  int32_t* at_node = calloc((size_t)strands->edge_count, sizeof(int32_t));
  int32_t count = 0;
  for (int32_t i = 0; i < strands->edge_count; ++i) {
    if (strands->weights[i] > 0 && (strands->sources[i] == node) != (strands->targets[i] == node)) at_node[count++] = i;
  }
  const int is_possible = count >= 4 && count % 2 == 0;
  for (; is_possible && count > 0; count -= 2) {
    const int32_t kept = at_node[count - 1];
    int32_t other_end = node;
    int32_t choice = 0;
    const int32_t end = strands->sources[kept] + strands->targets[kept] - node;
    for (int attempt = 0; attempt < 4 && (attempt == 0 || other_end == end); ++attempt) {
      choice = pick(state, count - 1);
      other_end = strands->sources[at_node[choice]] + strands->targets[at_node[choice]] - node;
    }
    strands->sources[kept] = end;
    strands->targets[kept] = other_end;
    strands->weights[at_node[choice]] = 0;
    at_node[choice] = at_node[count - 2];
  }
  free(at_node);
  return is_possible;
}

static int32_t strands_at(const test_graph* strands, int32_t node) {
  int32_t count = 0;
  for (int32_t i = 0; i < strands->edge_count; ++i) count += strands->sources[i] == node || strands->targets[i] == node;
  return count;
}

test_graph blown_up_cactus(uint64_t seed, int32_t max_vertex_count, int with_empty_nodes, int64_t* cut_count) {
  uint64_t state = seed;
  const int32_t values[] = {1, 2, 2, 3, 4, 4, 4, 5, 6, 8};
  const int32_t value = values[pick(&state, 10)];
  const int32_t node_count = max_vertex_count - pick(&state, max_vertex_count / 2);
  int64_t count = 0;
  test_graph strands = random_strands(&state, node_count, value, &count);
  if (cut_count != NULL) *cut_count = count;

  test_graph graph = {0};
  int32_t* first = calloc((size_t)node_count + 1, sizeof(int32_t));
  int32_t spare = max_vertex_count - node_count;
  for (int32_t node = 0; node < node_count; ++node) {
    const int is_empty = with_empty_nodes && pick(&state, 4) > 0 && strands_at(&strands, node) > value &&
                         node < node_count - 2 && bypass_node(&state, &strands, node);
    const int32_t size = is_empty ? 0 : 1 + pick(&state, spare < 2 ? spare + 1 : 3);
    spare -= size - 1;
    for (int32_t i = 1; i < size; ++i) {
      test_graph_add(&graph, first[node] + i - 1, first[node] + i, size == 3 ? value / 2 + 1 : value + 1);
    }
    if (size == 3) test_graph_add(&graph, first[node], first[node] + 2, value / 2 + 1);
    first[node + 1] = first[node] + size;
  }
  graph.vertex_count = first[node_count];
  for (int32_t i = 0; i < strands.edge_count; ++i) {
    const int32_t a = strands.sources[i];
    const int32_t b = strands.targets[i];
    if (strands.weights[i] == 0 || a == b) continue;
    const int32_t u = first[a] + pick(&state, first[a + 1] - first[a]);
    test_graph_add(&graph, u, first[b] + pick(&state, first[b + 1] - first[b]), 1);
  }
  free(first);
  test_graph_free(&strands);
  shuffle_vertices(&state, &graph);
  return graph;
}

test_graph banded_regular_graph(uint64_t seed, int32_t vertex_count) {
  uint64_t state = seed;
  test_graph graph = {.vertex_count = vertex_count - vertex_count % 2};
  const int32_t count = graph.vertex_count;
  int32_t* order = calloc((size_t)count, sizeof(int32_t));
  const int32_t degree = 3 + pick(&state, 4);
  for (int32_t left = degree; left > 0; left -= 2) {
    for (int32_t i = 0; i < count; ++i) order[i] = i;
    for (int32_t swaps = pick(&state, count); swaps > 0; --swaps) {
      const int32_t i = pick(&state, count);
      const int32_t j = (i + 1 + pick(&state, 3)) % count;
      const int32_t moved = order[i];
      order[i] = order[j];
      order[j] = moved;
    }
    for (int32_t i = 0; i < count; i += left == 1 ? 2 : 1) test_graph_add(&graph, order[i], order[(i + 1) % count], 1);
  }
  free(order);
  shuffle_vertices(&state, &graph);
  return graph;
}

cuttree_cactus* make_cactus(const cuttree_graph* graph, const cuttree_options* options) {
  cuttree_cactus* cactus = NULL;
  assert_ok(cuttree_cactus_build(graph, options, &cactus));
  return cactus;
}

char* cactus_text(const cuttree_cactus* cactus, const char* format, const cuttree_options* options) {
  char* text = NULL;
  assert_ok(cuttree_cactus_to_text(cactus, format, options, &text));
  return text;
}

cuttree_options* cactus_options(uint64_t switches_on, uint64_t selection, uint64_t seed) {
  const char* const selections[] = {"heavy", "weighted_heavy", "central", "random"};
  cuttree_options* options = make_options("edge_selection", selections[selection % 4], "threads", "1", NULL);
  assert_ok(cuttree_options_set_int64(options, "seed", (int64_t)seed));
  int bit = 0;
  for (int32_t index = 0; index < cuttree_option_count(); ++index) {
    const char* group = NULL;
    const char* type = NULL;
    const char* name = NULL;
    assert_ok(cuttree_option_describe(index, "group", &group));
    assert_ok(cuttree_option_describe(index, "type", &type));
    assert_ok(cuttree_option_describe(index, "name", &name));
    if (strcmp(group, "cactus") != 0 || strcmp(type, "flag") != 0) continue;
    assert_ok(cuttree_options_set_int64(options, name, (int64_t)(switches_on >> bit++ & 1U)));
  }
  assert_int_equal(bit, CACTUS_SWITCH_COUNT);
  return options;
}
