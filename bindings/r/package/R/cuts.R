# Single cuts and partitions.

edge_frame <- function(labels, from, to, weight) {
  data.frame(from = labels[from], to = labels[to], weight = weight)
}

# `in_side` goes by the vertices of the open graph.
crossing_frame <- function(input, in_side, exact) {
  count <- cuttree_graph_crossing_edges(input$handle, in_side, length(in_side), NULL, NULL, NULL, 0)$count
  edges <- cuttree_graph_crossing_edges(input$handle, in_side, length(in_side), count, count, count, count)
  edge_frame(input$labels, edges$sources + 1L, edges$targets + 1L, as_values(edges$weights, input$scale, exact))
}

# A value for each of `labels`, in the order of the open graph's vertices.
in_graph_order <- function(values, labels, input) {
  if (identical(labels, input$labels)) return(values)
  if (length(labels) != length(input$labels)) {
    fail("the graph has ", length(input$labels), " vertices, not ", length(labels))
  }
  values[order(match_labels(labels, input$labels, "the graph"))]
}

# `input` is an open graph for the crossing edges, or NULL.
cut_result <- function(units, scale, in_side, labels, input, exact, ...) {
  new_result("cuttree_cut",
    value = as_values(units, scale, exact), side = labels[in_side], other = labels[!in_side],
    edges = if (!is.null(input)) crossing_frame(input, in_graph_order(in_side, labels, input), exact), ...
  )
}

open_optional_graph <- function(graph, ..., frame = parent.frame()) {
  if (!is.null(graph)) return(open_graph(graph, ..., frame = frame))
  if (...length() > 0) fail("options are for reading `graph`, but none is given")
  NULL
}

cut_between <- function(x, from, to, graph = NULL, ..., exact = FALSE) {
  asked <- list(from = from, to = to)
  from <- single_label(from, "`from`")
  to <- single_label(to, "`to`")
  if (as_utf8(from) == as_utf8(to)) fail("no cut separates ", quoted(from), " from itself")
  if (inherits(x, "cuttree_tree")) {
    handle <- tree_handle(x)
    warn_of_positions(asked, x)
    count <- length(x$labels)
    cut <- cuttree_tree_cut(handle, find_vertices(handle, from), find_vertices(handle, to), count, count)
    return(cut_result(cut$value, x$scale, cut$side, x$labels, open_optional_graph(graph, ...), exact))
  }
  if (!is.null(graph)) fail("`graph` goes with a tree, but `x` is a graph already")
  input <- open_graph(x, ...)
  warn_of_positions(asked, input)
  count <- length(input$labels)
  ends <- match_labels(c(from, to), input$labels, "the graph") - 1L
  cut <- cuttree_graph_cut(input$handle, ends[1], ends[2], input$options, count, count)
  cut_result(cut$value, input$scale, cut$side, input$labels, input, exact, stats = take_stats(cut$stats))
}

global_min_cut <- function(graph, ..., exact = FALSE) {
  input <- open_graph(graph, ...)
  count <- length(input$labels)
  cut <- cuttree_graph_min_cut(input$handle, input$options, count, count)
  cut_result(cut$value, input$scale, cut$side, input$labels, input, exact, stats = take_stats(cut$stats))
}

crossing_edges <- function(graph, side, ..., exact = FALSE) {
  input <- open_graph(graph, ...)
  warn_of_positions(list(side = side), input)
  if (inherits(side, "cuttree_cut")) side <- check_result(side, "cuttree_cut", "side")$side
  in_side <- logical(length(input$labels))
  in_side[match_labels(as_labels(side, "`side`"), input$labels, "the graph")] <- TRUE
  crossing_frame(input, in_side, exact)
}

odd_cut <- function(tree, terminals = labels(tree), graph = NULL, ..., exact = FALSE) {
  handle <- tree_handle(tree)
  warn_of_positions(list(terminals = terminals), tree)
  terminals <- find_vertices(handle, distinct_labels(terminals, "`terminals`"))
  if (length(terminals) == 0) fail("`terminals` must hold at least two vertices")
  count <- length(tree$labels)
  cut <- cuttree_tree_odd_cut(handle, length(terminals), terminals, count, count)
  cut_result(cut$value, tree$scale, cut$side, tree$labels, open_optional_graph(graph, ...), exact)
}

k_cut <- function(tree, graph, k, ..., exact = FALSE) {
  handle <- tree_handle(tree)
  if (check_count(k, "k") > length(tree$labels)) fail("`k` is ", k, ", more than the number of vertices")
  input <- open_graph(graph, ..., labelled = TRUE)
  count <- length(input$labels)
  cut <- cuttree_tree_k_cut(handle, input$handle, k, count, count)
  list(value = as_values(cut$value, input$scale, exact), membership = by_label(cut$parts + 1L, input$labels))
}

k_edge_components <- function(x, k, ...) {
  k <- as_threshold(k, "k")
  if (inherits(x, "cuttree_tree")) {
    if (...length() > 0) fail("options are for a graph, but `x` is a tree")
    count <- length(x$labels)
    return(by_label(cuttree_tree_components(tree_handle(x), k$units, k$scale, count, count)$components + 1L, x$labels))
  }
  input <- open_graph(x, ...)
  count <- length(input$labels)
  found <- cuttree_graph_components(input$handle, k$units, k$scale, input$options, count, count)
  by_label(found$components + 1L, input$labels)
}

cut_clusters <- function(graph, alpha, ...) {
  alpha <- as_threshold(alpha, "alpha")
  input <- open_graph(graph, ...)
  count <- length(input$labels)
  found <- cuttree_graph_clusters(input$handle, alpha$units, alpha$scale, input$options, count, count)
  by_label(found$clusters + 1L, input$labels)
}
