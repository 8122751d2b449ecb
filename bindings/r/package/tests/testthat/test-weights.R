path_with <- function(weights) {
  cut_tree(data.frame(from = seq_along(weights), to = seq_along(weights) + 1, weight = weights))
}

test_that("decimals add up exactly", {
  tree <- cut_tree(data.frame(from = c("a", "a", "b"), to = c("b", "c", "c"), weight = c(0.1, 0.2, 5)))
  expect_identical(cut_value(tree, "a", "b"), 0.3)
  expect_identical(unname(k_edge_components(tree, 0.3)), c(1L, 1L, 1L))
})

test_that("values past 2^31 are right", {
  weights <- c(5e9, 2^31, 1e15 + 1, 2^53 - 1)
  expect_silent(expect_identical(cut_value(path_with(weights), 1:4, 2:5), weights))
  expect_identical(cut_value(cut_tree(data.frame(ring(3), weight = .Machine$integer.max)), 1, 2), 2^32 - 2)
})

test_that("values past 2^53 are never silently rounded", {
  expect_refusal(path_with(2^53), "as text", "limit")
  expect_refusal(k_edge_components(path_with(1), 2^60), "as text", "limit")
  odd <- "9007199254740993"
  tree <- path_with(c(odd, "1"))
  expect_identical(cut_value(tree, 1:2, 2:3, exact = TRUE), c(odd, "1"))
  expect_silent(cut_value(tree, 2, 3))
  expect_output(print(tree), odd)
  expect_identical(unname(k_edge_components(tree, odd)), c(1L, 1L, 2L))
  expect_identical(unname(k_edge_components(tree, "9007199254740994")), 1:3)
  for (convert in list(as.data.frame, weights, cut_matrix, cut_distribution, summary, as.hclust)) {
    expect_match(capture_warnings(convert(tree)), "2^53", fixed = TRUE)
  }
  expect_warning(cut_between(tree, 1, 2), class = "cuttree_precision_warning")

  sums_past <- data.frame(ring(3), weight = c(2^52 + 1, 2^52 + 2, 2^52))
  expect_warning(cut_value(cut_tree(sums_past), 1, 2), class = "cuttree_precision_warning")
  expect_identical(cut_between(sums_past, 1, 2, exact = TRUE)$value, odd)
  expect_refusal(path_with(c("9000000000000000000", "0.5")), "weight 1", "limit")
})

test_that("rounded weights are reported with a bound", {
  edges <- data.frame(ring(3), weight = c(1e12, 1 / 3, pi))
  expect_warning(graph <- as_cut_graph(edges), class = "cuttree_warning")
  tree <- cut_tree(graph)
  expect_gt(tree$rounding_error, 0)
  expect_lte(abs(cut_value(tree, 1, 3) - (1 / 3 + pi)), tree$rounding_error)
  expect_output(print(tree), "rounded")
})
