# Rscript cut_tree.R GRAPH TREE: builds the cut tree of a graph file, writes it, and shows the weakest link.
library(cuttree)

files <- commandArgs(trailingOnly = TRUE)
if (length(files) != 2) stop("usage: Rscript cut_tree.R GRAPH TREE")

graph <- read_cut_graph(files[1])
tree <- cut_tree(graph)
write_cut_tree(tree, files[2])

edges <- as.data.frame(tree)
if (nrow(edges) > 0) {
  weakest <- edges[which.min(edges$weight), ]
  print(cut_between(tree, weakest$from, weakest$to, graph = graph))
}
