// Labels in tab-separated text, in CSV, in JSON and on a terminal.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cli {

// Quotes the text where a tree file would.
void append_cell(std::string& line, std::string_view text);

// Quotes the text if need be, and puts an apostrophe before what a spreadsheet would run as a formula.
void append_csv_cell(std::string& line, std::string_view text);

void append_json_string(std::string& json, std::string_view text);

// Spells each control character but those in `kept` as \u001b and the like, so that none can steer a terminal.
std::string without_controls(std::string_view text, std::string_view kept = "");

// Removes the first row from the text, with its line end, and gives its cells; a blank line or a comment has none.
// Tabs separate the cells if the row has any, else commas, else spaces. With `is_one_cell` only tabs do.
std::vector<std::string> take_row(std::string_view& text, bool is_one_cell);

}  // namespace cli
