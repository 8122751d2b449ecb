#include "fuzz/input.h"

#include <stdlib.h>
#include <string.h>

#include "support/cactus_graphs.h"

#define ONE_OF(array, choice) (array)[(choice) % (sizeof(array) / sizeof((array)[0]))]

uint8_t take_byte(fuzz_input* input) {
  if (input->size == 0) return 0;
  --input->size;
  return *input->bytes++;
}

static const char* described(int32_t option, const char* field) {
  const char* text = NULL;
  assert_ok(cuttree_option_describe(option, field, &text));
  return text;
}

static int32_t option_among(const char* groups, int choice) {
  int32_t found[256];
  int count = 0;
  for (int32_t option = 0; option < cuttree_option_count() && count < 256; ++option) {
    if (strstr(groups, described(option, "group")) != NULL) found[count++] = option;
  }
  if (count == 0) abort();
  return found[choice % count];
}

/* The caller frees the value. */
static char* value_for(int32_t option, int choice) {
  static const char* const flags[] = {"false", "true"};
  static const char* const integers[] = {"0", "1", "2", "3", "5", "18", "40", "396"};
  static const char* const reals[] = {"0", "0.3", "0.6", "0.9", "1"};
  static const char* const texts[] = {"1", "2", "3", "4", "weight", "source", "a", "0.5", "none", ";", "é", "1e18", ""};
  const char* type = described(option, "type");
  if (strcmp(type, "flag") == 0) return strdup(ONE_OF(flags, choice));
  if (strcmp(type, "integer") == 0) return strdup(ONE_OF(integers, choice));
  if (strcmp(type, "real") == 0) return strdup(ONE_OF(reals, choice));
  if (strcmp(type, "text") == 0) return strdup(ONE_OF(texts, choice));
  const char* word = described(option, "choices");
  for (; choice > 0; --choice) word = strchr(word, '|') ? strchr(word, '|') + 1 : described(option, "choices");
  return strndup(word, strcspn(word, "|"));
}

cuttree_options* take_options(fuzz_input* input, const char* groups) {
  /* Few isolated vertices keep a short input cheap. */
  cuttree_options* options = make_options("threads", "1", "isolated_limit", "100", NULL);
  while (input->size >= 3 && input->bytes[0] == '?') {
    take_byte(input);
    const int32_t option = option_among(groups, take_byte(input));
    const char* name = described(option, "name");
    const int choice = take_byte(input);
    char* value = value_for(option, strcmp(name, "threads") == 0 ? 1 + choice % 3 : choice);
    const cuttree_status status = cuttree_options_set(options, name, value);
    if (status != CUTTREE_OK) assert_fails(status, CUTTREE_ERROR_ARGUMENT, name);
    free(value);
  }
  return options;
}

static int64_t weight_for(uint8_t choice) {
  if (choice < 64) return choice % 4;
  if (choice < 128) return choice - 64;
  if (choice < 191) return INT64_C(1) << (choice - 128);
  return (INT64_MAX >> (choice - 191) % 63) - choice % 2;
}

/* Lowers the weights that would take the sum past its limit, which some graphs therefore reach exactly. */
static void keep_within_limit(test_graph* graph) {
  int64_t room = (INT64_C(1) << 62) - 1;
  for (int is_heavy = 0; is_heavy < 2; ++is_heavy) {
    for (int32_t i = 0; i < graph->edge_count; ++i) {
      if ((graph->weights[i] >= INT64_C(1) << 48) != is_heavy) continue;
      if (graph->weights[i] > room) graph->weights[i] = room;
      room -= graph->weights[i];
    }
  }
}

test_graph take_graph(fuzz_input* input) {
  const int32_t size = 2 + take_byte(input) % (FUZZ_MAX_VERTICES - 1);
  const int start = take_byte(input) % 5;
  const uint64_t low_seed = take_byte(input);
  const uint64_t seed = low_seed + 256U * take_byte(input);
  const int shift = take_byte(input);
  test_graph graph = {.vertex_count = size};
  if (start == 1) graph = random_graph(seed, size);
  if ((start == 2 || start == 3) && size >= 8) graph = blown_up_cactus(seed, size, start == 3, NULL);
  if (start == 4 && size >= 8) graph = banded_regular_graph(seed, size);
  for (int32_t i = 0; i < graph.edge_count && shift < 56; ++i) {
    if (graph.weights[i] <= INT64_MAX >> shift) graph.weights[i] <<= shift;
  }
  while (input->size >= 3) {
    const int first = take_byte(input);
    const int second = take_byte(input);
    const int64_t weight = weight_for(take_byte(input));
    if (first >= 240 && graph.edge_count > 0) {
      graph.weights[(256 * (first - 240) + second) % graph.edge_count] = weight;
    } else {
      test_graph_add(&graph, first % graph.vertex_count, second % graph.vertex_count, weight);
    }
  }
  keep_within_limit(&graph);
  return graph;
}
