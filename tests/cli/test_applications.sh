#!/usr/bin/env bash
# components, dendrogram, distribution, matrix, kcut, oddcut and clusters.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

printf 'a b 3\nb c 0.5\nc d 2\n' >path.txt
cuttree build -q path.txt -o path.tree
cuttree build -q network.txt -o network.tree
regions='[["Oslo","Bergen","Stockholm"],["Berlin","Paris","Lyon"],["Milan","Rome"]]'

prints $'vertex|component\na|0\nb|0\nc|1\nd|2' cuttree components path.txt -k 2.01
prints $'vertex|component\na|0\nb|0\nc|1\nd|1' cuttree components --tree path.tree --connectivity 2
gives_json '[.count, .components]' "[3,$regions]" cuttree components network.txt -k 5 --json
prints '' cuttree components --tree network.tree -k 5 -o components.json
gives_json '.components | map(sort) | sort' "$(jq -c 'map(sort) | sort' <<<"$regions")" cat components.json

prints 'cluster|left|right|value|left_label|right_label
4|0|1|3|a|b
5|2|3|2|c|d
6|4|5|0.5||' cuttree dendrogram path.tree
prints '{"labels": ["a", "b", "c", "d"], "merges": [[0, 1, 3], [2, 3, 2], [4, 5, 0.5]]}' \
  cuttree dendrogram path.tree --json

prints $'value|pairs\n0.5|4\n2|1\n3|1' cuttree distribution path.tree
prints '{"distribution": [[0.5, 4], [2, 1], [3, 1]]}' cuttree distribution path.tree --json

prints $'vertex|a|b|c|d\na|0|3|0.5|0.5\nb|3|0|0.5|0.5\nc|0.5|0.5|0|2\nd|0.5|0.5|2|0' cuttree matrix path.tree
prints '{"labels": ["d", "c"], "values": [[0, 2], [2, 0]]}' cuttree matrix path.tree d --vertices - --json <<<c
refuses 1 'names no vertex' cuttree matrix path.tree --vertices /dev/null
refuses 1 '"e"' cuttree matrix path.tree a e

three_parts=$'value|2.5\npart|a|b\npart|c\npart|d\nedge|b|c|0.5\nedge|c|d|2'
prints "$three_parts" cuttree kcut path.txt -k 3
prints "$three_parts" cuttree kcut path.txt --parts 3 --tree path.tree
gives_json '[.value, .parts]' "[8,$regions]" cuttree kcut network.txt -k 3 --json
refuses 1 'k*4' cuttree kcut path.txt -k 5

gives_json '[.value, ([.side, .other_side] | sort)]' '[2,[["a","b","c"],["d"]]]' cuttree oddcut path.tree --json
gives_json .value 3 cuttree oddcut path.tree a b --json
gives_json .value 0.5 cuttree oddcut path.tree --terminals - --json <<<$'a\nd'
refuses 1 even cuttree oddcut path.tree a b c

prints $'vertex|cluster\na|0\nb|0\nc|1\nd|1' cuttree clusters path.txt --alpha 1
gives_json .count 1 cuttree clusters path.txt --alpha 0.01 --json
gives_json .clusters '[["a"],["b"],["c"],["d"]]' cuttree clusters path.txt --alpha 100 --json

cuttree build -q - -o single.tree <<<'a a'
prints 'cluster|left|right|value|left_label|right_label' cuttree dendrogram single.tree
prints 'value|pairs' cuttree distribution single.tree
prints $'vertex|a\na|0' cuttree matrix single.tree
