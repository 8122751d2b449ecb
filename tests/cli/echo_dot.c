/* Stands in for Graphviz under Wine, which has none: it copies its input, and fails if that holds "fail". */
#include <stdio.h>
#include <string.h>

int main(int argc, char** argv) {
  printf("drawn with %s\n", argc == 2 ? argv[1] : "no flag");
  for (char line[4096]; fgets(line, sizeof line, stdin) != NULL;) {
    if (strstr(line, "\"fail\"") != NULL) return fputs("asked to fail\n", stderr) >= 0;
    fputs(line, stdout);
  }
  return 0;
}
