#!/usr/bin/env bash
# installed.sh CASE: one use of the copy that the case `setup` installed. CTest sets BUILD, SOURCE, LIBDIR and VERSION.
set -Eeuo pipefail
trap 'echo "FAILED at line $LINENO: $BASH_COMMAND" >&2' ERR
: "${BUILD:?}" "${SOURCE:?}" "${LIBDIR:?}" "${VERSION:?}"
record=$BUILD/tests/install/folder
[[ $1 != setup ]] || mktemp -d >"$record"
top=$(<"$record")
prefix=$top/moved
examples=$prefix/share/doc/cuttree/docs/examples
export PKG_CONFIG_PATH=$prefix/$LIBDIR/pkgconfig OMP_WAIT_POLICY=passive
unset LD_LIBRARY_PATH
cd "$(mktemp -d -p "$top")"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# gives_the_tree COMMAND...: the command, given a graph, saves the bytes that the program in the build folder saved.
gives_the_tree() {
  rm -f tree
  "$@" "$top/graph.txt" tree
  cmp "$top/expected.tree" tree
}

with_libraries() { LD_LIBRARY_PATH=$prefix/$LIBDIR "$@"; }

on_two_ranks() {
  mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo -n 2 "$@"
}

# compile COMPILER EXAMPLE PACKAGE [shared|static|wholly_static]: makes ./example. With static, only ours are archives.
compile() {
  local flags
  case ${4:-shared} in
    shared) read -ra flags <<<"$(pkg-config --cflags --libs "$3")" ;;
    static) read -ra flags <<<"$(pkg-config --static --cflags --libs "$3" | sed -E 's/-l(cuttree\w*)/-l:lib\1.a/g')" ;;
    wholly_static) read -ra flags <<<"-static $(pkg-config --static --cflags --libs "$3")" ;;
  esac
  "$1" "$examples/$2" "${flags[@]}" -o example
}

links() { [[ $(with_libraries ldd "$1") == *"$2"* ]]; }

links_no_mpi() {
  local file
  for file in "$@"; do
    links "$file" libc.so || fail "$file is not a linked file"
    if links "$file" libmpi; then fail "$file links MPI"; fi
  done
}

case_setup() {
  cmake --install "$BUILD" --prefix "$top/first"
  mv "$top/first" "$prefix"
  # Text labels, decimals, and values past 32 bits.
  "$BUILD/bin/cuttree" generate ba:400:3 |
    awk '!/^#/ { printf "é%s\tv%s\t%d000000000.25\nv%s\té%s\t0.1\n", $1, $2, NR % 9 + 1, $1, $1 }' |
    sort -u >"$top/graph.txt"
  "$BUILD/bin/cuttree" build "$top/graph.txt" -o "$top/expected.tree"
  "$BUILD/bin/cuttree" verify "$top/graph.txt" "$top/expected.tree"
}

case_cleanup() { rm -r "$top"; }

case_c() {
  [[ $(pkg-config --modversion cuttree) == "$VERSION" ]]
  compile cc build_tree.c cuttree
  links example libcuttree.so.1
  links_no_mpi example
  gives_the_tree with_libraries ./example
  [[ $(with_libraries ./example "$examples/network.txt" tree) == 'The minimum cut between Oslo and Rome is 4.' ]]

  compile cc build_tree.c cuttree wholly_static
  gives_the_tree ./example

  local flags
  read -ra flags < <(pkg-config --cflags --libs cuttree)
  sed -n '/^#include <cuttree.h>/,/^}/p' "$SOURCE/docs/c.md" >first.c
  cc -std=c99 -pedantic -Wall -Werror first.c "${flags[@]}" -o first
  grep -qxF "./first    # $(with_libraries ./first)" "$SOURCE/docs/c.md"
}

case_c_mpi() {
  compile cc build_tree_mpi.c cuttree-mpi
  gives_the_tree with_libraries on_two_ranks ./example
  compile cc build_tree_mpi.c cuttree-mpi static
  if links example libcuttree; then fail "the static program needs a shared library of ours"; fi
  gives_the_tree on_two_ranks ./example
}

# configure_consumer FOLDER LANGUAGES COMPONENTS
configure_consumer() {
  cmake -G Ninja -S "$SOURCE/tests/install/find_package" -B "$1" -DCMAKE_PREFIX_PATH="$prefix" -DEXAMPLES="$examples" \
    -DLANGUAGES="$2" -DCOMPONENTS="$3"
}

case_cmake() {
  configure_consumer c_only C ''
  cmake --build c_only --target with_cuttree
  gives_the_tree c_only/with_cuttree
  links_no_mpi c_only/with_cuttree
  if configure_consumer c_only C static 2>errors; then fail "the static library was offered without a C++ linker"; fi
  grep 'The component static needs the language CXX' errors

  configure_consumer static 'C;CXX' static
  cmake --build static
  gives_the_tree static/with_static
  if links static/with_static libcuttree; then fail "the static program needs libcuttree.so"; fi
}

case_cmake_mpi() {
  configure_consumer mpi 'C;CXX' 'mpi;mpi_static'
  cmake --build mpi --target with_mpi with_mpi_static
  gives_the_tree on_two_ranks mpi/with_mpi
  gives_the_tree on_two_ranks mpi/with_mpi_static
}

case_fortran() {
  compile gfortran build_tree.f90 cuttree-fortran
  links_no_mpi example
  gives_the_tree with_libraries ./example
  compile gfortran build_tree.f90 cuttree-fortran static
  gives_the_tree ./example
  compile gfortran build_tree.f90 cuttree-fortran wholly_static
  gives_the_tree ./example
  configure_consumer fortran Fortran fortran
  cmake --build fortran
  gives_the_tree fortran/with_fortran
}

case_fortran_mpi() {
  compile mpifort build_tree_mpi.f90 cuttree-fortran-mpi
  gives_the_tree with_libraries on_two_ranks ./example
  configure_consumer fortran 'C;Fortran' fortran_mpi
  cmake --build fortran --target with_fortran_mpi
  gives_the_tree on_two_ranks fortran/with_fortran_mpi
}

case_java() {
  cp "$prefix/share/java/cuttree.jar" .
  gives_the_tree java -cp cuttree.jar "$examples/BuildTree.java"
  jar xf cuttree.jar
  local native
  mapfile -t native < <(find . -name '*.so*')
  ((${#native[@]} > 0))
  links_no_mpi "${native[@]}"
}

# R's own check has installed the package from the tarball. To compile it once more would take minutes.
case_r() {
  cmp "$prefix/share/cuttree/cuttree_$VERSION.tar.gz" "$BUILD/bindings/r/cuttree_$VERSION.tar.gz"
  cp -r "$BUILD/bindings/r/cuttree.Rcheck/cuttree" .
  R_LIBS=$PWD gives_the_tree Rscript "$examples/cut_tree.R"
  links_no_mpi cuttree/libs/cuttree.so
}

case_programs() {
  "$prefix/bin/cuttree" build "$top/graph.txt" | cmp - "$top/expected.tree"
  on_two_ranks "$prefix/bin/cuttree-mpi" build "$top/graph.txt" | cmp - "$top/expected.tree"
  for program in cuttree cuttree-mpi; do
    [[ $(ldd "$prefix/bin/$program") == *"$prefix/bin/../$LIBDIR/libcuttree.so.1"* ]]
    MANWIDTH=80 man --warnings -l "$prefix/share/man/man1/$program.1" >page 2>warnings
    if [[ -s warnings ]]; then fail "the man page has faults: $(<warnings)"; fi
    grep -e '--strategy auto|gus' page
    cmp "$prefix/share/bash-completion/completions/$program" "$SOURCE/cli/completion.bash"
  done
}

case_reference() { grep -q cuttree_tree_build "$prefix/share/doc/cuttree/html/cuttree_8h.html"; }

case_linking() {
  local file
  [[ $(readlink "$prefix/$LIBDIR/libcuttree.so.1") == "libcuttree.so.$VERSION" ]]
  for file in "$prefix"/bin/* "$prefix/$LIBDIR"/*.so; do
    if [[ ${file##*/} == *mpi* ]]; then links "$file" libmpi; else links_no_mpi "$file"; fi
    if links "$file" 'not found'; then fail "$file misses a library"; fi
    if [[ $(readelf -d "$file") == *"$BUILD"* ]]; then fail "$file looks for libraries in the build folder"; fi
  done
  [[ $(pkg-config --static --libs-only-l cuttree) != *mpi* ]]
  if grep -rlIF -e "$BUILD/" -e "$SOURCE/" -e "$top/first" "$prefix"; then fail "these files cannot be moved"; fi
}

unpack_source_archive() {
  cpack --config "$BUILD/CPackSourceConfig.cmake" -B "$PWD"
  tar xf "cuttree-$VERSION.tar.gz"
}

case_source_archive() {
  unpack_source_archive
  [[ -x cuttree-$VERSION/dev && -f cuttree-$VERSION/.ci/run && -f cuttree-$VERSION/docs/examples/build_tree.c ]]
  [[ ! -e cuttree-$VERSION/.git && -z $(find "cuttree-$VERSION" -name CMakeCache.txt) ]]
  diff -r "$SOURCE/libcuttree" "cuttree-$VERSION/libcuttree"
}

case_fetch_content() {
  unpack_source_archive
  git init -q -b main "cuttree-$VERSION"
  git -C "cuttree-$VERSION" add .
  git -C "cuttree-$VERSION" -c user.name=test -c user.email=test@example.invalid \
    -c commit.gpgsign=false commit -qm Source
  local project=$SOURCE/tests/install/fetch_content
  cmake -G Ninja -S "$project" -B consumer -DURL="file://$PWD/cuttree-$VERSION" \
    -DCMAKE_CXX_COMPILER_LAUNCHER="$project/reuse_objects" -DCMAKE_INSTALL_LIBDIR=lib
  ninja -C consumer -t commands all >plan
  if grep -E 'libcuttree\.a|libmpi|cuttree-src/(cli|bindings)' plan; then fail "more than the core is built"; fi

  # The parent installs whichever of its targets it has built.
  ninja -C consumer example
  cmake --install consumer --prefix installed
  LD_LIBRARY_PATH=$PWD/installed/lib gives_the_tree installed/bin/example
  ninja -C consumer static_example
  gives_the_tree consumer/static_example
}

# This only configures, and has Ninja plan the build: to compile the library again takes minutes.
case_without_optional_parts() {
  local package part hidden=(-DCMAKE_Fortran_COMPILER=NOTFOUND -DDOXYGEN_EXECUTABLE=OFF)
  for package in MPI SWIG Java; do hidden+=("-DCMAKE_DISABLE_FIND_PACKAGE_$package=ON"); done
  cmake -G Ninja -S "$SOURCE" -B bare "${hidden[@]}" | tee log
  for part in libcuttree_mpi 'the Fortran modules' 'the jar' 'the R package' 'the C reference'; do
    grep -q "cuttree: leaving out $part:" log || fail "CMake did not say that it left out $part"
  done
  ninja -C bare -t commands all >plan
  grep -q 'libcuttree\.a' plan
  if grep -E 'libmpi|javac|gfortran|swig|doxygen' plan; then fail "a part that was left out is still built"; fi
}

"case_$1"
