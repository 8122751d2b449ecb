// Recipes such as `ba:10000:5`: the name of a family and its numbers.
#pragma once

#include <string>
#include <string_view>

#include "generate/draft.hpp"

namespace cuttree {

void draw_recipe(std::string_view recipe, Draft& draft);

// A line for each family: its recipe, and what it draws. Allocates nothing.
const char* recipe_lines() noexcept;

}  // namespace cuttree
