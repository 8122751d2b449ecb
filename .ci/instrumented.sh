# shellcheck shell=bash
# Builds of the core and its C tests alone, with flags of their own. Shared by sanitize and coverage.

# configure FOLDER FLAGS [CMAKE ARGS]
configure() {
  local folder=$1 flags=$2 part parts=()
  shift 2
  for part in CLI MPI FORTRAN JAVA R DOCS; do parts+=("-DCUTTREE_$part=OFF"); done
  cmake -G Ninja -B "$folder" --log-level=WARNING -DCUTTREE_TESTS=ON "${parts[@]}" -DCMAKE_BUILD_TYPE=Instrumented \
    -DCMAKE_C_FLAGS="$flags" -DCMAKE_CXX_FLAGS="$flags" "$@"
}

# build_and_test FOLDER CTEST_ARGS...: each chosen test is a target of the same name.
build_and_test() {
  local folder=$1 targets
  shift
  mapfile -t targets < <(ctest --test-dir "$folder" --show-only "$@" | sed -n 's/^ *Test *#[0-9]*: //p')
  cmake --build "$folder" --parallel "$(nproc)" --target "${targets[@]}"
  ctest --test-dir "$folder" --parallel "$(nproc)" --output-on-failure --no-tests=error "$@"
}
