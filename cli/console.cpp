#include "console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string_view>

#include "text.hpp"

namespace cli {
namespace {

constexpr double first_frame_seconds = 0.3;
constexpr double frame_seconds = 0.09;
constexpr const char* wipe_line = "\r\x1b[K";

volatile std::sig_atomic_t caught_signal = 0;
Stage* shown_stage = nullptr;

void end_by_caught_signal(int /*alarm*/) {
  std::signal(caught_signal, SIG_DFL);
  std::raise(caught_signal);
}

// The callback normally acts at once. The alarm covers waits that it cannot reach, such as for a silent pipe.
void on_signal(int number) {
  caught_signal = number;
  std::signal(SIGALRM, end_by_caught_signal);
  alarm(2);
}

double now_seconds() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

bool can_draw() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

int terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

void print_message(const char* kind, const std::string& text) {
  std::fprintf(stderr, "cuttree: %s: %s\n", kind, without_controls(text).c_str());
}

void catch_signals() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // as under nohup
    action = {};
    action.sa_handler = on_signal;  // without SA_RESTART, so that a blocked read or write returns
    sigaction(number, &action, nullptr);
  }
}

bool interrupted() { return caught_signal != 0; }

void end_if_interrupted() {
  if (interrupted()) end_by_caught_signal(0);
}

std::int32_t on_progress(std::int64_t done, std::int64_t total, void* /*unused*/) {
  if (shown_stage != nullptr) shown_stage->draw(done, total);
  return interrupted() ? 1 : 0;
}

Stage::Stage(const char* title, bool shown)
    : title_(title), start_seconds_(now_seconds()), due_seconds_(start_seconds_ + first_frame_seconds) {
  if (shown && can_draw()) shown_stage = this;
}

Stage::~Stage() {
  shown_stage = nullptr;
  if (frames_ > 0) std::fputs(wipe_line, stderr);
}

void Stage::draw(std::int64_t done, std::int64_t total) {
  const double now = now_seconds();
  if (now < due_seconds_) return;
  due_seconds_ = now + frame_seconds;
  const int columns = terminal_columns();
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
