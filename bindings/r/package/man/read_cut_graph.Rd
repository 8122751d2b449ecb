\name{read_cut_graph}
\alias{read_cut_graph}
\alias{read_cut_tree}
\alias{read_cut_cactus}
\alias{write_cut_graph}
\alias{write_cut_tree}
\alias{write_cut_cactus}
\title{Files}
\description{
These files are those of the \command{cuttree} program and of the other languages. A graph may be an edge list, CSV,
METIS, DIMACS, Matrix Market, Pajek, GML, GraphML, GEXF, JSON, SIF or LGF, plain or in gzip; its content tells which.
A named file is replaced whole or not at all.

A file's name never chooses the format. If it asks for another, as \file{x.csv} or \file{x.svg} does, and
\code{format} is not given, there is a \code{cuttree_format_warning}.
}
\usage{
read_cut_graph(file = NULL, ..., text = NULL)
read_cut_tree(file = NULL, ..., text = NULL)
read_cut_cactus(file = NULL, ..., text = NULL)

write_cut_graph(graph, file, ...)
write_cut_tree(tree, file = "", format = "tree", ...)
write_cut_cactus(cactus, file = "", format = "json", ...)
}
\arguments{
\item{file}{a file name or a connection; \code{write_cut_graph} takes a name only. A tree or a cactus can also go to
  \code{""}, the console, or to \code{NULL}, which returns the text.}
\item{text}{instead of \code{file}, its content: a string, several lines, or raw bytes.}
\item{\dots}{\link[=cuttree_options]{options} by name, and \code{progress}.}
\item{graph}{a graph in any form that \code{\link{as_cut_graph}} takes.}
\item{tree}{a result of \code{\link{cut_tree}}.}
\item{cactus}{a result of \code{\link{cut_cactus}}.}
\item{format}{for a tree, \code{"tree"}, \code{"csv"}, \code{"json"}, \code{"graphml"}, \code{"dot"} or
  \code{"newick"}. For a cactus, \code{"json"}, \code{"summary"}, \code{"graphml"} or \code{"dot"}. Only the defaults
  can be read again.}
}
\value{
The readers give a graph, a tree or a cactus, whose labels are strings. The writers give \code{NULL}, invisibly, or
the text.
}
\examples{
graph <- read_cut_graph(text = c("a b 2", "b c 0.5", "a c 1"))
file <- tempfile()
write_cut_tree(cut_tree(graph), file)
tree <- read_cut_tree(file)
write_cut_tree(tree, format = "newick")
unlink(file)
}
