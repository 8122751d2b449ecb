# Errors, warnings and messages, each with a class that a handler can pick.

# In the order of the library's status numbers.
error_kinds <- c("argument", "parse", "io", "memory", "limit", "cancelled", "unsupported", "mpi", "internal")

fail <- function(..., kind = "argument") {
  stop(errorCondition(paste0(...), class = c(sprintf("cuttree_%s_error", kind), "cuttree_error")))
}

# Replaces each match of `pattern` in one text by what `rewrite` makes of the matches.
rewritten <- function(text, pattern, rewrite) {
  found <- gregexpr(pattern, text, perl = TRUE)
  regmatches(text, found) <- lapply(regmatches(text, found), function(parts) vapply(parts, rewrite, ""))
  text
}

flag_as_argument <- function(flag) {
  words <- strsplit(flag, " ", fixed = TRUE)[[1]]
  options <- cuttree_options()
  option <- options[options$name == chartr("-", "_", substring(words[1], 3)), ]
  if (nrow(option) == 0) return(flag)
  values <- strsplit(words[2], "|", fixed = TRUE)[[1]]
  value <- if (option$type == "flag") {
    c("= TRUE", words[-1])
  } else if (all(values %in% strsplit(option$choices, "|", fixed = TRUE)[[1]])) {
    c("=", paste(quoted(values), collapse = "|"))
  } else {
    c(if (grepl("^[0-9]+$", words[2])) "=", words[-1])
  }
  paste(c(option$name, value), collapse = " ")
}

# The library names options as the command line does: --unweighted is unweighted = TRUE here.
as_r_wording <- function(text) {
  rewritten(iconv(text, "UTF-8", "UTF-8", sub = "byte"), "(?<= )--[a-z-]+( [a-z0-9|-]+)?", flag_as_argument)
}

# The C side calls this.
raise_status <- function(status, message) {
  fail(as_r_wording(message), kind = error_kinds[min(status, length(error_kinds))])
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
