#include <array>

#include "abi/guard.hpp"
#include "base/option_table.hpp"

using namespace cuttree;

namespace {

const char* option_field(const OptionRow& row, std::string_view field) {
  constexpr std::array type_names{"flag", "integer", "real", "choice", "text"};
  if (field == "name") return row.name;
  if (field == "type") return type_names.at(static_cast<std::size_t>(row.type));
  if (field == "default") return row.default_value;
  if (field == "choices") return row.choices;
  if (field == "help") return row.help;
  if (field == "group") return row.group;
  fail(CUTTREE_ERROR_ARGUMENT, "unknown field ", quote(field), "; the fields are name|type|default|choices|help|group");
}

void set_option(cuttree_options* options, const char* name, std::string_view value) {
  required(options, "options").options.set(required_text(name, "name"), value);
}

}  // namespace

cuttree_status cuttree_options_create(cuttree_options** options) {
  return guard([&] {
    auto& result = output(options, "options");
    result = new cuttree_options{};
  });
}

cuttree_status cuttree_options_copy(const cuttree_options* options, cuttree_options** copy) {
  return guard([&] {
    auto& result = output(copy, "copy");
    result = new cuttree_options{options_or_defaults(options)};
  });
}

void cuttree_options_free(cuttree_options* options) { delete options; }

cuttree_status cuttree_options_set(cuttree_options* options, const char* name, const char* value) {
  return guard([&] { set_option(options, name, required_text(value, "value")); });
}

cuttree_status cuttree_options_set_int64(cuttree_options* options, const char* name, int64_t value) {
  return guard([&] { set_option(options, name, concat(value)); });
}

cuttree_status cuttree_options_set_double(cuttree_options* options, const char* name, double value) {
  return guard([&] { set_option(options, name, plain_number(value)); });
}

cuttree_status cuttree_options_get(const cuttree_options* options, const char* name, const char** value) {
  return guard([&] {
    auto& result = output(value, "value");
    result = options_or_defaults(options).text(required_text(name, "name")).data();
  });
}

cuttree_status cuttree_options_get_int64(const cuttree_options* options, const char* name, int64_t* value) {
  return guard([&] { required(value, "value") = options_or_defaults(options).integer(required_text(name, "name")); });
}

cuttree_status cuttree_options_get_double(const cuttree_options* options, const char* name, double* value) {
  return guard([&] { required(value, "value") = options_or_defaults(options).real(required_text(name, "name")); });
}

cuttree_status cuttree_options_set_progress(cuttree_options* options, cuttree_progress_callback callback,
                                            void* user_data) {
  return guard([&] {
    Options& target = required(options, "options").options;
    target.progress = callback;
    target.progress_data = user_data;
  });
}

cuttree_status cuttree_options_set_executor(cuttree_options* options, cuttree_executor* executor) {
  return guard([&] { required(options, "options").options.executor = executor; });
}

int32_t cuttree_option_count() { return option_count(); }

cuttree_status cuttree_option_describe(int32_t index, const char* field, const char** text) {
  return guard([&] {
    auto& result = output(text, "text");
    result = option_field(option_at(index), required_text(field, "field"));
  });
}
