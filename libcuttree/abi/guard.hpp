// The exception guard around every entry point, and the argument checks that entry points share.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>

#include "base/error.hpp"
#include "base/function_ref.hpp"
#include "base/options.hpp"
#include "base/statistics.hpp"
#include "cuttree.h"

struct cuttree_options {
  cuttree::Options options;
};

namespace cuttree {

// Runs the body, and turns whatever it throws into a status and this thread's last error.
cuttree_status guard(FunctionRef<void()> body) noexcept;
void set_last_error(std::string_view message) noexcept;

template <class Value>
Value& required(Value* pointer, const char* name) {
  if (pointer == nullptr) fail(CUTTREE_ERROR_ARGUMENT, "the argument ", name, " is null");
  return *pointer;
}

inline std::string_view required_text(const char* text, const char* name) { return &required(text, name); }

// An output pointer, nulled at once so that it is null after any failure. Take it before the other checks.
template <class Value>
Value*& output(Value** pointer, const char* name) {
  return required(pointer, name) = nullptr;
}

void check_vertex(std::int32_t vertex, std::int32_t vertex_count);
// A null buffer passes only when nothing is needed.
void check_buffer(const void* buffer, std::int64_t capacity, std::int64_t needed, const char* name);

const Options& options_or_defaults(const cuttree_options* options);
// For the caller to release with cuttree_text_free and cuttree_stats_free.
char* new_text(std::string_view text);
cuttree_stats* new_stats(const Statistics& statistics);

}  // namespace cuttree
