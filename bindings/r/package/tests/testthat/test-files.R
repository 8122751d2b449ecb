test_that("graphs come from files, connections and text", {
  file <- tempfile()
  write_cut_graph(roads, file)
  expect_message(read_cut_graph(file), "column 3", class = "cuttree_note")
  lines <- textConnection(readLines(file))
  on.exit(close(lines))
  suppressMessages({
    expect_equal(as.data.frame(read_cut_graph(file)), roads)
    expect_equal(as.data.frame(read_cut_graph(text = readLines(file))), roads)
    for (source in list(file, file(file), lines)) expect_equal(edges_of(source), roads)
    expect_identical(cut_matrix(cut_tree(file)), cut_matrix(cut_tree(roads)))
  })
  expect_refusal(cut_tree(file.path(file, "absent")), "absent", "io")
  expect_refusal(read_cut_graph(text = c("a b 1", "b c 2", "c d 1%s%n")), "3.*%s%n", "parse")
  expect_refusal(read_cut_graph(file, text = "a b"), "either")
})

test_that("any label survives a tree file", {
  awkward <- c("a b", "#hash", "tab\there", "quote\"", "\u00e9\U0001f333", "NA", "line\nbreak")
  tree <- cut_tree(data.frame(from = awkward[-7], to = awkward[-1], weight = 1:6 / 10))
  file <- tempfile()
  write_cut_tree(tree, file)
  expect_identical(cut_matrix(read_cut_tree(file), awkward), cut_matrix(tree))
  text <- write_cut_tree(tree, NULL)
  expect_identical(cut_matrix(read_cut_tree(text = text), awkward), cut_matrix(tree))
  expect_refusal(read_cut_tree(text = substr(text, 1, nchar(text) - 12)), NULL, "parse")
})

test_that("R's own readers take the tree", {
  tree <- cut_tree(roads)
  expected <- sort(as.data.frame(tree)$weight)
  file <- tempfile()
  write_cut_tree(tree, file)
  expect_equal(sort(read.delim(file, header = FALSE, comment.char = "#")[[3]]), expected)
  write_cut_tree(tree, file, "csv")
  expect_equal(sort(read.csv(file)[[3]]), expected)
  expect_output(write_cut_tree(tree, format = "newick"), "^\\(.*;$")
  expect_refusal(write_cut_tree(tree, file, "pdf"), "newick")
})

test_that("a cactus survives its file", {
  cactus <- cut_cactus(data.frame(from = letters[1:5], to = letters[c(2:5, 1)]))
  file <- tempfile()
  write_cut_cactus(cactus, file)
  expect_identical(all_min_cuts(read_cut_cactus(file)), all_min_cuts(cactus))
  expect_match(write_cut_cactus(cactus, NULL, "dot"), "graph")
})

test_that("a name that asks for another format draws a warning, and the file still loads", {
  tree <- cut_tree(roads)
  named <- function(extension) tempfile(fileext = extension)
  expect_mismatch <- function(code, pattern) expect_warning(code, pattern, class = "cuttree_format_warning")
  for (file in named(c(".svg", ".CSV"))) {
    expect_mismatch(write_cut_tree(tree, file), "\"tree\" to .* asks for \"(svg|csv)\"; `format`")
    expect_identical(readLines(file), capture.output(write_cut_tree(tree)))
  }
  expect_mismatch(write_cut_cactus(cut_cactus(roads), named(".dot")), "\"json\" to .* asks for \"dot\"")
  expect_mismatch(write_cut_graph(roads, named(".graphml")), "\"edgelist\" to .* asks for \"graphml\"")
  expect_silent({
    for (file in named(c("", ".txt", ".tree"))) write_cut_tree(tree, file)
    for (format in c("tree", "csv")) write_cut_tree(tree, named(".csv"), format)
    write_cut_cactus(cut_cactus(roads), named(".json"))
  })
})
