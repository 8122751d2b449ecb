# An oracle that tries every cut, and graphs to try it on.

roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)

ring <- function(count) {
  data.frame(from = seq_len(count), to = c(2:count, 1L))
}

# A symmetric matrix of small whole weights, of 4 to 8 rows.
random_adjacency <- function(seed) {
  set.seed(seed)
  count <- sample(4:8, 1)
  weights <- matrix(sample(sample(4, 1), count^2, TRUE) * rbinom(count^2, 1, runif(1, 0.3, 0.9)), count)
  weights[lower.tri(weights, diag = TRUE)] <- 0
  weights + t(weights)
}

cut_weight <- function(adjacency, side) {
  in_side <- seq_len(nrow(adjacency)) %in% side
  sum(adjacency[in_side, !in_side])
}

# Each cut once: a logical row that leaves out vertex 1, and its weight.
every_cut <- function(adjacency) {
  sides <- unname(cbind(FALSE, as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), nrow(adjacency) - 1)))))[-1, ]
  list(sides = sides, weights = apply(sides, 1, function(in_side) cut_weight(adjacency, which(in_side))))
}

brute_values <- function(adjacency) {
  cuts <- every_cut(adjacency)
  least <- function(u, v) if (u == v) NA_real_ else min(cuts$weights[cuts$sides[, u] != cuts$sides[, v]])
  outer(seq_len(nrow(adjacency)), seq_len(nrow(adjacency)), Vectorize(least))
}

is_right_cut <- function(cut, adjacency, value) {
  all(c(cut$value, cut_weight(adjacency, cut$side), sum(cut$edges$weight)) == value) &&
    identical(sort(c(cut$side, cut$other)), seq_len(nrow(adjacency))) &&
    all(cut$edges$from %in% cut$side, cut$edges$to %in% cut$other)
}

# One text for a cut, whichever side is given.
cut_key <- function(side, count) {
  toString(if (1 %in% side) setdiff(seq_len(count), side) else sort(side))
}

edges_of <- function(...) {
  as.data.frame(as_cut_graph(...))
}

expect_refusal <- function(code, pattern, kind = "argument") {
  testthat::expect_error(code, pattern, class = sprintf("cuttree_%s_error", kind))
}
