#include "abi/guard.hpp"
#include "io/stream/output_file.hpp"

using namespace cuttree;

cuttree_status cuttree_text_write(const char* text, int64_t size, const char* path) {
  return guard([&] {
    if (size < 0) fail(CUTTREE_ERROR_ARGUMENT, "size is negative: ", size);
    check_buffer(text, size, size, "text");
    Monitor monitor(options_or_defaults(nullptr));
    write_file(required_text(path, "path"), monitor, [&](TextOutput& output) {
      constexpr std::size_t piece_size = 1U << 20U;
      const std::string_view bytes(text, size);
      for (std::size_t start = 0; start < bytes.size(); start += piece_size) {
        output.write(bytes.substr(start, piece_size));
      }
    });
  });
}

cuttree_status cuttree_output_check(const char* path) {
  return guard([&] {
    Monitor monitor(options_or_defaults(nullptr));
    check_output(required_text(path, "path"), monitor);
  });
}
