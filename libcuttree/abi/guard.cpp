#include "abi/guard.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <stdexcept>

#define CUTTREE_TEXT_OF(number) #number
#define CUTTREE_VERSION_TEXT(major, minor, patch) \
  CUTTREE_TEXT_OF(major) "." CUTTREE_TEXT_OF(minor) "." CUTTREE_TEXT_OF(patch)

namespace cuttree {
namespace {

// Fixed, so that reporting a failure needs no allocation.
thread_local std::array<char, 2048> last_error{};

cuttree_status report(cuttree_status status, std::string_view message) noexcept {
  set_last_error(message);
  return status;
}

}  // namespace

void set_last_error(std::string_view message) noexcept {
  std::size_t length = std::min(message.size(), last_error.size() - 1);
  // A message that is too long ends between two UTF-8 sequences.
  while (length > 0 && length < message.size() && (static_cast<unsigned char>(message[length]) & 0xc0U) == 0x80) {
    --length;
  }
  std::copy_n(message.data(), length, last_error.data());
  last_error[length] = '\0';
}

cuttree_status guard(FunctionRef<void()> body) noexcept {
  try {
    body();
    return CUTTREE_OK;
  } catch (const Error& error) {
    return report(error.status(), error.what());
  } catch (const std::bad_alloc&) {
    return report(CUTTREE_ERROR_MEMORY, "out of memory");
  } catch (const std::length_error&) {
    return report(CUTTREE_ERROR_MEMORY, "out of memory");
  } catch (const std::exception& error) {
    return report(CUTTREE_ERROR_INTERNAL, error.what());
  } catch (...) {
    return report(CUTTREE_ERROR_INTERNAL, "an unknown exception");
  }
}

void check_vertex(std::int32_t vertex, std::int32_t vertex_count) {
  if (vertex < 0 || vertex >= vertex_count) {
    fail(CUTTREE_ERROR_ARGUMENT, "vertex ", vertex, " is out of range: there are ", vertex_count,
         " vertices, numbered from 0");
  }
}

void check_buffer(const void* buffer, std::int64_t capacity, std::int64_t needed, const char* name) {
  if (buffer == nullptr && needed > 0) fail(CUTTREE_ERROR_ARGUMENT, "the argument ", name, " is null");
  if (capacity < needed) {
    fail(CUTTREE_ERROR_ARGUMENT, "the buffer ", name, " holds ", capacity, " elements and needs ", needed);
  }
}

const Options& options_or_defaults(const cuttree_options* options) {
  static const Options defaults;
  return options != nullptr ? options->options : defaults;
}

char* new_text(std::string_view text) {
  char* copy = new char[text.size() + 1];
  *std::copy(text.begin(), text.end(), copy) = '\0';
  return copy;
}

}  // namespace cuttree

const char* cuttree_version() {
  return CUTTREE_VERSION_TEXT(CUTTREE_VERSION_MAJOR, CUTTREE_VERSION_MINOR, CUTTREE_VERSION_PATCH);
}

const char* cuttree_status_text(cuttree_status status) {
  constexpr std::array texts{
      "ok",        "invalid argument", "malformed input", "input or output failed", "out of memory", "limit exceeded",
      "cancelled", "unsupported",      "MPI failed",      "internal error"};
  const auto index = static_cast<std::size_t>(status);
  return index < texts.size() ? texts[index] : "unknown status";
}

const char* cuttree_last_error() { return cuttree::last_error.data(); }

void cuttree_text_free(char* text) { delete[] text; }
