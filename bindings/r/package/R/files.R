# Files, connections and text.

is_file_argument <- function(x) {
  is_string(x) && is.null(dim(x)) || inherits(x, "connection")
}

connection_content <- function(connection) {
  if (!isOpen(connection)) {
    on.exit(close(connection))
    open(connection, "rb")
  }
  if (summary(connection)$text == "text") return(charToRaw(paste0(readLines(connection), "\n", collapse = "")))
  chunks <- list(raw())
  while (length(chunk <- readBin(connection, "raw", 2^20)) > 0) chunks[[length(chunks) + 1]] <- chunk
  unlist(chunks)
}

read_with <- function(from_path, from_text, file, text, options) {
  if (is.null(file) == is.null(text)) fail("give either `file` or `text`")
  if (inherits(file, "connection")) text <- connection_content(file)
  if (is.null(text)) return(from_path(as_path(file), options))
  if (is.raw(text)) return(from_text(text, options))
  if (!is.character(text) || anyNA(text)) fail("`text` must be lines of text or raw bytes")
  # A final line break is added only between and after several lines, so that a truncated file stays truncated.
  from_text(if (length(text) == 1) text else paste0(enc2utf8(as_utf8(text)), "\n", collapse = ""), options)
}

# A name never changes what is written, since programs count on reading the default format back.
warn_of_name <- function(file, format, advice = "") {
  asked <- cuttree_format_of_path(as_path(file))$format
  if (asked %in% c("", format)) return()
  warn("wrote the format ", quoted(format), " to ", quoted(file), ", whose name asks for ", quoted(asked), advice,
    class = "cuttree_format_warning"
  )
}

write_with <- function(to_path, to_text, handle, file, format, is_default, options) {
  if (!is_string(format)) fail("`format` must be a single string")
  if (is.null(file)) return(to_text(handle, format, options)$text)
  if (identical(file, "")) file <- stdout()
  if (inherits(file, "connection")) {
    writeLines(to_text(handle, format, options)$text, file, sep = "", useBytes = TRUE)
  } else {
    to_path(handle, as_path(file), format, options)
    if (is_default) warn_of_name(file, format, "; `format` confirms that or chooses another")
  }
  invisible(NULL)
}

read_cut_graph <- function(file = NULL, ..., text = NULL) {
  options <- open_options(...)
  handle <- scoped(read_with(cuttree_graph_read, cuttree_graph_from_text, file, text, options)$graph)
  graph_result(opened(handle, options))
}

write_cut_graph <- function(graph, file, ...) {
  input <- open_graph(graph, ..., labelled = TRUE)
  cuttree_graph_write(input$handle, as_path(file), input$options)
  warn_of_name(file, "edgelist")
  invisible(NULL)
}

read_cut_tree <- function(file = NULL, ..., text = NULL) {
  handle <- scoped(read_with(cuttree_tree_read, cuttree_tree_from_text, file, text, open_options(...))$tree)
  tree_result(handle, all_labels(handle, cuttree_tree_vertex_count(handle)$count))
}

write_cut_tree <- function(tree, file = "", format = "tree", ...) {
  handle <- tree_handle(tree)
  write_with(cuttree_tree_write, cuttree_tree_to_text, handle, file, format, missing(format), open_options(...))
}

read_cut_cactus <- function(file = NULL, ..., text = NULL) {
  options <- open_options(...)
  handle <- scoped(read_with(cuttree_cactus_read, cuttree_cactus_from_text, file, text, options)$cactus)
  cactus_result(handle, all_labels(handle, cuttree_cactus_vertex_count(handle)$count), options)
}

write_cut_cactus <- function(cactus, file = "", format = "json", ...) {
  handle <- cactus_handle(cactus)
  write_with(cuttree_cactus_write, cuttree_cactus_to_text, handle, file, format, missing(format), open_options(...))
}
