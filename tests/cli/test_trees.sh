#!/usr/bin/env bash
# build, query, cut, verify, info, convert and generate.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

prints '' cuttree build network.txt -o network.tree --stats stats.json
gives_json '[.build_seconds >= 0, .arc_scans > 0]' '[true,true]' cat stats.json
cuttree build -q network.txt | cmp - network.tree
gzip <network.txt | cuttree build -q - -o - --threads 2 | cmp - network.tree
for strategy in auto gus gh hybrid cn; do
  cuttree build -q network.txt --strategy "$strategy" -o other.tree
  prints 'The tree is a cut tree of the graph.' cuttree verify network.txt other.tree
done

prints 11.5 cuttree query network.tree Oslo Stockholm
prints 4 cuttree query - Oslo Rome <network.tree
prints '{"value": 15.5}' cuttree query network.tree Berlin Paris --json
printf '\xef\xbb\xbf# pairs\r\nOslo  Rome\r\n\r\nOslo\tBergen\n Berlin , Paris\r"Milan" "Rome"' >pairs.txt
prints $'4\n8.5\n15.5\n11.5' cuttree query network.tree --pairs pairs.txt
prints '{"values": [4, 8.5, 15.5, 11.5]}' cuttree query network.tree --pairs - --json <pairs.txt
prints '' cuttree query network.tree --pairs /dev/null
refuses 1 '"Atlantis"' cuttree query network.tree Oslo Atlantis
refuses 1 'two different vertices, but both are "Oslo"' cuttree query network.tree Oslo Oslo
refuses 1 'standard input, line 3: *"Atlantis"' cuttree query network.tree --pairs - <<<$'Oslo Rome\n\nOslo Atlantis'
refuses 1 'standard input, line 1: expected two labels' cuttree query network.tree --pairs - <<<'Oslo Rome Paris'
refuses 1 'standard input, line 1: a quote is not closed' cuttree query network.tree --pairs - <<<'"Oslo Rome'
iconv -t UTF-16 <<<$'from;to\nOslo;Rome' >wide.csv
prints 4 cuttree query network.tree --pairs wide.csv
says 0 'warning: standard input, line 1: column 3 is not used' cuttree query network.tree --pairs - <<<'Oslo,Rome,x'
refuses 1 'cannot read absent: No such file' cuttree query network.tree --pairs absent
prints 4 cuttree query network.txt Oslo Rome
prints $'4\n8.5\n15.5\n11.5' cuttree query - --pairs pairs.txt <network.txt
prints $'vertex|Oslo|Rome\nOslo|0|4\nRome|4|0' cuttree matrix network.txt Oslo Rome
prints 1 cuttree query - a c --unweighted <<<$'a b 5\nb c 7'
says 0 'warning: added up 1 repeated edge' cuttree query - a b <<<$'a b 5\na b 7'
refuses 1 'standard input, line 2: the weight "x"' cuttree query - a b <<<$'a b 5\nb c x'
head -n -1 network.tree >short.tree
refuses 1 short.tree cuttree query short.tree Oslo Bergen

cut='value|11.5
side|Oslo|Bergen
other_side|Stockholm|Berlin|Paris|Lyon|Milan|Rome
edge|Oslo|Stockholm|8
edge|Oslo|Paris|1
edge|Bergen|Stockholm|2.5'
prints "$cut" cuttree cut network.txt Oslo Stockholm --stats stats.json
gives_json '[.build_seconds >= 0, .arc_scans > 0]' '[true,true]' cat stats.json
prints "$cut" cuttree cut network.txt Oslo Stockholm --tree network.tree
# The same graph in another order numbers its vertices differently from the tree.
grep '^[A-Z]' network.txt | tac >reversed.txt
gives_json '[.value, (.side | sort), (.other_side | length), (.crossing_edges | sort)]' \
  '[11.5,["Bergen","Oslo"],6,[["Bergen","Stockholm",2.5],["Oslo","Paris",1],["Oslo","Stockholm",8]]]' \
  cuttree cut reversed.txt Oslo Stockholm --tree network.tree --json
sed 's/Oslo Paris 1/Oslo Paris 2/' network.txt >changed.txt
refuses 1 'gives 11.5 for a cut that weighs 12.5' cuttree cut changed.txt Oslo Stockholm --tree network.tree
cuttree build -q network.txt --strategy gus --flow-equivalent -o values.tree
prints 11.5 cuttree query values.tree Oslo Stockholm
refuses 1 flow-equivalent cuttree cut network.txt Oslo Stockholm --tree values.tree

says 1 'cuttree: error: *11.5' cuttree verify changed.txt network.tree
prints 'The tree is not a cut tree of the graph.' sh -c '! cuttree verify changed.txt network.tree'
gives_json '[.is_cut_tree, (.reason | length > 0)]' '[false,true]' \
  sh -c '! cuttree verify --json - network.tree' <<<'a b'
prints '{"is_cut_tree": true}' cuttree verify reversed.txt network.tree --json

printf 'a b 1\nb c 2\nb c 3\nc c 4\n' >repeats.txt
gives_json '[.vertices, .edges, .self_loops, (.warnings | length)]' '[3,2,1,1]' cuttree info repeats.txt --json
prints $'vertices|8\nedges|11' grep -E '^(vertices|edges)\s' <(cuttree info -q network.txt)
says 0 'cuttree: warning: *--duplicates' cuttree build repeats.txt --quiet
says 0 'cuttree: note: *capacity' cuttree build network.txt
is_silent cuttree build network.txt -q
gives_json .value 3 cuttree cut repeats.txt b c --duplicates max --json
gives_json .value 2 cuttree cut network.txt Oslo Bergen --unweighted --json
gives_json .value 9 cuttree cut - a b --weight-column cost --json <<<$'from,to,weight,cost\na,b,1,9'

# Weights stay exact past what a double holds.
prints $'value|9007199254740993\nside|a\nother_side|b\nedge|a|b|9007199254740993' \
  cuttree cut - a b <<<'a b 9007199254740993'
prints '{"value": 0.3}' cuttree query <(cuttree build -q - <<<$'a b 0.1\na c 0.2\nc b 5') a b --json

for format in tree csv json graphml dot newick; do
  cuttree build -q network.txt -o "by_name.$format"
  cuttree convert network.tree --to "$format" | cmp - "by_name.$format"
done
prints 6 sh -c 'cksum by_name.* | cut -d " " -f 1 | sort -u | wc -l'
for name in upper.CSV:csv short.nwk:newick short.gv:dot other.tsv:tree csv:tree; do
  cuttree convert - -o "${name%:*}" <network.tree
  cmp "${name%:*}" "by_name.${name#*:}"
done
cuttree convert network.tree --to tree -o misnamed.csv
cmp misnamed.csv network.tree
refuses 2 'a tree has no format "summary"' cuttree convert network.tree --to summary
refuses 1 'network.txt, line 2: this is no tree file' cuttree convert network.txt
cuttree convert by_name.json | cmp - network.tree
cuttree convert by_name.csv --to csv | cmp - by_name.csv
head -n 9 by_name.json >short.json
refuses 1 'short.json, line 9: the file is truncated' cuttree convert short.json
gzip -c network.tree | cuttree convert - | cmp - network.tree
cuttree build -q network.txt --json | cmp - by_name.json
cuttree convert network.tree --to csv -o misnamed.xls
cmp misnamed.xls by_name.csv

cuttree generate ba:50:2 --seed 7 -o first.txt
cuttree generate ba:50:2 --seed 7 | cmp - first.txt
prints '' sh -c '! cuttree generate ba:50:2 --seed 8 | cmp -s - first.txt'
gives_json .vertices 50 cuttree info first.txt --json
refuses 2 '"unknown' cuttree generate unknown:3
refuses 2 'ba:5:9' cuttree generate ba:5:9
