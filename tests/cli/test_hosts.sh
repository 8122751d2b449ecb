#!/usr/bin/env bash
# The program among others: closed pipes, named pipes and the folder for temporary files.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

cuttree generate ba:20000:1 -o large.txt
cuttree build -q large.txt -o large.tree

# A reader that has seen enough ends the program as it ends other tools, unless the caller ignores SIGPIPE.
into_head() { env "$1=PIPE" cuttree "${@:2}" | head -c 1; }
for command in 'build -q large.txt' 'convert large.tree --to json' 'dendrogram large.tree' 'generate ba:20000:2'; do
  read -ra words <<<"$command"
  says 141 '' into_head --default-signal "${words[@]}"
  [[ ! -s $scratch/messages ]] || complain "Expected no message"
done
if is_posix; then says 1 'standard output: Broken pipe' into_head --ignore-signal dendrogram large.tree; fi
says 1 'absent.txt*No such file' into_head --default-signal build absent.txt

seq 0 59 | awk '{ printf "v%0400d v%0400d\n", $1, ($1 + 1) % 60 }' >long.txt
refuses 1 'temporary file: No such file*TMPDIR*"absent"' env TMPDIR=absent cuttree mincut -q long.txt --all -o long.json
refuses 1 'temporary file*No such file*TMPDIR*"absent"' env TMPDIR=absent cuttree convert large.tree -o large.svg
mkdir spare
is_silent env TMPDIR=spare cuttree build -q network.txt -o network.svg
prints '' ls -A spare

is_posix || exit 0

# Each of these is refused before the graph is read, which would fail too.
ln -s absent/tree dangling
refuses 1 'cannot write "dangling": No such file' cuttree build absent.txt -o dangling
refuses 1 'cannot write "large.txt/tree": Not a directory' cuttree build absent.txt -o large.txt/tree
refuses 1 'cannot write*too long' cuttree build absent.txt -o "$(printf 'n%.0s' {1..300})"
refuses 1 'cannot write "/proc/version"' cuttree build absent.txt -o /proc/version
refuses 1 'standard output: Bad file descriptor' sh -c 'cuttree build absent.txt 1</dev/null'

# The check leaves a named pipe alone, or its reader would meet the end too soon.
mkfifo pipe
cat pipe >piped.tree &
cuttree build -q large.txt -o pipe
wait $!
cmp piped.tree large.tree
