// The text of --help. completion.bash reads commands, flags and choices from it.
#include <algorithm>

#include "commands.hpp"

namespace cli {
namespace {

constexpr std::size_t page_width = 80;

// Continues a line that holds `start` with the words of `text`, in a column that begins at `indent`.
std::string wrapped(const std::string& start, std::size_t indent, const std::string& text) {
  std::string page;
  std::string line = start;
  if (!start.empty() && start.size() + 2 > indent) {
    page = start + '\n';
    line.clear();
  }
  line.resize(indent, ' ');
  for (std::size_t begin = 0; begin < text.size();) {
    const std::size_t end = std::min(text.find(' ', begin), text.size());
    if (line.size() > indent && line.size() + 1 + end - begin > page_width) {
      page += line + '\n';
      line.assign(indent, ' ');
    }
    line += (line.size() > indent ? " " : "") + text.substr(begin, end - begin);
    begin = end + 1;
  }
  return page + line + '\n';
}

}  // namespace

std::string program_help() {
  std::string page =
      "cuttree: exact cut trees and cacti of undirected weighted graphs\n\n"
      "Usage: cuttree COMMAND OPERANDS [FLAGS]\n"
      "       cuttree COMMAND --help\n"
      "       cuttree --version\n\nCommands:\n";
  for (const Command& command : commands()) page += wrapped("  " + command.name, 16, command.summary);
  page += "\nExamples:\n";
  for (std::size_t index = 0; index < 3; ++index) page += "  " + commands()[index].examples.front() + '\n';
  return page + '\n' + wrapped("", 0, std::string(files_help) + " Exit status: 0 done, 1 failed, 2 wrong usage.");
}

std::string command_help(const Command& command) {
  std::string page = "Usage: cuttree " + command.name + ' ' + command.operands + " [FLAGS]\n\n";
  if (command.detail.find('\n') != std::string::npos) {
    page += command.summary + ". " + command.detail;
  } else {
    page += wrapped("", 0, command.summary + ". " + command.detail);
  }
  page += "\nExamples:\n";
  for (const std::string& example : command.examples) page += "  " + example + '\n';
  for (const FlagGroup& group : flag_groups(command)) {
    page += '\n' + group.title + ":\n";
    for (const Flag& flag : group.flags) page += wrapped("  " + flag.usage(), 26, flag.help);
  }
  return page;
}

}  // namespace cli
