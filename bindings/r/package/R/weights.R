# Exact weights are `units` / 10^`scale`; src/convert.h says how R holds units.

as_values <- function(units, scale, exact = FALSE) {
  if (check_flag(exact, "exact")) return(units_to_text(units, scale))
  result <- units_to_doubles(units, scale)
  if (result$is_rounded) {
    warn("a value past 2^53 was rounded to a double; exact = TRUE gives it as text",
      class = "cuttree_precision_warning"
    )
  }
  result$values
}

plain_weights <- function(weights) {
  if (is.factor(weights) || inherits(weights, "integer64")) as.character(weights) else weights
}

# The positions of the weights that are NA or blank. As in a file, NaN is not missing but wrong.
missing_weights <- function(weights) {
  if (is.character(weights)) return(which(!grepl("[^ \t\r\n]", weights, useBytes = TRUE)))
  if (!is.numeric(weights) && !is.logical(weights) || !anyNA(weights)) return(integer())
  which(is.na(weights) & !is.nan(weights))
}

# `default` is the option `default_weight`, as text.
filled_weights <- function(weights, default, place) {
  weights <- plain_weights(weights)
  gaps <- missing_weights(weights)
  if (length(gaps) == 0) return(weights)
  if (!nzchar(default)) fail(place(gaps[1]), " is missing; `default_weight` supplies one")
  exact <- tryCatch(units_from_weights(default), cuttree_error = function(error) {
    fail("`default_weight` takes a decimal number from 0 up, not ", quoted(default))
  })
  weights[gaps] <- if (is.character(weights)) default else units_to_doubles(exact$units, exact$scale)$values
  note("gave ", counted(length(gaps), "edge"), " without a weight the weight ", default)
  weights
}

# Checks weights and gives them as integers, doubles or text. `place` names the element with an index.
as_weights <- function(weights, place, is_signed = FALSE) {
  weights <- plain_weights(weights)
  if (is.character(weights)) {
    if (anyNA(weights)) fail(place(which(is.na(weights))[1]), " is missing")
    return(trimws(as.vector(weights)))
  }
  if (!is.numeric(weights) && !is.logical(weights)) {
    fail(place(1), " must be a number or a decimal as text, not a ", class(weights)[1])
  }
  weights <- as.vector(weights)
  unsafe <- first_unsafe(if (is_signed) abs(weights) else weights)
  if (unsafe > 0) refuse_weight(place(unsafe), weights[unsafe])
  if (is_signed) as.double(weights) else weights
}

refuse_weight <- function(place, weight) {
  if (is.na(weight)) fail(place, " is missing")
  if (is.infinite(weight)) fail(place, " is ", weight, "; it must be finite")
  if (abs(weight) < 2^53) fail(place, " is ", weight, "; it cannot be negative")
  fail(place, " is ", weight, "; from 2^53 on a double may have lost digits, so give it as text", kind = "limit")
}

as_units <- function(weights, name) {
  is_single <- length(weights) == 1
  weights <- as_weights(weights, function(index) paste0("`", name, if (!is_single) sprintf("[%.0f]", index), "`"))
  units_from_weights(if (is.character(weights)) weights else as.double(weights))
}

as_threshold <- function(value, name) {
  if (length(value) != 1) fail("`", name, "` must be a single number")
  as_units(value, name)
}
