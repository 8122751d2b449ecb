#include "posix.h"

#include <stdlib.h>
#include <string.h>

#ifdef _WIN32

#include "glob.h"

#undef fclose

__attribute__((constructor)) static void open_files_as_bytes(void) { _fmode = _O_BINARY; }

char* mkdtemp(char* pattern) { return _mktemp(pattern) != NULL && mkdir(pattern) == 0 ? pattern : NULL; }

char* stpcpy(char* target, const char* text) {
  while ((*target = *text++) != '\0') ++target;
  return target;
}

void* memrchr(const void* bytes, int byte, size_t size) {
  for (const char* at = (const char*)bytes + size; at != bytes;) {
    if (*--at == (char)byte) return (void*)at;
  }
  return NULL;
}

enum { MOST_STREAMS = 8 };
static _Thread_local struct {
  FILE* stream;
  char** text;
  size_t* size;
} memory_streams[MOST_STREAMS];

FILE* open_memstream(char** text, size_t* size) {
  for (int i = 0; i < MOST_STREAMS; ++i) {
    if (memory_streams[i].stream != NULL) continue;
    memory_streams[i].text = text;
    memory_streams[i].size = size;
    char* name = _tempnam(NULL, "cuttree");
    memory_streams[i].stream = fopen(name, "w+bTD");
    free(name);
    return memory_streams[i].stream;
  }
  return NULL;
}

int close_any_stream(FILE* stream) {
  for (int i = 0; i < MOST_STREAMS; ++i) {
    if (memory_streams[i].stream != stream) continue;
    const size_t size = (size_t)ftell(stream);
    rewind(stream);
    *memory_streams[i].text = calloc(size + 1, 1);
    *memory_streams[i].size = fread(*memory_streams[i].text, 1, size, stream);
    memory_streams[i].stream = NULL;
  }
  return fclose(stream);
}

int glob(const char* pattern, int flags, void* on_error, glob_t* found) {
  (void)flags;
  (void)on_error;
  *found = (glob_t){0, NULL};
  struct _finddata_t entry;
  const intptr_t search = _findfirst(pattern, &entry);
  if (search == -1) return 1;
  const int folder_length = (int)(strrchr(pattern, '/') + 1 - pattern);
  do {
    if (entry.name[0] == '.') continue;
    found->gl_pathv = realloc(found->gl_pathv, (found->gl_pathc + 1) * sizeof(char*));
    if (asprintf(&found->gl_pathv[found->gl_pathc++], "%.*s%s", folder_length, pattern, entry.name) < 0) abort();
  } while (_findnext(search, &entry) == 0);
  return _findclose(search);
}

void globfree(glob_t* found) {
  for (size_t i = 0; i < found->gl_pathc; ++i) free(found->gl_pathv[i]);
  free(found->gl_pathv);
}

#endif
