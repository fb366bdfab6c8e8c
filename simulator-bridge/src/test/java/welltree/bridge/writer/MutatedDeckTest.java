package welltree.bridge.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Mutations;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;

class MutatedDeckTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 750);
  private static final Decks RICH =
      Decks.small()
          .with("runspec", "PATHS|A '.' /|/|TITLE|a title")
          .with(
              "grid",
              "INCLUDE|'$A/ntg.inc' /|BOX|1 2 1 2 1 1 /|MULTIPLY|PORO 2 /|/|ENDBOX|OPERATE|PORO 6* MULTA PORO 1 0 /|/|MINPV|5 /|EDIT|ADD|PORV 1 /|/")
          .with(
              "schedule",
              "WELSEGS|P 2000 0 1* INC /|2 2 1 1 5 5 0.1 0.001 /|/|COMPSEGS|P /|4 3 1 1 0 5 /|/|WPIMULT|'I*' 2 /|/|GCONPROD|G LRAT 3* 50 /|/")
          .with("later", "DATES|1 MAR 2020 '06:00:00' /|/|DRSDT|0 /");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDamagedDeckEndsInADeckToRunOrAClearError(boolean cornerPoint) throws IOException {
    Decks.write(folder.resolve("ntg.inc"), "NTG|24*1 /");
    String pillars =
        IntStream.range(0, 20)
            .mapToObj(at -> (at % 5 + " " + at / 5 + " 0 ").repeat(2))
            .collect(joining());
    Decks deck =
        cornerPoint
            ? RICH.withOther("geometry", "COORD|" + pillars + "/|ZCORN|48*0 96*100 48*200 /")
            : RICH;
    Scenario scenario =
        Scenarios.replacing(
            90, 30, Scenarios.producer("P", 4, 3, 100), Scenarios.injector("I", 2, 1, 100));
    int refused = 0;
    for (int seed = 0; seed < MUTANTS; seed++) {
      Path file =
          Files.write(
              folder.resolve("M.DATA"),
              Mutations.of(deck.text().getBytes(UTF_8), new Random(seed)));
      try {
        ScenarioDeck.writeForRun(Reservoir.read(file), scenario, folder.resolve("run"));
      } catch (BadInputException clear) {
        assertThat(clear).as("seed %d", seed).hasMessageStartingWith(folder.toString());
        refused++;
      } catch (RuntimeException unclear) {
        throw new AssertionError("seed " + seed, unclear);
      }
      Files.deleteIfExists(folder.resolve("run/M.DATA"));
    }
    assertThat(refused).isBetween(MUTANTS / 10, MUTANTS * 9 / 10);
  }
}
