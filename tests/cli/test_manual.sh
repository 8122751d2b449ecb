#!/usr/bin/env bash
# Runs the console blocks of the manual's pages, and compares all that they print.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

fence='```'
for page in cli trees applications cactus; do
  mkdir "$scratch/$page"
  cd "$scratch/$page"
  cp "$project/docs/examples/network.txt" .
  sed -n "/^${fence}console/,/^$fence\$/{/^$fence/d;p}" "$project/docs/$page.md" >../expected
  grep -q '^\$ cuttree' ../expected
  sed -n 's/^\$ //p' ../expected | while read -r line; do
    echo "\$ $line"
    bash -o pipefail -c "$line" </dev/null 2>&1 || echo "exit status $?"
  done >../shown
  diff --unified --label "docs/$page.md" --label 'what it prints' ../expected ../shown
done
