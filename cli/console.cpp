#include "console.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>

#include "text.hpp"

namespace cli {
namespace {

constexpr double first_frame_seconds = 0.3;
constexpr double frame_seconds = 0.09;
constexpr const char* wipe_line = "\r\x1b[K";

Stage* shown_stage = nullptr;

double now_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

void print_message(const char* kind, const std::string& text) {
  std::fprintf(stderr, "cuttree: %s: %s\n", kind, without_controls(text).c_str());
}

std::int32_t on_progress(std::int64_t done, std::int64_t total, void* /*unused*/) {
  if (shown_stage != nullptr) shown_stage->draw(done, total);
  return interrupted() ? 1 : 0;
}

Stage::Stage(const char* title, bool shown)
    : title_(title), start_seconds_(now_seconds()), due_seconds_(start_seconds_ + first_frame_seconds) {
  if (shown && can_redraw_line()) shown_stage = this;
}

Stage::~Stage() {
  shown_stage = nullptr;
  if (frames_ > 0) std::fputs(wipe_line, stderr);
}

void Stage::draw(std::int64_t done, std::int64_t total) {
  const double now = now_seconds();
  if (now < due_seconds_) return;
  due_seconds_ = now + frame_seconds;
  const int columns = terminal_columns() > 0 ? terminal_columns() : 80;
  const int width = std::clamp(columns - 40, 4, 40);
  char bar[41] = {};
  char percent[16] = "    ";
  std::fill_n(bar, width, '.');
  if (total > 0) {
    const double share = std::clamp(static_cast<double>(done) / static_cast<double>(total), 0.0, 1.0);
    std::fill_n(bar, static_cast<int>(share * width), '#');
    std::snprintf(percent, sizeof percent, "%3d%%", static_cast<int>(share * 100));
  } else {
    bar[frames_ % width] = '#';
  }
  char line[128];
  std::snprintf(line, sizeof line, "%s [%s] %s %.1f s", title_, bar, percent, now - start_seconds_);
  std::fprintf(stderr, "\r%.*s\x1b[K", columns - 1, line);
  ++frames_;
}

}  // namespace cli
