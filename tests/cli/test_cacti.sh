#!/usr/bin/env bash
# mincut, cactus and separates.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

north='side|Oslo|Bergen|Stockholm
edge|Oslo|Paris|1
edge|Stockholm|Berlin|3'
south='side|Milan|Rome
edge|Rome|Berlin|2.5
edge|Milan|Lyon|1.5'

prints $'value|1\nside|d\nedge|d|c|1' cuttree mincut - --stats stats.json <<<$'a b 2\nb c 2\nc a 2\nc d 1'
gives_json '[.build_seconds >= 0, .arc_scans >= 0]' '[true,true]' cat stats.json
gives_json '[.value, ([.crossing_edges[][2]] | add)]' '[4,4]' cuttree mincut network.txt --json
prints "value|4"$'\n'"$north" cuttree mincut network.txt --balance size
gives_json '[.conductance == 4 / 37, .side]' '[true,["Oslo","Bergen","Stockholm"]]' \
  cuttree mincut network.txt --balance conductance --json
prints "value|4"$'\n'"$south" cuttree mincut network.txt --vertex-weights - <<<$'Rome 2\nOslo 1.5\nParis 10'
refuses 1 'standard input, line 2: "Rome" has a weight already' \
  cuttree mincut network.txt --vertex-weights - <<<$'Rome 2\nRome 1'
refuses 1 'standard input, line 1: *-2' cuttree mincut network.txt --vertex-weights - <<<'Rome -2'
refuses 1 'span over 18 digits' cuttree mincut network.txt --vertex-weights - <<<$'Rome 1e10\nOslo 1e-10'
refuses 1 'two vertices' cuttree mincut - <<<'a a'

gives_json '[.value, .cut_count, ([.cuts[].side] | sort)]' '[4,2,[["Milan","Rome"],["Oslo","Bergen","Stockholm"]]]' \
  cuttree mincut network.txt --all --json
prints $'value|1\ncut_count|1\ncut_count_exact|true\n\nside|c\nedge|c|b|1' cuttree mincut - --all <<<$'a b 2\nb c 1'
seq 0 59 | awk '{ print $1, ($1 + 1) % 60 }' >cycle.txt
gives_json '[.cut_count, ([.cuts[].crossing_edges | map(sort_by(tostring)) | sort] | unique | length)]' '[1770,1770]' \
  cuttree mincut cycle.txt --all --json
gives_json '[.cut_count, (.cuts | length)]' '[1770,3]' cuttree mincut cycle.txt --all --limit 3 --json
# Over 8 MiB, so that the result waits in a temporary file.
seq 0 59 | awk '{ printf "v%0400d v%0400d\n", $1, ($1 + 1) % 60 }' >long.txt
cuttree mincut -q long.txt --all -o long.json
prints long.json find long.json -size +8M
cuttree mincut -q long.txt --all --json | cmp - long.json
if is_posix; then
  refuses 1 'temporary file: File too large' bash -c 'ulimit -f 1; cuttree mincut -q long.txt --all -o long.json'
fi
prints long.json find long.json -size +8M
seq 70 | awk '{ print "a" $1, "b" $1 }' >apart.txt
refuses 1 '--limit' cuttree mincut apart.txt --all
gives_json '[.value, .cut_count_exact, [.cuts[].crossing_edges]]' '[0,false,[[],[]]]' \
  cuttree mincut apart.txt --all --limit 2 --json
gives_json '[.conductance, .crossing_edges]' '[0,[]]' cuttree mincut apart.txt --balance conductance --json

gives_json '[.value, .cut_count, .nodes, (.tree_edges | length), .cycles]' \
  '[4,2,[["Oslo","Bergen","Stockholm"],["Berlin","Paris","Lyon"],["Milan","Rome"]],2,[]]' \
  cuttree cactus network.txt --json --stats stats.json
gives_json '[.build_seconds >= 0, .arc_scans >= 0]' '[true,true]' cat stats.json
cuttree cactus -q network.txt -o cactus.json
cuttree cactus -q network.txt --no-heavy-edge --edge-selection random --json | cmp - cactus.json
cuttree cactus -q network.txt | cmp - <(cuttree convert cactus.json --to summary)
for format in json graphml dot; do
  cuttree cactus -q network.txt -o "by_name.$format"
  cuttree convert - --to "$format" <cactus.json | cmp - "by_name.$format"
done
gzip -c cactus.json | cuttree convert - --json | cmp - cactus.json
refuses 2 'a cactus has no format "csv"' cuttree cactus network.txt -o cactus.csv

prints true cuttree separates cactus.json Oslo Paris
prints '{"separated": false}' cuttree separates cactus.json Oslo Bergen --json
refuses 1 '"Atlantis"' cuttree separates cactus.json Oslo Atlantis
refuses 1 network.txt cuttree separates network.txt Oslo Paris
