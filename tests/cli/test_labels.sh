#!/usr/bin/env bash
# Labels stay text: as operands, in lists, in JSON, in tables, in pictures and on a terminal.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

labels=('New York' '[a,b]' '-x' '-7' '--' 'build' '#1' 'say "hi"' $'tab\there' $'two\nlines' 'back\slash' 'Zürich 🌍'
  '<b>&amp;x' $'\e[31mred\xc2\x9b')
{
  echo source,target,weight
  for index in "${!labels[@]}"; do printf 'hub,"%s",%d\n' "${labels[index]//\"/\"\"}" $((index + 1)); done
} >star.csv
cuttree build -q star.csv -o star.tree

for index in "${!labels[@]}"; do
  prints $((index + 1)) cuttree query star.tree -- hub "${labels[index]}"
done
prints 4 cuttree query star.tree -7 hub
gives_json .labels "$(printf '%s;;' "${labels[@]}" | jq -Rsc 'split(";;")[:-1]')" \
  cuttree matrix --json star.tree -- "${labels[@]}"
prints 'vertex|New York|"#1"|"say ""hi"""|"tab|here"
New York|0|1|1|1
"#1"|1|0|7|7
"say ""hi"""|1|7|0|8
"tab|here"|1|7|8|0' cuttree matrix star.tree 'New York' '#1' 'say "hi"' $'tab\there'

prints $'1\n1\n7\n9\n2' cuttree query star.tree --pairs - <<<$'New York\thub\nhub,New York\n"#1" "say ""hi"""
"two\nlines","tab\there"\n[a,b]\thub'
gives_json .labels '["New York","[a,b]"]' cuttree matrix star.tree --vertices - --json <<<$'New York\n[a,b]'

cuttree components -q - -k 1 -o table.csv <<<$'from\tto\n=1+1\t-7\n-7\ta,b\na,b\tq"'
prints $'vertex,component\n"\'=1+1",0\n-7,0\n"a,b",0\n"q""",0' cat table.csv

refuses 2 'u001b?2J' cuttree $'\e[2J'

is_posix || exit 0
for command in 'convert star.tree' 'matrix star.tree' 'matrix star.tree --json' 'cactus -q star.csv --to dot'; do
  prints '' sh -c '! grep -aP "[\x1b\x9b]"' < <(on_terminal "cuttree $command")
done
prints 1 grep -cF '\u001b[31mred\u009b' <(on_terminal 'cuttree convert star.tree')

cuttree convert star.tree -o star.svg
prints 1 grep -cF '>&lt;b&gt;&amp;amp;x<' star.svg
