# Rscript make_tarball.R SOURCE VERSION SWIG [FLAGS]: builds cuttree_VERSION.tar.gz in the current folder.
# `R CMD build` alone makes the same package, but would hide a failure of SWIG.
arguments <- commandArgs(trailingOnly = TRUE)
package <- file.path(arguments[1], "bindings", "r", "package")
source(file.path(package, "tools", "assemble.R"))
if (read.dcf(file.path(package, "DESCRIPTION"), "Version") != arguments[2]) {
  stop("the Version in ", package, "/DESCRIPTION must be ", arguments[2], ", as in cuttree.h")
}

staged <- file.path("staged", "cuttree")
unlink("staged", recursive = TRUE)
files <- list.files(package, recursive = TRUE)
copy_files(package, files[!startsWith(files, "tools/checkout/")], staged)
build_folder <- setwd(staged)
assemble(arguments[1], arguments[3], arguments[-(1:3)])
setwd(build_folder)
run_or_stop(file.path(R.home("bin"), "R"), "CMD", "build", "--no-manual", staged)
