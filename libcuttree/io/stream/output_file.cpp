#include "io/stream/output_file.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/system/files.hpp"
#include "base/threads/threads.hpp"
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

void TextOutput::write_rows(std::size_t row_count, const Options& options,
                            FunctionRef<void(std::string&, std::size_t)> append_row) {
  constexpr std::size_t rows_a_piece = 2048;
  constexpr std::size_t rows_a_wave = 64 * rows_a_piece;
  // A piece of long rows stops here, and leaves the rest to this thread, so that little text is held.
  constexpr std::size_t longest_piece = 4 * piece_size;
  struct Piece {
    std::string text;
    std::size_t next_row = 0;
    std::size_t end_row = 0;
  };
  with_threads(options, monitor_, row_count, [&](const Threads& threads) {
    std::vector<Piece> pieces;
    for (std::size_t start = 0; start < row_count; start += rows_a_wave) {
      const std::size_t count = std::min(rows_a_wave, row_count - start);
      pieces.resize((count + rows_a_piece - 1) / rows_a_piece);
      threads.for_ranges(count, rows_a_piece, [&](std::size_t first, std::size_t last, int /*thread*/) {
        Piece piece{std::move(pieces[first / rows_a_piece].text), start + first, start + last};
        piece.text.clear();
        while (piece.next_row < piece.end_row && piece.text.size() < longest_piece)
          append_row(piece.text, piece.next_row++);
        pieces[first / rows_a_piece] = std::move(piece);
      });
      for (Piece& piece : pieces) {
        write(piece.text);
        for (; piece.next_row < piece.end_row; write()) append_row(buffer_, piece.next_row++);
      }
    }
  });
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
