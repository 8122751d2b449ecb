/* Packed in two gzip members, a text reads as it does plain. Cut short or damaged, it is refused or still the same. */
#include <stdlib.h>
#define ZLIB_CONST
#include <zlib.h>

#include "fuzz/input.h"
#include "fuzz/properties.h"

static size_t pack(const uint8_t* text, size_t size, int level, uint8_t* packed, size_t room) {
  z_stream stream = {.next_in = text, .avail_in = (uInt)size, .next_out = packed, .avail_out = (uInt)room};
  assert_int_equal(deflateInit2(&stream, level, Z_DEFLATED, 16 + 10, 1, Z_DEFAULT_STRATEGY), Z_OK);
  assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
  deflateEnd(&stream);
  return room - stream.avail_out;
}

/* Whether the bytes are read. If so, they must give this graph. */
static int gives(const uint8_t* bytes, size_t size, const cuttree_options* options, const cuttree_graph* expected) {
  cuttree_graph* graph = NULL;
  if (!was_read(cuttree_graph_from_text((const char*)bytes, (int64_t)size, options, &graph))) return 0;
  assert_non_null(expected);
  assert_same_graph(graph, expected);
  cuttree_graph_free(graph);
  return 1;
}

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  fuzz_input input = {bytes, size};
  cuttree_options* options = take_options(&input, "read");
  cuttree_graph* plain = NULL;
  const int is_read = was_read(cuttree_graph_from_text((const char*)input.bytes, (int64_t)input.size, options, &plain));
  const int is_packed_already = input.size > 0 && input.bytes[0] == 0x1f;
  if (!is_packed_already) {
    uint64_t state = crc32(0, bytes, (uInt)size);
    const size_t room = 2 * input.size + 200;
    uint8_t* packed = zeroed_array(room, 1);
    const size_t split = random_below(&state, (int64_t)input.size + 1);
    const size_t first = pack(input.bytes, split, (int)random_below(&state, 10), packed, room);
    const size_t second = pack(input.bytes + split, input.size - split, 6, packed + first, room - first);
    assert_int_equal(gives(packed, first + second, options, plain), is_read);
    assert_false(gives(packed, first + 1 + random_below(&state, (int64_t)second - 1), options, plain));
    /* The first two bytes say that it is gzip. */
    packed[2 + random_below(&state, (int64_t)(first + second) - 2)] ^= (uint8_t)(1 + random_below(&state, 255));
    gives(packed, first + second, options, plain);
    free(packed);
  }
  cuttree_graph_free(plain);
  cuttree_options_free(options);
  return 0;
}
