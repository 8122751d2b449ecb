// From the words after a command to its flags and operands.
#include "commands.hpp"
#include "library.hpp"

namespace cli {
namespace {

// A lone dash is standard input, and a negative number may be a label.
bool looks_like_flag(const std::string& word) {
  return word.size() > 1 && word[0] == '-' && (word[1] < '0' || word[1] > '9');
}

const Flag* find_flag(const std::vector<FlagGroup>& groups, const std::string& name) {
  for (const FlagGroup& group : groups) {
    for (const Flag& flag : group.flags) {
      if (flag.name == name || flag.letter == name) return &flag;
    }
  }
  return nullptr;
}

void set_flag(const Flag& flag, const std::string& value, Arguments& arguments) {
  if (value.starts_with("--")) fail_usage(flag.name + " needs a value before " + in_quotes(value));
  if (!flag.option.empty()) {
    arguments.options[flag.option] = !flag.value.empty() ? value : flag.name.starts_with("--no-") ? "false" : "true";
    return;
  }
  if (value.empty() && !flag.value.empty()) fail_usage(flag.name + " needs a value");
  if (flag.has_choices() && !is_among(value, flag.value)) {
    fail_usage(flag.name + " takes " + flag.value + ", not " + in_quotes(value));
  }
  arguments.flags[flag.name] = value;
}

}  // namespace

Arguments parse_arguments(const Command& command, std::vector<std::string> words) {
  const std::vector<FlagGroup> groups = flag_groups(command);
  Arguments arguments;
  std::map<const Flag*, std::string> values;  // the last of each flag
  std::string unknown;
  bool flags_ended = false;
  for (std::size_t at = 0; at < words.size();) {
    const std::string word = words[at++];
    const bool is_long = word.starts_with("--");
    const std::string name = word.substr(0, is_long ? word.find('=') : 2);
    std::string rest = word.substr(name.size() + (is_long && name != word ? 1 : 0));
    if (flags_ended || !looks_like_flag(word)) {
      arguments.operands.push_back(word);
    } else if (word == "--") {
      flags_ended = true;
    } else if (const Flag* flag = find_flag(groups, name); flag == nullptr) {
      if (unknown.empty()) unknown = word;
    } else if (!flag->value.empty()) {
      if (rest.empty() && at == words.size()) fail_usage(flag->name + " needs a value");
      values[flag] = rest.empty() ? words[at++] : rest;
    } else {
      if (is_long && !rest.empty() && rest != "true") fail_usage(name + " takes no value");
      if (!is_long && !rest.empty()) words[--at] = "-" + rest;  // -qo FILE is -q -o FILE
      values[flag];
    }
  }
  for (const auto& [flag, value] : values) set_flag(*flag, value, arguments);
  if (arguments.flags.contains("--help")) return arguments;

  if (!unknown.empty()) fail_usage(command.name + " has no flag " + in_quotes(unknown));
  if (arguments.operands.size() < command.least_operands) fail_usage(command.name + " needs " + command.operands);
  if (arguments.operands.size() > command.most_operands) {
    fail_usage(command.name + " takes " + command.operands + ", so " +
               in_quotes(arguments.operands[command.most_operands]) +
               " is one word too many; an output file comes after -o");
  }
  return arguments;
}

}  // namespace cli
