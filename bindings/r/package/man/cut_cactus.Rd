\name{cut_cactus}
\alias{cut_cactus}
\alias{cactus_value}
\alias{count_min_cuts}
\alias{is_separated}
\title{All Global Minimum Cuts}
\description{
A cactus holds all the lightest cuts of a graph. Each vertex lies in one of its nodes, and a node may be empty. A cut
is one tree edge, or two edges of one cycle. For a disconnected graph the value is 0, the nodes are the components, and
any way to split them in two is a cut.
}
\usage{
cut_cactus(graph, ..., threads = 0, progress = NULL)
cactus_value(cactus, exact = FALSE)
count_min_cuts(cactus, exact = FALSE)
is_separated(cactus, from, to)
}
\arguments{
\item{graph}{a graph of two vertices or more, in any form that \code{\link{as_cut_graph}} takes.}
\item{\dots}{\link[=cuttree_options]{options} by name, and the arguments of \code{\link{as_cut_graph}}.}
\item{threads}{the number of threads; 0 takes the cores that the process may use, or one for a small graph.}
\item{progress}{\code{TRUE} for a bar, or a \code{function(done, total)}: see \link{cuttree-package}.}
\item{cactus}{a result of \code{\link{cut_cactus}}.}
\item{exact}{whether to give text instead of a double. A count past \eqn{2^{63}}{2^63} reads like \code{"2^99 - 1"}.}
\item{from, to}{vectors of labels, of one length or of length 1.}
}
\value{
\code{cactus_value} gives the weight of the cuts, \code{count_min_cuts} their number, and \code{is_separated} whether
one of them separates each pair. \code{cut_cactus} gives a list of class \code{cuttree_cactus}, with
\link[=cuttree-methods]{methods} and these parts:
\item{labels, node}{the label and the node of each vertex.}
\item{node_count}{the number of nodes, empty ones included.}
\item{tree_edges}{a matrix with the two nodes of each edge on no cycle.}
\item{cycles}{a list with the nodes of each cycle, in order.}
\item{units, scale, json}{the exact value, and the cactus as its file would hold it.}
\item{rounding_error, stats}{as for \code{\link{cut_tree}}.}
}
\references{Henzinger, Noe, Schulz and Strash, \dQuote{Finding all global minimum cuts in practice}.}
\seealso{\code{\link{balanced_cut}}, \code{\link{all_min_cuts}}, \code{\link{plot.cuttree_cactus}}}
\examples{
ring <- data.frame(from = 1:6, to = c(2:6, 1), weight = c(1, 1, 5, 1, 1, 1))
cactus <- cut_cactus(ring)
cactus
cactus_value(cactus)
count_min_cuts(cactus)
is_separated(cactus, 3, c(2, 4))
}
