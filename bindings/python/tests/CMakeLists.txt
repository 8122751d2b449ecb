# pytest, on the package as pip installs it but with this build's library. ./dev puts what it needs in .venv.
set(CUTTREE_NEW_PYTHON ${PROJECT_SOURCE_DIR}/.venv/bin/python CACHE FILEPATH "Has pytest and the newest networkx")
set(CUTTREE_OLD_PYTHON /usr/bin/python3 CACHE FILEPATH "Has pytest and an old numpy, scipy, pandas and networkx")
set(site ${CMAKE_CURRENT_BINARY_DIR}/site)

set(stage ${CMAKE_CURRENT_BINARY_DIR}/stage)
file(GENERATE OUTPUT ${stage} CONTENT "#!/bin/sh -e
rm -rf '${site}'
SKBUILD_WHEEL_CMAKE=false '${CUTTREE_NEW_PYTHON}' -m pip install --quiet --disable-pip-version-check --no-deps \\
  --root-user-action ignore --no-index --no-build-isolation --target '${site}' '${PROJECT_SOURCE_DIR}'
'${CMAKE_COMMAND}' --install '${PROJECT_BINARY_DIR}' --component python --prefix '${site}' >/dev/null
" FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
add_test(NAME python_stage COMMAND ${stage})
set_tests_properties(python_stage PROPERTIES LABELS python FIXTURES_SETUP python_site)

function(add_pytest name python)
  add_test(NAME ${name} COMMAND ${python} -m pytest -q -p no:cacheprovider ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS python TIMEOUT 600 FIXTURES_REQUIRED python_site
    ENVIRONMENT "PYTHONPATH=${site};OMP_WAIT_POLICY=passive;OPENBLAS_NUM_THREADS=1")
endfunction()
set(here ${CMAKE_CURRENT_SOURCE_DIR})
add_pytest(python ${CUTTREE_NEW_PYTHON} ${here} --ignore ${here}/test_networkx_suite.py)
add_pytest(python_networkx_suite ${CUTTREE_NEW_PYTHON} -s ${here}/test_networkx_suite.py)
add_pytest(python_old_packages ${CUTTREE_OLD_PYTHON} ${here}/test_inputs.py ${here}/test_results.py)

# Python has its own numbers, dictionaries and quoting, and tells a tree from a graph by the function that is called.
# Options reach C as text, statistics come back as JSON, every status becomes an exception, and handles free themselves.
set(unused "weight_(to_double|to_text|from_text)|[a-z]+_find_vertex|label_to_text|tree_or_graph_read|iterator_side"
  "options_(set_int64|set_double|set_executor|get.*)|stats_(count|entry|get.*)|status_text|output_check|[a-z]+_free")
list(JOIN unused "|" unused)
add_test(NAME python_complete COMMAND ${CMAKE_COMMAND} -DHEADER=${PROJECT_SOURCE_DIR}/include/cuttree.h
  -DFOLDER=${here}/../src/cuttree -DPREFIX=lib[.] "-DEXCEPT=${unused}"
  -P ${PROJECT_SOURCE_DIR}/bindings/check_complete.cmake)
set_tests_properties(python_complete PROPERTIES LABELS python)

file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/tests/bin/bench_python CONTENT "#!/bin/sh -e
'${stage}'
PYTHONPATH='${site}' exec '${CUTTREE_NEW_PYTHON}' '${here}/../bench/speed.py' \"$@\"
" FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL add_dependencies benchmarks cuttree_python)
