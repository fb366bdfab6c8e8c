package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.study.Study;
import welltree.files.study.StudyFile;

/** Water costs half of what oil earns, so a producer stops paying at a water cut of two thirds. */
class WaterCutRangeTest {
  @TempDir Path folder;

  private Path study(String wells) throws IOException {
    SmallField field =
        SmallField.strip(
            folder,
            "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/",
            "WECON|P1 2* 0.9 2* WELL /|/|TSTEP|200*20 /");
    return Files.writeString(
        folder.resolve("study.yaml"),
        """
        deck: %s
        simulator: {verify: none}
        schedule: {control-steps: 2, report-step: 20 days}
        economics: {oil-price: 50 USD/STB, water-production-cost: 25 USD/STB}
        wells: [%s]
        levels: [{optimize: controls, simulations: 80}]
        """
            .formatted(field.deck().getFileName(), wells));
  }

  private JsonNode bestOf(Path study) throws IOException {
    CommandResult run = CommandResult.of("run", study, "--out", folder.resolve("out"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return CommandResult.of("status", folder.resolve("out"), "--json").json().at("/solutions/0");
  }

  private double npv(Object... arguments) throws IOException {
    return CommandResult.of(
            Stream.concat(Stream.of("evaluate", "--json"), Stream.of(arguments)).toArray())
        .json()
        .at("/0/npv")
        .asDouble();
  }

  @Test
  void theSearchFindsTheEconomicLimitAndItsPlanIsThatOfAFixedOne() throws IOException {
    Path study = study("{name: P1, max-water-cut: [30%, 98%]}");

    JsonNode best = bestOf(study);

    double limit = best.at("/wells/P1/max_water_cut").asDouble();
    // The search's finest move is 4% of a range.
    assertThat(limit).isCloseTo(2.0 / 3, within(0.05));
    assertThat(best.path("npv").asDouble())
        .isCloseTo(npv(study, "--set=wells.0.max-water-cut=0.6667"), withinPercentage(0.5));
    assertThat(best.path("change").asText()).startsWith("P1 shut at 6");
    assertThat(npv(study, Files.writeString(folder.resolve("best.json"), best.toString())))
        .isCloseTo(best.path("npv").asDouble(), withinPercentage(1e-6))
        .isCloseTo(npv(study, "--set=wells.0.max-water-cut=" + limit), withinPercentage(1e-6));
    assertThat(folder.resolve("out/solutions.csv")).content().contains("P1 max_water_cut");
  }

  @Test
  void theBaseCaseAndTheSearchsStartHaveTheDecksOwnLimit() throws IOException {
    double untouched = npv(study(""));
    Path study = study("{name: P1, max-water-cut: [30%, 98%]}");
    Study read = StudyFile.read(study, List.of()).study();

    assertThat(npv(study)).isCloseTo(untouched, withinPercentage(1e-6));
    assertThat(read.searchStart(read.baseCase()).wells().get(0).values()).containsValue(0.9);
    assertThat(CommandResult.of("validate", study).out())
        .contains("P1: max-water-cut from 30.0% to 98.0%");
  }

  @Test
  void itIsSearchedTogetherWithRatesAndStaysOnceTheWellHasRun() throws IOException {
    JsonNode best =
        bestOf(study("{name: P1, max-water-cut: [30%, 98%]}, {name: I1, rate: [0, 400 m3/day]}"));
    CommandResult.of(
        "branch",
        folder.resolve("out"),
        "--from=C1",
        "--as-of=2031-01-01",
        "--set=economics.water-production-cost=0");

    List<JsonNode> limits =
        CommandResult.of("status", folder.resolve("out"), "--json")
            .json()
            .path("solutions")
            .valueStream()
            .filter(plan -> plan.hasNonNull("request"))
            .map(plan -> plan.at("/wells/P1/max_water_cut"))
            .toList();
    assertThat(best.at("/wells/P1/max_water_cut").asDouble()).isLessThan(0.8);
    assertThat(limits).containsOnly(best.at("/wells/P1/max_water_cut"));
  }
}
