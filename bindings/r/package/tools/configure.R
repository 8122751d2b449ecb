# Looks for all that the build needs, names what is missing in one message, and writes src/Makevars.
# If CUTTREE_LIBRARY names a libcuttree.a of this version, it is linked and the core not compiled.
source("tools/assemble.R")

lack <- function(what, debian, macos = "xcode-select --install", windows = "install Rtools") {
  advice <- switch(Sys.info()[["sysname"]],
    Windows = windows,
    Darwin = macos,
    paste("on Debian: apt-get install", debian)
  )
  sprintf("  - %s (%s)", what, advice)
}

setting <- function(name) {
  value <- suppressWarnings(system2(file.path(R.home("bin"), "R"), c("CMD", "config", name), TRUE, FALSE))
  if (is.null(attr(value, "status"))) paste(value, collapse = " ") else ""
}

# writeLines() would end lines with a carriage return on Windows, which sh and make take for part of a word.
write_for_shell <- function(lines, file) {
  writeBin(charToRaw(paste0(lines, "\n", collapse = "")), file)
}

# R's settings are words for a shell.
compiles <- function(compiler, extension, ...) {
  source <- tempfile(fileext = extension)
  writeLines(c(...), source)
  script <- tempfile()
  write_for_shell(paste(compiler, "-fsyntax-only", shQuote(normalizePath(source, "/"), "sh")), script)
  attr(run("sh", script), "status") == 0
}

package_flags <- function(module, kind) {
  program <- find_program("pkg-config")
  flags <- if (!is.na(program)) run(program, kind, module)
  if (identical(attr(flags, "status"), 0)) paste(flags, collapse = " ")
}

libraries <- list(
  list(header = "zlib.h", module = "zlib", libs = "-lz", lack = lack("zlib's headers", "zlib1g-dev")),
  list(header = "expat.h", module = "expat", libs = "-lexpat", lack = lack("expat's headers", "libexpat1-dev")),
  list(
    header = "nlohmann/json.hpp", module = "nlohmann_json", libs = "",
    lack = lack("nlohmann-json's headers", "nlohmann-json3-dev", "brew install nlohmann-json",
      "name the folder above nlohmann/ in ~/.R/Makevars, as CPPFLAGS += -IFOLDER"
    )
  )
)

# Adds the `cflags` that find a library's header: none, those of pkg-config, or Homebrew's. They stay NULL if none do.
located <- function(library, compiler) {
  probe <- c(sprintf("#if !__has_include(<%s>)", library$header), "#error missing", "#endif")
  finds <- function(cflags) !is.null(cflags) && compiles(paste(compiler, cflags), ".cpp", probe)
  if (finds("")) return(c(library, cflags = ""))
  cflags <- package_flags(library$module, "--cflags")
  if (finds(cflags)) return(modifyList(library, list(cflags = cflags, libs = package_flags(library$module, "--libs"))))
  c(library, cflags = Find(finds, "-I/opt/homebrew/include"))
}

lacks_for_assembly <- function() {
  if (!needs_assembly()) return(NULL)
  can_fetch <- !is.null(git_origin()) && !is.na(find_program("git"))
  c(
    if (is.na(find_swig())) {
      lack("SWIG 4.0 or later, on the PATH or named by $SWIG", "swig", "brew install swig", "pip install swig")
    },
    if (is.na(find_checkout()) && !can_fetch) {
      "  - the library's sources, which lie outside the package's folder (give remotes the argument build = FALSE)"
    }
  )
}

# Gives what is `lacking`, the `libraries` with their flags, and `cxxflags`.
# R cannot name its compilers without make.
survey_compilers <- function(compiles_core) {
  if (!nzchar(Sys.which(sub(" .*", "", Sys.getenv("MAKE", "make"))))) {
    return(list(lacking = lack("make, and with it the compilers", "r-base-dev")))
  }
  cxx <- setting("CXX20")
  compiler <- paste(cxx, setting("CXX20STD"), setting("CPPFLAGS"))
  # Apple's library has to_chars for doubles from macOS 13.3 on.
  has_cxx <- nzchar(cxx) && compiles(compiler, ".cpp", "#include <charconv>", "#include <span>",
    "void show(std::span<char> text) { std::to_chars(text.data(), text.data() + text.size(), 0.5); }"
  )
  found <- if (has_cxx && compiles_core) lapply(libraries, located, compiler) else lapply(libraries, c, cflags = "")
  # With fused multiply-adds, some processors would choose another tree than the command line does.
  cxxflags <- Filter(function(flag) has_cxx && compiles(paste(compiler, flag), ".cpp", ""), "-ffp-contract=off")
  list(libraries = found, cxxflags = cxxflags, lacking = c(
    if (!compiles(setting("CC"), ".c", "#include <stdint.h>")) lack("a C compiler", "gcc"),
    if (!has_cxx) lack("a C++20 compiler, as R's CXX20", "g++", "xcode-select --install, on macOS 13.3 or later"),
    unlist(lapply(found, function(library) if (is.null(library$cflags)) library$lack))
  ))
}

write_makevars <- function(survey, has_archive) {
  joined <- function(field) paste(unlist(lapply(survey$libraries, `[[`, field)), collapse = " ")
  sources <- c(if (!has_archive) list.files("src", "[.]cpp$"), list.files("src", "[.]c$"))
  values <- c(
    "@CFLAGS@" = joined("cflags"), "@LIBS@" = paste(if (has_archive) "libcuttree.a", joined("libs")),
    "@CXXFLAGS@" = paste(survey$cxxflags, collapse = " "),
    "@OBJECTS@" = paste(sub("[.]c(pp)?$", ".o", sources), collapse = " ")
  )
  lines <- readLines("src/Makevars.in")
  for (name in names(values)) lines <- sub(name, values[[name]], lines, fixed = TRUE)
  write_for_shell(lines, "src/Makevars")
}

archive <- Sys.getenv("CUTTREE_LIBRARY")
has_archive <- nzchar(archive)
survey <- survey_compilers(!has_archive)
lacking <- c(
  lacks_for_assembly(), survey$lacking,
  if (has_archive && !file_test("-f", archive)) paste("  - the file that CUTTREE_LIBRARY names:", archive)
)
if (length(lacking) > 0) {
  message(paste(c("cuttree cannot be built without:", lacking), collapse = "\n"))
  quit(status = 1)
}
if (needs_assembly()) assemble()
# A copy, since make cannot take every path.
if (has_archive) stopifnot(file.copy(archive, "src/libcuttree.a", overwrite = TRUE))
write_makevars(survey, has_archive)
