# Errors, warnings and messages, each with a class that a handler can pick.

# In the order of the library's status numbers.
error_kinds <- c("argument", "parse", "io", "memory", "limit", "cancelled", "unsupported", "mpi", "internal")

fail <- function(..., kind = "argument") {
  stop(errorCondition(paste0(...), class = c(sprintf("cuttree_%s_error", kind), "cuttree_error")))
}

# The C side calls this.
raise_status <- function(status, message) {
  fail(iconv(message, "UTF-8", "UTF-8", sub = "byte"), kind = error_kinds[min(status, length(error_kinds))])
}

warn <- function(..., class = character()) {
  warning(warningCondition(paste0(...), class = c(class, "cuttree_warning")))
}

note <- function(...) {
  condition <- simpleMessage(paste0(..., "\n"))
  class(condition) <- c("cuttree_note", class(condition))
  message(condition)
}

quoted <- function(text) {
  encodeString(as.character(text), quote = "\"")
}

is_string <- function(x) {
  is.character(x) && length(x) == 1 && !is.na(x)
}

check_flag <- function(x, name) {
  if (!isTRUE(x) && !isFALSE(x)) fail("`", name, "` must be TRUE or FALSE")
  x
}

check_count <- function(x, name) {
  if (!is.numeric(x) || length(x) != 1 || !isTRUE(x >= 0 && x == floor(x))) {
    fail("`", name, "` must be a whole number from 0")
  }
  x
}

check_choice <- function(x, name, choices) {
  if (!is_string(x) || !x %in% choices) fail("`", name, "` must be one of ", toString(quoted(choices)))
  x
}
