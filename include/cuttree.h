/**
 * @file cuttree.h
 * Exact cut trees (Gomory-Hu trees) and cacti of undirected weighted graphs.
 *
 * These rules hold for every function; its own comment adds to them.
 *
 * - **Errors.** A call that can fail returns a ::cuttree_status, and cuttree_last_error() has the detail.
 *   After a failure, output handles are null and inputs are unchanged. The library never prints, exits or
 *   installs a signal handler.
 * - **Ownership.** Inputs are copied. A handle that comes out through a `**` argument is the caller's, to be
 *   released with its `_free` function, and outlives the handles that it was made from. A `const char*` that
 *   comes out is borrowed from the handle that was asked.
 * - **Buffers.** Arrays go to the caller's buffers. `capacity` counts the elements of each buffer before it.
 *   Where a `count` follows, null buffers ask for the count alone. A short buffer is an error.
 * - **Threads.** Graphs, trees, cacti and statistics never change, so any number of threads may use one at
 *   once. "Thread-safe" means just that: safe while no thread frees a handle or sets an option in use.
 * - **Vertices** are numbered from 0. In costs, n counts vertices and m edges.
 * - **Weights** are exact decimals: `units` / 10^`scale`. A graph and all that is built from it share one
 *   scale, which is 0 when all weights are integers. Every `int64_t` weight or value is in units.
 * - **Sides.** A cut is an `int8_t` for each vertex: 1 on one side, 0 on the other.
 * - **Text** is UTF-8 and ends with a zero byte. The path `-` is standard input or output, as descriptors 0
 *   and 1: flush your own buffers first.
 * - Null `options` are the defaults.
 */
#ifndef CUTTREE_H
#define CUTTREE_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Marks an exported function. */
#if defined(__GNUC__) && !defined(_WIN32) && !defined(SWIG)
#define CUTTREE_API __attribute__((visibility("default")))
#else
#define CUTTREE_API
#endif

/** @name Version and errors
 * @{ */

#define CUTTREE_VERSION_MAJOR 1 /**< Major version of this header. */
#define CUTTREE_VERSION_MINOR 0 /**< Minor version: grows when names are added. */
#define CUTTREE_VERSION_PATCH 0 /**< Patch version. */

/** `CUTTREE_OK` or one of the `CUTTREE_ERROR_` numbers. Later versions may add errors. */
typedef int32_t cuttree_status;

#define CUTTREE_OK 0                /**< The call did its work. */
#define CUTTREE_ERROR_ARGUMENT 1    /**< A null pointer, a value out of range, a short buffer or a bad option. */
#define CUTTREE_ERROR_PARSE 2       /**< The input is malformed or ambiguous. */
#define CUTTREE_ERROR_IO 3          /**< A file could not be read or written. */
#define CUTTREE_ERROR_MEMORY 4      /**< Memory ran out. All handles still work. */
#define CUTTREE_ERROR_LIMIT 5       /**< A documented limit was passed, such as the sum of the weights. */
#define CUTTREE_ERROR_CANCELLED 6   /**< The progress callback asked to stop. */
#define CUTTREE_ERROR_UNSUPPORTED 7 /**< The handle cannot answer this, or a file is from a later version. */
#define CUTTREE_ERROR_MPI 8         /**< MPI failed or is not running. */
#define CUTTREE_ERROR_INTERNAL 9    /**< A fault in the library. */

/** The version of the loaded library, such as "1.0.0". Static text. Thread-safe; O(1). */
CUTTREE_API const char* cuttree_version(void);

/** A few words for a status. Static text. Thread-safe; O(1). */
CUTTREE_API const char* cuttree_status_text(cuttree_status status);

/** The cause and place of this thread's last failure, valid until its next one. Thread-safe; O(1). */
CUTTREE_API const char* cuttree_last_error(void);

/** @} */

/** @name Handles
 * @{ */

typedef struct cuttree_options cuttree_options;   /**< Settings by name, a progress callback and an executor. */
typedef struct cuttree_executor cuttree_executor; /**< The MPI ranks that share a build: see cuttree_mpi.h. */
typedef struct cuttree_stats cuttree_stats;       /**< Named figures about a reading or a computation. */
typedef struct cuttree_graph cuttree_graph;       /**< An undirected graph with labels and exact weights. */
typedef struct cuttree_tree cuttree_tree;         /**< A minimum cut for every pair of vertices. */
typedef struct cuttree_cactus cuttree_cactus;     /**< All global minimum cuts. */
typedef struct cuttree_iterator cuttree_iterator; /**< A position among the cuts of a cactus. */
typedef struct cuttree_list cuttree_list;         /**< The rows of a file that lists vertices. */

/** @} */

/** @name Weights and text
 * @{ */

/** The double nearest to `units` / 10^`scale`. Thread-safe; O(1). */
CUTTREE_API double cuttree_weight_to_double(int64_t units, int32_t scale);

/** A buffer of this many bytes holds any weight as text. */
#define CUTTREE_WEIGHT_TEXT_CAPACITY 400

/** Writes a weight as a plain decimal, without exponent or trailing zeros. Thread-safe; O(digits). */
CUTTREE_API cuttree_status cuttree_weight_to_text(int64_t units, int32_t scale, char* text, int64_t capacity);

/** Reads a non-negative decimal exactly, at the least scale that holds it. Thread-safe; O(digits). */
CUTTREE_API cuttree_status cuttree_weight_from_text(const char* text, int64_t* units, int32_t* scale);

/** Reads a non-negative double as its shortest decimal form: 0.1 is 1 unit at scale 1. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_weight_from_double(double weight, int64_t* units, int32_t* scale);

/**
 * A label as our files spell it: `tree` for a cell between tabs, `csv` for a cell that cannot run as a formula, or
 * `json` for a string. The text is released with cuttree_text_free(). Thread-safe; O(length).
 */
CUTTREE_API cuttree_status cuttree_label_to_text(const char* label, const char* format, char** text);

/** Releases the `char*` that a `_to_text` or `_to_json` function gave. Accepts null. Thread-safe; O(1). */
CUTTREE_API void cuttree_text_free(char* text);

/** Replaces a file with `size` bytes, whole or not at all, as all writers here do. Thread-safe; O(size). */
CUTTREE_API cuttree_status cuttree_text_write(const char* text, int64_t size, const char* path);

/**
 * Fails as a writer would if it could not make or replace the file, and changes nothing: call it before long work.
 * It opens no pipe or device, and cannot foresee a full disk. Thread-safe; O(1).
 */
CUTTREE_API cuttree_status cuttree_output_check(const char* path);

/**
 * The format that the extension of a file's name asks for, as static text: `csv` for `x.CSV`, `dot` for `x.gv`, and
 * empty text for a name that asks for none, such as `x.txt`. It may be a format that no writer here has, such as
 * `svg`, `xlsx` or `gz`. The writers themselves never go by the name. Thread-safe; O(its length).
 */
CUTTREE_API cuttree_status cuttree_format_of_path(const char* path, const char** format);

/** @} */

/** @name Options
 * @{ */

/**
 * Told of progress, on the calling thread only, at least every 100 ms. `total` is 0 when it is unknown.
 * A result other than 0 cancels the call. It must return: no `longjmp` and no exception.
 */
typedef int32_t (*cuttree_progress_callback)(int64_t done, int64_t total, void* user_data);

/** Makes options that hold the defaults. The caller frees them. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_options_create(cuttree_options** options);

/** Copies options with their callback and executor. The caller frees the copy. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_options_copy(const cuttree_options* options, cuttree_options** copy);

/** Releases options. Accepts null. No other thread may be using them; O(1). */
CUTTREE_API void cuttree_options_free(cuttree_options* options);

/** Sets an option of any type from text. A failure lists the choices. One thread at a time; O(1). */
CUTTREE_API cuttree_status cuttree_options_set(cuttree_options* options, const char* name, const char* value);

/** Sets an option from an integer; a flag takes 0 or 1. One thread at a time; O(1). */
CUTTREE_API cuttree_status cuttree_options_set_int64(cuttree_options* options, const char* name, int64_t value);

/** Sets an option from a double. One thread at a time; O(1). */
CUTTREE_API cuttree_status cuttree_options_set_double(cuttree_options* options, const char* name, double value);

/** An option as text, borrowed until that option is set again. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_options_get(const cuttree_options* options, const char* name, const char** value);

/** An integer option, or a flag as 0 or 1. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_options_get_int64(const cuttree_options* options, const char* name, int64_t* value);

/** An integer or real option. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_options_get_double(const cuttree_options* options, const char* name, double* value);

/** Sets the progress callback; null removes it. `user_data` stays the caller's. One thread at a time; O(1). */
CUTTREE_API cuttree_status cuttree_options_set_progress(cuttree_options* options, cuttree_progress_callback callback,
                                                        void* user_data);

/**
 * Makes cuttree_tree_build() collective over an executor's ranks; null goes back to threads alone.
 * The executor stays the caller's and must outlive those builds. One thread at a time; O(1).
 */
CUTTREE_API cuttree_status cuttree_options_set_executor(cuttree_options* options, cuttree_executor* executor);

/** The number of options that this library knows. Thread-safe; O(1). */
CUTTREE_API int32_t cuttree_option_count(void);

/**
 * One field of the option with this index, as static text. The fields are `name`, `type` (`flag`, `integer`,
 * `real`, `choice` or `text`), `default`, `choices` (joined by `|`), `help` and `group` (`common`, `read`,
 * `tree`, `cut`, `cactus`, `write` or `caller`). Indices differ between versions. Thread-safe; O(1).
 */
CUTTREE_API cuttree_status cuttree_option_describe(int32_t index, const char* field, const char** text);

/** @} */

/** @name Statistics
 * @{ */

/** The number of entries. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_stats_count(const cuttree_stats* stats, int32_t* count);

/** The borrowed name of an entry, and whether it is a number (1) or text (0). Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_stats_entry(const cuttree_stats* stats, int32_t index, const char** name,
                                               int32_t* is_number);

/** Any entry as borrowed text. Thread-safe; O(entries). */
CUTTREE_API cuttree_status cuttree_stats_get(const cuttree_stats* stats, const char* name, const char** value);

/** A numeric entry, such as `build_seconds` or `arc_scans`. Thread-safe; O(entries). */
CUTTREE_API cuttree_status cuttree_stats_get_double(const cuttree_stats* stats, const char* name, double* value);

/** All entries as one JSON object, to be released with cuttree_text_free(). Thread-safe; O(entries). */
CUTTREE_API cuttree_status cuttree_stats_to_json(const cuttree_stats* stats, char** text);

/** Releases statistics. Accepts null. No other thread may be using them; O(entries). */
CUTTREE_API void cuttree_stats_free(cuttree_stats* stats);

/** @} */

/** @name Graphs
 * @{ */

/**
 * Makes a graph whose edge i joins `sources[i]` and `targets[i]` and weighs `weights[i]` / 10^`scale`.
 * Null `weights` make each edge weigh one unit. `labels` has a distinct text for each vertex; null labels
 * each with its number. Self loops are dropped, and the options `mirrors` and `duplicates` settle repeated
 * pairs. The caller frees the graph. Thread-safe; O(n + m).
 */
CUTTREE_API cuttree_status cuttree_graph_from_int64(int32_t vertex_count, int64_t edge_count, const int32_t* sources,
                                                    const int32_t* targets, const int64_t* weights, int32_t scale,
                                                    const char* const* labels, const cuttree_options* options,
                                                    cuttree_graph** graph);

/**
 * As cuttree_graph_from_int64(), with each weight taken as its shortest decimal form. Where no scale holds
 * them all they are rounded: see cuttree_graph_rounding_error(). Thread-safe; O(n + m).
 */
CUTTREE_API cuttree_status cuttree_graph_from_double(int32_t vertex_count, int64_t edge_count, const int32_t* sources,
                                                     const int32_t* targets, const double* weights,
                                                     const char* const* labels, const cuttree_options* options,
                                                     cuttree_graph** graph);

/** Reads a graph file, told apart by its content. The caller frees the graph. Thread-safe; O(file size). */
CUTTREE_API cuttree_status cuttree_graph_read(const char* path, const cuttree_options* options, cuttree_graph** graph);

/** As cuttree_graph_read(), from the `size` bytes of a file in memory. Thread-safe; O(size). */
CUTTREE_API cuttree_status cuttree_graph_from_text(const char* text, int64_t size, const cuttree_options* options,
                                                   cuttree_graph** graph);

/**
 * Makes a benchmark graph from a recipe such as `ba:10000:5` and the option `seed`; it is the same on every
 * platform. The caller frees the graph. Thread-safe; O(n + m) expected.
 */
CUTTREE_API cuttree_status cuttree_graph_generate(const char* recipe, const cuttree_options* options,
                                                  cuttree_graph** graph);

/** The recipes of cuttree_graph_generate(), a line each. Static text. Thread-safe; O(1). */
CUTTREE_API const char* cuttree_graph_recipes(void);

/** Replaces a file with the graph as an edge list, whole or not at all. Thread-safe; O(n + m). */
CUTTREE_API cuttree_status cuttree_graph_write(const cuttree_graph* graph, const char* path,
                                               const cuttree_options* options);

/** Releases a graph. Accepts null. No other thread may be using it; O(1). */
CUTTREE_API void cuttree_graph_free(cuttree_graph* graph);

/** The number of vertices. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_graph_vertex_count(const cuttree_graph* graph, int32_t* count);

/** The number of edges: distinct pairs, without self loops. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_graph_edge_count(const cuttree_graph* graph, int64_t* count);

/** The scale of the weights. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_graph_scale(const cuttree_graph* graph, int32_t* scale);

/** A bound on how far rounding moved the value of any cut; 0 if no weight was rounded. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_graph_rounding_error(const cuttree_graph* graph, double* bound);

/** The edges, sorted, each with its smaller end as source. Null buffers are skipped. Thread-safe; O(m). */
CUTTREE_API cuttree_status cuttree_graph_edges(const cuttree_graph* graph, int32_t* sources, int32_t* targets,
                                               int64_t* weights, int64_t capacity);

/** The borrowed label of a vertex. Thread-safe; O(1) after a first call of O(n). */
CUTTREE_API cuttree_status cuttree_graph_label(const cuttree_graph* graph, int32_t vertex, const char** label);

/** The vertex with a label; an unknown label is an error. Thread-safe; O(log n) after a first call of O(n). */
CUTTREE_API cuttree_status cuttree_graph_find_vertex(const cuttree_graph* graph, const char* label, int32_t* vertex);

/** The number of notes on what was decided while making the graph. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_graph_note_count(const cuttree_graph* graph, int32_t* count);

/** The borrowed text of a note, and whether it is a warning (1) or not (0). Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_graph_note(const cuttree_graph* graph, int32_t index, const char** text,
                                              int32_t* is_warning);

/** What the reader found and decided, by name. The caller frees the statistics. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_graph_stats(const cuttree_graph* graph, cuttree_stats** stats);

/**
 * The edges that cross a cut, those of weight 0 too, each with its source on side 1. `side_count` is the
 * number of vertices. Thread-safe; O(n + m).
 */
CUTTREE_API cuttree_status cuttree_graph_crossing_edges(const cuttree_graph* graph, const int8_t* side,
                                                        int64_t side_count, int32_t* sources, int32_t* targets,
                                                        int64_t* weights, int64_t capacity, int64_t* count);

/**
 * A minimum cut between two vertices, without a tree; `u` is on side 1. `side` and `stats` may be null; the
 * caller frees the statistics. Thread-safe; one maximum flow.
 */
CUTTREE_API cuttree_status cuttree_graph_cut(const cuttree_graph* graph, int32_t u, int32_t v,
                                             const cuttree_options* options, int64_t* value, int8_t* side,
                                             int64_t capacity, cuttree_stats** stats);

/**
 * One global minimum cut; side 1 is the smaller. Needs two vertices. `side` and `stats` may be null; the caller
 * frees the statistics. Thread-safe; near-linear on most graphs.
 */
CUTTREE_API cuttree_status cuttree_graph_min_cut(const cuttree_graph* graph, const cuttree_options* options,
                                                 int64_t* value, int8_t* side, int64_t capacity, cuttree_stats** stats);

/**
 * As cuttree_tree_components(), straight from the graph, with no flow larger than k.
 * Thread-safe; costs at most about as much as the tree.
 */
CUTTREE_API cuttree_status cuttree_graph_components(const cuttree_graph* graph, int64_t k_units, int32_t k_scale,
                                                    const cuttree_options* options, int32_t* components,
                                                    int64_t capacity, int32_t* component_count);

/**
 * Cut clustering (Flake, Tarjan and Tsioutsiouliklis, "Graph clustering and minimum cut trees"): a larger alpha
 * gives smaller clusters. They are numbered in order of their first vertex. Thread-safe; about one tree.
 */
CUTTREE_API cuttree_status cuttree_graph_clusters(const cuttree_graph* graph, int64_t alpha_units, int32_t alpha_scale,
                                                  const cuttree_options* options, int32_t* clusters, int64_t capacity,
                                                  int32_t* cluster_count);

/** @} */

/** @name Cut trees
 * @{ */

/**
 * Builds a cut tree. With the default strategy it depends only on the graph and the seed. With an executor the
 * call is collective: `graph` may be null except on rank 0, and every rank gets the tree and the same status.
 * The caller frees the tree. Builds may run side by side; near-linear on most graphs, O(n) flows as a rule.
 */
CUTTREE_API cuttree_status cuttree_tree_build(const cuttree_graph* graph, const cuttree_options* options,
                                              cuttree_tree** tree);

/**
 * Makes a tree from the arrays of cuttree_tree_arrays(). `labels` may be null. `flow_equivalent` is 1 for a
 * tree that holds values only. The caller frees the tree. Thread-safe; O(n).
 */
CUTTREE_API cuttree_status cuttree_tree_from_arrays(int32_t vertex_count, const int32_t* parents,
                                                    const int64_t* weights, int32_t scale, const char* const* labels,
                                                    int32_t flow_equivalent, cuttree_tree** tree);

/** Loads a tree file, or another tool's `u v weight` lines. The caller frees the tree. Thread-safe; O(file size). */
CUTTREE_API cuttree_status cuttree_tree_read(const char* path, const cuttree_options* options, cuttree_tree** tree);

/** As cuttree_tree_read(), from the `size` bytes of a file in memory. Thread-safe; O(size). */
CUTTREE_API cuttree_status cuttree_tree_from_text(const char* text, int64_t size, const cuttree_options* options,
                                                  cuttree_tree** tree);

/**
 * Loads a tree if the file holds one, and else reads it as a graph, as it does if an option for graph files is set. A
 * damaged tree file is refused. One result is null, and the caller frees the other. Thread-safe; O(file size).
 */
CUTTREE_API cuttree_status cuttree_tree_or_graph_read(const char* path, const cuttree_options* options,
                                                      cuttree_tree** tree, cuttree_graph** graph);

/**
 * Replaces a file with the tree, whole or not at all. `format` is `tree` (or null), `json` or `csv`, which load
 * again, or `graphml`, `dot` or `newick`; `dot` is folded to the option `draw_limit`. Thread-safe; O(n log n).
 */
CUTTREE_API cuttree_status cuttree_tree_write(const cuttree_tree* tree, const char* path, const char* format,
                                              const cuttree_options* options);

/** As cuttree_tree_write(), to text that is released with cuttree_text_free(). Thread-safe; O(n log n). */
CUTTREE_API cuttree_status cuttree_tree_to_text(const cuttree_tree* tree, const char* format,
                                                const cuttree_options* options, char** text);

/**
 * The same tree with the vertex numbers and scale of `graph`, matched by label, for a tree that was loaded from a
 * file. The caller frees the result. Thread-safe; O(n).
 */
CUTTREE_API cuttree_status cuttree_tree_align(const cuttree_tree* tree, const cuttree_graph* graph,
                                              cuttree_tree** aligned);

/** Releases a tree. Accepts null. No other thread may be using it; O(1). */
CUTTREE_API void cuttree_tree_free(cuttree_tree* tree);

/** The number of vertices. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_tree_vertex_count(const cuttree_tree* tree, int32_t* count);

/** The scale of the weights. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_tree_scale(const cuttree_tree* tree, int32_t* scale);

/** 1 if the tree holds values only and refuses questions about cuts, else 0. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_tree_is_flow_equivalent(const cuttree_tree* tree, int32_t* flow_equivalent);

/** The borrowed label of a vertex. Thread-safe; O(1) after a first call of O(n). */
CUTTREE_API cuttree_status cuttree_tree_label(const cuttree_tree* tree, int32_t vertex, const char** label);

/** The vertex with a label; an unknown label is an error. Thread-safe; O(log n) after a first call of O(n). */
CUTTREE_API cuttree_status cuttree_tree_find_vertex(const cuttree_tree* tree, const char* label, int32_t* vertex);

/** The figures of the build; none for a loaded tree. The caller frees the statistics. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_tree_stats(const cuttree_tree* tree, cuttree_stats** stats);

/**
 * Each vertex's parent and the weight of the edge to it; the root has -1 and 0. Null buffers are skipped.
 * Thread-safe; O(n).
 */
CUTTREE_API cuttree_status cuttree_tree_arrays(const cuttree_tree* tree, int32_t* parents, int64_t* weights,
                                               int64_t capacity);

/** The minimum cut value of two distinct vertices. Thread-safe; O(1) after a first call of O(n log n). */
CUTTREE_API cuttree_status cuttree_tree_value(const cuttree_tree* tree, int32_t u, int32_t v, int64_t* value);

/** cuttree_tree_value() for `pair_count` pairs, into as many `values`. Thread-safe; O(1) a pair. */
CUTTREE_API cuttree_status cuttree_tree_values(const cuttree_tree* tree, int64_t pair_count, const int32_t* us,
                                               const int32_t* vs, int64_t* values);

/** A minimum cut between two vertices; `u` is on side 1. Thread-safe; O(n). */
CUTTREE_API cuttree_status cuttree_tree_cut(const cuttree_tree* tree, int32_t u, int32_t v, int64_t* value,
                                            int8_t* side, int64_t capacity);

/**
 * Whether each edge of the tree gives a minimum cut of its weight between its ends, with vertices matched by
 * label. If not, the status is still `CUTTREE_OK`, `is_cut_tree` is 0 and cuttree_last_error() says why. A tree
 * with other labels than the graph is an argument error, and a flow-equivalent one gives 0. Thread-safe; up to two
 * flows for each tree edge, most of them short.
 */
CUTTREE_API cuttree_status cuttree_tree_verify(const cuttree_tree* tree, const cuttree_graph* graph,
                                               const cuttree_options* options, int32_t* is_cut_tree);

/**
 * The k-edge-connected components: the classes of vertices whose minimum cuts are at least `k_units` /
 * 10^`k_scale`, numbered in order of their first vertex. Thread-safe; O(n).
 */
CUTTREE_API cuttree_status cuttree_tree_components(const cuttree_tree* tree, int64_t k_units, int32_t k_scale,
                                                   int32_t* components, int64_t capacity, int32_t* component_count);

/**
 * The connectivity dendrogram: n - 1 merges by falling value. Merge i joins `lefts[i]` and `rights[i]` into
 * cluster n + i; clusters below n are vertices. Thread-safe; O(n log n).
 */
CUTTREE_API cuttree_status cuttree_tree_dendrogram(const cuttree_tree* tree, int32_t* lefts, int32_t* rights,
                                                   int64_t* values, int64_t capacity);

/** The distinct minimum cut values, rising, and how many pairs have each. Thread-safe; O(n log n). */
CUTTREE_API cuttree_status cuttree_tree_distribution(const cuttree_tree* tree, int64_t* values, int64_t* pair_counts,
                                                     int64_t capacity, int64_t* count);

/**
 * The symmetric matrix of values among chosen vertices, with 0 where a vertex meets itself. `values` holds
 * `vertex_count` squared elements. Thread-safe; O(1) an element.
 */
CUTTREE_API cuttree_status cuttree_tree_matrix(const cuttree_tree* tree, int32_t vertex_count, const int32_t* vertices,
                                               int64_t* values, int64_t capacity);

/**
 * Splits the graph into k parts, cutting at most 2 - 2/k times the least possible weight (Saran and Vazirani,
 * "Finding k cuts within twice the optimal"). `parts` goes by the graph's vertex numbers, and `value` is the
 * weight cut. k is from 1 to n. Thread-safe; O((n + m) log n).
 */
CUTTREE_API cuttree_status cuttree_tree_k_cut(const cuttree_tree* tree, const cuttree_graph* graph, int32_t k,
                                              int64_t* value, int32_t* parts, int64_t capacity);

/**
 * The lightest cut with an odd number of terminals on each side (Padberg and Rao, "Odd minimum cut-sets and
 * b-matchings"). The terminals are distinct and even in number; null with a count of 0 means every vertex.
 * Side 1 is the smaller. Thread-safe; O(n).
 */
CUTTREE_API cuttree_status cuttree_tree_odd_cut(const cuttree_tree* tree, int32_t terminal_count,
                                                const int32_t* terminals, int64_t* value, int8_t* side,
                                                int64_t capacity);

/** @} */

/** @name Cacti
 * Each vertex lies in one node, and a node may be empty. A minimum cut is one tree edge, or two edges of one
 * cycle. For a disconnected graph the value is 0 and the nodes are its components, with no edge or cycle.
 * In the cuts that come out, side 1 is the smaller.
 * @{ */

/**
 * Finds all global minimum cuts. Needs two vertices. The caller frees the cactus. Builds may run side by side;
 * near-linear on most graphs.
 */
CUTTREE_API cuttree_status cuttree_cactus_build(const cuttree_graph* graph, const cuttree_options* options,
                                                cuttree_cactus** cactus);

/** Loads a cactus that was saved as JSON. The caller frees the cactus. Thread-safe; O(file size). */
CUTTREE_API cuttree_status cuttree_cactus_read(const char* path, const cuttree_options* options,
                                               cuttree_cactus** cactus);

/** As cuttree_cactus_read(), from the `size` bytes of a file in memory. Thread-safe; O(size). */
CUTTREE_API cuttree_status cuttree_cactus_from_text(const char* text, int64_t size, const cuttree_options* options,
                                                    cuttree_cactus** cactus);

/**
 * Replaces a file with the cactus, whole or not at all. `format` is `json` (or null), which loads again, or
 * `summary`, `graphml` or `dot`. Thread-safe; O(n).
 */
CUTTREE_API cuttree_status cuttree_cactus_write(const cuttree_cactus* cactus, const char* path, const char* format,
                                                const cuttree_options* options);

/** As cuttree_cactus_write(), to text that is released with cuttree_text_free(). Thread-safe; O(n). */
CUTTREE_API cuttree_status cuttree_cactus_to_text(const cuttree_cactus* cactus, const char* format,
                                                  const cuttree_options* options, char** text);

/** Releases a cactus. Accepts null. No other thread may be using it; O(1). */
CUTTREE_API void cuttree_cactus_free(cuttree_cactus* cactus);

/** The number of vertices of the graph. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_cactus_vertex_count(const cuttree_cactus* cactus, int32_t* count);

/** The scale of the value. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_cactus_scale(const cuttree_cactus* cactus, int32_t* scale);

/** The borrowed label of a vertex. Thread-safe; O(1) after a first call of O(n). */
CUTTREE_API cuttree_status cuttree_cactus_label(const cuttree_cactus* cactus, int32_t vertex, const char** label);

/** The vertex with a label; an unknown label is an error. Thread-safe; O(log n) after a first call of O(n). */
CUTTREE_API cuttree_status cuttree_cactus_find_vertex(const cuttree_cactus* cactus, const char* label, int32_t* vertex);

/** The figures of the build; none for a loaded cactus. The caller frees the statistics. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_cactus_stats(const cuttree_cactus* cactus, cuttree_stats** stats);

/** The value of a global minimum cut. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_cactus_value(const cuttree_cactus* cactus, int64_t* value);

/**
 * The number of distinct minimum cuts. With c components that is 2^(c-1) - 1; when it passes `INT64_MAX`,
 * `count` is `INT64_MAX` and `is_exact`, which may be null, is 0. Thread-safe; O(1).
 */
CUTTREE_API cuttree_status cuttree_cactus_cut_count(const cuttree_cactus* cactus, int64_t* count, int32_t* is_exact);

/** The number of nodes, empty ones included. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_cactus_node_count(const cuttree_cactus* cactus, int32_t* count);

/** The node of each vertex. Thread-safe; O(n). */
CUTTREE_API cuttree_status cuttree_cactus_vertex_nodes(const cuttree_cactus* cactus, int32_t* nodes, int64_t capacity);

/** The two nodes of each edge that lies on no cycle. Thread-safe; O(nodes). */
CUTTREE_API cuttree_status cuttree_cactus_tree_edges(const cuttree_cactus* cactus, int32_t* sources, int32_t* targets,
                                                     int64_t capacity, int64_t* count);

/** The number of cycles. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_cactus_cycle_count(const cuttree_cactus* cactus, int32_t* count);

/** The nodes of one cycle, in their order around it. Thread-safe; O(its length). */
CUTTREE_API cuttree_status cuttree_cactus_cycle(const cuttree_cactus* cactus, int32_t cycle, int32_t* nodes,
                                                int64_t capacity, int64_t* count);

/** 1 if some global minimum cut separates two vertices, else 0. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_cactus_separates(const cuttree_cactus* cactus, int32_t u, int32_t v,
                                                    int32_t* separated);

/**
 * The minimum cut whose lighter side, side 1, is heaviest. `vertex_weights` has `capacity` non-negative
 * elements, as `side` does; null counts vertices. Thread-safe; O(n) for a connected graph.
 */
CUTTREE_API cuttree_status cuttree_cactus_balanced_cut(const cuttree_cactus* cactus, const int64_t* vertex_weights,
                                                       int8_t* side, int64_t capacity);

/**
 * The minimum cut of lowest conductance: its value over the smaller of its sides' sums of weighted degrees.
 * `conductance` may be null. Thread-safe; O(n) for a connected graph.
 */
CUTTREE_API cuttree_status cuttree_cactus_conductance_cut(const cuttree_cactus* cactus, double* conductance,
                                                          int8_t* side, int64_t capacity);

/**
 * Makes an iterator that stands before the first cut and gives each once. It keeps the cactus's data alive.
 * The caller frees it. Thread-safe; O(n).
 */
CUTTREE_API cuttree_status cuttree_iterator_create(const cuttree_cactus* cactus, cuttree_iterator** iterator);

/** Moves to the next cut; `has_cut` is 0 when none is left. One thread at a time; amortised O(1). */
CUTTREE_API cuttree_status cuttree_iterator_next(cuttree_iterator* iterator, int32_t* has_cut);

/** The current cut as a side for each vertex. One thread at a time; O(n). */
CUTTREE_API cuttree_status cuttree_iterator_side(const cuttree_iterator* iterator, int8_t* side, int64_t capacity);

/** The vertices on side 1 of the current cut, in no set order. One thread at a time; O(their number). */
CUTTREE_API cuttree_status cuttree_iterator_vertices(const cuttree_iterator* iterator, int32_t* vertices,
                                                     int64_t capacity, int64_t* count);

/**
 * The edges of `graph`, which the cactus was built from, that cross the current cut, each with its source on
 * side 1. One thread at a time; at most O(n + m).
 */
CUTTREE_API cuttree_status cuttree_iterator_crossing_edges(cuttree_iterator* iterator, const cuttree_graph* graph,
                                                           int32_t* sources, int32_t* targets, int64_t* weights,
                                                           int64_t capacity, int64_t* count);

/** Releases an iterator. Accepts null. No other thread may be using it; O(1). */
CUTTREE_API void cuttree_iterator_free(cuttree_iterator* iterator);

/** @} */

/** @name Tables and lists
 * The rules of graph files, for other tables. The statistics of these functions have the texts `notes` and `warnings`,
 * with a line for each.
 * @{ */

/**
 * Chooses the columns of a data frame of edges by their names and contents, and by the options `source_column`,
 * `target_column`, `weight_column` and `unweighted`. `cells` has the first `row_count` rows as text, column after
 * column; 1,000 rows are enough. The statistics, which the caller frees, have `source_column`, `target_column` and
 * `weight_column`, counted from 1, or 0 for no weights. Thread-safe; O(cells).
 */
CUTTREE_API cuttree_status cuttree_table_columns(int32_t column_count, int32_t row_count, const char* const* names,
                                                 const char* const* cells, const cuttree_options* options,
                                                 cuttree_stats** stats);

/**
 * Reads a file whose rows each start with a label of the graph, with or without a header. After the label, the `kind`
 * `vertices` has nothing, `pairs` another label, `weights` a decimal, and `groups` any text. The last two name no
 * vertex twice. The caller frees the list. Thread-safe; O(file size) lookups.
 */
CUTTREE_API cuttree_status cuttree_graph_read_list(const cuttree_graph* graph, const char* path, const char* kind,
                                                   const cuttree_options* options, cuttree_list** list);

/** As cuttree_graph_read_list(), with the labels of a tree. Thread-safe; O(file size) lookups. */
CUTTREE_API cuttree_status cuttree_tree_read_list(const cuttree_tree* tree, const char* path, const char* kind,
                                                  const cuttree_options* options, cuttree_list** list);

/**
 * The vertex and the value of each row. By the kind of list, the value is 0, the other vertex, the units of the weight,
 * or the group, numbered in order of appearance. Thread-safe; O(rows).
 */
CUTTREE_API cuttree_status cuttree_list_rows(const cuttree_list* list, int32_t* vertices, int64_t* values,
                                             int64_t capacity, int64_t* count);

/** The notes on a list, and the `scale` of its weights. The caller frees the statistics. Thread-safe; O(1). */
CUTTREE_API cuttree_status cuttree_list_stats(const cuttree_list* list, cuttree_stats** stats);

/** Releases a list. Accepts null. No other thread may be using it; O(1). */
CUTTREE_API void cuttree_list_free(cuttree_list* list);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
