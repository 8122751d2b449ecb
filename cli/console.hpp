// Standard error: messages and the progress bar.
#pragma once

#include <cstdint>
#include <string>

#include "system/system.hpp"

namespace cli {

// Prints "cuttree: KIND: TEXT" with control characters made harmless.
void print_message(const char* kind, const std::string& text);

// The library's progress callback. It draws the bar of the current Stage.
std::int32_t on_progress(std::int64_t done, std::int64_t total, void* unused);

// Names the work while it lives, and wipes its bar at the end. The bar needs a terminal and a wait worth showing.
class Stage {
 public:
  Stage(const char* title, bool shown);
  ~Stage();
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;

  void draw(std::int64_t done, std::int64_t total);

 private:
  const char* title_;
  double start_seconds_;
  double due_seconds_;
  unsigned frames_ = 0;
};

}  // namespace cli
