#include "support/check.h"

#include <string.h>

void check_status(cuttree_status status, cuttree_status expected, const char* words, const char* file, int line) {
  if (status == expected && (words == NULL || strstr(cuttree_last_error(), words) != NULL)) return;
  print_error("expected \"%s\" (%s), got \"%s\" (%s)\n", cuttree_status_text(expected), words ? words : "",
              cuttree_status_text(status), status == CUTTREE_OK ? "" : cuttree_last_error());
  _fail(file, line);
}

cuttree_options* make_options(const char* first_name, ...) {
  cuttree_options* options = NULL;
  assert_ok(cuttree_options_create(&options));
  va_list rest;
  va_start(rest, first_name);
  for (const char* name = first_name; name != NULL; name = va_arg(rest, const char*)) {
    assert_ok(cuttree_options_set(options, name, va_arg(rest, const char*)));
  }
  va_end(rest);
  return options;
}
