# Cut trees and the questions that they answer.

tree_result <- function(handle, labels, rounding_error = 0) {
  count <- length(labels)
  arrays <- cuttree_tree_arrays(handle, count, count, count)
  parent <- arrays$parents + 1L
  parent[parent == 0L] <- NA
  new_result("cuttree_tree",
    labels = labels, parent = parent, units = arrays$weights, scale = cuttree_tree_scale(handle)$scale,
    flow_equivalent = cuttree_tree_is_flow_equivalent(handle)$flow_equivalent == 1L, rounding_error = rounding_error,
    stats = take_stats(cuttree_tree_stats(handle)$stats)
  )
}

new_tree_handle <- function(tree) {
  check_lengths("tree", length(tree$labels), tree$parent, tree$units)
  parents <- as.integer(tree$parent) - 1L
  parents[is.na(parents)] <- -1L
  cuttree_tree_from_arrays(length(parents), parents, tree$units, tree$scale, tree$labels, tree$flow_equivalent)$tree
}

# The library checks this too, but its messages count from 0.
check_parents <- function(parent) {
  is_root <- is.na(parent)
  if (is.character(parent) || is.factor(parent) || !all(parent[!is_root] %in% seq_along(parent))) {
    fail("`parent` must hold positions from 1 to ", length(parent), ", and NA for the root")
  }
  roots <- which(is_root)
  if (length(roots) > 1) fail("`parent` is no tree: vertices ", roots[1], " and ", roots[2], " are both roots")
  ancestor <- as.integer(replace(parent, roots, roots))
  for (doubling in 0:log2(length(parent) + 1)) ancestor <- ancestor[ancestor]
  on_cycle <- ancestor[!is_root[ancestor]]
  if (length(on_cycle) > 0) fail("`parent` is no tree: vertex ", on_cycle[1], " lies on a cycle of parents")
}

check_tree <- function(tree) {
  check_result(tree, "cuttree_tree", "tree")
}

tree_handle <- function(tree) {
  remembered(check_tree(tree), new_tree_handle)
}

cut_tree <- function(graph, ..., strategy = "auto", threads = 0, progress = NULL) {
  input <- open_graph(graph, ..., strategy = strategy, threads = threads, progress = progress)
  handle <- scoped(cuttree_tree_build(input$handle, input$options)$tree)
  with_igraph_names(tree_result(handle, input$labels, input$rounding_error), input)
}

cut_tree_from_parents <- function(parent, weights, labels = seq_along(parent), flow_equivalent = FALSE) {
  labels <- distinct_labels(labels, "`labels`")
  if (length(weights) != length(parent) || length(labels) != length(parent)) {
    fail("`parent`, `weights` and `labels` must have one length")
  }
  check_parents(parent)
  weights[is.na(parent)] <- 0
  exact <- as_units(weights, "weights")
  check_flag(flow_equivalent, "flow_equivalent")
  handle <- scoped(new_tree_handle(c(exact, list(labels = labels, parent = parent, flow_equivalent = flow_equivalent))))
  tree_result(handle, labels)
}

align_cut_tree <- function(tree, graph, ...) {
  handle <- tree_handle(tree)
  input <- open_graph(graph, ..., labelled = TRUE)
  aligned <- scoped(cuttree_tree_align(handle, input$handle)$aligned)
  with_igraph_names(tree_result(aligned, input$labels, tree$rounding_error), input)
}

verify_cut_tree <- function(tree, graph, ...) {
  handle <- tree_handle(tree)
  input <- open_graph(graph, ..., labelled = TRUE)
  if (cuttree_tree_verify(handle, input$handle, input$options)$is_cut_tree == 1L) return(TRUE)
  structure(FALSE, reason = cuttree_last_error())
}

cut_value <- function(tree, from, to, exact = FALSE) {
  handle <- tree_handle(tree)
  ask_pairs(tree, handle, from, to, NA, function(us, vs) {
    as_values(cuttree_tree_values(handle, length(us), us, vs, length(us))$values, tree$scale, exact)
  })
}

cut_matrix <- function(tree, vertices = labels(tree), exact = FALSE) {
  handle <- tree_handle(tree)
  warn_of_positions(list(vertices = vertices), tree)
  vertices <- distinct_labels(vertices, "`vertices`")
  count <- length(vertices)
  units <- cuttree_tree_matrix(handle, count, find_vertices(handle, vertices), count^2, count^2)$values
  values <- matrix(as_values(units, tree$scale, exact), count, count, dimnames = list(vertices, vertices))
  diag(values) <- NA
  values
}

cut_distribution <- function(tree, exact = FALSE) {
  handle <- tree_handle(tree)
  count <- cuttree_tree_distribution(handle, NULL, NULL, 0)$count
  found <- cuttree_tree_distribution(handle, count, count, count)
  data.frame(value = as_values(found$values, tree$scale, exact), pairs = as_values(found$pair_counts, 0L))
}
