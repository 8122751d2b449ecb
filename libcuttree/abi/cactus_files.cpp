// Loading and saving a cactus.
#include "abi/cactus_handle.hpp"
#include "io/cactus/formats.hpp"
#include "io/stream/input.hpp"

using namespace cuttree;

cuttree_status cuttree_cactus_read(const char* path, const cuttree_options* options, cuttree_cactus** cactus) {
  return guard([&] {
    auto& result = output(cactus, "cactus");
    const std::string_view name = required_text(path, "path");
    Monitor monitor(options_or_defaults(options));
    const std::string text = read_whole_file(name, cactus_json_breaks, options_or_defaults(options), monitor);
    result = new cuttree_cactus{parse_cactus_json(text, path_in_message(name), monitor), {}};
  });
}

cuttree_status cuttree_cactus_from_text(const char* text, int64_t size, const cuttree_options* options,
                                        cuttree_cactus** cactus) {
  return guard([&] {
    auto& result = output(cactus, "cactus");
    if (size < 0) fail(CUTTREE_ERROR_ARGUMENT, "size is negative: ", size);
    if (size > 0) required(text, "text");
    Monitor monitor(options_or_defaults(options));
    const std::string decoded = read_whole_text({text, static_cast<std::size_t>(size)}, cactus_json_breaks,
                                                options_or_defaults(options), monitor);
    result = new cuttree_cactus{parse_cactus_json(decoded, "the text", monitor), {}};
  });
}

cuttree_status cuttree_cactus_write(const cuttree_cactus* cactus, const char* path, const char* format,
                                    const cuttree_options* options) {
  return guard([&] {
    const Cactus& source = cactus_of(cactus);
    const CactusWriter writer = cactus_writer_named(format == nullptr ? "json" : format);
    Monitor monitor(options_or_defaults(options));
    write_file(required_text(path, "path"), monitor,
               [&](TextOutput& file) { writer(source, options_or_defaults(options), file); });
  });
}

cuttree_status cuttree_cactus_to_text(const cuttree_cactus* cactus, const char* format, const cuttree_options* options,
                                      char** text) {
  return guard([&] {
    auto& result = output(text, "text");
    const Cactus& source = cactus_of(cactus);
    const CactusWriter writer = cactus_writer_named(format == nullptr ? "json" : format);
    Monitor monitor(options_or_defaults(options));
    result =
        new_text(write_string(monitor, [&](TextOutput& file) { writer(source, options_or_defaults(options), file); }));
  });
}
