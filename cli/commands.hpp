// The table of commands. It feeds the parser, --help and the man page.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace cli {

class Job;

// Whether the word is one of the choices, which are joined by '|'.
inline bool is_among(const std::string& word, const std::string& choices) {
  return word.find('|') == std::string::npos && ('|' + choices + '|').find('|' + word + '|') != std::string::npos;
}

struct Flag {
  std::string name;   // as typed, with its dashes
  std::string value;  // what --help calls its value, or the choices joined by '|'; empty for a switch
  std::string help;
  std::string letter{};  // the short form, if it has one
  std::string option{};  // the library's option that it sets, if any

  bool has_choices() const { return value.find('|') != std::string::npos; }
  std::string usage() const {
    return (letter.empty() ? "" : letter + ", ") + name + (value.empty() ? "" : " " + value);
  }
};

struct FlagGroup {
  std::string key;  // the library's name for the group
  std::string title;
  std::vector<Flag> flags;
};

struct Command {
  std::string name;
  std::string operands;  // as --help shows them
  std::size_t least_operands;
  std::size_t most_operands;
  std::string summary;
  std::string detail;
  std::vector<Flag> flags;
  std::vector<std::string> groups;  // of the library's options
  std::vector<std::string> examples;
  void (*run)(Job&);
};

const std::vector<Command>& commands();

// The flags that every command takes.
const std::vector<Flag>& shared_flags();

// The library's options as flags.
std::vector<FlagGroup> option_groups();

// All flags of a command.
std::vector<FlagGroup> flag_groups(const Command& command);

// What the user typed after the command.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::string> flags;    // by Flag::name
  std::map<std::string, std::string> options;  // by Flag::option
};

Arguments parse_arguments(const Command& command, std::vector<std::string> words);

constexpr const char* files_help =
    "A GRAPH is an edge list, CSV, adjacency matrix or list, METIS, DIMACS, Matrix Market, Pajek, GML, GraphML, GEXF, "
    "JSON, SIF or LGF file, "
    "plain or gzipped. "
    "The file - is standard input or output.";

std::string program_help();
std::string command_help(const Command& command);

void run_build(Job& job);
void run_query(Job& job);
void run_cut(Job& job);
void run_verify(Job& job);
void run_info(Job& job);
void run_convert(Job& job);
void run_generate(Job& job);

void run_mincut(Job& job);
void run_cactus(Job& job);
void run_separates(Job& job);

void run_components(Job& job);
void run_dendrogram(Job& job);
void run_distribution(Job& job);
void run_matrix(Job& job);
void run_kcut(Job& job);
void run_oddcut(Job& job);
void run_clusters(Job& job);

}  // namespace cli
