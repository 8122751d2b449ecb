test_that("every strategy gives a minimum cut for every pair", {
  strategies <- c("auto", "gus", "gh", "hybrid", "cn")
  for (seed in 1:40) {
    adjacency <- random_adjacency(seed)
    expected <- brute_values(adjacency)
    tree <- cut_tree(adjacency, strategy = strategies[seed %% 5 + 1], threads = seed %% 2 + 1)
    expect_identical(unname(cut_matrix(tree)), expected)
    pairs <- which(upper.tri(expected), arr.ind = TRUE)
    expect_identical(cut_value(tree, pairs[, 1], pairs[, 2]), expected[pairs])
    is_right <- function(u, v) {
      cut <- cut_between(tree, u, v, graph = adjacency)
      is_right_cut(cut, adjacency, expected[u, v]) && u %in% cut$side && v %in% cut$other
    }
    expect_true(all(mapply(is_right, pairs[, 1], pairs[, 2])))
    expect_true(verify_cut_tree(tree, adjacency))
  }
})

test_that("single cuts need no tree", {
  for (seed in 1:30) {
    adjacency <- random_adjacency(seed)
    expected <- brute_values(adjacency)
    cut <- cut_between(adjacency, 4, 2)
    expect_true(is_right_cut(cut, adjacency, expected[4, 2]) && 4 %in% cut$side && 2 %in% cut$other)
    cut <- global_min_cut(adjacency)
    expect_true(is_right_cut(cut, adjacency, min(expected, na.rm = TRUE)) && length(cut$side) <= length(cut$other))
  }
  expect_equal(crossing_edges(roads, c("d", "e", "f")), data.frame(from = "d", to = "c", weight = 1.5))
  expect_equal(crossing_edges(roads, cut_between(roads, "a", "f"))$from, "c")
})

test_that("the applications agree with trying every cut", {
  for (seed in 1:30) {
    adjacency <- random_adjacency(seed)
    expected <- brute_values(adjacency)
    tree <- cut_tree(adjacency)

    groups <- k_edge_components(tree, 2.5)
    expect_identical(unname(outer(groups, groups, "==")), is.na(expected) | expected >= 2.5)
    expect_identical(k_edge_components(adjacency, "2.5"), groups)

    counts <- table(expected[upper.tri(expected)])
    expect_equal(cut_distribution(tree), data.frame(value = as.double(names(counts)), pairs = as.vector(counts)))

    clustering <- as.hclust(tree)
    expect_equal(clustering$value[1] - cophenetic(clustering), as.dist(expected), ignore_attr = TRUE)
    expect_identical(clustering$order, order.dendrogram(as.dendrogram(tree)))

    cuts <- every_cut(adjacency)
    odd <- odd_cut(tree, 1:4, graph = adjacency)
    expect_true(is_right_cut(odd, adjacency, min(cuts$weights[rowSums(cuts$sides[, 1:4]) %% 2 == 1])))
    expect_equal(sum(odd$side <= 4) %% 2, 1)

    parts <- k_cut(tree, adjacency, 3)
    expect_setequal(parts$membership, 1:3)
    expect_equal(parts$value, sum(adjacency[outer(parts$membership, parts$membership, "<")]))
  }
  expect_identical(cut_clusters(roads, 0.8), c(a = 1L, b = 1L, c = 1L, d = 2L, e = 2L, f = 2L))
  expect_identical(unname(cut_clusters(roads, 100)), 1:6)
})

test_that("queries recycle, pass NA on, and name an unknown vertex", {
  tree <- cut_tree(roads)
  expect_identical(cut_value(tree, "a", c("a", "b", NA, "f")), c(NA, 5, NA, 1.5))
  expect_identical(cut_value(tree, factor("c"), "b", exact = TRUE), "4")
  expect_identical(cut_value(tree, character(), "a"), double())
  expect_refusal(cut_value(tree, "a", "zebra"), "zebra")
  expect_refusal(cut_value(tree, 1, 2), "1")
  expect_refusal(cut_value(tree, c("a", "b"), c("c", "d", "e")), "one length")
  expect_refusal(cut_between(tree, "a", "a"), "itself")
  expect_refusal(cut_value(roads, "a", "b"), "must be a cuttree_tree")
  expect_refusal(k_cut(tree, roads, Inf), "number of vertices")
  expect_refusal(odd_cut(tree, character()), "two vertices")
})

test_that("verification gives its reason, and matches vertices by label", {
  tree <- cut_tree(roads)
  expect_true(verify_cut_tree(tree, roads[7:1, ]))
  verdict <- verify_cut_tree(tree, transform(roads, weight = weight + 1))
  expect_false(verdict)
  expect_match(attr(verdict, "reason"), "[a-f]")
  aligned <- align_cut_tree(tree, roads[7:1, ])
  expect_identical(labels(aligned), c("e", "f", "d", "c", "b", "a"))
  expect_identical(cut_matrix(aligned, labels(tree)), cut_matrix(tree))
  expect_equal(cut_between(tree, "a", "f", graph = roads[7:1, ])$edges, data.frame(from = "c", to = "d", weight = 1.5))
  expect_refusal(cut_between(tree, "a", "f", graph = ring(6)), "no vertex")
})

test_that("a tree can be made from parents", {
  tree <- cut_tree_from_parents(c(NA, 1, 2), c(NA, 0.25, 7), c("x", "y", "z"))
  expect_identical(cut_value(tree, c("x", "y"), "z"), c(0.25, 7))
  expect_refusal(cut_tree_from_parents(c(NA, 3, 2), 1:3), "vertex [23] .*cycle")
  expect_refusal(cut_tree_from_parents(c(NA, NA, 2), 1:3), "1 and 2")
  expect_refusal(cut_tree_from_parents(c(NA, 1.5), 1:2), "positions")
})

test_that("a flow-equivalent tree gives values and refuses cuts", {
  tree <- cut_tree(roads, strategy = "gus", flow_equivalent = TRUE)
  expect_identical(cut_matrix(tree), cut_matrix(cut_tree(roads)))
  expect_refusal(cut_between(tree, "a", "f"), "flow-equivalent", "unsupported")
})

test_that("graphs of no vertex and of one work", {
  for (count in 0:1) {
    tree <- cut_tree(matrix(0, count, count))
    expect_identical(labels(tree), seq_len(count))
    expect_identical(nrow(as.data.frame(tree)), 0L)
    expect_output(print(summary(tree)), "0 distinct values")
  }
  expect_length(labels(cut_tree(roads[0, ])), 0)
})

test_that("options are checked and listed", {
  expect_refusal(cut_tree(roads, strategy = "best"), "gus")
  expect_refusal(cut_tree(roads, thread = 1), "unknown option")
  expect_refusal(cut_tree(roads, threads = 1.5), "integer")
  expect_refusal(cut_tree(roads, "gus"), "names")
  expect_identical(subset(cuttree_options(), name == "strategy")$default, "auto")
  expect_identical(cuttree_version(), as.character(packageVersion("cuttree")))
  expect_gt(cut_tree(generate_cut_graph("ba:100:3"))$stats$arc_scans, 0)
})
