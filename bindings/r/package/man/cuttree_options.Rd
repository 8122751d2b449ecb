\name{cuttree_options}
\alias{cuttree_options}
\alias{cuttree_version}
\title{The Library's Options and Version}
\description{
Lists the options that functions take by name in \code{\dots}. They hold for that call alone. A flag takes \code{TRUE}
or \code{FALSE}. An unknown name or value is an error that lists the choices.
}
\usage{
cuttree_options()
cuttree_version()
}
\value{
A data frame with the \code{name}, \code{group}, \code{type}, \code{default}, \code{choices} and \code{help} of each
option; and the version of the C library, as a string.
}
\examples{
subset(cuttree_options(), group == "tree", c(name, default, choices))
cuttree_version()
}
