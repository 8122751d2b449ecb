#include "io/stream/input.hpp"

#include <algorithm>
#include <cstring>

namespace cuttree {
namespace {

constexpr std::size_t first_read_bytes = 1U << 12U;
constexpr std::size_t usual_read_bytes = 1U << 18U;

// Whether two lines or more are neither blank nor a comment in any format.
bool shows_data(Input sample) {
  int count = 0;
  for (std::string_view line; count < 2 && sample.next_line(line);) {
    const bool is_comment = line.starts_with('#') || line.starts_with('%') || line == "c" || line.starts_with("c ");
    if (!line.empty() && !is_comment) ++count;
  }
  return count == 2;
}

}  // namespace

void refuse_long_line(std::string_view place) {
  fail(CUTTREE_ERROR_LIMIT, place, ": a line or quoted text is longer than the limit of ", max_line_bytes >> 20U,
       " MiB");
}

std::string read_to_end(const TextSource& source, std::string_view breaks) {
  std::string text;
  std::size_t line_start = 0;
  while (true) {
    const std::size_t held = text.size();
    const std::size_t wanted = std::clamp(held, first_read_bytes, usual_read_bytes);
    text.resize(held + wanted);
    text.resize(held + source.bytes->read(text.data() + held, wanted));
    std::size_t first_break = text.size();
    for (const char mark : breaks) first_break = std::min(first_break, text.find(mark, held));
    if (first_break - line_start > max_line_bytes) {
      const auto line = 1 + std::count(text.data(), text.data() + line_start, '\n');
      refuse_long_line(concat(source.bytes->name(), ", line ", line));
    }
    if (first_break < text.size()) line_start = text.find_last_of(breaks) + 1;
    if (text.size() < held + wanted) return text;
  }
}

std::string read_whole_file(std::string_view path, std::string_view breaks, const Options& options, Monitor& monitor) {
  return read_to_end(decode(open_file(path, monitor), options, monitor), breaks);
}

std::string read_whole_text(std::string_view bytes, std::string_view breaks, const Options& options, Monitor& monitor) {
  return read_to_end(decode(open_memory(bytes, monitor), options, monitor), breaks);
}

Input::Input(TextSource source, Monitor& monitor)
    : source_(std::move(source)), monitor_(monitor), name_(source_.bytes->name()) {}

Input::Input(const Input& whole, std::string_view text)
    : source_{nullptr, whole.source_.encoding, whole.source_.was_gzip},
      monitor_(whole.monitor_),
      name_(whole.name_),
      window_(text),
      has_ended_(true),
      is_whole_(whole.has_ended_ && whole.is_whole_),
      line_number_(whole.line_number_) {}

bool Input::refill() {
  if (has_ended_) return false;
  const std::size_t kept = window_.size() - start_;
  if (start_ > 0) std::memmove(buffer_.data(), window_.data() + start_, kept);
  // At least doubling what is kept makes the searches in a long line add up to linear time.
  const std::size_t wanted = std::max(std::min(kept, max_line_bytes + 2 - std::min(kept, max_line_bytes)),
                                      std::clamp(buffer_.size(), first_read_bytes, usual_read_bytes));
  if (buffer_.size() < kept + wanted) buffer_.resize(kept + wanted);
  const std::size_t count = source_.bytes->read(buffer_.data() + kept, wanted);
  has_ended_ = count < wanted;
  window_ = {buffer_.data(), kept + count};
  passed_bytes_ += start_;
  start_ = 0;
  next_feed_ = next_return_ = -1;
  return count > 0;
}

Input Input::sample() {
  monitor_.poll();
  constexpr std::size_t least_bytes = 1U << 20U;
  constexpr std::size_t most_bytes = 16U << 20U;
  while (true) {
    const std::string_view text = window_.substr(start_);
    if (has_ended_) return {*this, text};
    if (text.size() >= least_bytes) {
      const std::string_view lines = text.substr(0, text.find_last_of("\r\n") + 1);
      if (text.size() >= most_bytes) return {*this, lines.empty() ? text : lines};
      if (shows_data({*this, lines})) return {*this, lines};
    }
    refill();
  }
}

std::size_t Input::find_line_end() {
  const auto start = static_cast<std::ptrdiff_t>(start_);
  const auto find = [&](char c) {
    return static_cast<std::ptrdiff_t>(std::min(window_.find(c, start_), window_.size()));
  };
  if (next_feed_ < start) next_feed_ = find('\n');
  if (next_return_ < start) next_return_ = find('\r');
  const auto end = static_cast<std::size_t>(std::min(next_feed_, next_return_));
  if (end - start_ > max_line_bytes) refuse_long_line(place(line_number_ + 1));
  // The byte after a CR must be in hand too.
  return has_ended_ || end + 1 < window_.size() ? end : std::string_view::npos;
}

bool Input::next_line(std::string_view& line) {
  std::size_t end = 0;
  while ((end = find_line_end()) == std::string_view::npos) refill();
  line = {window_.data() + start_, end - start_};
  has_given_all_ = start_ == window_.size();
  if (has_given_all_) return false;
  const bool is_pair = end + 1 < window_.size() && window_[end] == '\r' && window_[end + 1] == '\n';
  line_end_ = window_.substr(end, is_pair ? 2 : 1);
  start_ = end + line_end_.size();
  monitor_.poll_at(++line_number_);
  return true;
}

std::string_view Input::lines_ahead(std::size_t bytes) {
  while (window_.size() - start_ < bytes && refill()) {
  }
  std::string_view text = window_.substr(start_, 2 * bytes);
  if (has_ended_ && start_ + text.size() == window_.size()) return text;
  if (text.ends_with('\r')) text.remove_suffix(1);  // its LF may follow
  return text.substr(0, text.find_last_of("\r\n") + 1);
}

double Input::share_read() const {
  const std::int64_t size = source_.bytes ? source_.bytes->size() : 0;
  return size > 0 ? std::min(1.0, static_cast<double>(passed_bytes_ + start_) / static_cast<double>(size)) : 1;
}

std::string_view Input::next_piece() {
  if (start_ == window_.size()) refill();
  const std::string_view piece = window_.substr(start_, usual_read_bytes);
  start_ += piece.size();
  return piece;
}

}  // namespace cuttree
