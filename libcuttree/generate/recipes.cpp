#include "generate/recipes.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "generate/families.hpp"

namespace cuttree {
namespace {

template <class Visit>
void for_each_family(const Visit& visit) {
  for (const auto part : {paper_families(), shaped_families(), applied_families()}) {
    for (const Family& family : part) visit(family);
  }
}

std::string_view name_in(std::string_view recipe) { return recipe.substr(0, recipe.find(':')); }

const Family& family_of(std::string_view recipe) {
  const Family* found = nullptr;
  std::string names;
  for_each_family([&](const Family& family) {
    if (name_in(family.recipe) == name_in(recipe)) found = &family;
    names += concat(names.empty() ? "" : ", ", name_in(family.recipe));
  });
  if (found == nullptr) fail(CUTTREE_ERROR_ARGUMENT, "recipe ", quote(recipe), ": the families are ", names);
  return *found;
}

std::vector<std::int64_t> numbers_of(std::string_view recipe, const Family& family) {
  const std::string_view pattern = family.recipe;
  std::vector<std::int64_t> numbers;
  for (std::string_view rest = recipe.substr(name_in(recipe).size()); !rest.empty();) {
    const std::string_view field = name_in(rest.substr(1));
    const char* end = field.data() + field.size();
    const auto result = std::from_chars(field.data(), end, numbers.emplace_back());
    if (result.ec != std::errc{} || result.ptr != end) {
      fail(CUTTREE_ERROR_ARGUMENT, "recipe ", quote(recipe), ": ", quote(field),
           " is not a 64-bit integer; the form is ", pattern);
    }
    rest.remove_prefix(field.size() + 1);
  }
  const auto wanted = std::count(pattern.begin(), pattern.end(), ':');
  if (std::ssize(numbers) == wanted - 1 && pattern.back() == ']') numbers.push_back(family.fallback);
  if (std::ssize(numbers) != wanted) fail(CUTTREE_ERROR_ARGUMENT, "recipe ", quote(recipe), ": the form is ", pattern);
  return numbers;
}

}  // namespace

void draw_recipe(std::string_view recipe, Draft& draft) {
  const Family& family = family_of(recipe);
  family.draw(draft, numbers_of(recipe, family));
}

const char* recipe_lines() noexcept {
  static const auto lines = [] {
    constexpr std::string_view indent = "                                   ";
    std::array<char, 4096> text{};
    std::size_t length = 0;
    const auto write = [&](std::string_view part) { length += part.copy(&text[length], text.size() - 1 - length); };
    for_each_family([&](const Family& family) {
      write(family.recipe);
      write(indent.substr(std::min(std::string_view(family.recipe).size(), indent.size() - 1)));
      write(family.description);
      write("\n");
    });
    return text;
  }();
  return lines.data();
}

}  // namespace cuttree
