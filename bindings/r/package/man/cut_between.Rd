\name{cut_between}
\alias{cut_between}
\alias{global_min_cut}
\alias{odd_cut}
\alias{crossing_edges}
\title{Single Cuts}
\description{
\code{cut_between} gives a minimum cut between two vertices, from a tree or by one flow in a graph.
\code{global_min_cut} gives one lightest cut of all. \code{odd_cut} gives the lightest cut with an odd number of
terminals on each side. \code{crossing_edges} lists the edges that leave a set of vertices.
}
\usage{
cut_between(x, from, to, graph = NULL, ..., exact = FALSE)
global_min_cut(graph, ..., exact = FALSE)
odd_cut(tree, terminals = labels(tree), graph = NULL, ..., exact = FALSE)
crossing_edges(graph, side, ..., exact = FALSE)
}
\arguments{
\item{x}{a cut tree or a graph.}
\item{from, to}{the labels of two vertices.}
\item{graph}{a graph in any form that \code{\link{as_cut_graph}} takes. With a tree, it adds the crossing edges.}
\item{tree}{a result of \code{\link{cut_tree}}.}
\item{terminals}{an even number of distinct labels.}
\item{side}{the labels on one side, or a cut.}
\item{\dots}{\link[=cuttree_options]{options} by name, \code{progress}, and the arguments of \code{\link{as_cut_graph}}.}
\item{exact}{whether to give values as exact text instead of doubles.}
}
\value{
\code{crossing_edges} gives a data frame of \code{from}, \code{to} and \code{weight}, with \code{from} in \code{side}.
The others give a list of class \code{cuttree_cut}:
\item{value}{the weight of the cut.}
\item{side, other}{the labels on each side. \code{side} holds \code{from}; in a global minimum cut it is the smaller.}
\item{edges}{the crossing edges, or \code{NULL} without a graph.}
\item{stats}{for a cut that was computed from a graph, a list of figures.}
}
\references{Padberg and Rao, \dQuote{Odd minimum cut-sets and b-matchings}.}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
tree <- cut_tree(roads)
cut_between(tree, "a", "b", graph = roads)
cut_between(roads, "a", "f")$side
global_min_cut(roads)
odd_cut(tree, c("a", "b", "e", "f"))
crossing_edges(roads, c("a", "b"))
}
