/* Tables, and the telling apart of all formats. */
#include "fuzz/graph_reading.h"

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  check_graph_reading((fuzz_input){bytes, size}, NULL);
  return 0;
}
