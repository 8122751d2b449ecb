#!/usr/bin/env bash
# What the program does in ways of its own on Windows: words and names outside the code page, and running Graphviz.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

mkdir '木 🌳'
printf 'Zürich 東京 2\n東京 Αθήνα 3\n' >'木 🌳/Γ.txt'
echo 'Zürich Αθήνα' >'木 🌳/пары'
cuttree build -q '木 🌳\Γ.txt' -o '木 🌳/Δ.tree'
prints 3 cuttree query '木 🌳/Δ.tree' 東京 Αθήνα
prints 2 cuttree query '木 🌳/Δ.tree' --pairs '木 🌳/пары'
refuses 1 '木/Δ*No such file' cuttree build network.txt -o 木/Δ
refuses 2 'would replace the input' cuttree build network.txt -o NETWORK.TXT
is_silent cuttree build -q network.txt -o NUL

TMPDIR='木 🌳' cuttree convert '木 🌳/Δ.tree' -o tree.svg
prints $'drawn with -Tsvg\r' head -n 1 tree.svg
says 0 '' grep -q Αθήνα tree.svg
prints 3 sh -c 'ls -A "木 🌳" | wc -l'
refuses 1 "'dot' failed: asked to fail" cuttree build - -o tree.svg <<<'fail b'
says 0 '' grep -q Αθήνα tree.svg

# The DLL exports the header's functions alone, and needs no DLL of the compiler's.
x86_64-w64-mingw32-objdump -p "$build/bin/libcuttree.dll" >facts
prints "$(grep -oP '^CUTTREE_API .*?\Kcuttree_\w+(?=\()' "$project/include/cuttree.h" | sort)" \
  sed -n '/^\[Ordinal\/Name Pointer\] Table/,/^$/s/^\t\[ *[0-9]*\] //p' facts
prints '' sh -c '! grep -i "DLL Name: lib" facts'
