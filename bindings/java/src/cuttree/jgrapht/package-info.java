/**
 * Graphs from and to JGraphT 1.5 or later. Only this package needs JGraphT on the class path.
 *
 * <pre>{@code
 * try (ImportedGraph<V, E> imported = JGraphT.from(network); CutTree tree = CutTree.build(imported.graph())) {
 *   Cut cut = tree.cut(imported.number(source), imported.number(sink));
 *   Set<V> side = imported.side(cut);
 *   org.jgrapht.Graph<V, DefaultWeightedEdge> gomoryHu = imported.toJGraphT(tree);
 * }
 * }</pre>
 */
package cuttree.jgrapht;
