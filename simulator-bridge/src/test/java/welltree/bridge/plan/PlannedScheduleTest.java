package welltree.bridge.plan;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static welltree.bridge.fixtures.Scenarios.producer;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.model.Reservoir;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.Units;

class PlannedScheduleTest {
  @TempDir Path folder;

  @Test
  void withNothingChangedTheScheduleIsTheDecks() {
    Reservoir reservoir =
        Decks.small().with("later", "WELTARG|P LRAT 100 /|/|TSTEP|10 /").readIn(folder);

    // The deck's own rate and pressure, in steps that are not the deck's.
    PlannedSchedule planned =
        PlannedSchedule.of(reservoir, scenario(60, null, producer("P", 4, 3, 100, 100, 100, 100)));

    assertThat(planned.steps()).isEqualTo(reservoir.schedule().reportSteps().subList(0, 3));
  }

  @Test
  void aStepIsSplitOnlyWhereThePlanChangesSomething() {
    assertThat(
            outline(Decks.small(), scenario(50, null, producer("P", 4, 3, 100, 100, 100, 70, 70))))
        .containsExactly("0-25", "25-30", "30-50 WELTARG P LRAT 70 WELOPEN P OPEN");
  }

  @Test
  void theDeckIsCutAtTheHorizonOrGoesOnToItInReportSteps() {
    ScheduledWell asInDeck = producer("P", 4, 3, 100);

    assertThat(outline(Decks.small(), scenario(40, null, asInDeck)))
        .containsExactly("0-25", "25-40");
    assertThat(outline(Decks.small(), scenario(100, null, asInDeck)))
        .containsExactly("0-25", "25-50", "50-60", "60-90", "90-100");
  }

  @Test
  void nothingChangesBeforeThePlansStart() {
    assertThat(outline(Decks.small(), scenario(20, 10.0, producer("P", 4, 3, 70))))
        .containsExactly("0-10", "10-25 WELTARG P LRAT 70 WELOPEN P OPEN", "25-30");
  }

  @Test
  void aPlansRecordFollowsOneOfTheDecksThatNamesItsWellThroughAList() {
    Decks deck =
        Decks.small()
            .with("later", "WLIST|'*L' NEW P /|/|WCONPROD|'*L' STOP ORAT 5 4* 50 /|/|TSTEP|10 /");

    assertThat(outline(deck, scenario(60, null, producer("P", 4, 3, 100))))
        .containsExactly("0-25", "25-50", "50-60 WCONPROD P STOP ORAT 5 1* 1* 100 1* 50");
  }

  @Test
  void aPlanThatLeavesAHistoryKeepsTheRateThatWhistctlChose() {
    Decks deck = Decks.small().with("schedule", "WHISTCTL|WRAT /|WCONHIST|P OPEN ORAT 60 40 /|/");

    assertThat(outline(deck, scenario(25, null, producer("P", 4, 3, 70))))
        .containsExactly("0-25 WCONPROD P OPEN WRAT 1* 40.0 1* 70 1* 50");
  }

  @Test
  void aPlansRecordDoesNotOpenAWellThatLostItsLastConnection() {
    Decks deck =
        Decks.small()
            .with(
                "schedule",
                "WCONHIST|P OPEN ORAT 60 /|/|WELOPEN|P SHUT 0 0 0 /|/|TSTEP|10 /|WELOPEN|P OPEN 0 0 0 /|/");

    assertThat(outline(deck, scenario(25, 10.0, producer("P", 4, 3, 70))))
        .containsExactly("0-10", "10-35 WCONPROD P SHUT ORAT 60.0 1* 1* 70 1* 50");
  }

  @Test
  void aMovedWellLeavesItsFactorsBehindAndTheOthersOfAPatternTheirs() {
    Decks deck =
        Decks.small()
            .withOther(
                "wells",
                "WELSPECS|P G 4 3 1990 OIL /|I G 1 1 1* WATER /|/|COMPDAT|'*' 2* 1 2 OPEN 1* 7 0.2 900 3 /|/");

    assertThat(outline(deck, scenario(25, null, producer("P", 2, 2, 100))))
        .containsExactly(
            "0-25 WELSPECS P G 2 2 1990.0 OIL WELSPECS I G 1 1 1* WATER COMPDAT P 2 2 1 2 OPEN 1* 1* 0.2 1* 3 COMPDAT I 1* 1* 1 2 OPEN 1* 7 0.2 900 3");
  }

  private static Scenario scenario(double days, Double startDay, ScheduledWell well) {
    Schedule schedule =
        new Schedule(
            startDay == null ? Schedule.Start.INITIAL_STATE : Schedule.Start.END_OF_HISTORY,
            days * Units.DAY,
            well.targets().size(),
            30 * Units.DAY,
            Schedule.Operations.DECK,
            startDay == null ? null : startDay * Units.DAY);
    return new Scenario(schedule, List.of(well), List.of());
  }

  /** For each step its days, and the records that are not the deck's own. */
  private List<String> outline(Decks deck, Scenario scenario) {
    return PlannedSchedule.of(deck.readIn(folder), scenario).steps().stream()
        .map(
            step ->
                Math.round(step.start() / Units.DAY)
                    + "-"
                    + Math.round(step.end() / Units.DAY)
                    + step.keywords().stream()
                        .filter(keyword -> keyword.original().isEmpty())
                        .flatMap(keyword -> keyword.records().stream())
                        .map(PlannedScheduleTest::text)
                        .collect(joining()))
        .toList();
  }

  private static String text(DeckRecord record) {
    return IntStream.rangeClosed(1, record.size())
        .mapToObj(item -> record.text(item, "1*"))
        .collect(joining(" ", " " + record.keyword() + " ", ""))
        .replaceAll("( 1\\*)+$", "");
  }
}
