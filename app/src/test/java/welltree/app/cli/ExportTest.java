package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.bridge.model.Reservoir;
import welltree.engine.field.Column;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

class ExportTest {
  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path study;

  @BeforeAll
  static void runShortStudy() {
    study = shared.resolve("study");
    CommandResult run =
        CommandResult.of(
            "run",
            Channels.STUDY,
            "--out=" + study,
            "--set=simulator.verify=none",
            "--set=selection.max-clusters=1",
            "--set=levels.0.iterations=5",
            "--set=levels.1.iterations=5");
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  @Test
  void flowRunOfTheExportReproducesTheSolution() throws Exception {
    Prerequisites.flow();
    JsonNode solution =
        new ObjectMapper().readTree(study.resolve("results.json").toFile()).at("/solutions/1");
    Path design = Files.writeString(folder.resolve("design.json"), solution.toString());
    JsonNode expected =
        CommandResult.of("evaluate", Channels.STUDY, design, "--json", "--set=simulator.kind=flow")
            .json()
            .get(0);

    CommandResult export =
        CommandResult.of("export", study, "l1c1", "--to", folder.resolve("written"));
    Path moved = Files.move(folder.resolve("written"), folder.resolve("moved"));
    Path deck = moved.resolve(Path.of(export.out().strip()).getFileName());

    assertThat(solution.get("id").asText()).isEqualTo("L1C1");
    Study settings = StudyFile.read(Channels.STUDY, List.of()).study();
    Production production = ExportOnFlow.production(deck, settings.schedule());
    assertThat(settings.npv(settings.baseCase(), production))
        .isCloseTo(expected.get("npv").asDouble(), withinPercentage(0.1));
  }

  @Test
  void baseCaseHasTheDecksOwnLayout() throws IOException {
    Path deck = Path.of(CommandResult.of("export", study, "base", "--to", folder).out().strip());

    assertThat(Reservoir.read(deck).well("P2").orElseThrow().column()).isEqualTo(new Column(12, 8));
  }

  @Test
  void unknownSolutionOrAFolderInUseIsRefusedAndNothingIsWritten() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

    CommandResult unknown = CommandResult.of("export", study, "L9", "--to", folder.resolve("new"));
    CommandResult inUse = CommandResult.of("export", study, "L1", "--to", folder);

    assertThat(List.of(unknown, inUse)).extracting(CommandResult::exitCode).containsOnly(2);
    assertThat(unknown.err()).contains("L1, L1C1");
    assertThat(folder.toFile().listFiles()).containsExactly(notes.toFile());
  }
}
