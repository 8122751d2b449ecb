restored <- function(x) {
  file <- tempfile()
  saveRDS(x, file)
  readRDS(file)
}

test_that("results are plain data", {
  results <- list(as_cut_graph(roads), cut_tree(roads), cut_cactus(roads), global_min_cut(roads))
  for (result in results) {
    expect_identical(restored(result), result)
    expect_equal(eval(parse(text = deparse(result))), result)
  }
})

test_that("a restored iterator goes on from its place", {
  iterator <- cut_iterator(cut_cactus(ring(6)), graph = ring(6))
  for (step in 1:4) next_cut(iterator)
  copy <- restored(iterator)
  for (step in 5:16) expect_identical(next_cut(copy), next_cut(iterator))
  expect_null(next_cut(copy))
})

# version-1.txt is the dput() of results of release 1.0.0. It must never be written again.
test_that("results of format version 1 open", {
  stored <- dget(test_path("version-1.txt"))
  expect_equal(as.data.frame(stored$graph), roads)
  expect_identical(cut_value(stored$tree, "a", letters[2:6]), c(5, 4, 1.5, 1.5, 1.5))
  expect_true(verify_cut_tree(stored$tree, stored$graph))
  expect_identical(cut_value(stored$wide_tree, 1:2, 2:3, exact = TRUE), c("9007199254740993", "0.5"))
  expect_identical(crossing_edges(stored$graph, stored$cut), stored$cut$edges)
  expect_identical(count_min_cuts(stored$cactus), 11)
  expect_length(unique(all_min_cuts(stored$cactus)), 11)
  expect_equal(conductance_cut(stored$cactus)$conductance, 1 / 3)
  for (result in stored) expect_output(print(result), "ertices|ertex")
})

test_that("a later or damaged result is refused", {
  changed <- function(x, ...) utils::modifyList(x, list(...))
  tree <- cut_tree(roads)
  expect_identical(cut_value(tree, "a", "b"), 5)
  expect_identical(cut_value(changed(tree, units = 2 * tree$units), "a", "b"), 10)
  expect_refusal(cut_value(changed(tree, format_version = 2L), "a", "b"), "later", "unsupported")
  expect_refusal(cut_value(changed(tree, labels = c("a", "b")), "a", "b"), "damaged")
  expect_refusal(cut_value(changed(tree, parent = rep(99L, 6)), "a", "b"), NULL)
  expect_refusal(cut_value(changed(tree, units = rep(NaN, 6)), "a", "b"), "whole numbers")
  expect_refusal(cut_tree(changed(as_cut_graph(roads), to = 1L)), "damaged")
  expect_refusal(balanced_cut(changed(cut_cactus(roads), labels = "a")), "damaged")
})

test_that("a handle that is dead or of another kind is refused", {
  inner <- asNamespace("cuttree")
  options <- inner$cuttree_options_create()$options
  expect_refusal(inner$cuttree_tree_scale(options), "kind")
  expect_refusal(inner$cuttree_options_get(restored(options), "seed"), "live")
  inner$release_handle(options)
  inner$release_handle(options)
  expect_refusal(inner$cuttree_options_get(options, "seed"), "live")
})
