# Results are plain lists. A handle is made from one when it is needed, and never stored in it.

format_version <- 1L

new_result <- function(class, ...) {
  structure(list(format_version = format_version, ...), class = class)
}

check_result <- function(x, class, name) {
  if (!inherits(x, class)) fail("`", name, "` must be a ", class, ", not a ", class(x)[1])
  version <- x[["format_version"]]
  if (!is.numeric(version) || length(version) != 1) fail("`", name, "` is damaged: it has no format version")
  if (version > format_version) {
    fail("`", name, "` has format version ", version, " and needs a later cuttree", kind = "unsupported")
  }
  x
}

# C trusts the lengths that it is told.
check_lengths <- function(name, expected, ...) {
  if (any(vapply(list(...), NROW, 0) != expected)) fail("`", name, "` is damaged: its vectors differ in length")
}

# Frees a handle when the calling function ends. The collector would wait, as it cannot see the memory behind it.
scoped <- function(handle, frame = parent.frame()) {
  do.call(on.exit, list(as.call(list(release_handle, handle)), add = TRUE), envir = frame)
  handle
}

recent <- new.env(parent = emptyenv())
recent_limit <- 2

# Keeps the handles of the last few results, so that a loop of single questions pays for one. Holding the result
# makes R copy it before any change, and identical() answers at once for the same object.
remembered <- function(x, make_handle) {
  entries <- recent$entries
  is_same <- vapply(entries, function(entry) identical(entry$result, x), NA)
  handle <- if (any(is_same)) entries[is_same][[1]]$handle else make_handle(x)
  entries <- c(list(list(result = x, handle = handle)), entries[!is_same])
  recent$entries <- entries[seq_len(min(length(entries), recent_limit))]
  handle
}

# Statistics as a named list. Frees the handle.
take_stats <- function(handle) {
  scoped(handle)
  stats <- list()
  for (index in seq_len(cuttree_stats_count(handle)$count)) {
    entry <- cuttree_stats_entry(handle, index - 1L)
    read <- if (entry$is_number) cuttree_stats_get_double else cuttree_stats_get
    stats[[entry$name]] <- read(handle, entry$name)$value
  }
  stats
}
