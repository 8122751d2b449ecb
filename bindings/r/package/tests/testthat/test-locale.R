# In the C locale, as under cron, scripts and files give R bytes of no known encoding.

local_c_locale <- function(frame = parent.frame()) {
  do.call(on.exit, list(call("Sys.setlocale", "LC_CTYPE", Sys.getlocale("LC_CTYPE")), add = TRUE), envir = frame)
  Sys.setlocale("LC_CTYPE", "C")
}

marked <- "Z\u00fcrich"
bare <- rawToChar(charToRaw(marked))
spellings <- list(bare, marked, iconv(marked, "UTF-8", "latin1"))
towns <- data.frame(from = c(bare, "Bern"), to = c("Bern", "Basel"), weight = c(3, 2))

has_bytes <- function(file, text) {
  length(grepRaw(charToRaw(text), readBin(file, "raw", 1e4), fixed = TRUE)) > 0
}

test_that("labels are saved as they are, and found in any spelling", {
  local_c_locale()
  tree <- cut_tree(towns)
  expect_identical(labels(tree), c(bare, "Bern", "Basel"))
  file <- tempfile()
  write_cut_graph(towns, file)
  expect_true(has_bytes(file, marked))
  graph <- suppressMessages(read_cut_graph(file))
  write_cut_cactus(cut_cactus(towns), file)
  expect_true(has_bytes(file, marked))
  cactus <- read_cut_cactus(file)
  write_cut_tree(tree, file)
  expect_true(has_bytes(file, marked))
  expect_true(verify_cut_tree(read_cut_tree(file), towns))
  for (name in spellings) {
    expect_identical(c(cut_value(tree, name, "Bern"), cut_value(read_cut_tree(file), name, "Bern")), c(3, 3))
    expect_identical(cut_between(graph, name, "Bern")$value, 3)
    expect_identical(cut_between(tree, name, "Bern", graph = graph)$edges$weight, 3)
    expect_identical(crossing_edges(towns, name)$weight, 3)
    expect_true(is_separated(cactus, name, "Basel"))
    expect_refusal(cut_between(tree, name, marked), "itself")
  }
})

test_that("all spellings in one graph are one vertex", {
  local_c_locale()
  expect_length(labels(cut_tree(data.frame(from = unlist(spellings), to = c("x", "y", "z")))), 4)
  expect_refusal(cut_tree(towns, vertices = c(bare, marked, "Bern", "Basel")), "twice")
})

test_that("text, options and names of columns keep their letters", {
  local_c_locale()
  wide <- setNames(data.frame(towns, 8:9), c("from", "to", "weight", bare))
  for (name in spellings) {
    lines <- c(paste0("from,to,weight,", bare), paste0(bare, ",Bern,3,8"))
    for (text in list(lines, paste(lines, collapse = "\n"))) {
      found <- suppressMessages(edges_of(read_cut_graph(text = text, weight_column = name)))
      expect_identical(found, data.frame(from = marked, to = "Bern", weight = 8))
    }
    expect_identical(suppressMessages(edges_of(wide, weight_column = name))$weight, c(8, 9))
    expect_identical(edges_of(wide, weights = name)$weight, c(8, 9))
  }
})

test_that("a file's name keeps its letters", {
  local_c_locale()
  skip_on_os("windows")
  folder <- tempfile()
  dir.create(folder)
  for (name in spellings) {
    file <- rawToChar(c(charToRaw(paste0(folder, "/")), charToRaw(name)))
    Encoding(file) <- Encoding(name)
    write_cut_tree(cut_tree(towns), file)
    expect_identical(lapply(list.files(folder), charToRaw), list(charToRaw(marked)))
    expect_identical(cut_value(read_cut_tree(file), name, "Bern"), 3)
  }
})

test_that("a cactus that release 1.0.0 made in the C locale opens", {
  local_c_locale()
  stored <- cut_cactus(transform(towns, from = c("Z<c3><bc>rich", "Bern")))
  expect_true(is_separated(stored, "Z<c3><bc>rich", "Basel"))
  stored$labels[1] <- bare
  expect_true(is_separated(stored, bare, "Basel"))
})
