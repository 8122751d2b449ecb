// The files of a cactus. Only JSON loads again.
#pragma once

#include <memory>
#include <string_view>

#include "base/options.hpp"
#include "cactus/model/cactus.hpp"
#include "io/stream/output_file.hpp"

namespace cuttree {

constexpr std::string_view cactus_json_format = "cuttree-cactus";
constexpr std::int64_t cactus_json_version = 1;
// One line holds a number for every vertex, so the limit on a line counts from the last comma.
constexpr std::string_view cactus_json_breaks = "\n,";

using CactusWriter = void (*)(const Cactus&, const Options&, TextOutput&);

void write_cactus_json(const Cactus& cactus, const Options& options, TextOutput& output);
void write_cactus_summary(const Cactus& cactus, const Options& options, TextOutput& output);
void write_cactus_graphml(const Cactus& cactus, const Options& options, TextOutput& output);
void write_cactus_dot(const Cactus& cactus, const Options& options, TextOutput& output);

// An unknown name fails and lists the known ones.
CactusWriter cactus_writer_named(std::string_view format);

// `name` starts the messages.
std::shared_ptr<const Cactus> parse_cactus_json(std::string_view text, std::string_view name, Monitor& monitor);

}  // namespace cuttree
