# Every way in which R, Matrix and igraph write a graph. In the working folder, vertices.csv and edges.csv hold the
# graphs. Prints a line for each file: its name, the graph's seed, the way, what it keeps and the cause, as in cases.py.
edge_list <- "edge list|--header"
places <- "weights isolated"

exporter <- function(seed) {
  file_count <- 0
  function(way, keeps, cause, write) {
    file_count <<- file_count + 1
    path <- paste0("r-", seed, "-", file_count)
    write(path)
    cat(path, seed, paste("R", way), keeps, paste0(cause, "\n"), sep = "\t")
  }
}

write_tables <- function(export, name, x, keeps, cause, has_spaces) {
  csv_cause <- if (is.matrix(x)) cause else ""
  for (rows in c(TRUE, FALSE)) {
    way <- paste(name, "row.names", rows)
    export(paste("write.csv", way), keeps, csv_cause, function(path) write.csv(x, path, row.names = rows))
    export(paste("write.csv2", way), keeps, csv_cause, function(path) write.csv2(x, path, row.names = rows))
  }
  both <- c(TRUE, FALSE)
  settings <- expand.grid(rows = both, columns = both, quote = both, tabs = both)
  settings <- settings[!has_spaces | settings$quote | settings$tabs, ]
  for (each in split(settings, seq_len(nrow(settings)))) {
    export(
      paste("write.table", name, paste(names(each), each, collapse = " ")),
      if (is.matrix(x) && !any(each$rows, each$columns)) places else keeps,
      cause,
      function(path) {
        write.table(x, path, FALSE, each$quote, ifelse(each$tabs, "\t", " "),
          row.names = each$rows, col.names = each$columns
        )
      }
    )
  }
  if (!has_spaces) {
    export(paste("print", name), keeps, sub("^matrix", "bracket|matrix", cause), function(path) {
      capture.output(print(x), file = path)
    })
  }
  export(paste("dput", name), keeps, "R code", function(path) dput(x, path))
}

write_igraph <- function(export, labels, numbered, has_spaces) {
  graph <- igraph::make_graph(rbind(numbered$u, numbered$v), length(labels), directed = FALSE)
  if (any(numbered$weight != 1)) graph <- igraph::set_edge_attr(graph, "weight", value = numbered$weight)
  write_graph <- function(format, keeps, cause = "", ...) {
    export(paste("write_graph", format), keeps, cause, function(path) igraph::write_graph(graph, path, format, ...))
  }
  write_graph("edgelist", "", edge_list)
  write_graph("pajek", places)
  write_graph("dimacs", places, source = 1, target = 2, capacity = numbered$weight)
  graph <- igraph::set_vertex_attr(graph, "name", value = labels)
  write_graph("graphml", places)
  write_graph("gml", "labels weights isolated")
  write_graph("dot", "", "DOT")
  write_graph("leda", "", "LEDA")
  if (!has_spaces) {
    write_graph("ncol", "labels weights", edge_list)
    write_graph("lgl", "", "LGL")
  }
}

write_case <- function(export, labels, numbered) {
  has_spaces <- any(grepl(" ", labels))
  typed <- type.convert(labels, as.is = TRUE)
  edges <- data.frame(from = typed[numbered$u], to = typed[numbered$v], weight = numbered$weight)
  edges <- edges[seq_len(2 + any(numbered$weight != 1))]
  bare <- matrix(0, length(labels), length(labels))
  bare[cbind(c(numbered$u, numbered$v), c(numbered$v, numbered$u))] <- numbered$weight
  named <- structure(bare, dimnames = list(labels, labels))

  write_tables(export, "edges", edges, "labels weights", paste0(edge_list, "|row number"), has_spaces)
  write_tables(export, "named matrix", named, "labels weights isolated", "matrix", has_spaces)
  write_tables(export, "bare matrix", bare, places, "matrix", has_spaces)
  export("write", places, "matrix", function(path) write(bare, path, ncol(bare)))
  export("saveRDS", "", "R object", function(path) saveRDS(edges, path))
  export("save", "", "R object", function(path) save(edges, file = path))
  sparse <- Matrix::Matrix(bare, sparse = TRUE)
  forms <- list(symmetric = sparse, general = as(sparse, "generalMatrix"), upper = Matrix::triu(sparse))
  for (form in names(forms)) {
    export(paste("writeMM", form), places, "", function(path) Matrix::writeMM(forms[[form]], path))
  }
  write_igraph(export, labels, numbered, has_spaces)
}

options(width = 200)
vertices <- read.csv("vertices.csv", colClasses = c("integer", "character"), encoding = "UTF-8")
all_edges <- read.csv("edges.csv")
for (seed in unique(vertices$seed)) {
  write_case(exporter(seed), vertices$label[vertices$seed == seed], all_edges[all_edges$seed == seed, ])
}
