package cuttree;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Loads the JNI library: the one in the jar, or else one on {@code java.library.path}. */
final class NativeLibrary {
  private static final String NAME = "cuttree_jni";
  private static final String FILE = System.mapLibraryName(NAME);

  private NativeLibrary() {}

  static void load() {
    String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"), runsOnMusl());
    try (InputStream packed = NativeLibrary.class.getResourceAsStream("native/" + platform + "/" + FILE)) {
      if (packed != null) {
        loadCopy(packed);
      } else {
        loadInstalled(platform);
      }
    } catch (IOException cause) {
      throw failure("cannot unpack " + FILE + " into java.io.tmpdir", cause);
    }
  }

  /** The folder in the jar, as platform.cmake names it. */
  static String platform(String osName, String osArch, boolean isMusl) {
    String system =
        osName.toLowerCase(Locale.ROOT).replaceAll("^windows.*", "windows").replaceAll("^(mac ?os.*|darwin)", "macos");
    String processor = osArch.toLowerCase(Locale.ROOT).replace("amd64", "x86_64").replace("arm64", "aarch64");
    return system + (isMusl ? "-musl-" : "-") + processor;
  }

  private static boolean runsOnMusl() {
    try {
      return Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1).contains("/ld-musl-");
    } catch (IOException notLinux) {
      return false;
    }
  }

  // The copy is this user's alone, and it is gone as soon as it is mapped.
  private static void loadCopy(InputStream packed) throws IOException {
    Path copy = Files.createTempFile(null, "-" + FILE).toAbsolutePath();
    try {
      try (OutputStream output = Files.newOutputStream(copy)) {
        packed.transferTo(output);
      }
      System.load(copy.toString());
    } catch (UnsatisfiedLinkError cause) {
      throw failure(
          "cannot load " + FILE + "; java.io.tmpdir must allow execution, and the jar must suit this system", cause);
    } finally {
      if (!copy.toFile().delete())
        deleteOldCopies(copy.getParent().toFile());
    }
  }

  // Windows deletes no library that is loaded, so a later run does. A new copy may be about to be loaded.
  private static void deleteOldCopies(File folder) {
    long old = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
    File[] copies = folder.listFiles(file -> file.getName().matches("\\d+-" + FILE) && file.lastModified() < old);
    for (File copy : copies == null ? new File[0] : copies) copy.delete();
  }

  private static void loadInstalled(String platform) {
    try {
      System.loadLibrary(NAME);
    } catch (UnsatisfiedLinkError cause) {
      throw failure("this jar holds no native library for " + platform + "; build it on this platform", cause);
    }
  }

  private static UnsatisfiedLinkError failure(String problem, Throwable cause) {
    UnsatisfiedLinkError error = new UnsatisfiedLinkError("cuttree: " + problem + " (" + cause + ")");
    error.initCause(cause);
    return error;
  }
}
