#!/usr/bin/env bash
# Help, wrong usage and shell completion.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

prints 1 grep -cE '^cuttree [0-9]+\.[0-9]+\.[0-9]+$' <(cuttree --version)
cuttree --help >help.txt
mapfile -t commands < <(sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\).*/\1/p' help.txt)
prints 17 echo "${#commands[@]}"
for command in "${commands[@]}"; do
  cuttree "$command" --help >>help.txt
  cuttree help "$command" | cmp - <(cuttree "$command" -h)
  refuses 2 "(see 'cuttree $command --help')" cuttree "$command"
done

# Every example of the help runs, and every option of the library has a flag.
echo 'Oslo Rome' >pairs.txt
while read -r example; do
  says 0 '' bash -o pipefail -c "$example" </dev/null
done < <(sed -n '/^Examples:/,/^$/s/^  cuttree/cuttree/p' help.txt)
if [[ -x $build/cli/cuttree_manual ]]; then # a cross build has none
  "$build/cli/cuttree_manual" options options.md
  prints '' diff options.md "$project/docs/options.md" # if not, build the target update_options_page
fi
while read -r flag; do
  says 0 '' grep -qE -e "^  $flag( |\$)" help.txt
done < <(grep '^| `' "$project/docs/options.md" | cut -d '|' -f 3 | grep -oE -e '--[a-z][a-z0-9-]*')

refuses 2 'a command is missing' cuttree
refuses 2 'there is no command "biuld"' cuttree biuld network.txt
refuses 2 'run: cuttree build network.txt' cuttree network.txt
refuses 2 'a command must come first, before "--threads"' cuttree --threads 2 build network.txt
refuses 2 'build has no flag "--fast"' cuttree build network.txt --fast
refuses 2 'query has no flag "--strategy"' cuttree query network.tree Oslo Rome --strategy gus
refuses 2 '"more" is one word too many' cuttree build network.txt more
refuses 2 '--output needs a value' cuttree build network.txt -o
refuses 2 '--output needs a value before "--json"' cuttree info network.txt -o --json
refuses 2 '--output needs a value' cuttree build network.txt -o ''
refuses 2 '--strategy takes auto|gus|gh|hybrid|cn, not "best"' cuttree build network.txt --strategy best
refuses 2 '--threads takes an integer*not "-1"' cuttree build network.txt --threads=-1
refuses 2 '--to takes tree|*not "csv|json"' cuttree build network.txt --to 'csv|json'
refuses 2 '--json takes no value' cuttree info network.txt --json=false
refuses 2 'info has no flag "-x"' cuttree info network.txt -qx
prints '' cuttree build -qoglued.tree --to=newick --to tree network.txt
prints 4 cuttree query -- glued.tree Oslo Rome
refuses 2 '"-q" is one word too many' cuttree build -- network.txt -q
refuses 2 '--json does not go with --to' cuttree cactus network.txt --json --to dot
refuses 2 'either U V or --pairs' cuttree query network.tree Oslo
refuses 2 'either U V or --pairs' cuttree query network.tree Oslo Rome --pairs pairs.txt
refuses 2 '--stats does not go with --tree' cuttree cut network.txt Oslo Rome --tree network.tree --stats stats.json
refuses 2 '--balance takes size|conductance' cuttree mincut network.txt --balance weight
refuses 2 '--all does not go with --balance' cuttree mincut network.txt --all --balance size
refuses 2 '--vertex-weights does not go' cuttree mincut network.txt --balance conductance --vertex-weights pairs.txt
refuses 2 '--limit needs --all' cuttree mincut network.txt --limit 3
refuses 2 '--limit takes an integer from 1*not "0"' cuttree mincut network.txt --all --limit 0
refuses 2 'either GRAPH or --tree' cuttree components network.txt --tree network.tree -k 2
refuses 2 '--connectivity is required' cuttree components network.txt
refuses 2 '--alpha: *"much"' cuttree clusters network.txt --alpha much
refuses 2 '--parts takes an integer*not "2.5"' cuttree kcut network.txt -k 2.5
refuses 2 'pipe it through gzip' cuttree build network.txt -o tree.gz
refuses 2 'matrix cannot write the format "png"' cuttree matrix network.tree -o matrix.png
refuses 2 'build cannot write the format "xlsx"' cuttree build network.txt -o tree.XLSX
refuses 2 'flow_equivalent needs the strategy gus' cuttree build -q network.txt --flow-equivalent
refuses 2 'generate cannot write the format "csv"' cuttree generate ba:10:2 -o graph.csv
refuses 2 'only one file can be standard input' cuttree verify - - <network.txt

# shellcheck source=../../cli/completion.bash
source "$project/cli/completion.bash"
complete_words() {
  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
  _cuttree
  echo "[${COMPREPLY[*]}]"
}
prints '[dendrogram distribution]' complete_words cuttree d
prints '[build --help --version]' complete_words cuttree-mpi ''
prints '[--strategy]' complete_words cuttree build network.txt --stra
prints '[gus gh]' complete_words cuttree-mpi build network.txt --strategy g
prints '[]' complete_words cuttree build --output ''
