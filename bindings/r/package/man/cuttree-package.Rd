\name{cuttree-package}
\alias{cuttree-package}
\alias{cuttree}
\docType{package}
\title{Exact Cut Trees and Cacti}
\description{
\code{\link{cut_tree}} finds a minimum cut for every pair of vertices of an undirected graph at once.
\code{\link{cut_cactus}} finds all its global minimum cuts. \code{\link{as_cut_graph}} lists the forms that a graph
may take. To cut a dendrogram into groups, see \code{\link[stats]{cutree}} instead.
}
\section{Vertices}{
A vertex is always named by its label, never by its position. Labels are integers or strings, and come back as they
were given; \code{7} and \code{"7"} name the same vertex. A matrix or an \pkg{igraph} graph without names has the
labels 1 to n. Labels from a file are strings.

\pkg{igraph} takes a number for a position. On an \pkg{igraph} graph whose names are numbers, and on all that is built
from it, a number that \pkg{igraph} would take for another vertex draws a \code{cuttree_position_warning}. Write
\code{"7"} for the label, or a vertex sequence such as \code{V(graph)[7]} for the position.

In the C locale, text of no known encoding is taken as UTF-8 wherever it is valid as such.
}
\section{Exact weights}{
A double counts as its shortest decimal form, so 0.1 and 0.2 add up to 0.3. If 64 bits cannot hold all the digits of
all weights, they are rounded, and the result's \code{rounding_error} bounds how far any cut moved. That draws a
warning, or a message if no weight moved by more than a millionth of the lightest.

Values come back as the nearest doubles. One past \eqn{2^{53}}{2^53} that a double cannot hold gives a warning, and
\code{exact = TRUE} gives values as text with every digit. A weight from \eqn{2^{53}}{2^53} on must be given as text or
as an \code{integer64}. Give a threshold as text too, if it must equal a value of more than 15 digits.
}
\section{Results}{
Graphs, trees, cacti and cuts are plain lists with a \code{format_version}. They survive \code{\link{saveRDS}},
\code{\link{dput}} and the way to another process, and later releases open them. To answer quickly, the package keeps
an index of the two trees or cacti that were last asked.
}
\section{Conditions}{
An error has the class \code{cuttree_error} and one of \code{cuttree_argument_error}, \code{cuttree_parse_error},
\code{cuttree_io_error}, \code{cuttree_memory_error}, \code{cuttree_limit_error}, \code{cuttree_cancelled_error},
\code{cuttree_unsupported_error} and \code{cuttree_internal_error}.

A warning has the class \code{cuttree_warning}, and also \code{cuttree_precision_warning} if a double lost digits.
What was decided about the input is told in messages of class \code{cuttree_note}.
}
\section{Progress and interrupts}{
Each function that takes options also takes \code{progress}: \code{TRUE} for a bar, or a \code{function(done, total)}
that is called about 20 times a second. The count starts again at each stage, and \code{total} is 0 when it is unknown.
If the function returns \code{FALSE}, the call ends in a \code{cuttree_cancelled_error}. An error in it, or Ctrl-C,
stops the work, frees its memory and then goes on as usual.

In a process forked by \code{\link[parallel]{mclapply}}, the work runs on one thread.
}
\examples{
roads <- data.frame(
  from = c("a", "a", "b", "c", "d", "d", "e"),
  to = c("b", "c", "c", "d", "e", "f", "f"),
  weight = c(3, 2, 2, 1.5, 4, 1, 2)
)
tree <- cut_tree(roads)
cut_value(tree, "a", c("b", "f"))
tryCatch(cut_value(tree, "a", "z"), cuttree_argument_error = conditionMessage)

huge <- cut_tree(data.frame(from = 1, to = 2, weight = "9007199254740993"))
cut_value(huge, 1, 2, exact = TRUE)
}
