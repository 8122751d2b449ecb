# Results as R's usual objects.

labels.cuttree_graph <- function(object, ...) {
  check_result(object, "cuttree_graph", "graph")$labels
}

labels.cuttree_tree <- function(object, ...) {
  check_tree(object)$labels
}

labels.cuttree_cactus <- function(object, ...) {
  check_cactus(object)$labels
}

weights.cuttree_tree <- function(object, ..., exact = FALSE) {
  values <- as_values(check_tree(object)$units, object$scale, exact)
  values[is.na(object$parent)] <- NA
  by_label(values, object$labels)
}

# nolint start: object_name_linter. The generics fix these names.
as.data.frame.cuttree_graph <- function(x, row.names = NULL, optional = FALSE, ..., exact = FALSE) {
  data.frame(edge_frame(labels(x), x$from, x$to, as_values(x$units, x$scale, exact)), row.names = row.names)
}

as.data.frame.cuttree_tree <- function(x, row.names = NULL, optional = FALSE, ..., exact = FALSE) {
  weight <- unname(weights(x, exact = exact))
  child <- which(!is.na(x$parent))
  data.frame(edge_frame(x$labels, child, x$parent[child], weight[child]), row.names = row.names)
}

as.data.frame.cuttree_cactus <- function(x, row.names = NULL, optional = FALSE, ...) {
  data.frame(vertex = labels(x), node = x$node, row.names = row.names)
}

as.data.frame.cuttree_cut <- function(x, row.names = NULL, optional = FALSE, ...) {
  check_result(x, "cuttree_cut", "cut")
  in_side <- rep(c(TRUE, FALSE), c(length(x$side), length(x$other)))
  data.frame(vertex = c(x$side, x$other), in_side = in_side, row.names = row.names)
}

as.igraph.cuttree_graph <- function(x, ...) {
  named_igraph(labels(x), x$from, x$to, as_values(x$units, x$scale))
}

as.igraph.cuttree_tree <- function(x, ...) {
  child <- which(!is.na(check_tree(x)$parent))
  named_igraph(x$labels, child, x$parent[child], unname(weights(x))[child])
}

as.igraph.cuttree_cactus <- function(x, ...) {
  edges <- cactus_edges(check_cactus(x))
  graph <- named_igraph(seq_len(x$node_count), edges$from, edges$to, cactus_value(x) / ifelse(edges$cycle > 0, 2, 1))
  graph <- igraph::set_edge_attr(graph, "cycle", value = edges$cycle)
  igraph::set_vertex_attr(graph, "members", value = node_members(x))
}
# nolint end

named_igraph <- function(labels, from, to, weight) {
  graph <- igraph::add_edges(igraph::make_empty_graph(length(labels), directed = FALSE), c(rbind(from, to)))
  igraph::set_edge_attr(igraph::set_vertex_attr(graph, "name", value = as.character(labels)), "weight", value = weight)
}

node_members <- function(cactus) {
  unname(split(cactus$labels, factor(cactus$node, levels = seq_len(cactus$node_count))))
}

# Every edge of a cactus, with the number of its cycle or 0.
cactus_edges <- function(cactus) {
  cycles <- cactus$cycles
  successors <- lapply(cycles, function(nodes) c(nodes[-1], nodes[1]))
  data.frame(
    from = c(cactus$tree_edges[, "from"], unlist(cycles), use.names = FALSE),
    to = c(cactus$tree_edges[, "to"], unlist(successors), use.names = FALSE),
    cycle = c(integer(nrow(cactus$tree_edges)), rep(seq_along(cycles), lengths(cycles)))
  )
}

# The leaves from left to right. `merge` is as in hclust.
leaf_order <- function(merge) {
  order <- integer(nrow(merge) + 1L)
  stack <- integer(length(order))
  stack[1] <- nrow(merge)
  top <- 1L
  placed <- 0L
  while (top > 0L) {
    cluster <- stack[top]
    if (cluster < 0L) {
      placed <- placed + 1L
      order[placed] <- -cluster
      top <- top - 1L
    } else {
      stack[top] <- merge[cluster, 2]
      top <- top + 1L
      stack[top] <- merge[cluster, 1]
    }
  }
  order
}

as.hclust.cuttree_tree <- function(x, ...) {
  handle <- tree_handle(x)
  count <- length(x$labels)
  if (count < 2) fail("a dendrogram needs two vertices")
  found <- cuttree_tree_dendrogram(handle, count - 1, count - 1, count - 1, count - 1)
  merge <- cbind(found$lefts, found$rights)
  merge <- ifelse(merge < count, -(merge + 1L), merge - count + 1L)
  value <- as_values(found$values, x$scale)
  structure(list(
    merge = merge, height = value[1] - value, order = leaf_order(merge), labels = as.character(x$labels),
    method = "single", call = match.call(), dist.method = "largest minimum cut less the minimum cut", value = value
  ), class = "hclust")
}

as.dendrogram.cuttree_tree <- function(object, ...) {
  as.dendrogram(as.hclust(object), ...)
}
