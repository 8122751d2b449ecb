/* Makes the library commit the named fault by breaking its rules, to show that a sanitizer build reports it. */
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "support/check.h"

static void* set_seed(void* options) {
  cuttree_options_set(options, "seed", "2");
  return NULL;
}

static void* lose_options(void* unused) {
  make_options(NULL);
  return unused;
}

int main(int count, char** arguments) {
  const char* fault = count == 2 ? arguments[1] : "";
  cuttree_options* options = make_options(NULL);
  pthread_t other;
  if (strcmp(fault, "overrun") == 0) {
    char* text = malloc(2);
    cuttree_weight_to_text(12345, 0, text, CUTTREE_WEIGHT_TEXT_CAPACITY);
    free(text);
  } else if (strcmp(fault, "misalignment") == 0) {
    int64_t values[2];
    cuttree_options_get_int64(options, "seed", (int64_t*)((char*)values + 1));
  } else if (strcmp(fault, "leak") == 0) {
    pthread_create(&other, NULL, lose_options, NULL);
    pthread_join(other, NULL);
  } else if (strcmp(fault, "race") == 0) {
    pthread_create(&other, NULL, set_seed, options);
    set_seed(options);
    pthread_join(other, NULL);
  }
  cuttree_options_free(options);
  return 0;
}
