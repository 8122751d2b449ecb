/* Files on Windows: names, replacement and pipes. Each test runs in an empty folder of its own. */
#include "support/trees.h"

#ifdef _WIN32

#include <stdlib.h>
#include <string.h>
#include <windows.h>

static char folder[32];

static int count_files(int is_removing) {
  WIN32_FIND_DATAW entry;
  HANDLE search = FindFirstFileW(L"*", &entry);
  int count = 0;
  do {
    if (entry.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) continue;
    ++count;
    if (is_removing && SetFileAttributesW(entry.cFileName, FILE_ATTRIBUTE_NORMAL)) DeleteFileW(entry.cFileName);
  } while (FindNextFileW(search, &entry));
  FindClose(search);
  return count;
}

static int enter_folder(void** state) {
  (void)state;
  snprintf(folder, sizeof folder, "windows-XXXXXX");
  return mkdtemp(folder) == NULL || !SetCurrentDirectoryA(folder);
}

static int leave_folder(void** state) {
  (void)state;
  count_files(1);
  return !SetCurrentDirectoryA("..") || !RemoveDirectoryA(folder);
}

static cuttree_status put(const char* text, const char* path) {
  return cuttree_text_write(text, (int64_t)strlen(text), path);
}

static void assert_holds(const wchar_t* path, const char* expected) {
  char text[64] = "";
  FILE* file = _wfopen(path, L"rb");
  assert_non_null(file);
  assert_int_equal(fread(text, 1, sizeof text - 1, file), strlen(expected));
  fclose(file);
  assert_string_equal(text, expected);
}

static void assert_is_graph(const char* path) {
  cuttree_graph* graph = NULL;
  int32_t vertex = 0;
  assert_ok(cuttree_graph_read(path, NULL, &graph));
  assert_ok(cuttree_graph_find_vertex(graph, "b", &vertex));
  cuttree_graph_free(graph);
}

/* Its file takes several writes. */
static cuttree_tree* large_tree(void) {
  enum { N = 20000 };
  static int32_t parents[N];
  static int64_t weights[N];
  random_tree(0, N, 1000, parents, weights);
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_from_arrays(N, parents, weights, 0, NULL, 0, &tree));
  return tree;
}

static void names_are_utf8_and_bytes_stay_as_they_are(void** state) {
  (void)state;
  assert_ok(put("old", "Zürich 木🌳.txt"));
  assert_ok(put("a b\nb \x1a\n", ".\\Zürich 木🌳.txt"));
  assert_holds(L"Z\u00fcrich \u6728\U0001F333.txt", "a b\nb \x1a\n");
  assert_is_graph("./Zürich 木🌳.txt");
  assert_fails(put("text", "Z\xfcrich"), CUTTREE_ERROR_IO, "not UTF-8");
  assert_int_equal(count_files(0), 1);
}

static void a_path_may_pass_260_characters(void** state) {
  (void)state;
  char name[250] = "";
  memset(name, 'n', sizeof name - 1);
  assert_ok(put("a b", name));
  assert_is_graph(name);
  char whole[1024] = "\\\\?\\";
  assert_true(GetFullPathNameA(".", 512, whole + 4, NULL) > 11);
  snprintf(whole + strlen(whole), 256, "\\%s", name);
  wchar_t wide[1024];
  assert_true(MultiByteToWideChar(CP_ACP, 0, whole, -1, wide, 1024) > 0 && DeleteFileW(wide));
}

static void what_cannot_be_written_is_named_beforehand(void** state) {
  (void)state;
  assert_ok(put("old", "locked"));
  HANDLE lock = CreateFileA("locked", GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
  const char* const cases[][2] = {{"missing/file", "missing/file: No such file"},
                                  {".", "Is a directory"},
                                  {"what?", "Windows allows no such name"},
                                  {"locked", "another program has it open"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    assert_fails(cuttree_output_check(cases[i][0]), CUTTREE_ERROR_IO, cases[i][1]);
    assert_fails(put("new", cases[i][0]), CUTTREE_ERROR_IO, cases[i][1]);
  }
  CloseHandle(lock);
  assert_ok(cuttree_output_check("locked"));
  assert_ok(cuttree_output_check("new"));
  assert_ok(put("gone", "NUL"));
  assert_holds(L"locked", "old");
  assert_int_equal(count_files(0), 1);
}

static void a_cancelled_write_leaves_the_old_file(void** state) {
  (void)state;
  cuttree_tree* tree = large_tree();
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  assert_ok(put("old", "file"));
  int calls = 0;
  for (;; ++calls) {
    int countdown = calls;
    assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &countdown));
    const cuttree_status status = cuttree_tree_write(tree, "file", NULL, options);
    assert_int_equal(count_files(0), 1);
    if (countdown >= 0) break;
    assert_fails(status, CUTTREE_ERROR_CANCELLED, "cancelled");
    assert_holds(L"file", "old");
  }
  assert_true(calls > 2);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
}

static void a_stalled_pipe_can_be_cancelled_and_a_closed_one_is_an_error(void** state) {
  (void)state;
  HANDLE reader = NULL;
  HANDLE writer = NULL;
  assert_true(CreatePipe(&reader, &writer, NULL, 4096));
  cuttree_tree* tree = large_tree();
  int countdown = 8;
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &countdown));
  HANDLE saved = GetStdHandle(STD_OUTPUT_HANDLE);
  SetStdHandle(STD_OUTPUT_HANDLE, writer);
  const cuttree_status stalled = cuttree_tree_write(tree, "-", NULL, options);
  CloseHandle(reader);
  const cuttree_status closed = put("text", "-");
  SetStdHandle(STD_OUTPUT_HANDLE, saved);
  assert_int_equal(stalled, CUTTREE_ERROR_CANCELLED);
  assert_fails(closed, CUTTREE_ERROR_IO, "standard output: Broken pipe");
  CloseHandle(writer);
  cuttree_options_free(options);
  cuttree_tree_free(tree);
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

int main(void) {
  const struct CMUnitTest tests[] = {
      IN_FOLDER(names_are_utf8_and_bytes_stay_as_they_are),
      IN_FOLDER(a_path_may_pass_260_characters),
      IN_FOLDER(what_cannot_be_written_is_named_beforehand),
      IN_FOLDER(a_cancelled_write_leaves_the_old_file),
      IN_FOLDER(a_stalled_pipe_can_be_cancelled_and_a_closed_one_is_an_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}

#endif
