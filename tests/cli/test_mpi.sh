#!/usr/bin/env bash
# cuttree-mpi: rank 0 alone reads and writes, and all ranks end with one status.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

mpi() { mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo "$@"; }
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
