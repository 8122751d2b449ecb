test_that("the columns of a data frame are found", {
  expected <- edges_of(roads)
  expect_equal(expected, roads)
  expect_silent(expect_equal(edges_of(setNames(roads[3:1], c("Weight", "TARGET", "Source"))), expected))
  expect_equal(edges_of(transform(roads, from = factor(from), to = factor(to))), expected)
  expect_message(found <- edges_of(setNames(roads, c("u", "v", "km"))), "km", class = "cuttree_note")
  expect_equal(found, expected)
  wide <- data.frame(roads[1:2], year = 2000, km = roads$weight)
  expect_warning(expect_equal(edges_of(wide)$weight, rep(1, 7)), "weighs 1.*km")
  for (name in c("combined_score", "Capacity..Gbps.", "strength")) {
    expect_message(expect_equal(edges_of(setNames(wide, c("u", "v", "year", name))), expected), name)
  }
  expect_equal(edges_of(wide, weights = "km"), expected)
  expect_equal(edges_of(wide, weights = 7:1)$weight, 7:1)
  expect_equal(edges_of(roads, weights = NA)$weight, rep(1, 7))
  expect_equal(edges_of(as.matrix(roads)), expected)
  expect_refusal(edges_of(wide, weights = "miles"), "km")
  expect_equal(edges_of(setNames(roads[c(3, 1, 2)], c("weight", "u", "v"))), expected)
  expect_equal(edges_of(setNames(roads, c("v", "w", "weight"))), expected)
  lines <- data.frame(name = paste0("L", 1:7), bus0 = roads$from, bus1 = roads$to, mbps = roads$weight)
  expect_equal(suppressMessages(edges_of(lines)), expected)
  expect_warning(expect_equal(edges_of(data.frame(roads, capacity = 1)), expected), "capacity")
  expect_message(expect_equal(edges_of(data.frame(roads[1:2], code = "7"))$weight, rep(1, 7)), "no weights")
  looped <- rbind(roads, data.frame(from = "a", to = "a", weight = -1))
  expect_message(expect_equal(edges_of(looped), expected), "self loop")
})

test_that("labels keep their type and their text", {
  expect_identical(labels(cut_tree(data.frame(from = c(30, 0), to = c(0, -5)))), c(-5L, 0L, 30L))
  expect_identical(labels(cut_tree(data.frame(from = c(3L, 1L), to = c(1L, 4L)))), c(1L, 3L, 4L))
  tree <- cut_tree(data.frame(from = c(1e5, 5e9), to = c(5e9, 2), weight = c(3, 4)))
  expect_identical(labels(tree), c("100000", "5000000000", "2"))
  expect_identical(cut_value(tree, c(1e5, 5e9), 2), c(3, 4))
  accented <- "caf\u00e9"
  mixed <- data.frame(from = c(accented, iconv(accented, "UTF-8", "latin1")), to = c("x", "y"))
  expect_identical(labels(cut_tree(mixed)), c(accented, "x", "y"))
  expect_identical(cut_value(cut_tree(roads, vertices = letters[7:1]), "a", c("b", "g")), c(5, 0))
})

test_that("many labels of each type are numbered rightly", {
  set.seed(1)
  for (ids in list(sample(5000), sample(2e9, 5000) - 1e9, paste0("v", sample(5000)))) {
    path <- data.frame(from = ids[-5000], to = ids[-1], weight = as.double(sample(4999)))
    expect_identical(cut_value(cut_tree(path), path$from, path$to), path$weight)
  }
})

test_that("bad input is refused with its place", {
  with_weight <- function(value) transform(roads, weight = replace(weight, 3, value))
  expect_refusal(cut_tree(with_weight(-1)), "row 3 is -1")
  expect_refusal(cut_tree(with_weight(NA)), "row 3 is missing")
  expect_refusal(cut_tree(with_weight(NaN)), "row 3")
  expect_refusal(cut_tree(with_weight(Inf)), "row 3 is Inf")
  expect_error(cut_tree(with_weight("heavy")), "weight 3.*heavy", class = "cuttree_error")
  expect_refusal(cut_tree(transform(roads, to = replace(to, 2, NA))), "column 2 .* position 2")
  expect_refusal(cut_tree(data.frame(from = 0.5, to = 1)), "0.5")
  expect_refusal(cut_tree(roads, vertices = letters[1:5]), "no vertex \"f\"")
  expect_refusal(cut_tree(roads, vertices = c(letters, "a")), "twice")
  expect_refusal(cut_tree(list(1, 2)), "not a list")
  expect_refusal(cut_tree(matrix(1, 4, 5)), "square")
  expect_refusal(cut_tree(replace(matrix(0, 4, 4), 14, NA)), "\\[2, 4\\]")
})

test_that("repeats and mirrors are told of", {
  both_ways <- rbind(roads, setNames(roads[c(2, 1, 3)], names(roads)))
  expect_message(expect_equal(edges_of(both_ways), roads), class = "cuttree_note")
  repeated <- data.frame(from = 1, to = 2, weight = c(2, 5))
  expect_warning(expect_equal(edges_of(repeated)$weight, 7), "duplicates = ", class = "cuttree_warning")
  expect_equal(suppressMessages(edges_of(repeated, duplicates = "max"))$weight, 5)
})

test_that("the library's messages speak of R's labels and arguments", {
  repeated <- data.frame(from = c("x", "y", "y"), to = c("y", "z", "z"))
  expect_warning(cut_tree(repeated), "\"y\" - \"z\"; duplicates = \"sum\"|\"max\"", fixed = TRUE)
  tiny <- data.frame(from = c(7, 8), to = c(8, 9), weight = c(1e10, 1e-300))
  expect_error(cut_tree(tiny), "\"8\" - \"9\".* precision = [0-9]", class = "cuttree_error")
  expect_error(read_cut_graph(text = c("a b 1", "b c -1")), "unweighted = TRUE", class = "cuttree_error")
  flags <- data.frame(from = "x --unweighted", to = rep("\"0\" - \"1\"", 2))
  expect_warning(cut_tree(flags), "\"x --unweighted\" - \"\"0\" - \"1\"\"; duplicates", fixed = TRUE)
  expect_refusal(cut_tree(roads, threads = -1), "`threads` takes")
})

test_that("the options of files hold for data frames too", {
  wide <- data.frame(id = 1:7, km = roads$weight, start = roads$from, end = roads$to)
  expect_equal(edges_of(wide, source_column = "start", target_column = 4, weight_column = "km"), roads)
  expect_refusal(edges_of(wide, source_column = "begin"), "begin")
  expect_refusal(edges_of(wide, source_column = 2, target_column = 2), "serve twice")
  signed <- data.frame(ring(3), weight = c(1L, -2L, 3L))
  quietly <- function(code) suppressMessages(suppressWarnings(code))
  expect_equal(quietly(edges_of(signed, negative_weights = "absolute"))$weight, c(1, 3, 2))
  expect_equal(quietly(edges_of(signed, negative_weights = "drop"))$weight, c(1, 3))
  expect_equal(edges_of(signed, unweighted = TRUE)$weight, c(1, 1, 1))
  expect_equal(edges_of(as_cut_graph(roads), weights = NA)$weight, rep(1, 7))
  file <- tempfile()
  write.csv(data.frame(roads[1:2], year = 2000, km = roads$weight), file, row.names = FALSE)
  expect_equal(suppressMessages(edges_of(file, weights = "km")), roads)
})

test_that("a matrix is told from an edge list, or refused", {
  expect_equal(edges_of(as.matrix(ring(4))), edges_of(ring(4)))
  expect_equal(edges_of(1 - diag(3)), edges_of(ring(3)))
  triangle <- cbind(1:3, c(2, 3, 1), 1)
  expect_refusal(edges_of(triangle), "matrix_type")
  expect_equal(edges_of(triangle, matrix_type = "edges"), edges_of(ring(3)))
  expect_warning(expect_equal(edges_of(triangle, matrix_type = "adjacency")$weight, c(4, 4, 2)))
})

test_that("dense and sparse matrices give the same graph", {
  skip_if_not_installed("Matrix")
  dense <- random_adjacency(7)
  dimnames(dense) <- rep(list(letters[seq_len(nrow(dense))]), 2)
  expected <- edges_of(dense)
  expect_equal(expected$weight, dense[cbind(expected$from, expected$to)])
  expect_equal(sum(expected$weight), sum(dense) / 2)
  symmetric <- Matrix::Matrix(dense, sparse = TRUE)
  forms <- list(
    dense * lower.tri(dense), symmetric, Matrix::t(symmetric), methods::as(symmetric, "generalMatrix"),
    methods::as(symmetric, "TsparseMatrix"), Matrix::triu(symmetric), Matrix::Matrix(dense, sparse = FALSE)
  )
  for (form in forms) expect_silent(expect_equal(edges_of(form), expected))
  for (form in list(dense > 0, symmetric > 0, methods::as(symmetric, "nMatrix"))) {
    expect_equal(edges_of(form), edges_of(dense, weights = NA))
  }
})

test_that("a sparse matrix may hold zeros, a diagonal, or a last entry that breaks its symmetry", {
  skip_if_not_installed("Matrix")
  sparse <- function(last) {
    Matrix::sparseMatrix(c(1, 2, 1, 2, 3, 4), c(2, 1, 3, 2, 4, 3), x = c(5, 5, 0, -1, 2, last), dims = c(4, 4))
  }
  expect_silent(expect_equal(edges_of(sparse(2)), data.frame(from = c(1, 3), to = c(2, 4), weight = c(5, 2))))
  expect_warning(expect_equal(edges_of(sparse(3))$weight, c(10, 5)), class = "cuttree_warning")
  expect_refusal(edges_of(sparse(NA)), "\\[4, 3\\] is missing")
})

test_that("igraph graphs come in and go out", {
  skip_if_not_installed("igraph")
  graph <- igraph::graph_from_data_frame(roads, directed = FALSE)
  tree <- cut_tree(graph)
  expect_identical(cut_matrix(tree), cut_matrix(cut_tree(roads)))
  expect_identical(cut_value(tree, igraph::V(graph)[1], igraph::V(graph)[2]), 5)
  expect_equal(edges_of(igraph::as.igraph(as_cut_graph(roads))), roads)
  expect_equal(edges_of(igraph::as.igraph(tree)), edges_of(as.data.frame(tree), vertices = labels(tree)))

  twice <- c(1, 2, 2, 1)
  expect_warning(parallel <- suppressMessages(edges_of(igraph::make_graph(twice, directed = FALSE))), NA)
  expect_equal(parallel$weight, 2)
  expect_equal(suppressMessages(edges_of(igraph::make_graph(twice, directed = TRUE)))$weight, 1)
  expect_identical(labels(cut_tree(igraph::make_empty_graph(3, directed = FALSE))), 1:3)

  cactus <- igraph::as.igraph(cut_cactus(ring(5)))
  expect_equal(igraph::E(cactus)$weight, rep(1, 5))
  expect_setequal(unlist(igraph::V(cactus)$members), 1:5)
})

test_that("generators follow their seed", {
  generated <- function(seed) as.data.frame(generate_cut_graph("ba:50:2", seed = seed))
  expect_identical(generated(1), generated(1))
  expect_false(identical(generated(1), generated(2)))
  expect_match(cut_graph_recipes(), "ba:", all = FALSE)
  expect_refusal(generate_cut_graph("nothing:1"), "nothing")
})
