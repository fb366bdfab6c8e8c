package welltree.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import welltree.tests.harness.Jvms;

/** The keys of the tests' clusters, which take seconds to make. */
final class SharedKeys {
  private SharedKeys() {}

  static Path ours() throws IOException, InterruptedException {
    return named("keys");
  }

  static Path ofAnotherCluster() throws IOException, InterruptedException {
    return named("other keys");
  }

  private static Path named(String name) throws IOException, InterruptedException {
    return OncePerBuild.folder(name, SharedKeys::makeIn).resolve("keys");
  }

  /** With Java's default options, since only its optimizing compiler finds primes quickly. */
  private static void makeIn(Path folder) throws IOException, InterruptedException {
    try (Jvms jvms = new Jvms(folder, List.of())) {
      jvms.welltree("cluster", "init", folder.resolve("keys")).exitsWith(0);
    }
  }
}
