/**
 * Exact cut trees (Gomory-Hu trees) and cacti of undirected weighted graphs.
 *
 * <pre>{@code
 * try (Graph graph = Graph.read(Path.of("network.txt")); CutTree tree = CutTree.build(graph)) {
 *   System.out.println(tree.value(tree.vertex("a"), tree.vertex("b")));
 * }
 * }</pre>
 *
 * <p>These rules hold for every class.
 *
 * <ul>
 *   <li>Vertices are numbered from 0. Weights are exact: a {@code long} weight counts units of 10<sup>-scale</sup>,
 *       and a graph shares its scale with all that is built from it.
 *   <li>Arrays that go in are copied, and arrays that come out are the caller's.
 *   <li>{@link cuttree.Graph}, {@link cuttree.CutTree}, {@link cuttree.Cactus} and {@link cuttree.CutCursor} hold
 *       native memory until they are closed or collected. Each outlives what it was made from. Any number of threads
 *       may use one, and closing it while a call runs is safe. Later calls throw {@link IllegalStateException}.
 *   <li>A wrong argument throws {@link IllegalArgumentException}, a failed read or write {@link java.io.IOException},
 *       a lack of native memory {@link OutOfMemoryError}, and any other failure {@link cuttree.CutTreeException}.
 *   <li>Interrupting a thread makes its long call throw {@link java.util.concurrent.CancellationException}. The
 *       interrupt status stays set.
 * </ul>
 */
package cuttree;
