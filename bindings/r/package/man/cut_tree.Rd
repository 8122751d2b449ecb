\name{cut_tree}
\alias{cut_tree}
\alias{cut_tree_from_parents}
\title{Build a Cut Tree}
\description{
A cut tree, or Gomory-Hu tree, joins the vertices of a graph so that the lightest edge on the path between any two
gives their minimum cut: its weight is the value, and the two parts that it joins are the sides.
}
\usage{
cut_tree(graph, ..., strategy = "auto", threads = 0, progress = NULL)
cut_tree_from_parents(parent, weights, labels = seq_along(parent),
                      flow_equivalent = FALSE)
}
\arguments{
\item{graph}{a graph in any form that \code{\link{as_cut_graph}} takes.}
\item{\dots}{\link[=cuttree_options]{options} by name, and the arguments of \code{\link{as_cut_graph}}.}
\item{strategy}{\code{"auto"}, which gives the same tree on any number of threads, or \code{"gus"}, \code{"gh"},
  \code{"hybrid"} or \code{"cn"}.}
\item{threads}{the number of threads; 0 takes the cores that the process may use, or one for a small graph.}
\item{progress}{\code{TRUE} for a bar, or a \code{function(done, total)}: see \link{cuttree-package}.}
\item{parent}{the position of each vertex's parent, and \code{NA} for the root.}
\item{weights}{the weight of the edge from each vertex to its parent; that of the root is ignored.}
\item{labels}{a distinct label for each vertex.}
\item{flow_equivalent}{whether the tree holds only the values, and must refuse questions about cuts.}
}
\value{
A list of class \code{cuttree_tree}, with \link[=cuttree-methods]{methods} and the parts below. The components of a
disconnected graph are joined by edges of weight 0.
\item{labels, parent, flow_equivalent}{as in the arguments.}
\item{units, scale}{the exact weights; \code{weights} and \code{as.data.frame} give them as numbers.}
\item{rounding_error}{a bound on how far rounding moved any cut.}
\item{stats}{a list of figures of the build, such as \code{build_seconds} and \code{arc_scans}.}
}
\seealso{
\code{\link{cut_value}}, \code{\link{cut_between}}, \code{\link{k_edge_components}}, \code{\link{plot.cuttree_tree}},
\code{\link{verify_cut_tree}}, \code{\link{write_cut_tree}}
}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
tree <- cut_tree(roads)
tree
cut_tree(roads, strategy = "gus", threads = 1)$stats$arc_scans
cut_tree_from_parents(tree$parent, weights(tree), labels(tree))
}
