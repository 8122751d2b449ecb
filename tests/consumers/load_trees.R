# Loads the tree files that write_trees wrote, with the call that docs/trees.md gives.
from_hex <- function(hex) {
  starts <- seq_len(nchar(hex) %/% 2) * 2
  text <- if (length(starts)) rawToChar(as.raw(strtoi(substring(hex, starts, starts + 1), 16L))) else ""
  Encoding(text) <- "UTF-8"
  text
}

for (name in c("awkward", "bushy", "deep", "lone")) {
  expected <- read.table(paste0(name, ".expected"), col.names = c("parent", "weight", "label"))
  labels <- vapply(expected$label, from_hex, "", USE.NAMES = FALSE)
  child <- expected$parent >= 0
  edges <- read.delim(paste0(name, ".tree"),
    header = FALSE, comment.char = "#", col.names = c("u", "v", "weight"),
    colClasses = c("character", "character", "numeric"), na.strings = character(), encoding = "UTF-8"
  )
  stopifnot(
    identical(edges$u, labels[child]),
    identical(edges$v, labels[expected$parent[child] + 1]),
    all(edges$weight == expected$weight[child])
  )
}
