package welltree.bridge.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static welltree.bridge.fixtures.ArrayBytes.rows;
import static welltree.bridge.fixtures.ArrayBytes.specification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.fixtures.ArrayBytes;
import welltree.bridge.fixtures.Mutations;
import welltree.bridge.fixtures.Scenarios;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Schedule;

class SummaryTest {
  private static final double DAY = 86_400;
  private static final Schedule SIXTY_DAYS = Scenarios.base().schedule();
  private static final List<FieldTotal> TOTALS =
      List.of(FieldTotal.FOPT, FieldTotal.FWPT, FieldTotal.FWIT);
  private static final List<Totals> EXPECTED =
      List.of(new Totals(30 * DAY, 90, 60, 150, 0), new Totals(60 * DAY, 180, 120, 300, 0));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"CASE.SMSPEC, CASE.UNSMRY", "case.fsmspec, case.funsmry"})
  void aUnifiedSummaryIsReadAtItsReportTimes(String specification, String data) throws IOException {
    specification("SM3").writeTo(folder.resolve(specification));
    rows(1, 29.9, 30, 30.1, 60).writeTo(folder.resolve(data));

    assertThat(read().steps()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({"SMSPEC, S", "FSMSPEC, A"})
  void separateFilesAreReadInOrder(String specification, String letter) throws IOException {
    specification("SM3").writeTo(folder.resolve("CASE." + specification));
    rows(45, 60).writeTo(folder.resolve("CASE." + letter + "10000"));
    rows(1, 30).writeTo(folder.resolve("CASE." + letter + "9999"));

    assertThat(read().steps()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({"WGNAMES, P", "NAMES, A_LONG_GROUP_NAME"})
  void vectorsAreFoundByNameInTheirOwnUnits(String array, String otherGroup) throws IOException {
    new ArrayBytes()
        .texts("KEYWORDS", "GOPT", "FGPT", "GOPT", "TIME")
        .texts(array, otherGroup, "", "FIELD", "")
        .texts("UNITS", "STB", "MSCF", "STB", "HOURS")
        .writeTo(folder.resolve("CASE.SMSPEC"));
    new ArrayBytes()
        .reals("PARAMS", 7, 0, 0, 720)
        .reals("PARAMS", 7, 1, 1000, 1440)
        .writeTo(folder.resolve("CASE.UNSMRY"));

    Totals end =
        Summary.read(
                folder.resolve("CASE.DATA"), List.of(FieldTotal.FOPT, FieldTotal.FGPT), List.of())
            .production(SIXTY_DAYS, 0, List.of())
            .atHorizon();

    assertThat(end.oil()).isCloseTo(158.987, within(1e-3));
    assertThat(end.gas()).isCloseTo(28.3168, within(1e-4));
  }

  @Test
  void productionCountsFromTheEndOfTheHistory() throws IOException {
    write(specification("SM3"), rows(50, 100, 130, 160));

    assertThat(
            Summary.read(folder.resolve("CASE.DATA"), TOTALS, List.of())
                .production(SIXTY_DAYS, 100 * DAY, List.of())
                .steps())
        .isEqualTo(EXPECTED);
  }

  @Test
  void producersAreCountedAtEachTimeStepAfterTheHistory() throws IOException {
    Production production =
        twoWells().expecting(List.of("p", "Q")).production(SIXTY_DAYS, 100 * DAY, List.of());

    assertThat(production.steps())
        .extracting(Totals::producerSeconds)
        .containsExactly((2 * 10 + 20) * DAY, (2 * 10 + 20 + 25) * DAY);
  }

  @Test
  void theProducersTimeIsUnknownIfOneOfThemHasNoRates() throws IOException {
    Production production =
        twoWells().expecting(List.of("P", "R")).production(SIXTY_DAYS, 100 * DAY, List.of());

    assertThat(production.steps()).extracting(Totals::producerSeconds).containsExactly(null, null);
  }

  @Test
  void thePressureAndEachWellsVolumesAreKnownAtEveryReport() throws IOException {
    write(
        new ArrayBytes()
            .texts("KEYWORDS", "TIME FOPT FPR WOPT".split(" "))
            .texts("WGNAMES", "- - - P".split(" "))
            .texts("UNITS", "DAYS SM3 BARSA SM3".split(" ")),
        new ArrayBytes().reals("PARAMS", 40, 400, 200, 400).reals("PARAMS", 90, 900, 300, 900));
    Schedule monthly =
        new Schedule(
            Schedule.Start.INITIAL_STATE, 90 * DAY, 1, 30 * DAY, Schedule.Operations.DECK, null);

    Production production =
        Summary.read(folder.resolve("CASE.DATA"), List.of(FieldTotal.FOPT), List.of())
            .production(monthly, 0, List.of());

    assertThat(production.steps())
        .extracting(Totals::pressure)
        .containsExactly(200e5, 240e5, 300e5);
    assertThat(production.first(2).wells().get("P").oil()).isCloseTo(600, within(1e-9));
  }

  @Test
  void underTheDecksOperationsTheStartAndTheReportsAreInterpolated() throws IOException {
    write(
        new ArrayBytes()
            .texts("KEYWORDS", "TIME FOPT FGPT FGIT WOPR WGPR WOPT WGPT WGIT".split(" "))
            .texts("WGNAMES", "- - - - P P P P P".split(" "))
            .texts("UNITS", "DAYS SM3 SM3 SM3 SM3/DAY SM3/DAY SM3 SM3 SM3".split(" ")),
        new ArrayBytes()
            .reals("PARAMS", 40, 400, 4000, 0, 10, 100, 400, 4000, 0)
            .reals("PARAMS", 80, 400, 4000, 800, 0, 0, 400, 4000, 800));
    Schedule fromDay20 =
        new Schedule(
            Schedule.Start.END_OF_HISTORY,
            60 * DAY,
            1,
            30 * DAY,
            Schedule.Operations.DECK,
            20 * DAY);

    Production production =
        Summary.read(
                folder.resolve("CASE.DATA"), List.of(FieldTotal.FOPT, FieldTotal.FGPT), List.of())
            .production(fromDay20, 20 * DAY, List.of());

    assertThat(production.steps())
        .containsExactly(
            new Totals(30 * DAY, 200, 0, 0, 2000, 20 * DAY, 200.0),
            new Totals(60 * DAY, 200, 0, 0, 2000, 20 * DAY, 800.0));
    assertThat(production.wells())
        .isEqualTo(Map.of("P", new Production.WellTotals(200, 0, 2000, 0, 800)));
  }

  @Test
  void wellsThatTheSummaryCannotTellApartAreNumberedAndAllCount() throws IOException {
    write(
        new ArrayBytes()
            .texts("KEYWORDS", "TIME FOPT WOPR WOPR WOPT WOPT".split(" "))
            .texts("WGNAMES", ("- -" + " PRODUCER".repeat(4)).split(" "))
            .texts("UNITS", "DAYS SM3 SM3/DAY SM3/DAY SM3 SM3".split(" ")),
        new ArrayBytes()
            .reals("PARAMS", 30, 90, 1, 2, 30, 60)
            .reals("PARAMS", 60, 180, 1, 2, 60, 120));
    List<String> three = List.of("PRODUCER1", "PRODUCER2", "PRODUCER3");

    Production production =
        Summary.read(folder.resolve("CASE.DATA"), List.of(FieldTotal.FOPT), three)
            .expecting(List.of("PRODUCER3"))
            .production(SIXTY_DAYS, 0, List.of());

    assertThat(production.atHorizon().producerSeconds()).isEqualTo(120 * DAY);
    assertThat(production.wells()).containsOnlyKeys("PRODUCER #1", "PRODUCER #2");
  }

  @Test
  void aSummaryThatIsNotTheWholeForecastIsRefused() throws IOException {
    assertThatThrownBy(this::read).hasMessageContaining("there is no CASE.SMSPEC");
    assertRefused(
        specification("SM3"), rows(30, 59.9), "ends at day 59.90, not at the horizon, day 60");
    assertRefused(specification("SM3"), rows(30, 60, 90), "ends at day 90");
    assertRefused(specification("SM3"), rows(), "ends at day 0");
    assertRefused(specification("SM3"), rows(20, 60), "lacks the report step at day 30");
    assertRefused(specification("SM3"), rows(30, 10, 60), "not in order");
    assertRefused(
        specification("SM3"),
        rows(30).reals("PARAMS", 60, Double.NaN, 0, 0),
        "FOPT is not a number at day 60");
    assertRefused(
        specification("SM3"), rows(30).reals("PARAMS", 60), "a row has 1 values for 4 vectors");
    assertRefused(specification("MSTB"), rows(30, 60), "unknown unit, 'MSTB'");
    assertRefused(
        new ArrayBytes().texts("KEYWORDS", "TIME").texts("UNITS", "DAYS"),
        rows(),
        "no vector FOPT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "F"})
  void aSummaryCutShortAnywhereIsRefused(String form) throws IOException {
    specification("SM3").writeTo(folder.resolve("CASE." + form + "SMSPEC"));
    byte[] whole = rows(30, 60).bytes(!form.isEmpty());
    for (int length = 0; length < whole.length; length++) {
      Files.write(folder.resolve("CASE." + form + "UNSMRY"), Arrays.copyOf(whole, length));
      assertThatThrownBy(this::read).isInstanceOf(IOException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({"'', SMSPEC", "'', UNSMRY", "F, SMSPEC", "F, UNSMRY"})
  void aDamagedSummaryEndsInAResultOrAClearError(String form, String damaged) throws IOException {
    specification("SM3").writeTo(folder.resolve("CASE." + form + "SMSPEC"));
    rows(10, 30, 60).writeTo(folder.resolve("CASE." + form + "UNSMRY"));
    Path file = folder.resolve("CASE." + form + damaged);
    byte[] whole = Files.readAllBytes(file);
    for (int seed = 0; seed < Integer.getInteger("mutants", 1000); seed++) {
      Files.write(file, Mutations.of(whole, new Random(seed)));
      try {
        assertThat(read().steps()).hasSize(2);
      } catch (IOException clear) {
        assertThat(clear)
            .as("seed %d", seed)
            .hasMessageMatching("(?s)(CASE\\.\\w+ is not usable:|the summary) (?!null).+");
      }
    }
  }

  /** P's oil is listed twice, R has no water rate, and an idle well has rounding errors. */
  private Summary twoWells() throws IOException {
    write(
        new ArrayBytes()
            .texts("KEYWORDS", "TIME FOPT FWPT FWIT WOPR WOPR WWPR WOPR WWPR WOPR".split(" "))
            .texts("WGNAMES", "- - - - P P P Q Q R".split(" "))
            .texts("UNITS", ("DAYS SM3 SM3 SM3" + " SM3/DAY".repeat(6)).split(" ")),
        new ArrayBytes()
            .reals("PARAMS", 100, 0, 0, 0, 9, 9, 1, 9, 1, 0)
            .reals("PARAMS", 110, 0, 0, 0, 9, 9, 1, 0, 1, 0)
            .reals("PARAMS", 130, 0, 0, 0, 9, 9, 1, 1e-9, 1e-9, 0)
            .reals("PARAMS", 135, 0, 0, 0, 0, 0, 0, 0, 0, 0)
            .reals("PARAMS", 160, 0, 0, 0, 0, 0, 0, 3, 0, 0));
    return Summary.read(folder.resolve("CASE.DATA"), TOTALS, List.of());
  }

  private void assertRefused(ArrayBytes specification, ArrayBytes rows, String message)
      throws IOException {
    write(specification, rows);
    assertThatThrownBy(this::read).isInstanceOf(IOException.class).hasMessageContaining(message);
  }

  private void write(ArrayBytes specification, ArrayBytes rows) throws IOException {
    specification.writeTo(folder.resolve("CASE.SMSPEC"));
    rows.writeTo(folder.resolve("CASE.UNSMRY"));
  }

  private Production read() throws IOException {
    return Summary.read(folder.resolve("CASE.DATA"), TOTALS, List.of())
        .production(SIXTY_DAYS, 0, List.of(30.0 * DAY, 60.0 * DAY));
  }
}
