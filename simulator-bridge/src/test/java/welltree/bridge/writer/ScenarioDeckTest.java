package welltree.bridge.writer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static welltree.bridge.fixtures.Scenarios.injector;
import static welltree.bridge.fixtures.Scenarios.producer;
import static welltree.bridge.fixtures.Scenarios.replacing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckSchedule;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;

class ScenarioDeckTest {
  private static final String LARGE = "NTG|24*1 /|" + "-- padding|".repeat(2000);

  @TempDir Path folder;

  @Test
  void unknownKeywordsPassThroughAndCostlyOutputDoesNot() throws IOException {
    String vendor = "Vendor  text\n  'a b' 3* x -- note\n/ tail\n";
    Decks deck =
        Decks.small()
            .with("runspec", "NOSIM")
            .with("grid", vendor + "INIT")
            .with("solution", "RPTRST|BASIC=2 /")
            .with("summary", "SUMTHIN|100 /");

    assertThat(Files.readString(write(deck, Scenarios.base())))
        .contains(vendor, "FOPT\nFWPT\nFWIT\n")
        .doesNotContain("NOSIM", "INIT", "RPTRST", "SUMTHIN", "WBHP", "FGPT");
  }

  @Test
  void thereIsRoomForNewWells() throws IOException {
    Scenario three =
        replacing(60, 30, producer("A", 1, 2, 1), producer("B", 2, 2, 1), producer("C", 3, 2, 1));

    DeckRecord room =
        Deck.read(write(Decks.small().replace("2 4 1 2 /", "2 1 1 2 1* 7 /"), three))
            .last("WELLDIMS")
            .orElseThrow()
            .record();

    assertThat(room.numbers()).containsExactly(5, 2, 2, 5, Double.NaN, 7);
  }

  @Test
  void thereIsRoomForTheActionsThatAreAdded() throws IOException {
    Scenario guarded = replacing(60, 30, Scenarios.shutAt(0.8, producer("P", 4, 3, 10, 20)));

    Deck deck = Deck.read(write(Decks.small().with("runspec", "ACTDIMS|1 1 132 1 /"), guarded));

    assertThat(deck.last("ACTDIMS").orElseThrow().record().numbers()).containsExactly(2, 4, 132, 2);
  }

  @Test
  void aChangeToTheModelKeepsItsTime() throws IOException {
    Path deck = write(Decks.small().with("later", "MULTFLT|F 2 /|/"), Scenarios.base());

    DeckSchedule written = Reservoir.read(deck).schedule();

    assertThat(written.modelChanges())
        .extracting(DeckSchedule.TimedKeyword::seconds)
        .containsExactly(50.0 * 86_400);
    assertThat(written.duration()).isEqualTo(60.0 * 86_400);
  }

  @Test
  void producersAreOpenedOnceAndHaveNoWaterCutLimitAtZeroRate() throws IOException {
    Deck deck =
        Deck.read(
            write(
                Decks.small(),
                replacing(
                    90,
                    15,
                    Scenarios.shutAt(0.8, producer("p", 4, 3, 10, 0, 30)),
                    injector("I", 1, 1, 5, 5, 5))));

    assertThat(deck.all("WCONPROD"))
        .singleElement()
        .extracting(keyword -> keyword.record().text(1))
        .isEqualTo("P");
    assertThat(deck.all("WELTARG"))
        .extracting(keyword -> keyword.record().number(3))
        .containsExactly(0.0, 30.0);
    assertThat(deck.all("WECON"))
        .extracting(keyword -> keyword.record().text(4, "none"))
        .containsExactly("0.8", "none", "0.8");
    assertThat(deck.all("WCONINJE")).hasSize(1);
  }

  @Test
  void aRunLinksLargeIncludesAndAnExportCopiesThem() throws IOException {
    Path original = Decks.write(folder.resolve("my rock.inc"), LARGE);
    Reservoir reservoir = Decks.small().with("grid", "INCLUDE|'my rock.inc' /").readIn(folder);

    ScenarioDeck.writeForRun(reservoir, Scenarios.base(), folder.resolve("run"));
    Path exported = DeckExport.write(reservoir, Scenarios.base(), folder.resolve("export"));

    assertThat(Files.readSymbolicLink(folder.resolve("run/include/my_rock.inc")))
        .isEqualTo(original.toRealPath());
    Files.delete(original);
    assertThat(Deck.read(exported).has("NTG")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\uFEFF", "RPTGRID|DX /|", "SKIP|RPTGRID|ENDSKIP|"})
  void anIncludeThatNeedsEditingIsNotLinked(String start) throws IOException {
    Decks.write(folder.resolve("rock.inc"), start + LARGE);

    Path deck = write(Decks.small().with("grid", "INCLUDE|rock.inc /"), Scenarios.base());

    assertThat(Files.readString(deck))
        .contains("NTG")
        .doesNotContain("INCLUDE", "RPTGRID", "\uFEFF");
  }

  @Test
  void anExportOverwritesNothing() {
    Reservoir reservoir = Decks.small().readIn(folder);

    assertThatThrownBy(() -> DeckExport.write(reservoir, Scenarios.base(), folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not an empty folder");
    assertThat(folder.resolve("SMALL.DATA")).hasContent(Decks.small().text());
  }

  private Path write(Decks deck, Scenario scenario) throws IOException {
    return ScenarioDeck.writeForRun(deck.readIn(folder), scenario, folder.resolve("run"));
  }

  @Test
  void aWellsNameAloneOnItsLineIsNotExportedAsAVector() throws IOException {
    Reservoir reservoir = Decks.small().with("summary", "WPI|A1|/|AAQT|1 /").readIn(folder);

    Path exported = DeckExport.write(reservoir, Scenarios.base(), folder.resolve("export"));

    assertThat(Files.readAllLines(exported)).contains("AAQT").doesNotContain("A1");
  }
}
