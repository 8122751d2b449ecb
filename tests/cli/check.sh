# shellcheck shell=bash
# Sourced by each test, whose argument is the build folder. The test then runs in an empty folder with network.txt.
set -euo pipefail
build=$(cd "$1" && pwd)
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export PATH=$build/emulated:$build/bin:$PATH LC_ALL=C.UTF-8 OMP_WAIT_POLICY=passive
scratch=$(mktemp -d)
failures=0
trap 'status=$?; rm -r "$scratch"; exit $((status || failures))' EXIT
trap 'echo "FAILED at ${BASH_SOURCE[0]##*/}:$LINENO: $BASH_COMMAND" >&2' ERR
mkdir "$scratch/work"
cd "$scratch/work"
cp "$project/docs/examples/network.txt" .

# Not under Wine, which has no Graphviz, and passes on neither signals, limits, named pipes nor a terminal as they are.
is_posix() { [[ ! -e $build/bin/cuttree.exe ]]; }

# Runs a command and keeps its status, its output and its messages.
capture() {
  command_line=$* status=0
  "$@" >"$scratch/output" 2>"$scratch/messages" || status=$?
}

complain() {
  failures=$((failures + 1))
  echo "FAILED at ${BASH_SOURCE[-1]##*/}:${BASH_LINENO[-2]}: $command_line"
  echo "$1"
  echo "It exited with $status and printed:"
  head -c 2000 "$scratch/output" "$scratch/messages"
} >&2

# prints LINES COMMAND...: it succeeds with exactly this output. A | in LINES stands for a tab.
prints() {
  capture "${@:2}"
  { ((status == 0)) && cmp -s "$scratch/output" <(printf '%s' "${1//|/$'\t'}${1:+$'\n'}"); } || complain "Expected: $1"
}

# gives_json FILTER TEXT COMMAND...: it succeeds with JSON of which jq makes this text.
gives_json() {
  capture "${@:3}"
  { ((status == 0)) && [[ $(jq -c "$1" "$scratch/output") == "$2" ]]; } || complain "Expected $1 to be $2"
}

# says STATUS PATTERN COMMAND...: it ends with this status, and its messages hold the glob pattern.
says() {
  capture "${@:3}"
  { ((status == $1)) && [[ $(<"$scratch/messages") == *$2* ]]; } || complain "Expected status $1 and the message: $2"
}

# refuses STATUS PATTERN COMMAND...: as says, for an error and no output.
refuses() {
  says "$1" "cuttree: error: *$2" "${@:3}"
  [[ ! -s $scratch/output ]] || complain "Expected no output"
}

is_silent() {
  capture "$@"
  { ((status == 0)) && [[ ! -s $scratch/messages ]]; } || complain "Expected no message"
}

# on_terminal COMMAND: what a terminal gets from both streams.
on_terminal() { TERM=xterm script --quiet --return --command "$1" /dev/null </dev/null | sed 's/\r$//'; }
