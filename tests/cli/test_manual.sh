#!/usr/bin/env bash
# Runs the console blocks of docs/cli.md, and compares all that they print.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

fence='```'
sed -n "/^${fence}console/,/^$fence\$/{/^$fence/d;p}" "$project/docs/cli.md" >"$scratch/expected"
(($(grep -c '^\$ ' "$scratch/expected") >= 15))
sed -n 's/^\$ //p' "$scratch/expected" | while read -r line; do
  echo "\$ $line"
  bash -o pipefail -c "$line" </dev/null 2>&1 || echo "exit status $?"
done >"$scratch/shown"
diff "$scratch/expected" "$scratch/shown"
