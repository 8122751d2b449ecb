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

test_that("rounding that is negligible beside the lightest weight is a note", {
  set.seed(1)
  edges <- data.frame(ring(2000), weight = runif(2000))
  expect_warning(expect_message(graph <- as_cut_graph(edges), "rounded", class = "cuttree_note"), NA)
  expect_gt(graph$rounding_error, 0)
})

test_that("default_weight fills what is missing, in every kind of graph", {
  filled <- function(x, ...) {
    expect_message(found <- edges_of(x, ..., default_weight = 0.1), "gave 1 edge .* 0.1\n", class = "cuttree_note")
    found$weight
  }
  path <- data.frame(from = 1:3, to = 2:4)
  gaps <- list(c(2, NA, 3), c(2L, NA, 3L), c("2", NA, "3"), c("2", " ", "3"), factor(c(2, NA, 3)))
  for (weight in gaps) {
    expect_identical(filled(data.frame(path, weight)), c(2, 0.1, 3))
    expect_refusal(edges_of(data.frame(path, weight)), "row 2 is missing; `default_weight`")
  }
  expect_identical(filled(path, weights = gaps[[1]]), c(2, 0.1, 3))
  expect_identical(filled(data.frame(from = 1, to = 2, weight = NA)), 0.1)
  adjacency <- matrix(0, 4, 4)
  adjacency[cbind(c(1:3, 2:4), c(2:4, 1:3))] <- gaps[[1]]
  expect_identical(filled(adjacency), c(2, 0.1, 3))
  expect_identical(filled(adjacency, weights = NA), c(1, 1, 1))
  from_text <- suppressMessages(read_cut_graph(text = c("from,to,weight", "a,b,", "b,c,2"), default_weight = 0.1))
  expect_identical(as.data.frame(from_text, exact = TRUE)$weight, c("0.1", "2"))
  expect_refusal(edges_of(path, weights = c(2, NaN, 3), default_weight = 1), "row 2")
  expect_refusal(edges_of(path, weights = gaps[[1]], default_weight = -1), "`default_weight` takes")
  skip_if_not_installed("igraph")
  graph <- igraph::graph_from_data_frame(data.frame(path, weight = gaps[[1]]), directed = FALSE)
  expect_identical(filled(graph), c(2, 0.1, 3))
})
