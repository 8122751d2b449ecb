// Files that are not text: each is named, with a command that gets at the text in it where there is one.
#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "io/stream/encoding.hpp"

namespace cuttree {
namespace {

using namespace std::string_view_literals;

struct ContainerSign {
  std::size_t offset;
  std::string_view bytes;
  std::string_view what;
  std::string_view advice;
  std::string_view unpacker = {};
};

constexpr std::string_view save_advice = "save the graph as CSV or GraphML";
constexpr std::array container_signs{
    ContainerSign{0, "PK\3\4", "a zip archive", "unpack it first", "unzip -p"},
    ContainerSign{256, "\0ustar"sv, "a tar archive", "unpack it first", "tar -xOf"},
    ContainerSign{4, "1AY&SY", "bzip2 data", "unpack it first", "bzcat"},
    ContainerSign{0, "\xfd\x37zXZ", "xz data", "unpack it first", "xzcat"},
    ContainerSign{0, "\x28\xb5\x2f\xfd", "zstd data", "unpack it first", "zstdcat"},
    ContainerSign{0, "\x50\x2a\x4d\x18", "zstd data", "unpack it first", "zstdcat"},
    ContainerSign{0, "\x1f\x8b", "gzip data", "unpack it first"},
    ContainerSign{0, "\x04\x22\x4d\x18", "LZ4 data", "unpack it first"},
    ContainerSign{0, "7z\xbc\xaf", "a 7z archive", "unpack it first"},
    ContainerSign{0, "Rar!\x1a", "a RAR archive", "unpack it first"},
    ContainerSign{0, "\xd0\xcf\x11\xe0", "a spreadsheet or another office file", "save it as CSV"},
    ContainerSign{0, "\x93NUMPY", "a NumPy array", save_advice},
    ContainerSign{0, "\x80\x02", "a Python pickle", save_advice},
    ContainerSign{0, "\x80\x03", "a Python pickle", save_advice},
    ContainerSign{0, "\x80\x04", "a Python pickle", save_advice},
    ContainerSign{0, "\x80\x05", "a Python pickle", save_advice},
    ContainerSign{0, "X\n\0\0\0"sv, "a saved R object", save_advice},
    ContainerSign{4, "\nX\n\0\0\0"sv, "a saved R object", save_advice},
    ContainerSign{0, "PAR1\x15", "a Parquet file", save_advice},
    ContainerSign{0, "ARROW1\0"sv, "a Feather file", save_advice},
    ContainerSign{0, "\x89HDF", "an HDF5 file", save_advice},
    ContainerSign{0, "MATLAB 5.0 MAT-file", "a MATLAB file", save_advice},
    ContainerSign{0, "MATLAB 7.3 MAT-file", "a MATLAB file", save_advice},
    ContainerSign{0, "SQLite format 3\0"sv, "an SQLite database", save_advice},
    ContainerSign{0, "\xff\xfe\0\0"sv, "UTF-32 text", "save it as UTF-8"},
    ContainerSign{0, "\0\0\xfe\xff"sv, "UTF-32 text", "save it as UTF-8"},
    ContainerSign{0, "version https://git-lfs", "a Git LFS pointer", "fetch the file that it stands for"}};

// The name as one word of a shell command, or the stand-in if no quotes make it safe: unzip expands patterns itself,
// and a message has escapes of its own for quotes and control characters.
std::string shell_word(std::string_view name, std::string_view stand_in) {
  const bool is_awkward = name.find_first_of("'\"\\*?[") != std::string_view::npos || path_in_message(name) != name;
  if (is_awkward || name.starts_with('-') || name.ends_with('/')) return std::string(stand_in);
  const bool is_plain = std::all_of(name.begin(), name.end(), [](char c) {
    return (c >= '+' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
  });
  return is_plain ? std::string(name) : concat('\'', name, '\'');
}

std::string_view first_zip_member(std::string_view head) {
  constexpr std::size_t length_offset = 26;
  constexpr std::size_t name_offset = 30;
  if (head.size() < name_offset || head[length_offset + 1] != 0) return {};
  return head.substr(name_offset, static_cast<unsigned char>(head[length_offset]));
}

// Without a member's name, unzip and tar would run all the files of an archive together.
std::string unpacking_command(const ContainerSign& sign, std::string_view path, std::string_view head) {
  const bool is_unnamed = path == "standard input" || path == "the text";
  const std::string file = is_unnamed ? "FILE" : shell_word(path, "FILE");
  if (sign.unpacker == "unzip -p") return concat("unzip -p ", file, ' ', shell_word(first_zip_member(head), "MEMBER"));
  if (sign.unpacker == "tar -xOf") {
    constexpr std::size_t name_bytes = 99;
    const std::string_view member = head.substr(0, head.find('\0'));
    // Only the header of a regular file has the name of one.
    const bool is_file = head[156] == '0' && member.size() <= name_bytes;
    return concat("tar -xOf ", file, ' ', is_file ? shell_word(member, "MEMBER") : "MEMBER");
  }
  if (path.find(".tar.") != std::string_view::npos) return concat("tar -xOf ", file, " MEMBER");
  return concat(sign.unpacker, ' ', file);
}

}  // namespace

void refuse_container(ByteSource& source, bool was_gzip, const Options& options) {
  const std::string_view head = source.peek(512);
  const auto* sign = std::find_if(container_signs.begin(), container_signs.end(), [&](const ContainerSign& known) {
    return head.size() > known.offset && head.substr(known.offset).starts_with(known.bytes);
  });
  if (sign == container_signs.end()) return;
  const auto refuse = [&](const auto&... verdict) {
    fail(CUTTREE_ERROR_PARSE, source.name(), ": this is ", verdict...);
  };
  if (const std::string_view member = sign->unpacker == "unzip -p" ? first_zip_member(head) : "";
      member.ends_with(".npy")) {
    refuse("a zip archive of NumPy arrays; ", save_advice);
  } else if (member == "[Content_Types].xml" || member == "mimetype" || member.starts_with("_rels/") ||
             member.starts_with("docProps/") || member.starts_with("xl/")) {
    refuse("a spreadsheet or another office file; save it as CSV");
  }
  // tar undoes gzip by itself.
  if (was_gzip && sign->advice != save_advice && sign->unpacker != "tar -xOf") {
    refuse(sign->what, " within gzip data; ", sign->advice);
  }
  if (sign->unpacker.empty()) refuse(sign->what, "; ", sign->advice);
  const std::string command = unpacking_command(*sign, source.name(), head);
  if (options.text("wording") != "cli") refuse(sign->what, "; ", sign->advice, ", as by: ", command);
  refuse(sign->what, "; ", sign->advice, ", or read it from a pipe: ", command, " | cuttree build -");
}

}  // namespace cuttree
