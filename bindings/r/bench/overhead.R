# ./dev bench r [RECIPE] [ROUNDS] [THREADS]: what R adds to the time of the C calls that make a graph and its tree.
# Both link the same libcuttree.a. To time a package that is already installed, set CUTTREE_R_INSTALLED to its library.
arguments <- commandArgs(trailingOnly = TRUE)
settings <- c(NA, NA, NA, "ba:200000:5", "5", "1")
settings[seq_along(arguments)] <- arguments
names(settings) <- c("tarball", "archive", "baseline", "recipe", "rounds", "threads")
settings <- as.list(settings)

install_package <- function() {
  folder <- tempfile()
  dir.create(folder)
  Sys.setenv(CUTTREE_LIBRARY = settings$archive)
  install.packages(settings$tarball, lib = folder, repos = NULL, type = "source", quiet = TRUE)
  folder
}

installed <- Sys.getenv("CUTTREE_R_INSTALLED")
library(cuttree, lib.loc = if (nzchar(installed)) installed else install_package())

# Every input numbers the vertices as the file does, so that all runs do the same work.
file <- tempfile()
write_cut_graph(generate_cut_graph(settings$recipe), file)
graph <- suppressMessages(read_cut_graph(file))
weight <- as.data.frame(graph)$weight
count <- length(labels(graph))
numbered <- data.frame(from = graph$from, to = graph$to, weight = weight)
inputs <- list(
  "data frame, integer labels" = numbered,
  "data frame, text labels" = as.data.frame(graph),
  "as_cut_graph()" = graph,
  "file" = file
)
if (requireNamespace("Matrix", quietly = TRUE)) {
  inputs[["sparse Matrix"]] <-
    Matrix::sparseMatrix(graph$from, graph$to, x = weight, dims = c(count, count), symmetric = TRUE)
}
if (requireNamespace("igraph", quietly = TRUE)) inputs[["igraph"]] <- igraph::as.igraph(graph)

time_round <- function(round) {
  c_run <- scan(text = system2(settings$baseline, c(shQuote(file), settings$threads), stdout = TRUE), quiet = TRUE)
  r_seconds <- vapply(inputs, function(input) {
    seconds <- system.time(tree <- suppressMessages(cut_tree(input, threads = settings$threads)))[["elapsed"]]
    stopifnot(isTRUE(all.equal(sum(weights(tree), na.rm = TRUE), c_run[3], tolerance = 1e-12)))
    seconds
  }, 0)
  c(arrays = c_run[1], read = c_run[2], r_seconds)
}

# Other work on the machine only ever adds time, so the best round is the truest.
best <- apply(vapply(seq_len(settings$rounds), time_round, double(length(inputs) + 2)), 1, min)
c_seconds <- best[ifelse(names(inputs) == "file", "read", "arrays")]
r_seconds <- best[names(inputs)]
cat(sprintf(
  "%s: %d vertices, %d edges; threads: %s; best of %s rounds\n",
  settings$recipe, count, nrow(numbered), settings$threads, settings$rounds
))
cat(sprintf("%-28s %8s %8s %8s\n", "input", "C (s)", "R (s)", "added"))
cat(sprintf("%-28s %8.3f %8.3f %+7.1f%%\n", names(inputs), c_seconds, r_seconds, 100 * (r_seconds / c_seconds - 1)),
  sep = ""
)
