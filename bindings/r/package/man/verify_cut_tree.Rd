\name{verify_cut_tree}
\alias{verify_cut_tree}
\alias{align_cut_tree}
\title{A Tree Beside Its Graph}
\description{
\code{verify_cut_tree} checks that each edge of a tree gives a minimum cut of its weight in the graph.
\code{align_cut_tree} puts the vertices of a tree in the order of the graph. Both match vertices by label.
}
\usage{
verify_cut_tree(tree, graph, ...)
align_cut_tree(tree, graph, ...)
}
\arguments{
\item{tree}{a result of \code{\link{cut_tree}}.}
\item{graph}{a graph in any form that \code{\link{as_cut_graph}} takes.}
\item{\dots}{\link[=cuttree_options]{options} by name, \code{progress}, and the arguments of \code{\link{as_cut_graph}}.}
}
\value{
\code{TRUE}, or \code{FALSE} with the attribute \code{reason}; and the tree with the labels of the graph.
}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
tree <- cut_tree(roads)
verify_cut_tree(tree, roads)
verify_cut_tree(tree, transform(roads, weight = weight + 1))
labels(align_cut_tree(tree, roads[7:1, ]))
}
