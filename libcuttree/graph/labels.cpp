#include "graph/labels.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "base/error.hpp"
#include "base/text.hpp"

namespace cuttree {

void check_label(std::string_view text, cuttree_status status, FunctionRef<std::string()> place) {
  if (text.size() > max_label_bytes) {
    fail(CUTTREE_ERROR_LIMIT, place(), ": the label ", quote(text), " is longer than the limit of ", max_label_bytes,
         " bytes");
  }
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t length = static_cast<unsigned char>(rest.front()) < 0x80 ? 1 : utf8_sequence_length(rest);
    if (rest.front() == '\0') fail(status, place(), ": the label ", quote(text), " holds a zero byte");
    if (length == 0) fail(status, place(), ": the label ", quote(text), " is not UTF-8 text");
    rest.remove_prefix(length);
  }
}

std::optional<std::int64_t> label_number(std::string_view text) {
  if (text.empty() || text.size() > 18 || (text.front() == '0' && text.size() > 1)) return std::nullopt;
  std::int64_t number = 0;
  for (const char c : text) {
    if (c < '0' || c > '9') return std::nullopt;
    number = 10 * number + (c - '0');
  }
  return number;
}

std::shared_ptr<const Labels> Labels::numbered(Vertex count, std::int64_t first) {
  auto labels = std::make_shared<Labels>();
  labels->count_ = count;
  labels->first_ = first;
  return labels;
}

std::shared_ptr<const Labels> Labels::from_numbers(std::vector<std::int64_t> numbers) {
  const auto count = static_cast<Vertex>(numbers.size());
  if (count == 0) return numbered(0);
  if (numbers.back() - numbers.front() == count - 1) return numbered(count, numbers.front());
  auto labels = std::make_shared<Labels>();
  labels->count_ = count;
  labels->numbers_ = std::move(numbers);
  return labels;
}

std::shared_ptr<const Labels> Labels::from_texts(Vertex count, const char* const* texts, Monitor* monitor) {
  if (texts == nullptr) return numbered(count);
  LabelTable table;
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    if (monitor != nullptr) monitor->poll_at(vertex);
    if (texts[vertex] == nullptr) fail(CUTTREE_ERROR_ARGUMENT, "the label of vertex ", vertex, " is null");
    const std::string_view text = texts[vertex];
    check_label(text, CUTTREE_ERROR_ARGUMENT, [&] { return concat("vertex ", vertex); });
    const Vertex holder = table.intern(text);
    if (holder != vertex) {
      fail(CUTTREE_ERROR_ARGUMENT, "vertices ", holder, " and ", vertex, " have the same label ", quote(text),
           "; labels must be distinct");
    }
  }
  return from_table(std::move(table));
}

std::shared_ptr<const Labels> Labels::from_table(LabelTable table) {
  auto labels = std::make_shared<Labels>();
  labels->count_ = table.size();
  labels->table_ = std::move(table);
  return labels;
}

void Labels::spell_numbers() const {
  const std::lock_guard lock(spelling_);
  if (is_spelled_.load(std::memory_order_relaxed)) return;
  TextList texts;
  std::string digits;
  for (Vertex vertex = 0; vertex < count_; ++vertex) {
    digits.clear();
    append_to(digits, vertex);
    texts.add(digits);
  }
  spelled_ = std::move(texts);
  is_spelled_.store(true, std::memory_order_release);
}

std::string_view Labels::text(Vertex vertex) const {
  if (!are_rising_numbers()) return table_.text(vertex);
  if (!is_spelled_.load(std::memory_order_acquire)) spell_numbers();
  return spelled_[vertex];
}

std::string_view Labels::text(Vertex vertex, Digits& digits) const {
  if (!are_rising_numbers()) return table_.text(vertex);
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number(vertex)).ptr};
}

void Labels::append_to(std::string& text, Vertex vertex) const {
  Digits digits{};
  text += this->text(vertex, digits);
}

Vertex Labels::find(std::string_view text) const {
  if (!are_rising_numbers()) return table_.find(text);
  const auto wanted = label_number(text);
  if (!wanted) return no_vertex;
  const std::int64_t vertex = numbers_.empty()
                                  ? *wanted - first_
                                  : std::lower_bound(numbers_.begin(), numbers_.end(), *wanted) - numbers_.begin();
  const bool is_found = vertex >= 0 && vertex < count_ && number(static_cast<Vertex>(vertex)) == *wanted;
  return is_found ? static_cast<Vertex>(vertex) : no_vertex;
}

}  // namespace cuttree
