\name{generate_cut_graph}
\alias{generate_cut_graph}
\alias{cut_graph_recipes}
\title{Benchmark Graphs}
\description{
Makes a graph from a recipe. It depends on the option \code{seed} alone, not on \code{\link{set.seed}}, and is the same
on every platform and in every language.
}
\usage{
generate_cut_graph(recipe, ...)
cut_graph_recipes()
}
\arguments{
\item{recipe}{a family and its parameters, joined by colons.}
\item{\dots}{\link[=cuttree_options]{options} by name, and \code{progress}.}
}
\value{
A graph as from \code{\link{as_cut_graph}}, labelled from \code{"0"}. \code{cut_graph_recipes} gives a line of text for
each family.
}
\examples{
writeLines(cut_graph_recipes())
summary(generate_cut_graph("ba:1000:3", seed = 7))
}
