# A vertex is always named by its label, which is an integer or a string. 7, 7L and "7" are the same label.

labels_from_doubles <- function(x, name) {
  whole <- exact_integers(x)
  if (!is.null(whole)) return(whole)
  is_bad <- which(x != floor(x) | abs(x) >= 2^53)
  if (length(is_bad) > 0) {
    fail(name, " holds ", x[is_bad[1]], ", but a vertex is named by text or by a whole number below 2^53")
  }
  ifelse(is.na(x), NA_character_, sprintf("%.0f", x + 0))
}

as_labels <- function(x, name, allow_na = FALSE) {
  if (inherits(x, "igraph.vs")) x <- sequence_labels(x)
  if (is.null(x) || is.logical(x) && all(is.na(x))) x <- as.integer(x)
  if (!is.atomic(x)) fail(name, " must hold vertex labels, not a ", class(x)[1])
  x <- as.vector(if (is.object(x) && !identical(class(x), "AsIs")) as.character(x) else x)
  labels <- switch(typeof(x),
    integer = ,
    character = x,
    double = labels_from_doubles(x, name),
    fail(name, " must hold vertex labels, not values of type ", typeof(x))
  )
  if (!allow_na && anyNA(labels)) fail(name, " has a missing vertex at position ", which(is.na(labels))[1])
  labels
}

distinct_labels <- function(x, name) {
  labels <- as_labels(x, name)
  repeated <- anyDuplicated(as_utf8(labels))
  if (repeated > 0) fail(name, " has the label ", quoted(labels[repeated]), " twice")
  labels
}

single_label <- function(x, name) {
  label <- as_labels(x, name)
  if (length(label) != 1) fail(name, " must be a single vertex")
  label
}

# The positions of `wanted` in `labels`.
match_labels <- function(wanted, labels, owner) {
  positions <- match_text(wanted, labels)
  if (anyNA(positions)) fail(owner, " has no vertex ", quoted(wanted[is.na(positions)][1]))
  positions
}

by_label <- function(values, labels) {
  names(values) <- labels
  values
}

# Answers ask(us, vs) for recycled pairs of labels. A pair with a missing end gets NA, and one of equal ends `same`.
ask_pairs <- function(owner, handle, from, to, same, ask) {
  warn_of_positions(list(from = from, to = to), owner)
  from <- as_labels(from, "`from`", allow_na = TRUE)
  to <- as_labels(to, "`to`", allow_na = TRUE)
  if (length(from) != length(to) && length(from) != 1 && length(to) != 1) {
    fail("`from` and `to` must have one length, or length 1")
  }
  find <- function(labels) {
    vertices <- rep(NA_integer_, length(labels))
    vertices[!is.na(labels)] <- find_vertices(handle, labels[!is.na(labels)])
    vertices
  }
  us <- find(from)
  vs <- find(to)
  is_same <- us == vs
  asked <- which(!is_same)
  answers <- rep(NA, length(is_same))
  answers[which(is_same)] <- same
  answers[asked] <- ask(rep_len(us, length(is_same))[asked], rep_len(vs, length(is_same))[asked])
  answers
}
