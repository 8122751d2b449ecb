package cuttree;

import java.io.InvalidObjectException;
import java.io.Serializable;

/** The serialized form of a tree. Users' stored data depends on this class's name and fields: never change them. */
final class StoredTree implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] file;

  StoredTree(CutTree tree) {
    file = Text.encoded(tree.toText(CutTree.Format.TREE));
  }

  private Object readResolve() throws InvalidObjectException {
    if (file == null)
      throw new InvalidObjectException("the stored tree is incomplete");
    try {
      return CutTree.parse(file, Options.defaults());
    } catch (CutTreeException | IllegalArgumentException cause) {
      throw Failures.unreadable("tree", cause);
    }
  }
}
