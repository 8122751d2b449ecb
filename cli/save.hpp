// Writing a tree or a cactus in the format that the user chose, or as a picture.
#pragma once

#include <string>

#include "job.hpp"

namespace cli {

// The first of each list is the default.
constexpr const char* tree_formats = "tree|csv|json|graphml|dot|newick|svg|png|pdf";
constexpr const char* cactus_formats = "summary|json|graphml|dot|svg|png|pdf";

// The format that the extension stands for; empty if none.
std::string format_of_path(const std::string& path);

// Refuses an output file whose extension promises what the command cannot write.
void check_output_name(const Job& job, const Command& command);

// Call these before the work: they fail if the format is not one of the list, or needs a Graphviz that is absent.
std::string tree_format(const Job& job);
std::string cactus_format(const Job& job);

void save(const Job& job, const cuttree_tree* tree, const std::string& format);
void save(const Job& job, const cuttree_cactus* cactus, const std::string& format);

}  // namespace cli
