#include "fuzz/properties.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "support/reading.h"

void* zeroed_array(size_t count, size_t size) {
  void* array = calloc(count + 1, size);
  if (array == NULL) abort();
  return array;
}

void assert_utf8(const char* text) {
  static locale_t utf8;
  if (utf8 == NULL) utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
  assert_non_null(utf8);
  locale_t before = uselocale(utf8);
  mbstate_t state = {0};
  wchar_t code = 1;
  int is_valid = 1;
  for (const char* at = text; is_valid && *at != '\0';) {
    const size_t length = (unsigned char)*at < 0x80 ? 1 : mbrtowc(&code, at, strnlen(at, 4), &state);
    is_valid = length <= 4 && code <= 0x10ffff;
    if (is_valid) at += length;
  }
  uselocale(before);
  if (!is_valid) fail_msg("not UTF-8: %s", text);
}

void assert_utf8_statistics(cuttree_stats* stats) {
  char* json = NULL;
  assert_ok(cuttree_stats_to_json(stats, &json));
  assert_utf8(json);
  cuttree_text_free(json);
  cuttree_stats_free(stats);
}

int was_read_from(cuttree_status status, const char* name) {
  if (status == CUTTREE_OK) return 1;
  const char* message = cuttree_last_error();
  if (status != CUTTREE_ERROR_ARGUMENT && status != CUTTREE_ERROR_UNSUPPORTED) {
    assert_fails(status, status == CUTTREE_ERROR_LIMIT ? status : CUTTREE_ERROR_PARSE, name);
  }
  assert_utf8(message);
  assert_in_range(strlen(message), 10, 4000);
  for (const char* at = message; *at != '\0'; ++at) {
    if ((unsigned char)*at < ' ') fail_msg("a control character in: %s", message);
  }
  return 0;
}

void assert_same_graph(const cuttree_graph* graph, const cuttree_graph* other) {
  char* texts[] = {describe_graph(graph), describe_graph(other)};
  assert_string_equal(texts[0], texts[1]);
  free(texts[0]);
  free(texts[1]);
  int32_t count = 0;
  assert_ok(cuttree_graph_vertex_count(graph, &count));
  for (int32_t vertex = 0; vertex < count; ++vertex) {
    const char* label = NULL;
    int32_t found = -1;
    assert_ok(cuttree_graph_label(graph, vertex, &label));
    assert_utf8(label);
    assert_ok(cuttree_graph_find_vertex(other, label, &found));
    assert_int_equal(found, vertex);
  }
}
