#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "generate/recipes.hpp"

using namespace cuttree;

cuttree_status cuttree_graph_generate(const char* recipe, const cuttree_options* options, cuttree_graph** graph) {
  return guard([&] {
    auto& result = output(graph, "graph");
    const std::string_view text = required_text(recipe, "recipe");
    const Options& settings = options_or_defaults(options);
    Monitor monitor(settings);
    Draft draft(text, settings.seed(), monitor);
    draw_recipe(text, draft);
    Graph drawn = draft.finish();
    monitor.finish();
    result = new cuttree_graph{std::move(drawn)};
  });
}

const char* cuttree_graph_recipes() { return recipe_lines(); }
