// Files, pipes and the standard streams. Paths are UTF-8, `-` is the standard stream, and `name` is what messages say.
// Every wait polls the monitor.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/monitor.hpp"

namespace cuttree {

class InputFile {
 public:
  virtual ~InputFile() = default;

  // In bytes; 0 if it is unknown.
  [[nodiscard]] virtual std::int64_t size() const = 0;
  // At least one byte, or 0 at the end.
  virtual std::size_t read_some(char* buffer, std::size_t capacity) = 0;
};

// A file is replaced by commit(), and stays as it was without it. Streams, devices and pipes get the bytes as they
// come.
class OutputFile {
 public:
  virtual ~OutputFile() = default;

  virtual void write(std::string_view bytes) = 0;
  virtual void commit() = 0;
};

std::unique_ptr<InputFile> open_input_file(std::string_view path, const std::string& name, Monitor& monitor);
std::unique_ptr<OutputFile> open_output_file(std::string_view path, const std::string& name, Monitor& monitor);

// Fails where open_output_file() or the replacement would, and changes nothing. It opens no pipe or device.
void try_output_file(std::string_view path, const std::string& name, Monitor& monitor);

}  // namespace cuttree
