\name{k_edge_components}
\alias{k_edge_components}
\alias{k_cut}
\alias{cut_clusters}
\title{Partitions}
\description{
\code{k_edge_components} groups the vertices whose minimum cuts are at least \code{k}. The paths that join a group may
leave it, so it need not be a k-edge-connected subgraph.

\code{k_cut} splits a graph into \code{k} parts, cutting at most \eqn{2 - 2/k} times the least possible weight.

\code{cut_clusters} does cut clustering: a larger \code{alpha} gives smaller clusters.
}
\usage{
k_edge_components(x, k, ...)
k_cut(tree, graph, k, ..., exact = FALSE)
cut_clusters(graph, alpha, ...)
}
\arguments{
\item{x}{a cut tree or a graph.}
\item{k}{for components, a weight, as a number or as text. For \code{k_cut}, the number of parts.}
\item{tree}{a result of \code{\link{cut_tree}}.}
\item{graph}{a graph in any form that \code{\link{as_cut_graph}} takes.}
\item{alpha}{a weight, as a number or as text.}
\item{\dots}{\link[=cuttree_options]{options} by name, \code{progress}, and the arguments of \code{\link{as_cut_graph}}.}
\item{exact}{whether to give values as exact text instead of doubles.}
}
\value{
An integer vector with the group of each vertex, from 1, named by label. \code{k_cut} gives a list of that
\code{membership} and the \code{value} of the edges between parts.
}
\references{
Saran and Vazirani, \dQuote{Finding k cuts within twice the optimal}.

Flake, Tarjan and Tsioutsiouliklis, \dQuote{Graph clustering and minimum cut trees}.
}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
tree <- cut_tree(roads)
split(labels(tree), k_edge_components(tree, 4))
k_cut(tree, roads, 3)
cut_clusters(roads, 0.8)
}
