// The only file that includes CLI11, which is slow to compile.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "commands.hpp"
#include "library.hpp"

namespace cli {
namespace {

void add_flag(CLI::App& app, const Flag& flag, Arguments& arguments) {
  const std::string names = flag.letter.empty() ? flag.name : flag.letter + "," + flag.name;
  if (flag.value.empty()) {
    const auto set = [&arguments, flag] {
      if (flag.option.empty()) {
        arguments.flags[flag.name];
      } else {
        arguments.options[flag.option] = flag.name.starts_with("--no-") ? "false" : "true";
      }
    };
    app.add_flag_callback(names, set)->disable_flag_override();
    return;
  }
  const auto set = [&arguments, flag](const CLI::results_t& values) {
    const std::string& value = values.back();
    if (value.starts_with("--")) fail_usage(flag.name + " needs a value before " + in_quotes(value));
    if (!flag.option.empty()) {
      arguments.options[flag.option] = value;
      return true;
    }
    if (value.empty()) fail_usage(flag.name + " needs a value");
    if (flag.has_choices() && !is_among(value, flag.value)) {
      fail_usage(flag.name + " takes " + flag.value + ", not " + in_quotes(value));
    }
    arguments.flags[flag.name] = value;
    return true;
  };
  app.add_option(names, CLI::callback_t(set))->type_name(flag.value)->take_last();
}

// A lone dash is standard input, and a negative number may be a label.
bool looks_like_flag(const std::string& word) {
  return word.size() > 1 && word[0] == '-' && (word[1] < '0' || word[1] > '9');
}

}  // namespace

Arguments parse_arguments(const Command& command, std::vector<std::string> words) {
  Arguments arguments;
  CLI::App app;
  app.set_help_flag();
  // Operands come as extras, since CLI11 would take a label such as "[a,b]" for a list.
  app.allow_extras();
  for (const FlagGroup& group : flag_groups(command)) {
    for (const Flag& flag : group.flags) add_flag(app, flag, arguments);
  }
  std::reverse(words.begin(), words.end());
  try {
    app.parse(words);
  } catch (const CLI::ParseError& error) {
    const std::string message = error.what();
    fail_usage(message.ends_with(" missing") ? message.substr(0, message.find(':')) + " needs a value" : message);
  }
  if (arguments.flags.contains("--help")) return arguments;

  bool flags_ended = false;
  for (const std::string& word : app.remaining()) {
    if (!flags_ended && word == "--") {
      flags_ended = true;
    } else if (!flags_ended && looks_like_flag(word)) {
      fail_usage(command.name + " has no flag " + in_quotes(word));
    } else {
      arguments.operands.push_back(word);
    }
  }
  if (arguments.operands.size() < command.least_operands) fail_usage(command.name + " needs " + command.operands);
  if (arguments.operands.size() > command.most_operands) {
    fail_usage(command.name + " takes " + command.operands + ", so " +
               in_quotes(arguments.operands[command.most_operands]) +
               " is one word too many; an output file comes after -o");
  }
  return arguments;
}

}  // namespace cli
