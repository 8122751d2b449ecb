// Named figures in the order they were first set. One thread at a time.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cuttree {

class Statistics {
 public:
  struct Entry {
    std::string name;
    std::string text;  // empty for a number
    double number = 0;
    bool is_number = true;
  };

  void set_text(std::string_view name, std::string_view text);
  template <class Number>
  void set(std::string_view name, Number number) {
    entry(name).number = static_cast<double>(number);
  }
  template <class Number>
  void add(std::string_view name, Number amount) {
    entry(name).number += static_cast<double>(amount);
  }

  [[nodiscard]] const Entry* find(std::string_view name) const;
  // 0 for a name that was never set.
  [[nodiscard]] double number(std::string_view name) const;
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

 private:
  Entry& entry(std::string_view name);

  std::vector<Entry> entries_;
};

}  // namespace cuttree
