\name{cut_value}
\alias{cut_value}
\alias{cut_matrix}
\alias{cut_distribution}
\title{Values of Minimum Cuts}
\description{
The values for pairs of vertices, for all pairs among some vertices, and how often each value occurs.
}
\usage{
cut_value(tree, from, to, exact = FALSE)
cut_matrix(tree, vertices = labels(tree), exact = FALSE)
cut_distribution(tree, exact = FALSE)
}
\arguments{
\item{tree}{a result of \code{\link{cut_tree}}.}
\item{from, to}{vectors of labels, of one length or of length 1.}
\item{vertices}{distinct labels.}
\item{exact}{whether to give values as exact text instead of doubles.}
}
\value{
A vector, a symmetric matrix, and a data frame of rising \code{value}s with their numbers of \code{pairs}.
A vertex paired with itself or with \code{NA} gets \code{NA}.
}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
tree <- cut_tree(roads)
cut_value(tree, "a", labels(tree))
cut_matrix(tree, c("a", "b", "f"))
cut_distribution(tree)
}
