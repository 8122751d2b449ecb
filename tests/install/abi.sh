#!/usr/bin/env bash
# abi.sh check|update NAME LIBRARY: compares a shared library and include/NAME.h with abi/NAME.*, or renews those.
#
# A Release library has no debug information, so abidiff would see only its symbols. The types come from a probe:
# a library with a variable for each function (a pointer to it) and each constant (an array of its value + 1 bytes).
set -euo pipefail
export LC_ALL=C
task=$1 name=$2 library=$3
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cp "$here"/../../include/*.h "$work"
objcopy --strip-debug "$library" "$work/library.so"
cd "$work"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

describe() {
  abidw --no-architecture --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed --type-id-style hash "$1"
}

functions() { sed -nE 's/^CUTTREE_API [^(]*[ *](cuttree_[a-z0-9_]+)\(.*/\1/p' "$name.h" | sort; }

describe_types() {
  {
    echo "#include \"$name.h\""
    functions | sed 's/.*/__typeof__(&)* function_&;/'
    sed -nE '/_VERSION_/d; s/^#define (CUTTREE_[A-Z_]+) [0-9].*/char constant_\1[\1 + 1];/p' "$name.h"
  } >probe.c
  local compiler=cc
  [[ $name != cuttree_mpi ]] || compiler=mpicc
  "$compiler" -std=c99 -pedantic -Wall -Werror -g -fPIC -shared probe.c -o probe.so
  describe probe.so
}

# Some changes that abidiff calls harmless, such as one handle type for another, break callers.
same_as_baseline() { abidiff --harmless "$here/abi/$name.$1.xml" "$1.xml"; }

nm -D --defined-only library.so | awk '$2 != "A" { print $3 }' | sort >exported
if grep -vE '^cuttree_[a-z0-9_]+@@CUTTREE_[0-9.]+$' exported; then fail "these exports lack our prefix or a version"; fi
sed 's/@.*//' exported | sort | diff <(functions) - || fail "the header (<) and the library (>) name other functions"

describe library.so >symbols.xml
describe_types >types.xml
if [[ $task == update ]]; then
  for part in symbols types; do cp "$part.xml" "$here/abi/$name.$part.xml"; done
  exit
fi
for part in symbols types; do
  same_as_baseline "$part" ||
    fail "the ABI differs from its baseline. If docs/stability.md allows that, build the target update_abi_baseline."
done

# The comparison itself must notice each kind of change.
[[ $name == cuttree ]] || exit 0
cp cuttree.h unchanged.h
for change in \
  's/\(cuttree_tree_value(.*\)int32_t v/\1int64_t v/' \
  's/\(cuttree_tree_value(.*\), int32_t v/\1/' \
  's/cuttree_tree_scale(const cuttree_tree/cuttree_tree_scale(const cuttree_graph/' \
  's/double cuttree_weight_to_double/float cuttree_weight_to_double/' \
  's/(int64_t done,/(int32_t done,/' \
  's/CUTTREE_ERROR_IO 3/CUTTREE_ERROR_IO 30/'; do
  sed "$change" unchanged.h >cuttree.h
  describe_types >types.xml
  if same_as_baseline types >/dev/null; then fail "abidiff missed the change $change"; fi
done
