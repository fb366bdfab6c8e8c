package welltree.tests;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Shell;
import welltree.tests.harness.StandInStudy;

/** The libraries' classes, parsed once for all the JVMs that the tests start. */
final class ClassArchive {
  private static final String ARCHIVE = "classes.jsa";

  /** A small young generation is reused, where a large one is paged in. */
  private static final List<String> QUICK_START = Jvms.words(Jvms.QUICK_START, "-Xmn24m");

  private ClassArchive() {}

  /** The options of a JVM that starts as soon as it can, and then {@code more}. */
  static List<String> options(String... more) throws IOException, InterruptedException {
    Path archive = OncePerBuild.folder("class-archive", ClassArchive::makeIn).resolve(ARCHIVE);
    return Jvms.words(QUICK_START, "-XX:SharedArchiveFile=" + archive, List.of(more));
  }

  /** A short study on a cluster of one node loads nearly all that any command does. */
  private static void makeIn(Path folder) throws IOException, InterruptedException {
    Path classes = folder.resolve("classes.txt");
    try (Jvms jvms =
        new Jvms(folder, Jvms.words(QUICK_START, "-XX:DumpLoadedClassList=" + classes))) {
      jvms.welltree(
              StandInStudy.in(folder).run(folder.resolve("study"), 1),
              "--listen",
              "127.0.0.1:" + Shell.freePort(),
              "--keys",
              SharedKeys.ours())
          .exitsWith(0);
    }
    Shell.run(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xshare:dump",
        "-XX:+UseSerialGC",
        "-XX:SharedClassListFile=" + classes,
        "-XX:SharedArchiveFile=" + folder.resolve(ARCHIVE),
        "-cp",
        Jvms.classPath().filter(Jvms::isJar).collect(joining(File.pathSeparator)));
  }
}
