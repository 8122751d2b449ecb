#!/usr/bin/env bash
# Bad input, failed writes and Ctrl-C: each is reported, and no file is harmed.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

cuttree generate ba:3000:2 -o large.txt
cuttree build -q large.txt -o large.tree
mkdir kept
echo old >kept/file
is_kept() { prints $'file\nold' sh -c 'ls -A kept && cat kept/file'; }

printf 'a b 1\nb c 2\nc d -3\n' >negative.txt
refuses 1 'negative.txt*3*negative' cuttree build negative.txt -o kept/file
refuses 1 'absent.txt*No such file' cuttree build absent.txt -o kept/file
refuses 1 'kept*Is a directory' cuttree build kept -o kept/file
refuses 1 'no vert' cuttree build /dev/null -o kept/file
if is_posix; then
  refuses 1 'File too large' bash -c 'ulimit -f 1; cuttree build -q large.txt -o kept/file'
  refuses 1 'File too large' bash -c 'ulimit -f 1; cuttree components -q large.txt -k 2 -o kept/file'
fi
is_kept

# These come before the graph is read.
refuses 1 'cannot write "absent/tree": No such file' cuttree build negative.txt -o absent/tree
refuses 1 'cannot write "kept": Is a directory' cuttree build negative.txt --stats kept
ln -s network.txt link.txt
refuses 2 '--output would replace the input "network.txt"' cuttree build network.txt -o link.txt
refuses 2 '--stats would replace the input "network.txt"' cuttree build network.txt --stats network.txt
refuses 2 'name the same file' cuttree build network.txt -o kept/file --stats ./kept/file
cmp network.txt "$project/docs/examples/network.txt"

for command in --version --help 'build network.txt' 'query large.tree 0 1' 'info network.txt --json' \
  'verify large.txt large.tree' 'cactus network.txt' 'generate ba:10:2' 'convert large.tree --to svg --draw-limit 5'; do
  refuses 1 'No space left' sh -c "cuttree $command >/dev/full"
done
refuses 1 'No space left' cuttree build network.txt -o other.tree --stats /dev/full

is_posix || exit 0
refuses 1 'Bad file descriptor' sh -c 'cuttree query large.tree 0 1 >&-'

# interrupt SIGNAL: sends it once the program has taken in more than a pipe holds, and so has its handlers.
interrupt() {
  mkfifo pipe
  env --default-signal="$1" cuttree build pipe -o kept/file &
  local program=$!
  {
    seq 100000 | sed 's/^/0 /'
    kill -s "$1" "$program"
    yes '0 1' 2>/dev/null | head -n 1000000 2>/dev/null || true
  } >pipe
  rm pipe
  wait "$program"
}
says 130 'cuttree: error: interrupted' interrupt INT
says 143 'cuttree: error: interrupted' interrupt TERM
is_kept

# The bar shows on a terminal alone, and is wiped. The input trickles in, so that reading takes long on any machine.
cat >trickle <<'END'
#!/bin/sh
for i in 1 2 3 4 5 6 7 8; do
  seq -f "$i v%g" 30000
  sleep 0.1
done
END
chmod +x trickle
show_bar() {
  on_terminal "bash -c 'cuttree info <(./trickle) -o info.txt $1'" | grep -ac $'\rReading the graph \[.*\r\e\[K'
}
prints 1 show_bar ''
says 1 '' show_bar --quiet
prints '' sh -c '! grep -a Reading' < <(cuttree info <(./trickle) 2>&1)
