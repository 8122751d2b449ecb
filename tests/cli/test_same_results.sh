#!/usr/bin/env bash
# A build for another system gives the bytes that this machine's own does. That program is in REFERENCE.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

# agrees WORDS...: on the command's output.
agrees() {
  "${REFERENCE:?}" "$@" -q >expected
  cuttree "$@" -q >found
  test -s expected
  capture cmp expected found
  ((status == 0)) || complain "The results differ for: cuttree $*"
}

# Equal weights make ties, which sorting in another standard library could break in another way.
for recipe in ba:3000:3 noi:400:6000:4 er:1500:5000:3 grid:30:30 mesh:25:25:2 cactus_star:301:20 ladder:200 tsp:300 \
  image:25:25 similarity:60:4; do
  agrees generate "$recipe" --seed 3
  cp expected graph.txt
  agrees build graph.txt --threads 1
  agrees build graph.txt --threads 3 --unweighted
  agrees cactus graph.txt --json --threads 1 --unweighted
done

"$REFERENCE" generate ba:300:3 | awk '!/^#/ { printf "é%s,v%s,%d.25e-3\n", $1, $2, NR % 3 + 1 }' >decimals.csv
for strategy in auto gus gh hybrid cn; do agrees build decimals.csv --strategy "$strategy" --threads 1; done
"$REFERENCE" build -q decimals.csv -o decimals.tree
for format in csv json graphml newick dot; do agrees convert decimals.tree --to "$format"; done
agrees convert decimals.tree --to dot --draw-limit 20
agrees dendrogram decimals.tree
agrees kcut decimals.csv -k 20
agrees clusters decimals.csv --alpha 0.001
agrees mincut decimals.csv --balance conductance --threads 1
