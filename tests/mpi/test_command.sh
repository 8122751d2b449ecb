#!/usr/bin/env bash
# test_command.sh BUILD MPIEXEC. cuttree-mpi: rank 0 alone reads and writes, and all ranks end with one status.
# shellcheck source=../cli/check.sh
source "$(dirname "$0")/../cli/check.sh"

launcher=$2
mpi() { "$launcher" "$@"; }
# statuses COMMAND: the exit status of each of three ranks.
statuses() { mpi -n 3 sh -c "$1; echo \$?"; }

cuttree generate ba:500:3 -o graph.txt
cuttree build -q graph.txt -o expected.tree
mpi -n 3 cuttree-mpi build -q - <graph.txt | cmp - expected.tree
mkdir elsewhere
mpi -n 1 cuttree-mpi build graph.txt --strategy hybrid -o tree --stats stats.json : \
  -n 1 -wdir elsewhere cuttree-mpi build graph.txt --strategy hybrid -o tree --stats stats.json
prints '' ls elsewhere
prints 'The tree is a cut tree of the graph.' cuttree verify graph.txt tree
gives_json '.messages > 0' true cat stats.json
prints "$(cuttree --version)" mpi -n 2 cuttree-mpi --version

prints $'1\n1\n1' statuses 'cuttree-mpi build absent.txt 2>>errors'
prints $'1\n1\n1' statuses 'cuttree-mpi build -q network.txt -o /dev/full 2>>errors'
prints $'2\n2\n2' statuses 'cuttree-mpi query expected.tree 0 1 2>>errors'
prints $'absent.txt\nNo space left\nruns only' grep -oE 'absent.txt|No space left|runs only' errors
says 2 "cuttree: error: --strategy takes" \
  mpi -n 1 cuttree-mpi build graph.txt : -n 1 cuttree-mpi build graph.txt --strategy x

# The launcher's pseudo-terminal is no screen: what it relays stays as it is. A real one is still protected.
printf 'source,target,weight\n"line one\r\nline two",b,3\nb,c\033,2\n' >controls.csv
cuttree build -q controls.csv -o controls.tree
mpi -n 2 cuttree-mpi build -q controls.csv | cmp - controls.tree
mpi -n 1 cuttree build -q controls.csv | cmp - controls.tree
cuttree build -q network.txt -o expected.png
mpi -n 2 cuttree-mpi build -q network.txt --to png | cmp - expected.png
on_terminal 'setsid --wait cuttree build -q controls.csv' | grep -qF 'c\u001b'

# Ranks share the machine's cores, whatever binds their threads and whichever communicator they use.
unset OMP_NUM_THREADS
# A quota may leave fewer than nproc counts.
cuttree generate er:60:1200 -o small.txt
cuttree build -q small.txt --strategy gus -o tree --stats stats.json
cores=$(jq .threads stats.json)
prints 1 env OMP_THREAD_LIMIT=1 "$launcher" -n 1 "$build/tests/bin/default_threads" world
half=$((cores > 1 ? cores / 2 : 1))
for binding in false true; do
  export OMP_PROC_BIND=$binding
  prints "$cores" mpi -n 1 "$build/tests/bin/default_threads" world
  prints "$half"$'\n'"$half" mpi -n 2 "$build/tests/bin/default_threads" world
  prints "$half"$'\n'"$half" mpi -n 2 "$build/tests/bin/default_threads" self
done
