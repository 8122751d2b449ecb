/* Several options in one text, for tables of cases. */
#pragma once

#include "cuttree.h"

/* Sets each option of "name=value name=value", up to the first that fails. */
cuttree_status apply_settings(cuttree_options* options, const char* settings);
