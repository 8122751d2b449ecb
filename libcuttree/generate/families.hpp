// The families of benchmark graphs. Each checks the numbers of its recipe and draws one graph.
#pragma once

#include <span>

#include "generate/draft.hpp"

namespace cuttree {

struct Family {
  const char* recipe;  // the name and its numbers; the last, in brackets, may be left out and is then `fallback`
  const char* description;
  void (*draw)(Draft&, Numbers);
  std::int64_t fallback = 1;
};

std::span<const Family> paper_families();
std::span<const Family> shaped_families();
std::span<const Family> applied_families();

}  // namespace cuttree
