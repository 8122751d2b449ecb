#!/usr/bin/env bash
# Small files that are easy to misread. With no flag, each gives the graph in expected.tsv, whose weight_sum is that of
# its cut tree, or else an error or a warning that matches or_message.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"
samples=$project/tests/data/reading

row_count=0
while IFS=$'\t' read -r -u 3 file what vertices edges weight_sum pattern; do
  row_count=$((row_count + 1))
  # Messages hold the file's name, which must not be what matches.
  copy=input.${file##*.}
  cp "$samples/$file" "$copy"
  capture cuttree info --json "$copy"
  if [[ $pattern != - ]] && grep -Eq "^cuttree: (error|warning): .*($pattern)" "$scratch/messages"; then continue; fi
  found=refused
  if ((status == 0)); then
    found=$(jq -j '.vertices, " ", .edges, " "' "$scratch/output")
    found+=$(cuttree build -q "$copy" --to json 2>/dev/null | jq -j '[.edges[].weight] | add')
  fi
  [[ $found == "$vertices $edges $weight_sum" ]] ||
    complain "$file ($what): expected $vertices $edges $weight_sum or a message with $pattern, and got $found"
done 3< <(tail -n +2 "$samples/expected.tsv")
((row_count >= 39))

cuttree build -q "$samples/pairs-graph.csv" -o pairs.tree
for file in "$samples"/pairs-*; do
  [[ $file != */pairs-graph.csv ]] || continue
  gives_json .values '[3.75]' cuttree query pairs.tree --pairs "$file" --json
done
