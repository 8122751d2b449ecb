package cuttree;

import java.io.InvalidObjectException;
import java.io.Serializable;

/** The serialized form of a cactus. Users' stored data depends on this class's name and fields: never change them. */
final class StoredCactus implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] file;

  StoredCactus(Cactus cactus) {
    file = Text.encoded(cactus.toText(Cactus.Format.JSON));
  }

  private Object readResolve() throws InvalidObjectException {
    if (file == null)
      throw new InvalidObjectException("the stored cactus is incomplete");
    try {
      return Cactus.parse(file, Options.defaults());
    } catch (CutTreeException | IllegalArgumentException cause) {
      throw Failures.unreadable("cactus", cause);
    }
  }
}
