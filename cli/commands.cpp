#include "commands.hpp"

#include <algorithm>
#include <cctype>

#include "library.hpp"
#include "save.hpp"

namespace cli {
namespace {

constexpr std::size_t any_number = SIZE_MAX;

Flag json_flag() { return {"--json", "", "Print JSON, as an output file named *.json also does"}; }
Flag stats_flag() { return {"--stats", "FILE", "Write the figures of the computation as JSON"}; }
Flag tree_flag(const char* help) { return {"--tree", "TREE", help}; }
Flag format_flag(const std::string& formats) {
  return {"--to", formats, "The output format; without this flag, the extension of the output file decides"};
}

void add_tree_commands(std::vector<Command>& table) {
  table.push_back({"build",
                   "GRAPH",
                   1,
                   1,
                   "Build the cut tree of a graph",
                   "The lightest edge on the tree's path between two vertices has the value of their minimum cut, and "
                   "removing it gives the two sides. Only the format 'tree', the default, can be loaded again.",
                   {format_flag(tree_formats), json_flag(), stats_flag()},
                   {"common", "tree", "read", "write"},
                   {"cuttree build network.txt -o network.tree", "cuttree build network.txt -o network.svg",
                    "mpirun -n 4 cuttree-mpi build network.txt -o network.tree"},
                   run_build});
  table.push_back({"query",
                   "TREE|GRAPH [U V]",
                   1,
                   3,
                   "Print the minimum cut value of two vertices, or of many pairs",
                   "Of a graph, it first builds the tree. To ask often, save the tree with 'build'.",
                   {{"--pairs", "FILE", "Read a pair from each line, and print a value for each"}, json_flag()},
                   {"common", "read"},
                   {"cuttree query network.tree Oslo Rome", "cuttree query network.tree --pairs pairs.txt"},
                   run_query});
  table.push_back(
      {"cut",
       "GRAPH U V",
       3,
       3,
       "Print a minimum cut of two vertices: value, sides and crossing edges",
       "The line 'side' holds U, and 'other_side' holds V.",
       {tree_flag("Take the cut from this tree of the graph, and run no flow"), json_flag(), stats_flag()},
       {"common", "cut", "read"},
       {"cuttree cut network.txt Oslo Rome", "cuttree cut network.txt Oslo Rome --tree network.tree --json"},
       run_cut});
  table.push_back(
      {"verify",
       "GRAPH TREE",
       2,
       2,
       "Check that a tree is a cut tree of a graph",
       "It checks the cuts as well as the values. If the tree is wrong, it says why and exits with status 1.",
       {json_flag()},
       {"common", "read"},
       {"cuttree verify network.txt network.tree"},
       run_verify});
}

void add_cactus_commands(std::vector<Command>& table) {
  table.push_back(
      {"mincut",
       "GRAPH",
       1,
       1,
       "Print a global minimum cut, the most balanced one, or all of them",
       "The line 'side' holds the smaller side.",
       {{"--balance", "size|conductance", "Take the cut whose smaller side is largest, or that of lowest conductance"},
        {"--vertex-weights", "FILE",
         "Balance by weight: each line has a label and a weight, and other vertices weigh 0"},
        {"--all", "", "List every minimum cut"},
        {"--limit", "N", "With --all, stop after this many cuts"},
        json_flag(),
        stats_flag()},
       {"common", "cactus", "read"},
       {"cuttree mincut network.txt --balance size --json", "cuttree mincut network.txt --all --limit 100"},
       run_mincut});
  table.push_back({"cactus",
                   "GRAPH",
                   1,
                   1,
                   "Build the cactus, which holds all global minimum cuts",
                   "The default format is 'summary'. Only 'json' can be loaded again.",
                   {json_flag(), format_flag(cactus_formats), stats_flag()},
                   {"common", "cactus", "read", "write"},
                   {"cuttree cactus network.txt -o cactus.json", "cuttree cactus network.txt -o cactus.svg"},
                   run_cactus});
  table.push_back({"separates",
                   "CACTUS U V",
                   3,
                   3,
                   "Print whether some global minimum cut separates two vertices",
                   "",
                   {json_flag()},
                   {},
                   {"cuttree separates cactus.json Oslo Rome"},
                   run_separates});
}

void add_applications(std::vector<Command>& table) {
  table.push_back({"components",
                   "[GRAPH]",
                   0,
                   1,
                   "Group the vertices into k-edge-connected components",
                   "Two vertices share a component when their minimum cut is at least K. Give a graph or --tree.",
                   {{"--connectivity", "K", "The least value inside a component (required)", "-k"},
                    tree_flag("Answer from this tree"),
                    json_flag()},
                   {"common", "read"},
                   {"cuttree components network.txt -k 5", "cuttree components --tree network.tree -k 5"},
                   run_components});
  table.push_back({"dendrogram",
                   "TREE",
                   1,
                   1,
                   "Print the merges of the connectivity dendrogram",
                   "Of n vertices, each is a cluster with a number below n, and the merges make clusters from n up. "
                   "For the same dendrogram in Newick form, use 'convert --to newick'.",
                   {json_flag()},
                   {},
                   {"cuttree dendrogram network.tree"},
                   run_dendrogram});
  table.push_back({"distribution",
                   "TREE",
                   1,
                   1,
                   "Count the pairs of vertices that have each minimum cut value",
                   "",
                   {json_flag()},
                   {},
                   {"cuttree build network.txt | cuttree distribution -"},
                   run_distribution});
  table.push_back({"matrix",
                   "TREE|GRAPH [VERTEX...]",
                   1,
                   any_number,
                   "Print the matrix of values among chosen vertices",
                   "With none chosen, it takes all. The diagonal is 0.",
                   {{"--vertices", "FILE", "Read a label from each line"}, json_flag()},
                   {"common", "read"},
                   {"cuttree matrix network.tree Oslo Paris Rome"},
                   run_matrix});
  table.push_back({"kcut",
                   "GRAPH",
                   1,
                   1,
                   "Split a graph into k parts, cutting under twice the least weight",
                   "",
                   {{"--parts", "K", "The number of parts (required)", "-k"},
                    tree_flag("Use this tree of the graph, and build none"),
                    json_flag()},
                   {"common", "tree", "read"},
                   {"cuttree kcut network.txt -k 3"},
                   run_kcut});
  table.push_back({"oddcut",
                   "TREE [TERMINAL...]",
                   1,
                   any_number,
                   "Print the lightest cut with an odd number of terminals a side",
                   "The terminals are even in number. With none given, every vertex is one.",
                   {{"--terminals", "FILE", "Read a label from each line"}, json_flag()},
                   {},
                   {"cuttree oddcut network.tree Oslo Bergen Paris Lyon"},
                   run_oddcut});
  table.push_back({"clusters",
                   "GRAPH",
                   1,
                   1,
                   "Cluster the vertices by minimum cuts",
                   "",
                   {{"--alpha", "A",
                     "The weight that ties each vertex to a common sink; a larger one gives smaller "
                     "clusters (required)"},
                    json_flag()},
                   {"common", "tree", "read"},
                   {"cuttree clusters network.txt --alpha 1.5"},
                   run_clusters});
}

void add_file_commands(std::vector<Command>& table) {
  table.push_back({"info",
                   "GRAPH",
                   1,
                   1,
                   "Print the size of a graph, and what the reader decided",
                   "",
                   {json_flag()},
                   {"common", "read"},
                   {"cuttree info network.txt --json"},
                   run_info});
  table.push_back({"convert",
                   "FILE",
                   1,
                   1,
                   "Write a saved tree or cactus in another format, or draw it",
                   "The formats 'tree', 'csv' and 'newick' are for trees alone, and 'summary' is for cacti.",
                   {format_flag(std::string(tree_formats) + "|summary"), json_flag()},
                   {"write"},
                   {"cuttree convert network.tree --to csv", "cuttree convert cactus.json -o cactus.png"},
                   run_convert});
  table.push_back({"generate",
                   "RECIPE",
                   1,
                   1,
                   "Write a benchmark graph as an edge list",
                   std::string("The recipes:\n") + cuttree_graph_recipes(),
                   {},
                   {"common"},
                   {"cuttree generate ba:10000:5 --seed 7 -o ba.txt"},
                   run_generate});
}

Flag option_flag(std::int32_t index) {
  const auto field = [&](const char* name) -> std::string {
    return ask<const char*>(cuttree_option_describe, index, name);
  };
  Flag flag{"--" + field("name"), "", field("help"), "", field("name")};
  std::replace(flag.name.begin(), flag.name.end(), '_', '-');
  const std::string type = field("type");
  const std::string preset = field("default");
  if (type == "flag") {
    if (preset == "true") {
      flag.name.insert(2, "no-");
      flag.help.at(0) = static_cast<char>(std::tolower(flag.help.at(0)));
      flag.help.insert(0, "Switch off: ");
    }
    return flag;
  }
  flag.value = type == "choice" ? field("choices") : type == "integer" ? "N" : type == "real" ? "X" : "TEXT";
  if (!preset.empty()) flag.help += " (default: " + preset + ")";
  return flag;
}

}  // namespace

const std::vector<Command>& commands() {
  static const std::vector<Command> all = [] {
    std::vector<Command> table;
    add_tree_commands(table);
    add_cactus_commands(table);
    add_applications(table);
    add_file_commands(table);
    return table;
  }();
  return all;
}

const std::vector<Flag>& shared_flags() {
  static const std::vector<Flag> flags{
      {"--output", "FILE", "Replace this file with the result, whole or not at all", "-o"},
      {"--quiet", "", "Show no notes and no progress; warnings and errors remain", "-q"},
      {"--help", "", "Show the help of the command", "-h"}};
  return flags;
}

std::vector<FlagGroup> option_groups() {
  std::vector<FlagGroup> groups{{"common", "Running", {}},       {"tree", "Building a tree", {}},
                                {"cut", "Finding one cut", {}},  {"cactus", "Finding global minimum cuts", {}},
                                {"read", "Reading a graph", {}}, {"write", "Writing", {}}};
  for (std::int32_t index = 0; index < cuttree_option_count(); ++index) {
    const char* key = ask<const char*>(cuttree_option_describe, index, "group");
    for (FlagGroup& group : groups) {
      if (group.key == key) group.flags.push_back(option_flag(index));
    }
  }
  std::erase_if(groups, [](const FlagGroup& group) { return group.flags.empty(); });
  return groups;
}

std::vector<FlagGroup> flag_groups(const Command& command) {
  std::vector<FlagGroup> groups{{"", "Flags", command.flags}};
  groups[0].flags.insert(groups[0].flags.end(), shared_flags().begin(), shared_flags().end());
  for (const FlagGroup& group : option_groups()) {
    if (std::count(command.groups.begin(), command.groups.end(), group.key) > 0) groups.push_back(group);
  }
  return groups;
}

}  // namespace cli
