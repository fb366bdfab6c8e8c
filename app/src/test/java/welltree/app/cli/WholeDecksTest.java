package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Channels;

/** Three realizations of the example field in an FMU layout. They link to one outline. */
class WholeDecksTest {
  private static final List<String> NUMBERS = List.of("0", "2", "10");

  @TempDir Path temp;
  private Path ensemble;

  @BeforeEach
  void writeEnsemble() throws IOException {
    ensemble = Files.createDirectory(temp.resolve("ensemble"));
    Path outline =
        Files.copy(Channels.DECK.resolveSibling("OUTLINE.INC"), ensemble.resolve("outline"));
    for (String number : NUMBERS) {
      Path include = Files.createDirectories(deck(number).getParent()).resolveSibling("include");
      Files.createDirectory(include);
      Files.createSymbolicLink(include.resolve("OUTLINE.INC"), outline);
      Files.writeString(include.resolve("PERMX.INC"), "PERMX\n960*1" + number + "0 /\n");
      Files.writeString(
          deck(number), Files.readString(Channels.DECK).replaceAll("\\w+\\.INC", "../include/$0"));
    }
  }

  @Test
  void eachRealizationIsItsOwnDeckAndIsNamedAfterItsFolder() throws IOException {
    JsonNode each = welltree("evaluate", "--json").json().at("/0/realizations");

    assertThat(each.findValuesAsText("name"))
        .containsExactly("realization-0", "realization-2", "realization-10");
    List<JsonNode> alone = new ArrayList<>();
    for (String number : NUMBERS) {
      alone.add(
          CommandResult.of("evaluate", Channels.STUDY, "--set=deck=" + deck(number), "--json")
              .json()
              .at("/0/npv"));
    }
    assertThat(each.findValues("npv")).isEqualTo(alone).doesNotHaveDuplicates();
  }

  @Test
  void aStudyStoresSharedFilesOnceAndNeedsTheEnsembleNoLonger() throws IOException {
    Path folder = temp.resolve("study");
    Object[] options = {"--out", folder, "--set=levels=[{optimize: controls, simulations: 60}]"};
    assertThat(welltree("run", options).exitCode()).isZero();
    assertThat(welltree("run", options).exitCode()).as("the same study again").isZero();
    PathUtils.delete(ensemble);

    CommandResult export =
        CommandResult.of(
            "export",
            folder,
            "base",
            "--realization=realization-10",
            "--to",
            temp.resolve("export"));

    assertThat(export.exitCode()).as(export.err()).isZero();
    assertThat(temp.resolve("export/FIELD-10.DATA")).content().contains("960*1100", "ACTNUM");
    try (Stream<Path> stored = Files.walk(folder.resolve("deck"))) {
      assertThat(stored.map(file -> file.getFileName().toString()))
          .containsOnlyOnce("OUTLINE.INC")
          .filteredOn("PERMX.INC"::equals)
          .hasSize(3);
    }
  }

  @Test
  void anEnsembleThatIsNotWhatItSeemsIsNotTakenInSilence() throws IOException {
    assertThat(welltree("validate").err()).doesNotContain("warning");
    assertThat(welltree("validate", "--set=deck=" + Channels.DECK).err())
        .contains("is not simulated");
    assertThat(welltree("validate", "--set=realizations.include=PERMX.INC").err())
        .contains("cannot go with 'decks'");

    Files.delete(deck("2"));
    assertThat(welltree("validate").err()).contains("realization-2 holds no such deck");

    Files.createSymbolicLink(deck("2"), deck("0"));
    assertThat(welltree("validate").err())
        .contains("realization-0 and realization-2 read the very same files");

    Files.delete(deck("2"));
    Files.writeString(deck("2"), Files.readString(deck("0")).replace("METRIC", "FIELD"));
    assertThat(welltree("validate").err()).contains("realizations.decks", "realization-2 differs");
  }

  private Path deck(String number) {
    return ensemble.resolve("realization-%s/iter-0/model/FIELD-%1$s.DATA".formatted(number));
  }

  private CommandResult welltree(String command, Object... more) {
    Stream<Object> arguments =
        Stream.of(
            command,
            Channels.STUDY,
            "--set=simulator.verify=none",
            "--set=deck=null",
            "--set=realizations.decks=" + ensemble + "/realization-*/iter-0/model/FIELD-*.DATA");
    return CommandResult.of(Stream.concat(arguments, Stream.of(more)).toArray());
  }
}
