# Rscript test_example.R DOCS: runs the example, and the code of the manual's page against the output that it shows.
library(cuttree)
docs <- commandArgs(trailingOnly = TRUE)[1]

graph_file <- file.path(docs, "examples", "network.txt")
tree_file <- tempfile()
status <- system2(
  file.path(R.home("bin"), "Rscript"), shQuote(c(file.path(docs, "examples", "cut_tree.R"), graph_file, tree_file))
)
stopifnot(status == 0, verify_cut_tree(read_cut_tree(tree_file), graph_file))

page <- readLines(file.path(docs, "r.md"))
fences <- grep("^```", page)
starts <- fences[page[fences] == "```r"]
code <- unlist(lapply(starts, function(start) page[(start + 1):(min(fences[fences > start]) - 1)]))
shown <- sub("^#> ?", "", grep("^#>", code, value = TRUE))
setwd(tempdir())
printed <- capture.output(source(exprs = parse(text = code), print.eval = TRUE, echo = FALSE))
if (length(shown) == 0 || !identical(trimws(printed, "right"), shown)) {
  stop(paste(c("r.md shows other output than this:", printed), collapse = "\n"))
}
