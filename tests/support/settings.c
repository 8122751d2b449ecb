#include "support/settings.h"

#include <stdlib.h>
#include <string.h>

cuttree_status apply_settings(cuttree_options* options, const char* settings) {
  char* copy = strdup(settings);
  if (copy == NULL) return CUTTREE_ERROR_MEMORY;
  cuttree_status status = CUTTREE_OK;
  char* rest = NULL;
  for (char* name = strtok_r(copy, "= ", &rest); name != NULL; name = strtok_r(NULL, "= ", &rest)) {
    status = cuttree_options_set(options, name, strtok_r(NULL, " ", &rest));
    if (status != CUTTREE_OK) break;
  }
  free(copy);
  return status;
}
