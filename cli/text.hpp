// Users' text on a terminal.
#pragma once

#include <string>
#include <string_view>

namespace cli {

// Spells each control character but those in `kept` as \u001b and the like, so that none can steer a terminal.
std::string without_controls(std::string_view text, std::string_view kept = "");

}  // namespace cli
