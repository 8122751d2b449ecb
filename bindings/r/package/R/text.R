# Text as the library wants it. In the C locale, as under cron, R knows no encoding for bytes past ASCII and would
# spell them out, as in Z<c3><bc>rich. There, text that is valid UTF-8 is taken to be so.

is_c_locale <- function() {
  Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")
}

# All text passes here on its way to the library, and before R compares labels or names. Results keep it as given.
as_utf8 <- function(x) {
  if (!is.character(x) || !is_c_locale()) return(x)
  is_unmarked <- Encoding(x) == "unknown" & validUTF8(x)
  if (any(is_unmarked)) Encoding(x[is_unmarked]) <- "UTF-8"
  x
}

match_text <- function(x, table) {
  match(as_utf8(x), as_utf8(table))
}

# The bytes that the library opens: UTF-8 on Windows, and elsewhere the name that R itself would open.
as_path <- function(file) {
  if (!is_string(file)) fail("`file` must be a single file name")
  if (.Platform$OS.type == "windows") return(enc2utf8(path.expand(file)))
  if (is_c_locale()) file <- rawToChar(charToRaw(if (Encoding(file) == "latin1") enc2utf8(file) else file))
  expanded <- path.expand(file)
  if (Encoding(expanded) == "unknown") expanded else enc2native(expanded)
}

spelled_byte <- "<[89a-f][0-9a-f]>"

# Undoes R's spelling of bytes past ASCII, such as <c3>, in text that has some.
with_bytes_restored <- function(text) {
  bytes <- charToRaw(text)
  starts <- gregexpr(spelled_byte, text, useBytes = TRUE)[[1]]
  digits <- paste0(rawToChar(bytes[starts + 1], multiple = TRUE), rawToChar(bytes[starts + 2], multiple = TRUE))
  bytes[starts] <- as.raw(strtoi(digits, 16L))
  bytes[-c(starts + 1, starts + 2, starts + 3)]
}
