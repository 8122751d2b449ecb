/* A file is replaced whole or not at all. Each test runs in an empty folder of its own. */
#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "support/trees.h"

static char folder[32];

/* Also removes them if asked. */
static int count_files(int is_removing) {
  DIR* listing = opendir(".");
  int count = 0;
  for (const struct dirent* entry; (entry = readdir(listing)) != NULL;) {
    if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0) continue;
    ++count;
    if (is_removing) remove(entry->d_name);
  }
  closedir(listing);
  return count;
}

static int enter_folder(void** state) {
  (void)state;
  snprintf(folder, sizeof(folder), "output-XXXXXX");
  return mkdtemp(folder) == NULL || chdir(folder) != 0;
}

static int leave_folder(void** state) {
  (void)state;
  count_files(1);
  return chdir("..") != 0 || rmdir(folder) != 0;
}

static cuttree_status put(const char* text, const char* path) {
  return cuttree_text_write(text, (int64_t)strlen(text), path);
}

static void assert_holds(const char* path, const char* expected) {
  char text[64] = "";
  const int file = open(path, O_RDONLY);
  assert_true(read(file, text, sizeof(text) - 1) >= 0);
  close(file);
  assert_string_equal(text, expected);
}

static mode_t mode_of(const char* path) {
  struct stat status;
  assert_int_equal(lstat(path, &status), 0);
  return status.st_mode;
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

static void a_new_file_obeys_the_mask_and_a_replaced_one_keeps_its_permissions(void** state) {
  (void)state;
  const mode_t mask = umask(027);
  assert_ok(put("first", "file"));
  assert_int_equal(mode_of("file") & 0777, 0640);
  chmod("file", 0664);
  assert_ok(put("2nd", "file"));
  assert_int_equal(mode_of("file") & 0777, 0664);
  assert_holds("file", "2nd");
  assert_ok(cuttree_text_write(NULL, 0, "file"));
  assert_holds("file", "");
  assert_int_equal(count_files(0), 1);
  umask(mask);
}

static const char access_list_name[] = "system.posix_acl_access";
enum { NOBODY = 65534 };

/* As Linux stores it: the owner and the user NOBODY may read and write, and the owning group has these rights. */
typedef struct {
  uint32_t version;
  struct {
    uint16_t tag, rights;
    int32_t id;
  } entries[5];
} access_list;

static access_list list_with(uint16_t group_rights) {
  return (access_list){2, {{1, 6, -1}, {2, 6, NOBODY}, {4, group_rights, -1}, {16, 6, -1}, {32, 0, -1}}};
}

static void set_list(const char* path, const char* name, access_list list) {
  if (setxattr(path, name, &list, sizeof list, 0) != 0) skip(); /* this file system has no lists */
}

static void assert_has_list(const char* path, access_list expected) {
  access_list found;
  assert_int_equal(getxattr(path, access_list_name, &found, sizeof found), sizeof found);
  assert_memory_equal(&found, &expected, sizeof found);
}

static void a_replaced_file_keeps_its_access_list_and_gains_none(void** state) {
  (void)state;
  assert_ok(put("old", "listed"));
  assert_ok(put("old", "plain"));
  chmod("plain", 0640);
  set_list("listed", access_list_name, list_with(0));
  const int has_tag = setxattr("listed", "user.origin", "survey", 6, 0) == 0;
  set_list(".", "system.posix_acl_default", list_with(6));
  assert_ok(put("new", "listed"));
  assert_ok(put("new", "plain"));
  assert_has_list("listed", list_with(0));
  assert_int_equal(getxattr("listed", "user.origin", NULL, 0), has_tag ? 6 : -1);
  assert_true(getxattr("plain", access_list_name, NULL, 0) < 0);
  assert_int_equal(mode_of("plain") & 0777, 0640);
}

/* Root may write anything, and only root can make another user's file. */
static cuttree_status as_nobody(int is_check, const char* path) {
  if (geteuid() != 0) skip();
  assert_true(setegid(NOBODY) == 0 && seteuid(NOBODY) == 0);
  const cuttree_status status = is_check ? cuttree_output_check(path) : put("new", path);
  assert_true(seteuid(0) == 0 && setegid(0) == 0);
  return status;
}

static void another_group_does_not_inherit_rights(void** state) {
  (void)state;
  assert_ok(put("old", "file"));
  set_list("file", access_list_name, list_with(4));
  if (chown("file", 0, NOBODY - 1) != 0) skip();
  chmod(".", 0777);
  assert_ok(as_nobody(0, "file"));
  assert_has_list("file", list_with(0));
}

static void the_check_fails_where_the_write_does(void** state) {
  (void)state;
  static const struct {
    mode_t folder, file;
    const char* words;
  } cases[] = {{0777, 0644, "Permission denied"}, {0755, 0666, "Permission denied"}, {01777, 0666, "not permitted"}};
  assert_ok(put("old", "file"));
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    assert_true(chmod(".", cases[i].folder) == 0 && chmod("file", cases[i].file) == 0);
    assert_fails(as_nobody(1, "file"), CUTTREE_ERROR_IO, cases[i].words);
    assert_fails(as_nobody(0, "file"), CUTTREE_ERROR_IO, cases[i].words);
  }
  chmod(".", 0777);
  assert_ok(as_nobody(1, "file"));
  assert_ok(as_nobody(1, "new"));
  assert_holds("file", "old");
  assert_int_equal(count_files(0), 1);
}

static void links_are_followed_and_stay(void** state) {
  (void)state;
  assert_true(symlink("file", "near") == 0 && symlink("./near", "far") == 0 && symlink("loop", "loop") == 0);
  assert_ok(put("made", "far"));
  assert_ok(put("replaced", "far"));
  assert_holds("file", "replaced");
  assert_true(S_ISLNK(mode_of("far")) && S_ISLNK(mode_of("near")));
  assert_fails(put("text", "loop"), CUTTREE_ERROR_IO, "ymbolic link"); /* musl begins its words with a capital */
}

static void bad_paths_are_named(void** state) {
  (void)state;
  assert_fails(put("text", "missing/file"), CUTTREE_ERROR_IO, "missing/file");
  assert_fails(put("text", "."), CUTTREE_ERROR_IO, "Is a directory");
  assert_fails(put("text", ""), CUTTREE_ERROR_ARGUMENT, "path is empty");
  assert_fails(put("text", NULL), CUTTREE_ERROR_ARGUMENT, "path");
  assert_fails(cuttree_text_write(NULL, 1, "file"), CUTTREE_ERROR_ARGUMENT, "text");
  assert_fails(cuttree_text_write("text", -1, "file"), CUTTREE_ERROR_ARGUMENT, "size");
  assert_int_equal(count_files(0), 0);
}

static void a_named_pipe_is_written_and_not_replaced(void** state) {
  (void)state;
  assert_int_equal(mkfifo("pipe", 0600), 0);
  const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
  char text[8] = "";
  assert_ok(put("flows", "pipe"));
  assert_int_equal(read(reader, text, sizeof(text)), 5);
  assert_true(S_ISFIFO(mode_of("pipe")));
  close(reader);
}

/* The pipe fills before the callback cancels. */
static void a_write_to_a_stalled_pipe_can_be_cancelled(void** state) {
  (void)state;
  assert_int_equal(mkfifo("pipe", 0600), 0);
  const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
  assert_true(fcntl(reader, F_SETPIPE_SZ, 4096) > 0);
  cuttree_tree* tree = large_tree();
  int countdown = 3;
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &countdown));
  assert_fails(cuttree_tree_write(tree, "pipe", NULL, options), CUTTREE_ERROR_CANCELLED, "cancelled");
  cuttree_options_free(options);
  cuttree_tree_free(tree);
  close(reader);
}

static void the_wait_for_the_other_end_of_a_named_pipe_can_be_cancelled(void** state) {
  (void)state;
  assert_int_equal(mkfifo("pipe", 0600), 0);
  assert_ok(cuttree_output_check("pipe"));
  cuttree_tree* tree = large_tree();
  int countdown = 3;
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &countdown));
  assert_fails(cuttree_tree_write(tree, "pipe", NULL, options), CUTTREE_ERROR_CANCELLED, "cancelled");
  cuttree_tree_free(tree);
  countdown = 3;
  assert_fails(cuttree_tree_read("pipe", options, &tree), CUTTREE_ERROR_CANCELLED, "cancelled");
  cuttree_options_free(options);
}

/* Closes the descriptor. */
static cuttree_status put_with_standard_output(int descriptor, const char* text, const char* path) {
  fflush(stdout);
  const int saved = dup(STDOUT_FILENO);
  dup2(descriptor, STDOUT_FILENO);
  const cuttree_status status = put(text, path);
  dup2(saved, STDOUT_FILENO);
  close(saved);
  close(descriptor);
  return status;
}

static void standard_output_is_appended_to_and_its_failure_is_an_error(void** state) {
  (void)state;
  assert_ok(put("1", "log"));
  assert_ok(put_with_standard_output(open("log", O_WRONLY | O_APPEND), "2", "-"));
  assert_ok(put_with_standard_output(open("log", O_WRONLY | O_APPEND), "3", "/dev/fd/1"));
  assert_holds("log", "123");
  int ends[2];
  assert_int_equal(pipe(ends), 0);
  assert_fails(put_with_standard_output(ends[0], "4", "-"), CUTTREE_ERROR_IO, "Bad file descriptor");
  assert_fails(put_with_standard_output(ends[1], "4", "-"), CUTTREE_ERROR_IO, "standard output: Broken pipe");
}

/* A limit on file size fails a write midway, as a full disk does. */
static void a_failed_write_leaves_the_old_file(void** state) {
  (void)state;
  cuttree_tree* tree = large_tree();
  assert_ok(put("old", "file"));
  struct rlimit before;
  getrlimit(RLIMIT_FSIZE, &before);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){100000, before.rlim_max});
  const cuttree_status replacing = cuttree_tree_write(tree, "file", NULL, NULL);
  const cuttree_status making = cuttree_tree_write(tree, "new", NULL, NULL);
  setrlimit(RLIMIT_FSIZE, &before);
  assert_int_equal(replacing, CUTTREE_ERROR_IO);
  assert_fails(making, CUTTREE_ERROR_IO, "File too large");
  assert_fails(cuttree_tree_write(tree, "file", "xls", NULL), CUTTREE_ERROR_ARGUMENT, "tree, csv, json");
  assert_holds("file", "old");
  assert_int_equal(count_files(0), 1);
  cuttree_tree_free(tree);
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
    assert_holds("file", "old");
  }
  assert_true(calls > 2);
  cuttree_tree* loaded = NULL;
  assert_ok(cuttree_tree_read("file", NULL, &loaded));
  assert_same_tree(tree, loaded);
  cuttree_tree_free(loaded);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
}

static int32_t die_at_zero(int64_t done, int64_t total, void* countdown) {
  return cancel_at_zero(done, total, countdown) ? raise(SIGKILL) : 0;
}

static void a_killed_write_leaves_the_old_file(void** state) {
  (void)state;
  cuttree_tree* tree = large_tree();
  int countdown = 2;
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  assert_ok(cuttree_options_set_progress(options, die_at_zero, &countdown));
  assert_ok(put("old", "file"));
  const pid_t child = fork();
  if (child == 0) _exit(cuttree_tree_write(tree, "file", NULL, options));
  int status = 0;
  waitpid(child, &status, 0);
  assert_true(WIFSIGNALED(status));
  assert_holds("file", "old");
  /* Only a file system with unnamed files can clean up after a kill. */
  const int unnamed = open(".", O_TMPFILE | O_WRONLY, 0600);
  assert_int_equal(count_files(0), unnamed >= 0 && access("/proc/self/fd", X_OK) == 0 ? 1 : 2);
  if (unnamed >= 0) close(unnamed);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

int main(void) {
  const struct CMUnitTest tests[] = {
      IN_FOLDER(a_new_file_obeys_the_mask_and_a_replaced_one_keeps_its_permissions),
      IN_FOLDER(a_replaced_file_keeps_its_access_list_and_gains_none),
      IN_FOLDER(another_group_does_not_inherit_rights),
      IN_FOLDER(the_check_fails_where_the_write_does),
      IN_FOLDER(links_are_followed_and_stay),
      IN_FOLDER(bad_paths_are_named),
      IN_FOLDER(a_named_pipe_is_written_and_not_replaced),
      IN_FOLDER(a_write_to_a_stalled_pipe_can_be_cancelled),
      IN_FOLDER(the_wait_for_the_other_end_of_a_named_pipe_can_be_cancelled),
      IN_FOLDER(standard_output_is_appended_to_and_its_failure_is_an_error),
      IN_FOLDER(a_failed_write_leaves_the_old_file),
      IN_FOLDER(a_cancelled_write_leaves_the_old_file),
      IN_FOLDER(a_killed_write_leaves_the_old_file),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
