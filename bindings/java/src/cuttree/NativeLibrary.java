package cuttree;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Loads the JNI library: the one in the jar, or else one on {@code java.library.path}. */
final class NativeLibrary {
  private static final String NAME = "cuttree_jni";

  private NativeLibrary() {}

  static void load() {
    String file = System.mapLibraryName(NAME);
    try (InputStream packed = NativeLibrary.class.getResourceAsStream("native/" + platform() + "/" + file)) {
      if (packed != null) {
        loadCopy(packed, file);
      } else {
        loadInstalled();
      }
    } catch (IOException cause) {
      throw failure("cannot unpack " + file + " into java.io.tmpdir", cause);
    }
  }

  // Spelt as CMake spells it, in lower case.
  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return system + "-" + System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  // The copy is this user's alone, and it is gone as soon as it is mapped.
  private static void loadCopy(InputStream packed, String file) throws IOException {
    Path copy = Files.createTempFile(null, "-" + file);
    try {
      try (OutputStream output = Files.newOutputStream(copy)) {
        packed.transferTo(output);
      }
      System.load(copy.toAbsolutePath().toString());
    } catch (UnsatisfiedLinkError cause) {
      throw failure(
          "cannot load " + file + "; it needs libgomp, zlib, expat and a java.io.tmpdir that allows execution", cause);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static void loadInstalled() {
    try {
      System.loadLibrary(NAME);
    } catch (UnsatisfiedLinkError cause) {
      throw failure("this jar holds no native library for " + platform() + "; build it on this platform", cause);
    }
  }

  private static UnsatisfiedLinkError failure(String problem, Throwable cause) {
    UnsatisfiedLinkError error = new UnsatisfiedLinkError("cuttree: " + problem + " (" + cause + ")");
    error.initCause(cause);
    return error;
  }
}
