# ./dev bench r [RECIPE] [ROUNDS] [THREADS]: what R adds to the time of the C calls that make a graph and its tree.
# Both run the same compiled core. To time a package that is already installed, set CUTTREE_R_INSTALLED to its library.
arguments <- commandArgs(trailingOnly = TRUE)
settings <- c(NA, NA, NA, "ba:200000:5", "5", "1")
settings[seq_along(arguments)] <- arguments
names(settings) <- c("tarball", "archive", "runner", "recipe", "rounds", "threads")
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

# The seconds of one job of the C runner, and the file with its answer.
answer <- tempfile()
c_job <- function(job) {
  figures <- system2(settings$runner, c(job, shQuote(c(file, answer)), paste0("threads=", settings$threads)), TRUE)
  as.numeric(sub("ms ", "", grep("^ms ", figures, value = TRUE))) / 1000
}

time_round <- function(round) {
  c_seconds <- c(read = c_job("read") + c_job("tree"), arrays = c_job("arrays"))
  stopifnot(isTRUE(verify_cut_tree(read_cut_tree(answer), graph)))
  r_seconds <- vapply(inputs, function(input) {
    seconds <- system.time(tree <- suppressMessages(cut_tree(input, threads = settings$threads)))[["elapsed"]]
    stopifnot(isTRUE(suppressMessages(verify_cut_tree(tree, input))))
    seconds
  }, 0)
  c(c_seconds, r_seconds)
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
