/* The formats of lines, other than tables. The first byte chooses one, so that no input strays to another reader. */
#include "fuzz/graph_reading.h"

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  static const char* const formats[] = {"metis", "dimacs", "mtx", "pajek", "lgf", "sif"};
  fuzz_input input = {bytes, size};
  const char* format = formats[take_byte(&input) % (sizeof formats / sizeof *formats)];
  check_graph_reading(input, format);
  return 0;
}
