# All global minimum cuts. The library loads a cactus only from its JSON, so a result keeps that beside its lists.

cactus_result <- function(handle, labels, options, rounding_error = 0) {
  count <- length(labels)
  edge_count <- cuttree_cactus_tree_edges(handle, NULL, NULL, 0)$count
  edges <- cuttree_cactus_tree_edges(handle, edge_count, edge_count, edge_count)
  new_result("cuttree_cactus",
    labels = labels, units = cuttree_cactus_value(handle)$value, scale = cuttree_cactus_scale(handle)$scale,
    node_count = cuttree_cactus_node_count(handle)$count,
    node = cuttree_cactus_vertex_nodes(handle, count, count)$nodes + 1L,
    tree_edges = cbind(from = edges$sources + 1L, to = edges$targets + 1L), cycles = all_cycles(handle),
    rounding_error = rounding_error, stats = take_stats(cuttree_cactus_stats(handle)$stats),
    json = cuttree_cactus_to_text(handle, "json", options)$text
  )
}

check_cactus <- function(cactus) {
  check_result(cactus, "cuttree_cactus", "cactus")
}

# Release 1.0.0 spelled out the bytes of labels in the JSON of a cactus that it made in the C locale.
has_spelled_labels <- function(cactus, handle) {
  if (!grepl(spelled_byte, cactus$json, useBytes = TRUE) || !all(validUTF8(as.character(cactus$labels)))) return(FALSE)
  anyNA(match_text(all_labels(handle, cuttree_cactus_vertex_count(handle)$count), cactus$labels))
}

new_cactus_handle <- function(cactus) {
  handle <- cuttree_cactus_from_text(cactus$json, open_options())$cactus
  if (has_spelled_labels(cactus, handle)) {
    handle <- cuttree_cactus_from_text(with_bytes_restored(cactus$json), open_options())$cactus
  }
  if (!identical(find_vertices(handle, cactus$labels), seq_len(cuttree_cactus_vertex_count(handle)$count) - 1L)) {
    fail("`cactus` is damaged: its labels differ from those of its JSON")
  }
  handle
}

cactus_handle <- function(cactus) {
  remembered(check_cactus(cactus), new_cactus_handle)
}

cut_cactus <- function(graph, ..., threads = 0, progress = NULL) {
  input <- open_graph(graph, ..., threads = threads, progress = progress, labelled = TRUE)
  handle <- scoped(cuttree_cactus_build(input$handle, input$options)$cactus)
  with_igraph_names(cactus_result(handle, input$labels, input$options, input$rounding_error), input)
}

cactus_value <- function(cactus, exact = FALSE) {
  as_values(check_cactus(cactus)$units, cactus$scale, exact)
}

# Only a disconnected graph has so many cuts that the library cannot count them.
count_min_cuts <- function(cactus, exact = FALSE) {
  found <- cuttree_cactus_cut_count(cactus_handle(cactus))
  if (found$is_exact == 1L) return(as_values(found$count, 0L, exact))
  formula <- paste0("2^", cactus$node_count - 1L, " - 1")
  if (check_flag(exact, "exact")) return(formula)
  warn("the count ", formula, " was rounded to a double", class = "cuttree_precision_warning")
  2^(cactus$node_count - 1)
}

is_separated <- function(cactus, from, to) {
  handle <- cactus_handle(cactus)
  # Distinct nodes of a cactus are always on the two sides of some cut.
  ask_pairs(cactus, handle, from, to, FALSE, function(us, vs) cactus$node[us + 1L] != cactus$node[vs + 1L])
}

vertex_units <- function(vertex_weights, labels) {
  if (is.null(vertex_weights)) return(NULL)
  if (length(vertex_weights) != length(labels)) fail("`vertex_weights` must have a value for each vertex")
  if (!is.null(names(vertex_weights))) {
    vertex_weights <- vertex_weights[match_labels(labels, names(vertex_weights), "`vertex_weights`")]
  }
  # A graph of one edge a vertex lets the library round the weights as it does those of edges.
  count <- length(labels)
  weights <- as_weights(vertex_weights, function(index) paste("the weight of vertex", quoted(labels[index])))
  centre <- make.unique(c(as.character(labels), "weight"))[count + 1]
  star <- list(labels = c(centre, labels), sources = integer(count), targets = seq_len(count), weights = weights)
  handle <- open_edges(star, open_options(), FALSE, environment())$handle
  cuttree_graph_edges(handle, NULL, NULL, count, count)$weights
}

balanced_cut <- function(cactus, vertex_weights = NULL, graph = NULL, ..., exact = FALSE) {
  handle <- cactus_handle(cactus)
  count <- length(cactus$labels)
  side <- cuttree_cactus_balanced_cut(handle, vertex_units(vertex_weights, cactus$labels), count, count)$side
  cut_result(cactus$units, cactus$scale, side, cactus$labels, open_optional_graph(graph, ...), exact)
}

conductance_cut <- function(cactus, graph = NULL, ..., exact = FALSE) {
  handle <- cactus_handle(cactus)
  count <- length(cactus$labels)
  cut <- cuttree_cactus_conductance_cut(handle, count, count)
  input <- open_optional_graph(graph, ...)
  cut_result(cactus$units, cactus$scale, cut$side, cactus$labels, input, exact, conductance = cut$conductance)
}

all_min_cuts <- function(cactus, limit = 10000) {
  iterator <- scoped(cuttree_iterator_create(cactus_handle(cactus))$iterator)
  count <- suppressWarnings(count_min_cuts(cactus), classes = "cuttree_precision_warning")
  if (count > check_count(limit, "limit") || count > 2^52) {
    fail("there are ", count_min_cuts(cactus, exact = TRUE), " cuts; raise `limit`, or use cut_iterator()",
      kind = "limit"
    )
  }
  lapply(seq_len(count), function(index) {
    cuttree_iterator_next(iterator)
    size <- cuttree_iterator_vertices(iterator, NULL, 0)$count
    cactus$labels[sort.int(cuttree_iterator_vertices(iterator, size, size)$vertices) + 1L]
  })
}

# An iterator is an environment, as it changes. When it has been saved and restored, it finds its place again.
cut_iterator <- function(cactus, graph = NULL, ..., exact = FALSE) {
  state <- list(format_version = format_version, cactus = check_cactus(cactus), exact = check_flag(exact, "exact"))
  input <- open_optional_graph(graph, ...)
  if (!is.null(input)) {
    in_graph_order(cactus$node, cactus$labels, input)
    state$graph <- graph_result(input)
  }
  structure(list2env(c(state, position = 0), parent = emptyenv()), class = "cuttree_iterator")
}

revive_iterator <- function(iterator) {
  if (!is.null(iterator$graph)) {
    edges <- stored_edges(iterator$graph)
    iterator$input <- opened(handle_from_edges(edges, NULL, open_options()), NULL, edges$labels)
  }
  handle <- cuttree_iterator_create(cactus_handle(iterator$cactus))$iterator
  for (step in seq_len(iterator$position)) cuttree_iterator_next(handle)
  iterator$handle <- handle
}

next_cut <- function(iterator) {
  check_result(iterator, "cuttree_iterator", "iterator")
  if (!handle_is_live(iterator$handle)) revive_iterator(iterator)
  if (cuttree_iterator_next(iterator$handle)$has_cut == 0L) return(NULL)
  iterator$position <- iterator$position + 1
  cactus <- iterator$cactus
  count <- length(cactus$labels)
  side <- cuttree_iterator_side(iterator$handle, count, count)$side
  cut_result(cactus$units, cactus$scale, side, cactus$labels, iterator$input, iterator$exact)
}
