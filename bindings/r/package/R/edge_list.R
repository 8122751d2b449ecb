# From each kind of R object to one edge list: `labels`, `sources` and `targets` from 0, checked `weights` or NULL,
# and the `options` that the kind implies. Until the weights are checked, `place` names the one with an index.

edge_list <- function(x, vertices, weights, matrix_type, options) {
  setting <- function(name) cuttree_options_get(options, name)$value
  if (setting("unweighted") == "true") weights <- NA
  if (is.matrix(x) && matrix_kind(x, matrix_type) == "edges") x <- matrix_columns(x)
  edges <- if (inherits(x, "igraph")) {
    igraph_edges(x, weights, options)
  } else if (is.data.frame(x)) {
    table_edges(x, weights, options)
  } else if (is.matrix(x) || inherits(x, "Matrix")) {
    adjacency_edges(x, weights)
  } else {
    fail("a graph must be a data frame, a matrix, a Matrix, an igraph graph or a file name, not a ", class(x)[1])
  }
  if (!is.null(edges[["weights"]])) {
    # A self loop is ignored, whatever it weighs.
    loops <- if (is.numeric(edges$weights)) which(edges$sources == edges$targets)
    if (length(loops) > 0) edges$weights[loops] <- 0L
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

# The first cells of each column for the library. Any that is no number stands as a word, since only its equals matter.
sample_cells <- function(columns, row_count) {
  texts <- lapply(columns, function(column) {
    first <- column[seq_len(row_count)]
    text <- if (is.double(first) && !is.object(first)) sprintf("%.15g", first) else as.character(first)
    replace(text, is.na(first), "")
  })
  cells <- as.character(unlist(texts, use.names = FALSE))
  is_word <- rep(!vapply(columns, is.numeric, NA), each = row_count) & nzchar(cells)
  replace(cells, is_word, paste0("w", match(cells[is_word], cells)))
}

# The positions of the two ends and of the weight, or 0 for none, by the library's rules for tables.
chosen_columns <- function(columns, options, seeks_weight = TRUE) {
  if (!seeks_weight) {
    options <- scoped(cuttree_options_copy(options)$copy)
    set_options(options, list(unweighted = TRUE, weight_column = ""))
  }
  names <- if (is.null(names(columns))) character(length(columns)) else names(columns)
  names[is.na(names)] <- ""
  row_count <- min(lengths(columns), 1000L)
  cells <- sample_cells(columns, row_count)
  found <- take_stats(cuttree_table_columns(length(columns), row_count, names, cells, options)$stats)
  for (text in strsplit(found$notes, "\n", fixed = TRUE)[[1]]) note(text)
  for (text in strsplit(found$warnings, "\n", fixed = TRUE)[[1]]) warn(text)
  c(found$source_column, found$target_column, found$weight_column)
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

table_edges <- function(x, weights, options) {
  columns <- as.list(x)
  if (length(columns) < 2) fail("an edge list needs two columns for the ends of its edges")
  if (any(vapply(columns, NCOL, 0) > 1)) fail("an edge list cannot have a matrix as a column")
  chosen <- chosen_columns(columns, options, seeks_weight = is.null(weights))
  edges <- numbered_ends(
    as_labels(columns[[chosen[1]]], paste("column", chosen[1])),
    as_labels(columns[[chosen[2]]], paste("column", chosen[2]))
  )
  weights <- if (!is.null(weights)) {
    chosen_weights(weights, columns, length(edges$sources))
  } else if (chosen[3] > 0) {
    columns[[chosen[3]]]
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
  if (any(tolower(colnames(x)) %in% c("from", "source", "src"))) return("edges")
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

igraph_edges <- function(x, weights, options) {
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
  # igraph's own functions heed these two attributes alone.
  is_heeded <- names(named) %in% c("weight", "capacity", cuttree_options_get(options, "weight_column")$value)
  heeded <- c(list(from = edges$sources, to = edges$targets), named[is_heeded])
  weights <- if (!is.null(weights)) {
    chosen_weights(weights, named, length(edges$sources))
  } else if (length(heeded) > 2) {
    heeded[[chosen_columns(lapply(heeded, `[`, 0), options)[3]]]
  }
  c(edges, list(weights = weights, place = function(edge) sprintf("the weight of edge %.0f", edge)))
}
