// cuttree_manual man|options FILE: writes the man page or docs/options.md from the tables. It is not installed.
#include <cstdio>

#include "commands.hpp"
#include "library.hpp"

namespace cli {
namespace {

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string roff(const std::string& text) {
  return replaced(replaced(replaced(replaced(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq"), "|", "|\\:");
}

std::string man_flags(const std::vector<Flag>& flags) {
  std::string page;
  for (const Flag& flag : flags) page += ".TP\n\\fB" + roff(flag.usage()) + "\\fR\n\\&" + roff(flag.help) + ".\n";
  return page;
}

std::string man_command(const Command& command) {
  std::string page = ".SS cuttree " + command.name + ' ' + command.operands + '\n' + roff(command.summary) + ".\n";
  if (command.detail.find('\n') != std::string::npos) {
    page += ".nf\n" + roff(command.detail) + ".fi\n";
  } else if (!command.detail.empty()) {
    page += roff(command.detail) + '\n';
  }
  std::string titles;
  for (const FlagGroup& group : flag_groups(command)) {
    if (!group.key.empty()) titles += (titles.empty() ? "" : ", ") + ("\\fI" + group.title + "\\fR");
  }
  if (!titles.empty()) page += "It takes the options under " + titles + ".\n";
  page += man_flags(command.flags) + ".PP\n.EX\n";
  for (const std::string& example : command.examples) page += "$ " + roff(example) + '\n';
  return page + ".EE\n";
}

std::string man_page() {
  std::string page = std::string(R"(.TH CUTTREE 1 "" "cuttree )") + cuttree_version() + R"(" "User Commands"
.nh
.ad l
.SH NAME
cuttree, cuttree\-mpi \- exact cut trees and cacti of undirected weighted graphs
.SH SYNOPSIS
\fBcuttree\fR \fICOMMAND OPERANDS\fR [\fIFLAGS\fR]
.br
\fBmpirun \-n\fR \fIP\fR \fBcuttree\-mpi build\fR \fIGRAPH\fR [\fIFLAGS\fR]
.br
\fBcuttree \-\-help\fR | \fB\-\-version\fR
.SH DESCRIPTION
A cut tree (Gomory\-Hu tree) holds a minimum cut for every pair of vertices, and a cactus holds all global minimum cuts.
Weights are exact decimals.
.PP
)" + roff(files_help) +
                     R"(
Results go to standard output; notes, warnings and the progress bar go to standard error.
Labels that start with a dash come after \fB\-\-\fR.
.SH COMMANDS
)";
  for (const Command& command : commands()) page += man_command(command);
  page += ".SH OPTIONS\n.SS Every command\n" + man_flags(shared_flags());
  for (const FlagGroup& group : option_groups()) page += ".SS " + group.title + '\n' + man_flags(group.flags);
  return page + R"(.SH EXIT STATUS
0 done, 1 failed, 2 wrong usage.
After Ctrl\-C the program ends by that signal, and leaves no partial output file.
.SH SEE ALSO
\fBdot\fR(1), \fBmpirun\fR(1), and the manual in share/doc/cuttree under the installation prefix.
)";
}

std::string option_row(const Flag& flag) {
  const auto field = [&](const char* name) -> std::string {
    std::int32_t index = 0;
    while (ask<const char*>(cuttree_option_describe, index, "name") != flag.option) ++index;
    return ask<const char*>(cuttree_option_describe, index, name);
  };
  const std::string values = flag.has_choices() ? '`' + replaced(flag.value, "|", "`, `") + '`' : field("type");
  const std::string preset = field("default").empty() ? "" : '`' + field("default") + '`';
  return "| `" + flag.option + "` | `" + flag.name + "` | " + values + " | " + preset + " | " +
         replaced(field("help"), "|", "\\|") + " |\n";
}

std::string options_page() {
  std::string page = R"(<!-- Generated from the option table: cmake --build build --target update_options_page -->
# Options

One table of options serves every language. An option of the type flag is `true` or `false`. Errors, warnings and
notes name an option in the terms of the language that made the call. For that, the command line and the bindings set
one more option, `wording`, to `cli`, `java`, `python` or `r`. Its default, `c`, serves C and Fortran.

| from | set an option with |
| --- | --- |
| the command line | `--negative-weights drop`; `cuttree COMMAND --help` lists those that a command takes |
| C | `cuttree_options_set(options, "negative_weights", "drop")` |
| Fortran | `call options%set('negative_weights', 'drop')` |
| Java | `options.with("negative_weights", "drop")` |
| Python | the keyword `negative_weights="drop"` |
| R | the argument `negative_weights = "drop"` |
)";
  for (const FlagGroup& group : option_groups()) {
    page += "\n## " + group.title + "\n\n| option | command line | values | default | meaning |\n";
    page += "| --- | --- | --- | --- | --- |\n";
    for (const Flag& flag : group.flags) page += option_row(flag);
  }
  return page;
}

}  // namespace
}  // namespace cli

int main(int argc, char** argv) {
  try {
    const std::string kind = argc == 3 ? argv[1] : "";
    if (kind != "man" && kind != "options") cli::fail_usage("usage: cuttree_manual man|options FILE");
    const std::string page = kind == "man" ? cli::man_page() : cli::options_page();
    cli::check(cuttree_text_write(page.data(), std::ssize(page), argv[2]));
    return cli::exit_done;
  } catch (const cli::Failure& failure) {
    std::fprintf(stderr, "%s\n", failure.message.c_str());
    return failure.status;
  }
}
