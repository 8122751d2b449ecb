# A radial layout of a tree: each node lies at its depth from the centre, in the middle of the wedge of its leaves.

# Walks breadth first. A node's children follow its parent in the cyclic order of its neighbours.
walk_from <- function(root, neighbours) {
  order <- parent <- depth <- integer(length(neighbours))
  order[1] <- root
  reached <- 1L
  for (index in seq_along(order)) {
    node <- order[index]
    children <- neighbours[[node]]
    at <- match(parent[node], children)
    if (!is.na(at)) children <- c(children[-seq_len(at)], children[seq_len(at - 1L)])
    parent[children] <- node
    depth[children] <- depth[node] + 1L
    order[reached + seq_along(children)] <- children
    reached <- reached + length(children)
  }
  list(order = order, parent = parent, depth = depth)
}

# The middle of a longest path.
centre_of <- function(neighbours) {
  walk <- walk_from(which.max(walk_from(1L, neighbours)$depth), neighbours)
  centre <- which.max(walk$depth)
  for (step in seq_len(max(walk$depth) %/% 2)) centre <- walk$parent[centre]
  centre
}

# With `leaves_on_rim`, all leaves lie on the outer circle, evenly spaced, which leaves room for their labels.
radial_layout <- function(node_count, from, to, leaves_on_rim = FALSE) {
  neighbours <- unname(split(c(to, from), factor(c(from, to), levels = seq_len(node_count))))
  walk <- walk_from(centre_of(neighbours), neighbours)
  below_root <- walk$order[-1]
  leaves <- as.double(tabulate(walk$parent, node_count) == 0)
  radius <- ifelse(leaves_on_rim & leaves > 0, max(walk$depth), walk$depth)
  for (node in rev(below_root)) leaves[walk$parent[node]] <- leaves[walk$parent[node]] + leaves[node]
  start <- taken <- double(node_count)
  for (node in below_root) {
    parent <- walk$parent[node]
    start[node] <- start[parent] + taken[parent]
    taken[parent] <- taken[parent] + leaves[node]
  }
  angle <- 2 * pi * (start + leaves / 2) / max(leaves) + pi / 2
  data.frame(x = radius * cos(angle), y = radius * sin(angle))
}

# Each cycle becomes a hidden node that is joined to its members. So do the components of a disconnected graph.
cactus_layout <- function(cactus) {
  nodes <- seq_len(cactus$node_count)
  rings <- if (length(cactus$cycles) + nrow(cactus$tree_edges) == 0) list(nodes) else cactus$cycles
  from <- c(cactus$tree_edges[, "from"], rep(cactus$node_count + seq_along(rings), lengths(rings)))
  radial_layout(cactus$node_count + length(rings), from, c(cactus$tree_edges[, "to"], unlist(rings)))[nodes, ]
}
