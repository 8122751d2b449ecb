#!/usr/bin/env bash
# The number of threads follows the environment, and the statistics tell it.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"
unset OMP_NUM_THREADS OMP_THREAD_LIMIT OMP_DYNAMIC

cuttree generate er:60:1200 -o graph.txt
# threads_under [COMMAND...] -- [FLAGS]: the statistic of a build that the command starts.
threads_under() {
  local command=()
  while [[ $1 != -- ]]; do command+=("$1") && shift; done
  "${command[@]}" cuttree build -q graph.txt --strategy gus -o tree --stats stats.json "${@:2}"
  jq .threads stats.json
}

prints 5 threads_under env OMP_NUM_THREADS=5 --
prints 3 threads_under env OMP_NUM_THREADS=5 -- --threads 3
prints 3 threads_under env OMP_NUM_THREADS=5 OMP_THREAD_LIMIT=3 --
prints 3 threads_under env OMP_THREAD_LIMIT=3 -- --threads 64
prints 1 threads_under env OMP_THREAD_LIMIT=1 --
prints 'The tree is a cut tree of the graph.' cuttree verify graph.txt tree

if is_posix; then
  first_core=$(sed -n 's/^Cpus_allowed_list:\s*\([0-9]*\).*/\1/p' /proc/self/status)
  prints 1 threads_under taskset -c "$first_core" --
  prints 4 threads_under taskset -c "$first_core" -- --threads 4
fi
