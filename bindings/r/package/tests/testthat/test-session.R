# The package must leave its R session whole.

graph <- generate_cut_graph("ba:3000:4")
expected <- weights(cut_tree(graph, threads = 1))

build <- function(progress, ...) {
  cut_tree(graph, ..., threads = 2, progress = progress, progress_interval_ms = 0)
}

# Runs `action` once, when this share of the work is done. How many callbacks come before depends on the threads.
at_share <- function(share, action) {
  is_due <- TRUE
  function(done, total) {
    if (!is_due || done < share * max(total, 1)) return(NULL)
    is_due <<- FALSE
    action()
  }
}

test_that("progress is reported up to the total", {
  last <- NULL
  build(function(done, total) last <<- c(done, total))
  expect_gt(last[2], 0)
  expect_identical(last[1], last[2])
  expect_match(capture.output(tree <- cut_tree(roads, progress = TRUE), type = "message"), "100%")
  expect_refusal(build("yes"), "progress")
})

test_that("a progress function can cancel, fail, warn or leave, early or late", {
  for (share in c(0, 0.5, 1)) {
    expect_refusal(build(at_share(share, function() FALSE)), "cancel", "cancelled")
    expect_error(build(at_share(share, function() stop(errorCondition("mine", class = "own")))), "mine", class = "own")
    expect_warning(tree <- build(at_share(share, function() warning("careful"))), "careful")
    expect_identical(weights(tree), expected)
    expect_identical(callCC(function(leave) build(at_share(share, function() leave("left")))), "left")
  }
  expect_error(cut_cactus(graph, progress = function(done, total) stop("mine")), "mine")
  expect_identical(weights(build(NULL)), expected)
})

test_that("a progress function may use the package and the collector", {
  nested <- function() {
    expect_error(cut_tree(roads, progress = function(done, total) stop("inner")), "inner")
    gc()
    expect_identical(cut_value(cut_tree(roads), "a", "b"), 5)
  }
  expect_identical(weights(build(at_share(0.5, nested))), expected)
})

test_that("Ctrl-C stops a long build that has no progress function", {
  skip_on_os("windows")
  slow <- generate_cut_graph("ba:200000:5")
  session <- Sys.getpid()
  sender <- parallel::mcparallel({
    Sys.sleep(1)
    tools::pskill(session, tools::SIGINT)
  })
  # Left alone, this strategy would take many minutes.
  outcome <- tryCatch(cut_tree(slow, strategy = "gh", threads = 2), interrupt = function(condition) "interrupted")
  parallel::mccollect(sender)
  expect_identical(outcome, "interrupted")
  expect_identical(weights(build(NULL)), expected)
})

test_that("mclapply works after a threaded build", {
  skip_on_os("windows")
  tree <- build(NULL, strategy = "gus")
  in_child <- function(job) list(weights(cut_tree(graph, threads = 2)), cut_value(tree, 0, job))
  results <- parallel::mclapply(1:2, in_child, mc.cores = 2)
  expect_identical(results, lapply(1:2, function(job) list(expected, cut_value(tree, 0, job))))
})

test_that("R's random numbers are left alone", {
  set.seed(1)
  before <- .Random.seed
  cut_cactus(generate_cut_graph("ba:100:3"))
  expect_identical(.Random.seed, before)
})

test_that("no common name is masked", {
  packages <- c("base", "stats", "utils", "graphics", "methods", "igraph", "Matrix")
  taken <- lapply(Filter(function(name) requireNamespace(name, quietly = TRUE), packages), getNamespaceExports)
  expect_identical(intersect(getNamespaceExports("cuttree"), unlist(taken)), character())
})
