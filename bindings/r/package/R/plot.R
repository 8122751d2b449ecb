# Pictures with base graphics.

# Calls a plot function with the user's arguments, and `defaults` for those left out.
with_defaults <- function(draw, defaults, ...) {
  given <- list(...)
  do.call(draw, c(defaults[!names(defaults) %in% setdiff(names(given), "")], given))
}

open_canvas <- function(at, title, ...) {
  reach <- 0.03 * max(diff(range(at$x)), diff(range(at$y)), 1) * c(-1, 1)
  with_defaults(graphics::plot.default, list(
    x = NA, xlim = range(at$x) + reach, ylim = range(at$y) + reach, asp = 1, axes = FALSE, xlab = "", ylab = "",
    main = title
  ), ...)
}

draw_boxed <- function(x, y, text, fill, border, size = 0.8) {
  half_height <- 0.9 * graphics::strheight("M", cex = size)
  half_width <- graphics::strwidth(text, cex = size) / 2 + half_height / 2
  graphics::rect(x - half_width, y - half_height, x + half_width, y + half_height,
    col = fill, border = border, xpd = NA
  )
  graphics::text(x, y, text, cex = size, xpd = NA)
}

short_number <- function(x) {
  vapply(x, format, "", digits = 4)
}

# Light edges are pale and heavy ones dark, by the rank of their weight.
draw_coloured_edges <- function(at, from, to, weight) {
  values <- sort(unique(weight))
  palette <- grDevices::hcl.colors(100, "viridis", rev = TRUE)
  colours <- palette[round(seq(8, 100, length.out = length(values)))]
  graphics::segments(at$x[from], at$y[from], at$x[to], at$y[to], col = colours[match(weight, values)])
  keys <- unique(round(seq(length(values), 1, length.out = 5)))
  graphics::legend("topright", short_number(values[keys]),
    col = colours[keys], lwd = 3, title = "cut value", bty = "n", cex = 0.8, xpd = NA
  )
}

plot_tree <- function(tree, labelled, ...) {
  weight <- unname(weights(tree))
  from <- order(weight, na.last = NA)
  to <- tree$parent[from]
  weight <- weight[from]
  at <- radial_layout(length(tree$labels), from, to, leaves_on_rim = labelled)
  open_canvas(at, tree_title(tree), ...)
  if (length(from) > 0 && !labelled) return(draw_coloured_edges(at, from, to, weight))
  if (length(from) > 0) {
    graphics::segments(at$x[from], at$y[from], at$x[to], at$y[to],
      col = "grey45", lty = ifelse(weight == 0, 3, 1), lwd = 1 + 3 * weight / max(weight, .Machine$double.xmin)
    )
    # Nearer to a leaf, where the edges of a star have more room.
    is_leaf <- tabulate(c(from, to), nrow(at)) == 1
    share <- 0.5 + 0.12 * (is_leaf[from] - is_leaf[to])
    between <- function(position) share * position[from] + (1 - share) * position[to]
    draw_boxed(between(at$x), between(at$y), short_number(weight), "white", NA, size = 0.7)
  }
  draw_boxed(at$x, at$y, as.character(tree$labels), "lightsteelblue1", "steelblue4")
}

plot_dendrogram <- function(tree, labelled, ...) {
  clustering <- as.hclust(tree)
  draw <- function(...) plot(clustering, ...)
  with_defaults(draw, list(
    labels = if (!labelled) FALSE, hang = -1, axes = FALSE, main = "Connectivity dendrogram", sub = "", xlab = "",
    ylab = "minimum cut", cex = if (length(tree$labels) > 20) 0.6 else 1
  ), ...)
  ticks <- pretty(clustering$value)
  graphics::axis(2, at = clustering$value[1] - ticks, labels = short_number(ticks), las = 1)
}

plot_distribution <- function(tree, ...) {
  distribution <- cut_distribution(tree)
  if (nrow(distribution) == 0) fail("a distribution needs two vertices")
  with_defaults(graphics::plot.default, list(
    x = distribution$value, y = distribution$pairs, type = "h", lwd = 2, col = "steelblue4", log = "y",
    ylim = c(0.8, max(distribution$pairs, 2)), main = "Minimum cuts of all pairs", xlab = "minimum cut", ylab = "pairs"
  ), ...)
}

plot.cuttree_tree <- function(x, type = "tree", labelled = length(labels(x)) <= 60, ...) {
  if (length(labels(x)) == 0) fail("the tree has no vertex to draw")
  check_flag(labelled, "labelled")
  switch(check_choice(type, "type", c("tree", "dendrogram", "distribution")),
    tree = plot_tree(x, labelled, ...),
    dendrogram = plot_dendrogram(x, labelled, ...),
    distribution = plot_distribution(x, ...)
  )
  invisible(x)
}

node_caption <- function(members) {
  if (length(members) <= 3) toString(members) else paste(members[1], "and", length(members) - 1, "more")
}

plot.cuttree_cactus <- function(x, labelled = x$node_count <= 60, ...) {
  at <- cactus_layout(check_cactus(x))
  check_flag(labelled, "labelled")
  edges <- cactus_edges(x)
  open_canvas(at, sub(": ", "\n", cactus_title(x), fixed = TRUE), ...)
  graphics::segments(at$x[edges$from], at$y[edges$from], at$x[edges$to], at$y[edges$to],
    col = ifelse(edges$cycle > 0, "darkorange2", "grey30"), lwd = if (labelled) 2 else 1
  )
  members <- node_members(x)
  is_empty <- lengths(members) == 0
  graphics::points(at$x, at$y, pch = 21, bg = ifelse(is_empty, "white", "steelblue4"), cex = if (labelled) 1.2 else 0.5)
  if (labelled) {
    captions <- vapply(members[!is_empty], node_caption, "")
    draw_boxed(at$x[!is_empty], at$y[!is_empty], captions, "lightsteelblue1", "steelblue4")
  }
  invisible(x)
}
