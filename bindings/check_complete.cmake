# Fails unless the sources in FOLDER call every function of HEADER, as PREFIX and its name without cuttree_.
# EXCEPT is a pattern for the names that the binding has no use for.
file(GLOB files ${FOLDER}/*)
foreach(file IN LISTS files)
  file(READ ${file} text)
  string(APPEND sources "${text}")
endforeach()

file(READ ${HEADER} text)
string(REGEX MATCHALL "\nCUTTREE_API[^(]*" prototypes "${text}")
if(NOT prototypes)
  message(FATAL_ERROR "${HEADER} declares no function")
endif()
foreach(prototype IN LISTS prototypes)
  string(REGEX REPLACE ".* cuttree_" "" name "${prototype}")
  if(NOT name MATCHES "^(${EXCEPT})$" AND NOT sources MATCHES "${PREFIX}${name}[^a-z0-9_]")
    message(SEND_ERROR "nothing in ${FOLDER} offers cuttree_${name}")
  endif()
endforeach()
