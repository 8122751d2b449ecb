// The distinct UTF-8 names of the vertices. A graph shares them with its trees and cacti. Safe for many readers.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/function_ref.hpp"
#include "base/monitor.hpp"
#include "cuttree.h"
#include "graph/label_table.hpp"
#include "graph/network.hpp"

namespace cuttree {

constexpr std::size_t max_label_bytes = 65'536;

// Fails with `status` unless the text is UTF-8 without a zero byte, and with the limit status if it is too long.
// `place` starts the message.
void check_label(std::string_view text, cuttree_status status, FunctionRef<std::string()> place);

// The number that a label spells in its one plain way: up to 18 digits, with no sign or leading zero.
std::optional<std::int64_t> label_number(std::string_view text);

class Labels {
 public:
  // The labels first, first + 1 and so on.
  static std::shared_ptr<const Labels> numbered(Vertex count, std::int64_t first = 0);
  // The numbers must rise, from 0 or more.
  static std::shared_ptr<const Labels> from_numbers(std::vector<std::int64_t> numbers);
  // Refuses null, repeated, invalid and overlong texts. A null array numbers the vertices from 0.
  static std::shared_ptr<const Labels> from_texts(Vertex count, const char* const* texts, Monitor* monitor = nullptr);
  // Each text must have passed check_label.
  static std::shared_ptr<const Labels> from_table(LabelTable table);

  [[nodiscard]] Vertex size() const { return count_; }
  // The view ends with a zero byte and lives as long as the labels. The first call spells out all numbers.
  [[nodiscard]] std::string_view text(Vertex vertex) const;
  // Spells out no label but this one.
  void append_to(std::string& text, Vertex vertex) const;
  // Likewise. The view may point into the digits.
  using Digits = std::array<char, 20>;
  [[nodiscard]] std::string_view text(Vertex vertex, Digits& digits) const;
  // no_vertex if there is none.
  [[nodiscard]] Vertex find(std::string_view text) const;
  // True only if the labels are whole numbers in rising order.
  [[nodiscard]] bool are_rising_numbers() const { return table_.size() == 0; }

 private:
  [[nodiscard]] std::int64_t number(Vertex vertex) const {
    return numbers_.empty() ? first_ + vertex : numbers_[vertex];
  }
  void spell_numbers() const;

  // The labels are in the table; or, if that is empty, in the numbers; or else they count up from the first.
  Vertex count_ = 0;
  LabelTable table_;
  std::vector<std::int64_t> numbers_;
  std::int64_t first_ = 0;

  mutable std::mutex spelling_;
  mutable std::atomic<bool> is_spelled_ = false;
  mutable TextList spelled_;
};

}  // namespace cuttree
