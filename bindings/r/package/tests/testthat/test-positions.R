skip_if_not_installed("igraph")

# A path whose edges weigh 5, 7 and 1.
named_path <- function(names) {
  path <- igraph::make_graph(c(1, 2, 2, 3, 3, 4), directed = FALSE)
  igraph::set_vertex_attr(igraph::set_edge_attr(path, "weight", value = c(5, 7, 1)), "name", value = names)
}

expect_doubt <- function(code, pattern = NULL) {
  testthat::expect_warning(code, pattern, class = "cuttree_position_warning")
}

test_that("a number stays a label, with a warning where igraph would mean another vertex", {
  for (names in list(c(4, 2, 1, 3), c("4", "2", "1", "3"))) {
    graph <- named_path(names)
    tree <- cut_tree(graph)
    expect_doubt(value <- cut_value(tree, 1, 2), "number 1 in `from`.* vertex 1 has the name \"4\"")
    expect_identical(value, 7)
    expect_doubt(cut_value(tree, 2, c(NA, 3)), "number 3 in `to`")
    expect_doubt(cut_value(unserialize(serialize(cut_tree(as_cut_graph(graph)), NULL)), 1, 2))
    expect_doubt(cut_value(align_cut_tree(read_cut_tree(text = write_cut_tree(tree, NULL)), graph), 1, 2))
    expect_doubt(cut_matrix(tree, 1:2))
    expect_doubt(cut_between(tree, 1, 2))
    expect_doubt(cut_between(graph, 1, 2))
    expect_doubt(odd_cut(tree, 1:2))
    expect_doubt(crossing_edges(graph, 1))
    expect_doubt(is_separated(cut_cactus(graph), 1, 2))
  }
})

test_that("there is no warning where there is no doubt", {
  graph <- named_path(c(1, 2, 4, 3))
  tree <- cut_tree(graph)
  expect_silent({
    values <- c(cut_value(tree, 1, 2), cut_value(tree, "2", "4"), cut_value(cut_tree(named_path(11:14)), 11, 12))
    cut_matrix(tree)
    odd_cut(tree)
    crossing_edges(graph, global_min_cut(graph))
    cut_value(cut_tree(igraph::as_data_frame(graph)), 3, 4)
  })
  expect_identical(values, c(5, 7, 5))
})

test_that("a vertex sequence means igraph's vertices", {
  for (names in list(c(4, 2, 1, 3), c(1e5, 2e5, 1, 2), c(5e9, 1e5, 1, 2), letters[4:1])) {
    graph <- named_path(names)
    vertices <- igraph::V(graph)
    tree <- cut_tree(graph)
    expect_silent({
      values <- cut_value(tree, vertices[1:3], vertices[2:4])
      cut <- cut_between(graph, vertices[1], igraph::neighbors(graph, 1))
      crossing <- crossing_edges(graph, vertices[1:2])
      among <- cut_matrix(tree, vertices[2:3])
    })
    expect_identical(c(values, cut$value, crossing$weight, among[1, 2]), c(5, 7, 1, 5, 7, 7))
    expect_identical(cut$side, labels(tree)[1])
    expect_true(is_separated(cut_cactus(graph), vertices[3], vertices[4]))
  }
  unnamed <- igraph::delete_vertex_attr(graph, "name")
  expect_identical(cut_value(cut_tree(unnamed), igraph::V(unnamed)[2], igraph::V(unnamed)[3]), 7)
})
