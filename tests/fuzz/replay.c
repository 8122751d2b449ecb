/*
 * replay_NAME CORPUS            runs a fuzz target on each input of a corpus
 * replay_NAME CORPUS FOLDER     writes those inputs as files, for libFuzzer
 * replay_NAME --pack FILES      prints files as a corpus
 * A corpus has an input on each line, with `\` and two hexadecimal digits for each byte that is not printable ASCII.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fuzz/input.h"
#include "support/reading.h"

static const char* corpus_path;
static const char* folder;
static int line_in_hand;

static void pack(const char* path) {
  size_t size = 0;
  char* bytes = read_test_file(path, &size);
  for (size_t i = 0; i < size; ++i) {
    const int byte = (unsigned char)bytes[i];
    printf(byte < ' ' || byte > '~' || byte == '\\' ? "\\%02x" : "%c", byte);
  }
  putchar('\n');
  free(bytes);
}

/* In place. Returns the size. */
static size_t unpack(char* line) {
  size_t size = 0;
  for (const char* at = line; *at != '\0'; ++size) {
    const int is_escape = at[0] == '\\' && at[1] != '\0' && at[2] != '\0';
    line[size] = (char)(is_escape ? strtol((char[]){at[1], at[2], '\0'}, NULL, 16) : at[0]);
    at += is_escape ? 3 : 1;
  }
  return size;
}

static void write_input(const char* bytes, size_t size) {
  char* path = NULL;
  assert_true(asprintf(&path, "%s/stored-%d", folder, line_in_hand) > 0);
  FILE* file = fopen(path, "wb");
  assert_non_null(file);
  assert_int_equal(fwrite(bytes, 1, size, file), size);
  assert_int_equal(fclose(file), 0);
  free(path);
}

static void every_stored_input_passes(void** state) {
  (void)state;
  size_t corpus_size = 0;
  char* corpus = read_test_file(corpus_path, &corpus_size);
  assert_true(corpus_size > 0);
  for (char* rest = corpus; rest != NULL && *rest != '\0';) {
    char* line = strsep(&rest, "\n");
    const size_t size = unpack(line);
    ++line_in_hand;
    if (folder != NULL) {
      write_input(line, size);
    } else {
      LLVMFuzzerTestOneInput((const uint8_t*)line, size);
    }
  }
  free(corpus);
}

int main(int argc, char** argv) {
  if (argc > 1 && strcmp(argv[1], "--pack") == 0) {
    for (int i = 2; i < argc; ++i) pack(argv[i]);
    return 0;
  }
  if (argc != 2 && argc != 3) {
    fprintf(stderr, "usage: %s CORPUS [FOLDER] | --pack FILES\n", argv[0]);
    return 2;
  }
  corpus_path = argv[1];
  folder = argv[2];
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_stored_input_passes)};
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  if (failures > 0) fprintf(stderr, "at %s, line %d\n", corpus_path, line_in_hand);
  return failures;
}
