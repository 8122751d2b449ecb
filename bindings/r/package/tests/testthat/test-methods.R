# The strings that a picture holds, from an uncompressed PDF.
drawn_text <- function(code) {
  file <- tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  tryCatch(code, finally = grDevices::dev.off())
  sub(".*\\((.*)\\) Tj$", "\\1", grep("\\) Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE))
}

test_that("results print and sum up", {
  tree <- cut_tree(roads, vertices = letters[1:12])
  expect_output(print(tree), "Cut tree of 12 vertices.*1 more row")
  expect_output(print(summary(tree)), "7 connected components.*66 pairs: min 0, median 0, max 5")
  expect_identical(summary(cut_tree(roads))$value, c(min = 1.5, median = 1.5, max = 5))
  expect_output(print(summary(as_cut_graph(roads))), "6 vertices and 7 edges.*min 1, median 2, max 4")
  cut <- cut_between(roads, "a", "f")
  expect_output(print(cut), "value 1.5.*a, b, c.*1 crossing edge")
  expect_identical(as.data.frame(cut)$in_side, rep(c(TRUE, FALSE), each = 3))
  cactus <- cut_cactus(1 - diag(4))
  expect_output(print(summary(cactus)), "4 minimum cuts of value 3.*5 nodes \\(1 empty\\).*1 against 3")
  expect_identical(as.data.frame(cactus)$vertex, 1:4)
  expect_output(print(cut_iterator(cactus)), "past 0 of 4")
})

test_that("stats::cutree takes the dendrogram", {
  expect_identical(cutree(as.hclust(cut_tree(roads)), k = 2), k_edge_components(roads, 2))
  expect_identical(as.hclust(cut_tree(roads[1, ]))$merge, matrix(c(-1L, -2L), 1))
})

test_that("pictures show labels and values", {
  tree <- cut_tree(roads)
  expect_setequal(drawn_text(plot(tree, main = "Roads")), c("Roads", letters[1:6], as.data.frame(tree)$weight))
  expect_true(all(c(letters[1:6], "minimum cut") %in% drawn_text(plot(tree, "dendrogram"))))
  expect_true("pairs" %in% drawn_text(plot(tree, "distribution")))
  expect_true("cut value" %in% drawn_text(plot(cut_tree(ring(5000)))))
  expect_true("1" %in% drawn_text(plot(cut_tree(matrix(0, 1, 1)))))
  expect_true(all(c("a, b, c", "d, e, f") %in% drawn_text(plot(cut_cactus(roads)))))
  for (graph in list(ring(5), matrix(0, 5, 5), 1 - diag(5))) {
    expect_true(all(1:5 %in% drawn_text(plot(cut_cactus(graph)))))
  }
})
