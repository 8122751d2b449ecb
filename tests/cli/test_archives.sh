#!/usr/bin/env bash
# A packed graph is refused with a pipe, which gives the tree of the plain file.
# shellcheck source=check.sh
source "$(dirname "$0")/check.sh"

tree=$(cuttree build -q network.txt)
# follows_advice FILE [MEMBER]: runs the pipe that the refusal gives, with any stand-ins filled in.
follows_advice() {
  refuses 1 'pipe: * | cuttree build -' cuttree build "./$1"
  local advice
  advice=$(sed "s/.*pipe: //; s/FILE/\"\$1\"/; s/MEMBER/\"\$2\"/" "$scratch/messages")
  prints "$tree" bash -o pipefail -c "$advice" advice "./$1" "${2:-}"
}

xz -k network.txt
bzip2 -k network.txt
zstd -q network.txt
echo 'x y 1' >other.txt
zip -q two.zip network.txt other.txt
tar -cf two.tar network.txt other.txt
gzip -k two.tar
for file in network.txt.{xz,bz2,zst} two.{zip,tar,tar.gz}; do follows_advice "$file"; done

mkdir folder
cp network.txt folder
zip -qr folder.zip folder
tar -cJf folder.tar.xz folder
follows_advice folder.zip folder/network.txt
follows_advice folder.tar.xz folder/network.txt

for name in 'two words; & more' "it's" '-x' 'Zoë (1)'; do
  cp network.txt.xz "./$name"
  follows_advice "$name"
done

gzip -k network.txt.xz
refuses 1 'xz data within gzip data; unpack it first' cuttree build network.txt.xz.gz
