# The library's options, given by name in `...`, and progress.

cuttree_options <- function() {
  fields <- c("name", "group", "type", "default", "choices", "help")
  indices <- seq_len(cuttree_option_count()) - 1L
  column <- function(field) vapply(indices, function(index) cuttree_option_describe(index, field)$text, "")
  options <- as.data.frame(sapply(fields, column, simplify = FALSE))
  options[options$group != "caller", ]
}

set_option <- function(options, name, value) {
  if (!is.atomic(value) || length(value) != 1 || is.na(value)) fail("`", name, "` takes a single value")
  if (is.numeric(value) && !is.object(value)) return(cuttree_options_set_double(options, name, as.double(value)))
  cuttree_options_set(options, name, if (is.logical(value)) tolower(value) else as.character(value))
}

set_options <- function(options, values) {
  if (length(values) > sum(nzchar(names(values)))) fail("options must have names, as in threads = 2")
  for (index in seq_along(values)) {
    if (!is.null(values[[index]])) set_option(options, names(values)[index], values[[index]])
  }
}

# Shows each stage on one line of standard error, and clears the line when `frame` ends.
progress_line <- function(frame) {
  width <- 40
  show <- function(text) cat("\r", format(text, width = width + 8), "\r", sep = "", file = stderr())
  do.call(on.exit, list(as.call(list(show, "")), add = TRUE), envir = frame)
  function(done, total) {
    if (total == 0) return(show(paste("working:", format(done, scientific = FALSE))))
    show(sprintf("|%-*s| %3.0f%%", width, strrep("=", floor(width * done / total)), floor(100 * done / total)))
  }
}

# An options handle that lasts as long as `frame`. Every call that is given it heeds Ctrl-C.
open_options <- function(..., progress = NULL, frame = parent.frame()) {
  options <- scoped(cuttree_options_create()$options, frame)
  cuttree_options_set(options, "wording", "r")
  set_options(options, list(...))
  if (isTRUE(progress)) progress <- progress_line(frame)
  if (isFALSE(progress)) progress <- NULL
  if (!is.null(progress) && !is.function(progress)) fail("`progress` must be a function(done, total), TRUE or FALSE")
  watch_progress(options, progress)
  options
}
