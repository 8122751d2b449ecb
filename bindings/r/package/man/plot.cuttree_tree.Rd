\name{plot.cuttree_tree}
\alias{plot.cuttree_tree}
\alias{plot.cuttree_cactus}
\title{Draw a Tree or a Cactus}
\description{
Draws a tree with the weights of its edges, its connectivity dendrogram, or how many pairs have each value. In a
cactus, cycles are orange, tree edges grey and empty nodes white.
}
\usage{
\method{plot}{cuttree_tree}(x, type = "tree", labelled = length(labels(x)) <= 60, ...)
\method{plot}{cuttree_cactus}(x, labelled = x$node_count <= 60, ...)
}
\arguments{
\item{x}{a tree or a cactus.}
\item{type}{\code{"tree"}, \code{"dendrogram"} or \code{"distribution"}. The last suits a tree of any size.}
\item{labelled}{whether to write labels. Without them, a tree shows its weights by colour.}
\item{\dots}{arguments of \code{\link{plot.default}}, such as \code{main}.}
}
\value{\code{x}, invisibly.}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
plot(cut_tree(roads))
plot(cut_tree(roads), "dendrogram")
plot(cut_tree(generate_cut_graph("ba:500:2"), threads = 1), "distribution")
plot(cut_cactus(data.frame(from = c(1:5, 5), to = c(2:5, 1, 6), weight = c(1, 1, 1, 1, 1, 2))))
}
