/* cmocka with the headers that it needs, and assertions about statuses. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

/* cmocka.h must come after the four above. */
#include <cmocka.h>

#include "cuttree.h"

void check_status(cuttree_status status, cuttree_status expected, const char* words, const char* file, int line);

#define assert_ok(call) check_status((call), CUTTREE_OK, NULL, __FILE__, __LINE__)
/* The call fails with this status, and its message holds these words. */
#define assert_fails(call, expected, words) check_status((call), (expected), (words), __FILE__, __LINE__)

/* Options from names and values in turn, ended by NULL. The caller frees them. */
cuttree_options* make_options(const char* first_name, ...);
