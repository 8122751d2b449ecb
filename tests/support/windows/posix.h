/* What the tests use of POSIX and MinGW lacks. The Windows build puts this ahead of each C test. */
#pragma once
#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <stdio.h>

#define pipe(ends) _pipe(ends, 1 << 16, _O_BINARY)

char* mkdtemp(char* pattern);
char* stpcpy(char* target, const char* text);
void* memrchr(const void* bytes, int byte, size_t size);

/* The text is there once the stream is closed. */
FILE* open_memstream(char** text, size_t* size);
int close_any_stream(FILE* stream);
#define fclose close_any_stream

#endif
