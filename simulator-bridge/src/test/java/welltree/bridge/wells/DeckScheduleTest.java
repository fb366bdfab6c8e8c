package welltree.bridge.wells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.fixtures.Decks;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Role;
import welltree.engine.input.BadInputException;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

class DeckScheduleTest {
  @TempDir Path folder;

  @Test
  void aWellHasItsPlaceBoreAndTargetsInSi() {
    DeckWell well = well("P", Decks.small().with("runspec", "FIELD"));

    WellOperations operations = well.between(0, Units.YEAR);
    assertThat(operations.role()).contains(Role.PRODUCER);
    assertThat(well.column()).isEqualTo(new Column(4, 3));
    assertThat(well.bore().layers()).containsExactly(1, 2);
    assertThat(well.bore().diameter()).isCloseTo(0.06096, within(1e-12));
    assertThat(operations.values(Role.PRODUCER, WellTarget.LRAT, UnitSystem.FIELD).sum() * 86_400)
        .isCloseTo(15.8987, within(1e-4));
    assertThat(operations.values(Role.PRODUCER, WellTarget.BHP, UnitSystem.FIELD).sum())
        .isCloseTo(344_738, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'N*'", "'*'", "NEW?", "'*LIST'", "'*L*'"})
  void aWellDefinedLaterIsFoundByWildcardOrList(String pattern) {
    String later =
        "WELSPECS|NEW1 G 2 2 1* OIL /|/|WLIST|'*LIST' NEW NEW1 /|/|COMPDAT|@ 2* 2 2 /|/|WCONHIST|@ OPEN ORAT 80 6.4 /|/";

    DeckWell well = well("NEW1", Decks.small().with("later", later.replace("@", pattern)));

    assertThat(well.bore()).isEqualTo(new Bore(List.of(2), 0.3048));
    assertThat(well.between(0, Units.YEAR).controls().get(0).targets())
        .isEqualTo(Map.of(WellTarget.ORAT, "80.0"));
  }

  @Test
  void connectionsAreThoseThatEverOpenAsTheyFirstDid() {
    Decks deck =
        Decks.small()
            .with("schedule", "WELOPEN|P SHUT 0 0 1 /|/|WPIMULT|P 3 /|/")
            .with("later", "WPIMULT|P 5 /|/|WELOPEN|P SHUT 0 0 2 /|/");

    assertThat(well("P", deck).connections())
        .singleElement()
        .extracting(Connection::k, Connection::multiplier)
        .containsExactly(2, 3.0);
  }

  @Test
  void aWellInTwoColumnsIsDeviated() {
    Decks deck = Decks.small().with("schedule", "COMPDAT|P 3 3 2 2 /|/");

    assertThat(well("P", deck).movable()).isFalse();
    assertThat(well("I", deck).movable()).isTrue();
  }

  @Test
  void theDurationCountsStepsAndDatesWithATimeOfDay() {
    DeckSchedule schedule =
        Decks.small()
            .with("later", "DATES|1 'MAR' 2020 /|1 jly 2020 '06:00:00' /|/|TSTEP|0.5 /")
            .readIn(folder)
            .schedule();

    assertThat(schedule.duration()).isEqualTo((182 + 0.25 + 0.5) * 86_400);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "01 'MAR' 2020; 2020-03-01T00:00",
        "1 sep 2020 6:5; 2020-09-01T06:05",
        "1 Jly 2020 '13:30:15.75'; 2020-07-01T13:30:15",
        "1 JUL 2020 13:30:15.; 2020-07-01T13:30:15",
        "1 MAI 2020; 2020-05-01T00:00",
        "1 OKT 2020; 2020-10-01T00:00",
        "31 DES 2020 24:00:00; 2021-01-01T00:00",
        "29 02 2024; 2024-02-29T00:00"
      })
  void aDateIsReadInEverySpelling(String written, LocalDateTime date) {
    DeckSchedule schedule =
        Decks.small().with("later", "DATES|" + written + " /|/").readIn(folder).schedule();

    assertThat(schedule.dateAt(schedule.duration())).isEqualTo(date);
  }

  @Test
  void eachStepHasItsOwnStateOfWellsGroupsAndLists() {
    List<ReportStep> steps =
        Decks.small()
            .with("schedule", "WLIST|'*L' NEW P I /|/|WEFAC|'*L' 0.5 /|/")
            .with(
                "later",
                "WLIST|'*M' MOV I /|/|WEFAC|'*L' 0.25 /|/|GRUPTREE|G TOP /|/|GEFAC|TOP 0.8 /|/|WELOPEN|P SHUT 0 0 1 /|/")
            .readIn(folder)
            .schedule()
            .reportSteps();
    ScheduleState before = steps.get(1).state();
    ScheduleState after = steps.get(2).state();

    assertThat(before.lists()).isEqualTo(Map.of("*L", List.of("P", "I")));
    assertThat(after.lists()).isEqualTo(Map.of("*L", List.of("P"), "*M", List.of("I")));
    assertThat(List.of(before.well("P"), after.well("P"), after.well("I")))
        .extracting(well -> well.get(KeywordHandlers.WEFAC))
        .containsExactly(0.5, 0.25, 0.5);
    assertThat(before.groups().lineOf("G")).containsExactly("G", "FIELD");
    assertThat(after.groups().efficiencyOf("G")).isEqualTo(0.8);
    assertThat(before.well("P").perforations().all()).allMatch(Perforations.Perforation::open);
    assertThat(after.well("P").perforations().all())
        .extracting(Perforations.Perforation::open)
        .containsExactly(false, true);
  }

  @Test
  void whistctlDecidesWhichObservedRateControlsAWell() {
    DeckWell well =
        well("P", Decks.small().with("schedule", "WHISTCTL|LRAT /|WCONHIST|P OPEN ORAT 60 40 /|/"));

    assertThat(well.between(0, Units.YEAR).controls().get(0).targets())
        .isEqualTo(Map.of(WellTarget.LRAT, "100.0"));
  }

  @Test
  void aFaultThatNoPlanDependsOnIsLeftToTheSimulator() {
    DeckSchedule schedule =
        Decks.small().with("schedule", "GCONPROD|ELSEWHERE ORAT 5 /|/").readIn(folder).schedule();

    assertThat(schedule.reportSteps().get(0).state().problems())
        .singleElement()
        .satisfies(
            problem -> assertThat(problem.error()).hasMessageContaining("no group ELSEWHERE"));
  }

  @Test
  void changesToTheModelAreToldFromOperationsAndActions() {
    String action = "ACTIONX|A 1 /|FOPR > 1 /|/|WELSPECS|X G 1 2 /|/|MULTFLT|F 2 /|/|ENDACTIO";
    DeckSchedule schedule =
        Decks.small()
            .with("schedule", "WEFAC|P 0.9 /|/|" + action)
            .with("later", "DRSDT|0 /|RPTRST|BASIC=2 /")
            .readIn(folder)
            .schedule();

    assertThat(schedule.wells()).extracting(DeckWell::name).containsExactly("P", "I");
    assertThat(schedule.operations())
        .extracting(operation -> operation.keyword().name())
        .containsExactly("WEFAC", "ACTIONX");
    assertThat(schedule.modelChanges())
        .singleElement()
        .extracting(change -> change.keyword().name(), DeckSchedule.TimedKeyword::seconds)
        .containsExactly("DRSDT", 50.0 * 86_400);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "DATES|30 FEB 2021 /|/; there is no such date",
        "DATES|1 JAN 2021 noon /|/; there is no such date",
        "DATES|2 JAN 2020 /|/; time would run backwards",
        "COMPDAT|P 2* 1 3 /|/; the connection lies outside the grid",
        "WELSPECS|X G 9 9 /|/; head lies outside the grid",
        "ACTIONX|A /|/; Close it with ENDACTIO"
      })
  void anImpossibleScheduleIsRefused(String keywords, String message) {
    assertThatThrownBy(() -> Decks.small().with("later", keywords).readIn(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private DeckWell well(String name, Decks deck) {
    return deck.readIn(folder).well(name).orElseThrow();
  }
}
