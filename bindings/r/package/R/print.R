# Printing and summaries. Values print from their exact text.

shown_rows <- 10

say <- function(...) {
  cat(..., "\n", sep = "")
}

counted <- function(count, one, many = paste0(one, "s")) {
  paste(format(count, big.mark = ",", scientific = FALSE), if (count == 1) one else many)
}

counted_vertices <- function(count) {
  counted(count, "vertex", "vertices")
}

listed <- function(labels) {
  toString(c(encodeString(as.character(utils::head(labels, shown_rows))), if (length(labels) > shown_rows) "..."))
}

some_units <- function(units, rows) {
  if (is.matrix(units)) units[rows, , drop = FALSE] else units[rows]
}

print_rows <- function(frame, total = nrow(frame)) {
  if (total > 0) print(utils::head(frame, shown_rows), row.names = FALSE)
  if (total > shown_rows) say("... and ", counted(total - shown_rows, "more row"))
}

print_edges <- function(x, from, to, rows) {
  shown <- utils::head(rows, shown_rows)
  weight <- units_to_text(some_units(x$units, shown), x$scale)
  print_rows(edge_frame(x$labels, from[shown], to[shown], weight), length(rows))
  say_rounding(x)
}

say_rounding <- function(x) {
  if (x$rounding_error > 0) say("Weights were rounded; no cut moved by more than ", format(x$rounding_error), ".")
}

print.cuttree_graph <- function(x, ...) {
  say("Graph of ", counted_vertices(length(labels(x))), " and ", counted(length(x$from), "edge"))
  print_edges(x, x$from, x$to, seq_along(x$from))
  invisible(x)
}

tree_title <- function(tree) {
  paste(if (check_tree(tree)$flow_equivalent) "Flow-equivalent tree" else "Cut tree", "of",
    counted_vertices(length(tree$labels))
  )
}

print.cuttree_tree <- function(x, ...) {
  say(tree_title(x))
  print_edges(x, seq_along(x$parent), x$parent, which(!is.na(x$parent)))
  invisible(x)
}

cactus_title <- function(cactus) {
  count <- count_min_cuts(cactus, exact = TRUE)
  paste0(
    "Cactus of ", counted_vertices(length(cactus$labels)), ": ", count, " minimum cut", if (count != "1") "s",
    " of value ", cactus_value(cactus, exact = TRUE)
  )
}

cactus_shape <- function(cactus) {
  paste0(
    counted(cactus$node_count, "node"), " (", cactus$node_count - length(unique(cactus$node)), " empty), ",
    counted(nrow(cactus$tree_edges), "tree edge"), ", ", counted(length(cactus$cycles), "cycle")
  )
}

print.cuttree_cactus <- function(x, ...) {
  say(cactus_title(x))
  say(cactus_shape(x))
  say_rounding(x)
  invisible(x)
}

print.cuttree_cut <- function(x, ...) {
  say("Cut of value ", format(check_result(x, "cuttree_cut", "cut")$value, digits = 16, scientific = FALSE))
  if (!is.null(x$conductance)) say("conductance: ", format(x$conductance))
  say("side:  ", listed(x$side), " (", counted_vertices(length(x$side)), ")")
  say("other: ", listed(x$other), " (", counted_vertices(length(x$other)), ")")
  if (!is.null(x$edges)) {
    say(counted(nrow(x$edges), "crossing edge"))
    print_rows(x$edges)
  }
  invisible(x)
}

print.cuttree_iterator <- function(x, ...) {
  say("Iterator past ", format(x$position, scientific = FALSE), " of ", count_min_cuts(x$cactus, exact = TRUE), " cuts")
  invisible(x)
}

# A summary is a list of figures, with the lines that print it as an attribute.
new_summary <- function(object, lines, ...) {
  seconds <- object$stats$build_seconds
  if (!is.null(seconds)) lines <- c(lines, paste("Built in", format(seconds, digits = 3), "seconds"))
  figures <- list(vertex_count = length(object$labels), ..., rounding_error = object$rounding_error)
  structure(figures, lines = lines, class = "cuttree_summary")
}

print.cuttree_summary <- function(x, ...) {
  writeLines(attr(x, "lines"))
  say_rounding(x)
  invisible(x)
}

# The least, median and greatest of rising `values` that occur `counts` times.
spread <- function(values, counts) {
  middle <- which(cumsum(counts) >= sum(counts) / 2)[1]
  c(min = values[1], median = values[middle], max = values[max(1, length(values))])
}

spread_line <- function(title, values) {
  if (!anyNA(values)) paste0(title, ": ", toString(paste(names(values), values)))
}

summary.cuttree_graph <- function(object, ...) {
  title <- paste("Graph of", counted_vertices(length(labels(object))), "and", counted(length(object$from), "edge"))
  weight <- spread(sort(as_values(object$units, object$scale)), rep(1, length(object$from)))
  degrees <- tabulate(c(object$from, object$to), length(object$labels))
  degree <- spread(sort(degrees), rep(1, length(degrees)))
  lines <- c(title, spread_line("Weights", weight), spread_line("Degrees", degree))
  new_summary(object, lines, edge_count = length(object$from), weight = weight, degree = degree)
}

summary.cuttree_tree <- function(object, ..., exact = FALSE) {
  distribution <- cut_distribution(object, exact)
  value <- spread(distribution$value, distribution$pairs)
  component_count <- sum(as.double(weights(object, exact = exact)) == 0, is.na(object$parent), na.rm = TRUE)
  lines <- c(
    paste(tree_title(object), "in", counted(component_count, "connected component")),
    spread_line(paste("Minimum cuts of", counted(sum(distribution$pairs), "pair")), value),
    counted(nrow(distribution), "distinct value")
  )
  new_summary(object, lines, component_count = component_count, value = value, distribution = distribution)
}

summary.cuttree_cactus <- function(object, ..., exact = FALSE) {
  balanced <- balanced_cut(object, exact = exact)
  sizes <- c(length(balanced$side), length(balanced$other))
  lines <- c(cactus_title(object), cactus_shape(object), paste("Most balanced cut:", sizes[1], "against", sizes[2]))
  new_summary(object, lines, value = balanced$value, cut_count = count_min_cuts(object, exact), balanced_sizes = sizes)
}
