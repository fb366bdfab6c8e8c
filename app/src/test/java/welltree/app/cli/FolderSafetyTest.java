package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.testsupport.Channels;
import welltree.testsupport.StoredStudies;

/** A study folder leaks nothing, and goes on only from what it began with. */
class FolderSafetyTest {
  @TempDir Path temp;
  private Path sources;

  @BeforeEach
  void copyTheExample() throws IOException {
    sources = Files.createDirectory(temp.resolve("sources"));
    PathUtils.copyDirectory(
        Channels.STUDY.resolveSibling("channels"),
        Files.createDirectory(sources.resolve("channels")));
    Files.copy(Channels.STUDY, sources.resolve("study.yaml"));
    for (Path file : everythingIn(temp)) {
      chmod(file, Files.isDirectory(file) ? "rwxr-xr-x" : "rw-r--r--");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "study.yaml, rw-------, ------",
    "channels/PERMX.INC, rw-r-----, r..---",
    "channels, rwx------, ------"
  })
  void noCopyIsMoreOpenThanItsSource(String source, String mode, String groupAndOthers)
      throws IOException {
    chmod(sources.resolve(source), mode);

    Path study = run();
    Path export = temp.resolve("export");
    assertThat(CommandResult.of("export", study, "base", "--to", export).exitCode()).isZero();

    assertThat(List.of("journal.db", "welltree.log", "report.html", "results.json"))
        .allSatisfy(name -> assertThat(study.resolve(name)).exists());
    for (Path folder : List.of(study, export)) {
      assertThat(everythingIn(folder))
          .allSatisfy(
              file ->
                  assertThat(modeOf(file))
                      .as("%s", file)
                      .matches("...(" + groupAndOthers + "|------)"));
    }
  }

  @Test
  void aGroupThatReadsTheSourcesReadsTheStudy() throws IOException {
    chmod(sources.resolve("study.yaml"), "rw-r-----");
    chmod(Files.createDirectory(temp.resolve("study")), "rwxrwxrwx");

    assertThat(modeOf(run())).isEqualTo("rwxrwx---");
  }

  @Test
  void anEditToTheFrozenStudyFileIsRefusedUntilItIsUndone() throws IOException {
    Path study = run();
    Path file = study.resolve("study.yaml");
    String original = Files.readString(file);
    Files.writeString(file, original.replace("50 USD/STB", "60 USD/STB"));

    assertRefusedAsEdited("resume", study);
    assertRefusedAsEdited("branch", study, "--from", "base", "--set", "seed=2");
    assertRefusedAsEdited(
        "run", file, "--out", study, "--set", "deck=" + sources.resolve("channels/CHANNELS.DATA"));

    Files.writeString(file, original);
    assertThat(CommandResult.of("resume", study).exitCode()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1/cycles-finished", "format-2/campaign-finished"})
  void soIsOneInAFolderOfAnEarlierRelease(String name) throws IOException {
    Path study = StoredStudies.copy(name, temp);
    Path file = study.resolve("study.yaml");
    String original = Files.readString(file);
    Files.writeString(file, original.replaceFirst("(oil-price: \\D*)", "$1" + "1"));

    assertRefusedAsEdited("resume", study);

    Files.writeString(file, original);
    assertThat(CommandResult.of("resume", study).exitCode()).isZero();
  }

  /** Reading a study touches no snapshot, so only its actors would meet this damage. */
  @Test
  void aCorruptJournalIsNamedBeforeAnythingRuns() throws Exception {
    Path study = StoredStudies.copy("format-2/campaign-killed", temp);
    Path journal = study.resolve("journal.db");
    long offset;
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + journal);
        ResultSet row =
            connection
                .createStatement()
                .executeQuery(
                    "SELECT (rootpage - 1) * page_size FROM sqlite_schema, pragma_page_size WHERE tbl_name = 'snapshot' AND type = 'index'")) {
      offset = row.getLong(1);
    }
    try (RandomAccessFile file = new RandomAccessFile(journal.toFile(), "rw")) {
      file.seek(offset);
      file.write(new byte[512]);
    }

    assertRefusedAsCorrupt(study);
  }

  /** SQLite does not notice what happens inside a value. */
  @Test
  void soIsAGarbledResult() throws Exception {
    Path study = StoredStudies.copy("format-2/campaign-killed", temp);
    try (Connection connection =
        DriverManager.getConnection("jdbc:sqlite:" + study.resolve("journal.db"))) {
      connection
          .createStatement()
          .execute(
              "UPDATE event_journal SET event_payload = substr(event_payload, 1, 99) WHERE ordering ="
                  + " (SELECT max(ordering) FROM event_journal WHERE event_ser_manifest LIKE 'simulation-%')");
    }

    assertRefusedAsCorrupt(study);
  }

  private static void assertRefusedAsCorrupt(Path study) throws IOException {
    Path journal = study.resolve("journal.db");
    byte[] damaged = Files.readAllBytes(journal);

    CommandResult resumed = CommandResult.of("resume", study);

    assertThat(resumed.exitCode()).isEqualTo(2);
    assertThat(resumed.err()).contains("journal.db is corrupt").doesNotContain("nothing");
    assertThat(journal).hasBinaryContent(damaged);
  }

  private Path run() {
    Path study = temp.resolve("study");
    CommandResult run =
        CommandResult.of(
            "run",
            sources.resolve("study.yaml"),
            "--out",
            study,
            "--set=simulator.verify=none",
            "--set=levels=[{optimize: controls, optimizer: spsa, iterations: 1}]");
    assertThat(run.exitCode()).as(run.err()).isZero();
    return study;
  }

  private static void assertRefusedAsEdited(Object... arguments) {
    CommandResult result = CommandResult.of(arguments);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("study.yaml has been changed", "welltree branch");
  }

  private static List<Path> everythingIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.toList();
    }
  }

  private static void chmod(Path file, String mode) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }
}
