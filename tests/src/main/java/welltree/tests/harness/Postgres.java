package welltree.tests.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.process.Programs;
import welltree.persistence.journal.Journal;

/** A PostgreSQL server of its own, which asks for a password. */
public final class Postgres implements AutoCloseable {
  public static final String PASSWORD = "never-in-a-log";

  private static final Path DEBIAN_VERSIONS = Path.of("/usr/lib/postgresql");

  private final Path programs;
  private final Path folder;
  private final String host;
  private final int port;
  private boolean running;

  private Postgres(Path programs, Path folder, String host, int port) {
    this.programs = programs;
    this.folder = folder;
    this.host = host;
    this.port = port;
  }

  /** The folder of the server's programs: on the PATH, or where Debian puts them. */
  public static Optional<Path> programs() {
    File[] versions = DEBIAN_VERSIONS.toFile().listFiles();
    Stream<Path> ofDebian =
        Stream.ofNullable(versions)
            .flatMap(Arrays::stream)
            .map(version -> version.toPath().resolve("bin"))
            .filter(bin -> Files.isExecutable(bin.resolve("initdb")));
    return Programs.find("initdb").map(Path::getParent).or(ofDebian::findFirst);
  }

  /** Creates a database, and serves it on a free port of {@code host}. */
  public static Postgres serveOn(String host) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("welltree-postgres");
    Path passwordFile = Files.writeString(folder.resolve("password"), PASSWORD);
    if (isRoot()) {
      Shell.run("chown", "-R", "nobody", folder.toString());
    }
    Postgres server = new Postgres(programs().orElseThrow(), folder, host, Shell.freePort());
    server.run(
        "initdb",
        "--username=welltree",
        "--auth=scram-sha-256",
        "--pwfile=" + passwordFile,
        "--no-sync",
        "--no-locale");
    Files.writeString(server.data().resolve("pg_hba.conf"), "host all all samenet scram-sha-256\n");
    server.start();
    return server;
  }

  public String url() {
    return "jdbc:postgresql://" + host + ":" + port + "/postgres?user=welltree";
  }

  public Journal journal() {
    return Journal.postgresql(url(), PASSWORD);
  }

  public void start() throws IOException, InterruptedException {
    run(
        "pg_ctl",
        "start",
        "--wait",
        "--log=" + folder.resolve("log"),
        "--options=-h " + host + " -p " + port + " -k ''");
    running = true;
  }

  /** Stops without a checkpoint, so that the next start has to recover. */
  public void crash() throws IOException, InterruptedException {
    run("pg_ctl", "stop", "--wait", "--mode=immediate");
    running = false;
  }

  @Override
  public void close() throws IOException, InterruptedException {
    if (running) {
      crash();
    }
    PathUtils.delete(folder);
  }

  private Path data() {
    return folder.resolve("data");
  }

  /** PostgreSQL refuses to run as root. */
  private void run(String program, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            isRoot()
                ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups")
                : List.of());
    command.addAll(List.of(programs.resolve(program).toString(), "--pgdata=" + data()));
    command.addAll(List.of(arguments));
    Shell.run(command);
  }

  private static boolean isRoot() {
    return "root".equals(System.getProperty("user.name"));
  }
}
