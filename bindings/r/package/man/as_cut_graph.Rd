\name{as_cut_graph}
\alias{as_cut_graph}
\title{Graphs in Any Form}
\description{
Every function that takes a graph takes these forms and these arguments. Convert a graph yourself to see how it is
understood, or to read it only once.
}
\usage{
as_cut_graph(x, ..., vertices = NULL, weights = NULL, matrix_type = "auto")
}
\arguments{
\item{x}{a data frame, a matrix, a \pkg{Matrix}, an \pkg{igraph} graph, a file name, a connection, or a result of this
  function.}
\item{\dots}{\link[=cuttree_options]{options} by name, such as \code{duplicates = "max"}, and \code{progress}.}
\item{vertices}{the labels of all vertices, in the order wanted. This adds vertices that have no edge.}
\item{weights}{the name of a column or of an edge attribute, a value for each edge, or \code{NA} to make each edge
  weigh 1. Weights are non-negative numbers, or decimals as text. The option \code{negative_weights}
  admits negative numbers, and \code{default_weight} fills those that are \code{NA} or blank.}
\item{matrix_type}{\code{"adjacency"} or \code{"edges"}, for a base matrix that could be either.}
}
\details{
\describe{
\item{Data frame}{One edge a row. The columns are chosen as for a file. The ends have usual names, such as \code{from}
  and \code{to}, or else are the first two columns, unless two others share their values as these do not. The weight
  has a usual name, such as \code{weight}, \code{capacity} or \code{value}, or else is the only other column, if that
  is numeric. If numeric columns are left and none is taken, there is a warning. The options \code{source_column},
  \code{target_column} and \code{weight_column} choose others. Integer labels are sorted; strings and factors are in
  order of first appearance.}
\item{Matrix of edges}{A character matrix, or one of 2 or 3 columns that is not square. It is read like a data frame.}
\item{Adjacency matrix}{A square base matrix, table or \pkg{Matrix}, symmetric or triangular. The diagonal is ignored.
  If it is neither, the two entries of a pair add up, with a warning. A base matrix of 2 or 3 rows counts as one only
  if it is logical, has the same names on rows and columns, or is symmetric with a zero diagonal.}
\item{\pkg{igraph} graph}{The weight is the attribute \code{weight}, or else \code{capacity}. Parallel edges of an
  undirected graph add up. A directed graph is read like a data frame of its arcs.}
\item{File}{See \code{\link{read_cut_graph}}.}
}
Self loops are ignored. When every row has a mirror of equal weight, each such pair is one edge, with a message.
Other repeats add up, with a warning. The options \code{mirrors} and \code{duplicates} change this.
}
\value{
A list of class \code{cuttree_graph}, with \link[=cuttree-methods]{methods} and these parts:
\item{labels}{the label of each vertex.}
\item{from, to}{the ends of each distinct edge, as positions in \code{labels}.}
\item{units, scale}{the exact weights; \code{as.data.frame} gives them as numbers.}
\item{rounding_error}{a bound on how far rounding moved any cut.}
\item{stats}{a list of what was found and decided.}
}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
as_cut_graph(roads, vertices = letters[1:7])
as_cut_graph(matrix(1, 4, 4))
as_cut_graph(data.frame(from = c(1, 1), to = c(2, 2), weight = c(5, 7)), duplicates = "max")
}
