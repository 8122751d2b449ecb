# Graphs. An open graph is a list of a `handle`, its `labels` and `scale`, and the `options` of the call.

handle_from_edges <- function(edges, labels, options) {
  vertex_count <- length(edges$labels)
  edge_count <- length(edges$sources)
  weights <- edges[["weights"]]
  if (is.double(weights)) {
    return(
      cuttree_graph_from_double(vertex_count, edge_count, edges$sources, edges$targets, weights, labels, options)$graph
    )
  }
  exact <- if (is.character(weights)) units_from_weights(weights) else list(units = weights, scale = 0L)
  if (!is.null(edges[["exact"]])) exact <- edges$exact
  cuttree_graph_from_int64(
    vertex_count, edge_count, edges$sources, edges$targets, exact$units, exact$scale, labels, options
  )$graph
}

stored_edges <- function(graph) {
  check_result(graph, "cuttree_graph", "graph")
  check_lengths("graph", length(graph$from), graph$to, graph$units)
  edges <- list(labels = graph$labels, sources = graph$from - 1L, targets = graph$to - 1L)
  with_igraph_names(c(edges, list(exact = graph[c("units", "scale")])), graph)
}

graph_notes <- function(handle) {
  lapply(seq_len(cuttree_graph_note_count(handle)$count) - 1L, function(index) cuttree_graph_note(handle, index))
}

opened <- function(handle, options, labels = all_labels(handle, cuttree_graph_vertex_count(handle)$count)) {
  for (found in graph_notes(handle)) if (found$is_warning) warn(found$text) else note(found$text)
  list(
    handle = handle, options = options, labels = labels, scale = cuttree_graph_scale(handle)$scale,
    rounding_error = cuttree_graph_rounding_error(handle)$bound
  )
}

# A handle without labels, which is quicker to make; or NULL if it drew a message that may have to name an edge.
unlabelled_handle <- function(edges, options) {
  handle <- tryCatch(handle_from_edges(edges, NULL, options), cuttree_limit_error = function(error) NULL)
  if (is.null(handle) || !any(vapply(graph_notes(handle), function(found) found$is_warning == 1L, NA))) return(handle)
  release_handle(handle)
  NULL
}

open_edges <- function(edges, options, labelled, frame) {
  handle <- if (!labelled) unlabelled_handle(edges, options)
  if (is.null(handle)) handle <- handle_from_edges(edges, edges$labels, options)
  with_igraph_names(opened(scoped(handle, frame), options, edges$labels), edges)
}

# The library itself picks the weights of a file or of a converted graph.
set_weight_options <- function(options, vertices, weights, is_file) {
  if (!is.null(vertices)) fail("`vertices` is for data frames, matrices and igraph graphs")
  if (is_unweighted(weights)) return(set_option(options, "unweighted", TRUE))
  if (is_file && is_string(weights)) return(set_option(options, "weight_column", weights))
  if (!is.null(weights)) fail("here `weights` can only be NA, or for a file the name of a column")
}

# Opens any kind of graph until `frame` ends.
open_graph <- function(graph, ..., vertices = NULL, weights = NULL, matrix_type = "auto", progress = NULL,
                       labelled = FALSE, frame = parent.frame()) {
  check_choice(matrix_type, "matrix_type", c("auto", "adjacency", "edges"))
  options <- open_options(..., progress = progress, frame = frame)
  is_file <- is_file_argument(graph)
  is_stored <- inherits(graph, "cuttree_graph")
  if (is_file || is_stored) set_weight_options(options, vertices, weights, is_file)
  if (is_file) {
    handle <- scoped(read_with(cuttree_graph_read, cuttree_graph_from_text, graph, NULL, options)$graph, frame)
    return(opened(handle, options))
  }
  edges <- if (is_stored) stored_edges(graph) else edge_list(graph, vertices, weights, matrix_type, options)
  set_options(options, edges$options[setdiff(names(edges$options), names(list(...)))])
  input <- open_edges(edges, options, labelled, frame)
  if (is_stored) input$rounding_error <- input$rounding_error + graph$rounding_error
  input
}

graph_result <- function(input) {
  force(input)
  count <- cuttree_graph_edge_count(input$handle)$count
  edges <- cuttree_graph_edges(input$handle, count, count, count, count)
  result <- new_result("cuttree_graph",
    labels = input$labels, from = edges$sources + 1L, to = edges$targets + 1L, units = edges$weights,
    scale = input$scale, rounding_error = input$rounding_error,
    stats = take_stats(cuttree_graph_stats(input$handle)$stats)
  )
  with_igraph_names(result, input)
}

as_cut_graph <- function(x, ..., vertices = NULL, weights = NULL, matrix_type = "auto") {
  graph_result(open_graph(x, ..., vertices = vertices, weights = weights, matrix_type = matrix_type))
}

generate_cut_graph <- function(recipe, ...) {
  if (!is_string(recipe)) fail("`recipe` must be a single string, such as \"ba:1000:5\"")
  options <- open_options(...)
  graph_result(opened(scoped(cuttree_graph_generate(recipe, options)$graph), options))
}

cut_graph_recipes <- function() {
  strsplit(cuttree_graph_recipes(), "\n", fixed = TRUE)[[1]]
}
