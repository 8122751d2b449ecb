\name{balanced_cut}
\alias{balanced_cut}
\alias{conductance_cut}
\alias{all_min_cuts}
\alias{cut_iterator}
\alias{next_cut}
\title{The Cuts of a Cactus}
\description{
\code{balanced_cut} gives the minimum cut whose lighter side is heaviest. \code{conductance_cut} gives the one with the
lowest ratio of its value to the smaller of its sides' sums of weighted degrees. \code{all_min_cuts} lists every cut.
\code{next_cut} gives them one at a time, without storing them.
}
\usage{
balanced_cut(cactus, vertex_weights = NULL, graph = NULL, ..., exact = FALSE)
conductance_cut(cactus, graph = NULL, ..., exact = FALSE)
all_min_cuts(cactus, limit = 10000)
cut_iterator(cactus, graph = NULL, ..., exact = FALSE)
next_cut(iterator)
}
\arguments{
\item{cactus}{a result of \code{\link{cut_cactus}}.}
\item{vertex_weights}{a non-negative weight for each vertex, named by label or in the order of \code{labels(cactus)}.
  By default each weighs 1.}
\item{graph}{the graph of the cactus, to add the crossing edges.}
\item{\dots}{\link[=cuttree_options]{options} by name, \code{progress}, and the arguments of \code{\link{as_cut_graph}}.}
\item{exact}{whether to give values as exact text instead of doubles.}
\item{limit}{more cuts than this are an error.}
\item{iterator}{a result of \code{cut_iterator}. It is an environment, so its copies move with it. If it is saved and
  restored by the same release, it goes on from its place.}
}
\value{
A cut as from \code{\link{cut_between}}, whose \code{side} is the smaller; that of \code{conductance_cut} also has
\code{conductance}. \code{next_cut} gives \code{NULL} when no cut is left. \code{all_min_cuts} gives a list with the
labels of the smaller side of each cut.
}
\examples{
ring <- data.frame(from = 1:4, to = c(2:4, 1))
cactus <- cut_cactus(ring)
balanced_cut(cactus, graph = ring)
balanced_cut(cactus, vertex_weights = c(9, 1, 1, 1))$side
conductance_cut(cactus)$conductance
all_min_cuts(cactus)

cuts <- cut_iterator(cactus)
while (!is.null(found <- next_cut(cuts))) cat(found$side, "|", found$other, "\n")
}
