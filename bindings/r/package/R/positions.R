# igraph takes a number for a vertex's position, and this package for its label. Where a graph's names make the two
# differ, its results keep those names as `igraph_names`, so that a question by number can draw a warning.

# The names, or NULL if no number could be both a label and another vertex's position.
confusable_names <- function(labels) {
  positions <- seq_along(labels)
  numbers <- if (is.character(labels)) strtoi(labels, 10L) else labels
  if (any(numbers != positions & numbers >= 1L & numbers <= length(labels), na.rm = TRUE)) labels
}

with_igraph_names <- function(result, input) {
  result$igraph_names <- input[["igraph_names"]]
  result
}

# Text, vertex sequences and the whole of labels(owner) leave no doubt.
first_confused <- function(asked, owner) {
  if (!is.numeric(asked) || inherits(asked, "igraph.vs") || identical(asked, owner$labels)) return(NA)
  numbers <- as.integer(asked[which(asked >= 1 & asked <= length(owner$igraph_names))])
  numbers[owner$igraph_names[numbers] != numbers][1]
}

# `arguments` are the user's own, by name. One call draws at most one warning.
warn_of_positions <- function(arguments, owner) {
  if (is.null(owner[["igraph_names"]])) return()
  confused <- unlist(lapply(arguments, first_confused, owner))
  number <- confused[!is.na(confused)][1]
  if (is.na(number)) return()
  warn("the number ", number, " in `", names(number), "` is taken as a label, but igraph's vertex ", number,
    " has the name ", quoted(owner$igraph_names[number]), "; write ", quoted(number), " for the label, or V(graph)[",
    number, "] for the position",
    class = "cuttree_position_warning"
  )
}

# The sequence's own names are text, in which 100000 has become "1e+05". They serve only once its graph is gone.
sequence_labels <- function(vertices) {
  names <- tryCatch(vertices$name, error = function(error) NULL)
  if (is.null(names)) igraph::as_ids(vertices) else names
}
