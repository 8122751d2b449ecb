library(testthat)
library(cuttree)

test_check("cuttree")
