#include "io/stream/output_file.hpp"

#include "base/system/files.hpp"
#include "io/stream/byte_source.hpp"

namespace cuttree {
namespace {

std::string output_name(std::string_view path) {
  if (path.empty()) fail(CUTTREE_ERROR_ARGUMENT, "the output path is empty");
  return path == "-" ? "standard output" : path_in_message(path);
}

void run_writer(FunctionRef<void(std::string_view)> sink, Monitor& monitor, FunctionRef<void(TextOutput&)> writer) {
  TextOutput output(sink, monitor);
  writer(output);
  output.flush();
}

}  // namespace

void TextOutput::flush() {
  monitor_.poll();
  sink_(buffer_);
  buffer_.clear();
}

void write_file(std::string_view path, Monitor& monitor, FunctionRef<void(TextOutput&)> writer) {
  const auto file = open_output_file(path, output_name(path), monitor);
  run_writer([&](std::string_view piece) { file->write(piece); }, monitor, writer);
  file->commit();
}

void check_output(std::string_view path, Monitor& monitor) { try_output_file(path, output_name(path), monitor); }

std::string write_string(Monitor& monitor, FunctionRef<void(TextOutput&)> writer) {
  std::string text;
  run_writer([&](std::string_view piece) { text += piece; }, monitor, writer);
  return text;
}

}  // namespace cuttree
