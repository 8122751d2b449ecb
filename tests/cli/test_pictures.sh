#!/usr/bin/env bash
# Pictures, through Graphviz.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

is_silent cuttree build -q network.txt -o 'a; b.svg'
prints 8 grep -c 'class="node"' 'a; b.svg'
cuttree cactus -q network.txt -o cactus.png
prints image/png file --brief --mime-type cactus.png
cuttree build -q network.txt --to pdf >tree.pdf
prints application/pdf file --brief --mime-type tree.pdf
prints 1 grep -c 'a terminal cannot show png' <(on_terminal 'cuttree build network.txt --to png' || true)

seq 2 200 | awk '{ print int($1 / 2), $1 }' | cuttree build -q - -o large.tree
# The cactus of a star spreads round its centre, not along one row.
seq 40 | sed 's/^/0 /' | cuttree cactus -q - --to svg >star.svg
read -r width height < <(sed -n 's/^<svg width="\([0-9]*\)pt" height="\([0-9]*\)pt".*/\1 \2/p' star.svg)
says 0 '' test "$width" -lt $((2 * height))
says 0 'note: the picture folds 200 nodes' cuttree convert large.tree -o large.svg
(($(grep -c 'class="node"' large.svg) <= 150))
is_silent cuttree convert large.tree -o large.svg --draw-limit 10
(($(grep -c 'class="node"' large.svg) <= 10))

echo old >kept.svg
refuses 1 "cannot run Graphviz's 'dot'*--to dot" env PATH="$build/emulated:$build/bin" cuttree build network.txt -o kept.svg
mkdir broken
cat >broken/dot <<'END'
#!/bin/sh
[ "$1" = -V ] && exit
echo half a picture
echo no fonts >&2
exit 3
END
chmod +x broken/dot
refuses 1 "'dot' failed: no fonts" env PATH="$PWD/broken:$PATH" cuttree build network.txt -o kept.svg
prints old cat kept.svg
