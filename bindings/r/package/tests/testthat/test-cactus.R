test_that("a cactus holds exactly the lightest cuts", {
  for (seed in 1:40) {
    adjacency <- random_adjacency(seed)
    count <- nrow(adjacency)
    cuts <- every_cut(adjacency)
    value <- min(cuts$weights)
    sides <- cuts$sides[cuts$weights == value, , drop = FALSE]
    expected <- sort(apply(sides, 1, function(in_side) cut_key(which(in_side), count)))

    cactus <- cut_cactus(adjacency)
    expect_identical(cactus_value(cactus), value)
    expect_equal(count_min_cuts(cactus), length(expected))
    expect_identical(sort(vapply(all_min_cuts(cactus), cut_key, "", count)), expected)
    expect_identical(is_separated(cactus, 1, seq_len(count)), colSums(sides) > 0)

    iterator <- cut_iterator(cactus, graph = adjacency)
    found <- replicate(length(expected), next_cut(iterator), simplify = FALSE)
    expect_null(next_cut(iterator))
    expect_true(all(vapply(found, is_right_cut, NA, adjacency, value)))
    expect_identical(sort(vapply(found, function(cut) cut_key(cut$side, count), "")), expected)

    if (value == 0) next
    lighter <- function(weights) max(pmin(sides %*% weights, (!sides) %*% weights))
    balanced <- balanced_cut(cactus, graph = adjacency)
    expect_true(is_right_cut(balanced, adjacency, value))
    expect_equal(length(balanced$side), lighter(rep(1, count)))
    weights <- sample(0:9, count, TRUE) / 4
    expect_equal(sum(weights[balanced_cut(cactus, weights)$side]), lighter(weights))
    expect_equal(conductance_cut(cactus)$conductance, value / lighter(rowSums(adjacency)))
  }
})

test_that("vertex weights go by name, and may need rounding", {
  cactus <- cut_cactus(ring(4))
  expect_identical(balanced_cut(cactus, c("3" = 9, "1" = 1, "2" = 1, "4" = 1))$other, 3L)
  expect_warning(cut <- balanced_cut(cactus, c(1 / 3, 1e12, 1 / 7, 1)), class = "cuttree_warning")
  expect_identical(cut$other, 2L)
  expect_refusal(balanced_cut(cactus, 1:3), "each vertex")
  expect_refusal(balanced_cut(cactus, c(1, 1, -1, 1)), "vertex \"3\"")
})

test_that("huge counts are never silently rounded", {
  isolated <- function(count) cut_cactus(matrix(0, count, count))
  expect_identical(count_min_cuts(isolated(41)), 2^40 - 1)
  expect_warning(count_min_cuts(isolated(61)), class = "cuttree_precision_warning")
  expect_identical(count_min_cuts(isolated(61), exact = TRUE), "1152921504606846975")
  expect_warning(count_min_cuts(isolated(100)), class = "cuttree_precision_warning")
  expect_identical(count_min_cuts(isolated(100), exact = TRUE), "2^99 - 1")
  expect_refusal(all_min_cuts(isolated(100)), "limit", "limit")
  expect_refusal(isolated(1), "two|2")
})
