package welltree.app.slurm;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import welltree.actors.cluster.ClusterNetwork;

/** What a worker job runs: the very Java and program of this process, so that it is let in. */
final class JobScript {
  /** By name, since the commands depend on this package. */
  private static final String MAIN = "welltree.app.cli.Main";

  /** Other properties and agents stay here: they may name a password, a port or a local folder. */
  private static final Pattern PASSED_ON =
      Pattern.compile("-X.*|--.*|-D(welltree\\.home|file\\.encoding)=.*");

  private JobScript() {}

  /** {@code slots} is null for one on each CPU of the job. */
  static String forWorkerOf(ClusterNetwork head, @Nullable Integer slots) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(PASSED_ON.asMatchPredicate())
        .forEach(words::add);
    words.addAll(List.of("-cp", classPath(), MAIN, "node", "--batch-job"));
    words.addAll(List.of("--join", head.listen().toString()));
    words.addAll(List.of("--keys", head.keys().folder().toString()));
    words.addAll(List.of("--cluster-size", String.valueOf(head.nodes())));
    if (slots != null) {
      words.addAll(List.of("--slots", String.valueOf(slots)));
    }
    String quoted = words.stream().skip(1).map(JobScript::quoted).collect(joining(" "));
    return "#!/bin/sh\nexec %s \"-Djava.io.tmpdir=${TMPDIR:-/tmp}\" %s\n"
        .formatted(quoted(words.get(0)), quoted);
  }

  private static String classPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
