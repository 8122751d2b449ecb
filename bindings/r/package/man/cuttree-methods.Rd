\name{cuttree-methods}
\alias{cuttree-methods}
\alias{as.data.frame.cuttree_cactus}
\alias{as.data.frame.cuttree_cut}
\alias{as.data.frame.cuttree_graph}
\alias{as.data.frame.cuttree_tree}
\alias{as.dendrogram.cuttree_tree}
\alias{as.hclust.cuttree_tree}
\alias{as.igraph.cuttree_cactus}
\alias{as.igraph.cuttree_graph}
\alias{as.igraph.cuttree_tree}
\alias{labels.cuttree_cactus}
\alias{labels.cuttree_graph}
\alias{labels.cuttree_tree}
\alias{print.cuttree_cactus}
\alias{print.cuttree_cut}
\alias{print.cuttree_graph}
\alias{print.cuttree_iterator}
\alias{print.cuttree_summary}
\alias{print.cuttree_tree}
\alias{summary.cuttree_cactus}
\alias{summary.cuttree_graph}
\alias{summary.cuttree_tree}
\alias{weights.cuttree_tree}
\title{Convert and Summarise Results}
\description{
Graphs, trees and cacti have methods for \code{print}, \code{summary}, \code{labels}, \code{as.data.frame} and
\code{igraph::as.igraph}. Trees also have \code{weights}, \code{as.hclust} and \code{as.dendrogram}, and cuts have
\code{print} and \code{as.data.frame}.
}
\usage{
\method{as.data.frame}{cuttree_graph}(x, row.names = NULL, optional = FALSE, ..., exact = FALSE)
\method{as.data.frame}{cuttree_tree}(x, row.names = NULL, optional = FALSE, ..., exact = FALSE)
\method{as.hclust}{cuttree_tree}(x, ...)
\method{weights}{cuttree_tree}(object, ..., exact = FALSE)
\method{summary}{cuttree_tree}(object, ..., exact = FALSE)
\method{summary}{cuttree_cactus}(object, ..., exact = FALSE)
}
\arguments{
\item{x, object}{a result.}
\item{row.names}{row names for the data frame.}
\item{optional, \dots}{not used.}
\item{exact}{whether to give values as exact text instead of doubles.}
}
\value{
\item{as.data.frame}{For a graph or a tree, its edges: \code{from}, \code{to} and \code{weight}. For a cactus, each
  \code{vertex} and its \code{node}. For a cut, each \code{vertex} and whether it is \code{in_side}.}
\item{as.igraph}{An undirected graph with the attributes \code{name} and \code{weight}. That of a cactus has its nodes
  as vertices, with their \code{members}; each edge has the number of its \code{cycle}, or 0.}
\item{as.hclust}{The connectivity dendrogram. \code{value} has the falling minimum cut of each merge. Since heights
  must rise, \code{height} is \code{max(value) - value}.}
\item{weights}{The weight of the edge from each vertex to its parent, and \code{NA} for the root.}
\item{summary}{A list of the figures that it prints.}
}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
tree <- cut_tree(roads)
summary(tree)
as.data.frame(tree)
cutree(as.hclust(tree), k = 2)
if (requireNamespace("igraph", quietly = TRUE)) igraph::as.igraph(tree)
}
