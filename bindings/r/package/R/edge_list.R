# From each kind of R object to one edge list: `labels`, `sources` and `targets` from 0, checked `weights` or NULL,
# and the `options` that the kind implies. Until the weights are checked, `place` names the one with an index.

edge_list <- function(x, vertices, weights, matrix_type, options) {
  setting <- function(name) cuttree_options_get(options, name)$value
  if (setting("unweighted") == "true") weights <- NA
  if (is.matrix(x) && matrix_kind(x, matrix_type) == "edges") x <- matrix_columns(x)
  edges <- if (inherits(x, "igraph")) {
    igraph_edges(x, weights)
  } else if (is.data.frame(x)) {
    table_edges(x, weights, vapply(c("source_column", "target_column", "weight_column"), setting, ""))
  } else if (is.matrix(x) || inherits(x, "Matrix")) {
    adjacency_edges(x, weights)
  } else {
    fail("a graph must be a data frame, a matrix, a Matrix, an igraph graph or a file name, not a ", class(x)[1])
  }
  if (!is.null(edges[["weights"]])) {
    filled <- filled_weights(edges$weights, setting("default_weight"), edges$place)
    is_signed <- setting("negative_weights") != "refuse"
    edges$weights <- as_weights(filled, edges$place, is_signed)
    if (is_unweighted(weights)) edges$weights <- NULL
  }
  if (is.null(vertices)) edges else renumbered(edges, distinct_labels(vertices, "`vertices`"))
}

renumbered <- function(edges, labels) {
  numbers <- match_labels(edges$labels, labels, "`vertices`") - 1L
  edges$sources <- numbers[edges$sources + 1L]
  edges$targets <- numbers[edges$targets + 1L]
  edges$labels <- labels
  edges
}

is_unweighted <- function(weights) {
  identical(weights, NA)
}

# The weights that the user's `weights` picks: none, those with a name, or its own values.
chosen_weights <- function(weights, named, edge_count) {
  if (is_unweighted(weights)) return(NULL)
  column <- if (is_string(weights)) match_text(weights, names(named)) else NA
  if (!is.na(column)) return(named[[column]])
  if (length(weights) != edge_count) {
    fail("`weights` must be NA, a value for each edge, or one of the names ", toString(quoted(names(named))))
  }
  weights
}

usual_names <- list(
  from = c("from", "source", "src"),
  to = c("to", "target", "dst")
)

# Best first, in the ranks of the library's reader of tables.
weight_patterns <- c(
  "^(weights?|edge_weight)$", "^(capacity|capacities|cap)$", "^(value|score|combined_score|strength|w|wt|wgt)$",
  "weight|capacity",
  "score$|^(count|frequency|freq|similarity|bandwidth|amount|volume|val)$", "^(cost|length|distance|dist|flow)$", "^v3$"
)

find_weight <- function(names) {
  c(unlist(lapply(weight_patterns, grep, tolower(names))), NA)[1]
}

find_usual <- function(names, role) {
  found <- match(usual_names[[role]], tolower(names))
  found[!is.na(found)][1]
}

default_weights <- function(others, end_names = NULL) {
  if (length(others) == 0) return(NULL)
  column <- find_weight(names(others))
  if (is.na(column) && length(others) == 1 && is.numeric(others[[1]])) column <- 1
  if (is.na(column)) {
    signal <- if (any(vapply(others, is.numeric, NA))) warn else note
    signal("each edge", if (!is.null(end_names)) paste(" joins", paste(quoted(end_names), collapse = " to "), "and"),
      " weighs 1; `weights` can name one of ", toString(quoted(names(others)))
    )
    return(NULL)
  }
  name <- names(others)[column]
  if (!tolower(name) %in% c("", "weight", "weights")) {
    note("taking ", quoted(name), " as the weight; weights = NA ignores it")
  }
  others[[column]]
}

end_columns <- function(names) {
  ends <- c(find_usual(names, "from"), find_usual(names, "to"))
  if (!anyNA(ends)) return(ends)
  if (any(grepl(weight_patterns[1], tolower(names[1:2]))) || any(ends > 2, na.rm = TRUE)) {
    fail("cannot tell which of the columns ", toString(quoted(names)), " are the ends; name them from and to")
  }
  1:2
}

numbered_ends <- function(from, to) {
  if (is.character(from) || is.character(to)) {
    edges <- number_ends(as.character(from), as.character(to))
    # One text in two encodings is one label.
    if (!has_encodings(edges$labels)) return(edges)
    return(renumbered(edges, edges$labels[!duplicated(as_utf8(edges$labels))]))
  }
  edges <- number_ends(from, to)
  if (is.unsorted(edges$labels)) renumbered(edges, sort(edges$labels)) else edges
}

# The position of the column that an option gives by name or by number, or NA if the option is not set.
picked_column <- function(pick, names) {
  if (!nzchar(pick)) return(NA_integer_)
  position <- match_text(pick, c(names, seq_along(names)))
  if (is.na(position)) fail("no column is ", quoted(pick), "; the columns are ", toString(quoted(names)))
  (position - 1L) %% length(names) + 1L
}

table_edges <- function(x, weights, picks) {
  columns <- as.list(x)
  if (length(columns) < 2) fail("an edge list needs two columns for the ends of its edges")
  if (any(vapply(columns, NCOL, 0) > 1)) fail("an edge list cannot have a matrix as a column")
  picked <- vapply(picks, picked_column, 0L, names(columns))
  ends <- picked[1:2]
  if (anyNA(ends)) ends[is.na(ends)] <- end_columns(names(columns))[is.na(ends)]
  if (ends[1] == ends[2]) fail("both ends of the edges would come from column ", ends[1])
  edges <- numbered_ends(
    as_labels(columns[[ends[1]]], paste("column", ends[1])),
    as_labels(columns[[ends[2]]], paste("column", ends[2]))
  )
  weights <- if (!is.null(weights)) {
    chosen_weights(weights, columns, length(edges$sources))
  } else if (is.na(picked[3])) {
    default_weights(columns[-ends], names(columns)[ends])
  } else {
    columns[[picked[3]]]
  }
  c(edges, list(weights = weights, place = function(row) sprintf("the weight in row %.0f", row)))
}

matrix_columns <- function(x) {
  columns <- lapply(seq_len(ncol(x)), function(column) x[, column])
  names(columns) <- if (is.null(colnames(x))) ifelse(seq_along(columns) == 3, "weight", "") else colnames(x)
  list2DF(columns, nrow(x))
}

# A square matrix of 2 or 3 columns could be either kind.
small_square_kind <- function(x) {
  if (!is.na(find_usual(colnames(x), "from"))) return("edges")
  has_vertex_names <- !is.null(rownames(x)) && identical(rownames(x), colnames(x))
  if (has_vertex_names || is.logical(x) || isTRUE(all(x == t(x)) && all(diag(x) == 0))) return("adjacency")
  fail("a ", nrow(x), " by ", nrow(x), " matrix could be either: say matrix_type = \"edges\" or \"adjacency\"")
}

matrix_kind <- function(x, matrix_type) {
  if (matrix_type != "auto") return(matrix_type)
  if (is.table(x)) return("adjacency")
  if (is.character(x)) return("edges")
  if (!ncol(x) %in% 2:3) return("adjacency")
  if (nrow(x) == ncol(x)) small_square_kind(x) else "edges"
}

adjacency_labels <- function(x) {
  given <- Filter(Negate(is.null), dimnames(x))
  if (length(given) == 0) return(seq_len(nrow(x)))
  if (!identical(given[[1]], given[[length(given)]])) fail("the rows and columns of the matrix have different names")
  distinct_labels(given[[1]], "the matrix")
}

dense_edges <- function(x) {
  if (!is.numeric(x) && !is.logical(x)) fail("an adjacency matrix must hold numbers, not values of type ", typeof(x))
  at <- which(x != 0 | is.na(x), arr.ind = TRUE, useNames = FALSE)
  adjacency_column_edges(as.integer(at[, 1]) - 1L, cumsum(c(0L, tabulate(at[, 2], ncol(x)))), as.double(x[at]))
}

sparse_edges <- function(x) {
  loadNamespace("Matrix")
  x <- methods::as(x, "CsparseMatrix")
  adjacency_column_edges(x@i, x@p, if (methods::.hasSlot(x, "x")) as.double(x@x))
}

adjacency_edges <- function(x, weights) {
  if (nrow(x) != ncol(x)) fail("an adjacency matrix must be square, not ", nrow(x), " by ", ncol(x))
  if (!is.null(weights) && !is_unweighted(weights)) fail("for an adjacency matrix, `weights` can only be NA")
  edges <- c(if (is.matrix(x)) dense_edges(x) else sparse_edges(x), list(labels = adjacency_labels(x)))
  edges$place <- function(index) sprintf("the entry [%d, %d]", edges$sources[index] + 1L, edges$targets[index] + 1L)
  # Even without weights, it must be known whether an entry is an edge.
  if (is_unweighted(weights) && !anyNA(edges$weights)) edges$weights <- NULL
  edges
}

igraph_edges <- function(x, weights) {
  edges <- pair_edges(igraph::as_edgelist(x, names = FALSE))
  names <- igraph::vertex_attr(x, "name")
  edges$labels <- if (is.null(names)) seq_len(igraph::vcount(x)) else distinct_labels(names, "the igraph graph")
  edges$igraph_names <- confusable_names(edges$labels)
  if (igraph::is_directed(x)) {
    note("the graph is directed; its arcs are taken as undirected edges")
  } else {
    edges$options <- list(mirrors = "separate", duplicates = "sum")
  }
  named <- igraph::edge_attr(x)
  weights <- if (is.null(weights)) {
    default_weights(named[names(named) %in% c("weight", "capacity")])
  } else {
    chosen_weights(weights, named, length(edges$sources))
  }
  c(edges, list(weights = weights, place = function(edge) sprintf("the weight of edge %.0f", edge)))
}
