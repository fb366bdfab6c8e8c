package welltree.bridge.wells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.fixtures.ArrayBytes;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Mutations;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.bridge.writer.ScenarioDeck;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;

/** A damaged restart file must end in a deck to run, or in an error that names the deck. */
class MutatedRestartTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 250);
  private static final double[] ODD_VALUES = {-1, 0, 99, 3e9, -1e30, Double.NaN};

  @TempDir Path folder;

  private Path deck;

  @BeforeEach
  void writeTheDeck() {
    deck =
        Decks.write(
            folder.resolve("NEXT.DATA"),
            Decks.small()
                .text()
                .replaceFirst("EQUIL\n.*", "RESTART|'FIRST' 2 /")
                .replaceFirst("(?s)SCHEDULE.*", "SCHEDULE|TSTEP|10 /|"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void damageToItsBytes(boolean asText) throws IOException {
    byte[] whole = bytes(arrays(), asText);
    assertThat(isUsable(whole, "undamaged")).isTrue();
    int refused = 0;
    for (int seed = 0; seed < MUTANTS; seed++) {
      refused += isUsable(Mutations.of(whole, new Random(seed)), "seed " + seed) ? 0 : 1;
    }

    assertThat(refused).isBetween(MUTANTS / 10, MUTANTS - 1);
  }

  @Test
  void anOddValueAnywhere() throws IOException {
    Set<Boolean> outcomes = new HashSet<>();
    arrays()
        .forEach(
            (name, values) -> {
              for (int at = 0; at < values.length; at++) {
                for (double odd : ODD_VALUES) {
                  Map<String, double[]> damaged = arrays();
                  damaged.get(name)[at] = odd;
                  outcomes.add(isUsable(bytes(damaged, false), name + "[" + at + "] = " + odd));
                }
              }
            });

    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  private boolean isUsable(byte[] restart, String damage) {
    try {
      Files.write(folder.resolve("FIRST.X0002"), restart);
      PathUtils.cleanDirectory(Files.createDirectories(folder.resolve("run")));
      Reservoir reservoir = Reservoir.read(deck);
      Production.Totals origin = reservoir.schedule().origin();
      assertThat(
              List.of(
                  origin.seconds(), origin.oil(), origin.water(), origin.injected(), origin.gas()))
          .as(damage)
          .allMatch(total -> total > -1);
      ScenarioDeck.writeForRun(
          reservoir,
          Scenarios.replacing(10, 5, Scenarios.producer("NEW", 2, 3, 100)),
          folder.resolve("run"));
      return true;
    } catch (BadInputException clear) {
      assertThat(clear).as(damage).hasMessageStartingWith(deck.toString());
      return false;
    } catch (IOException | RuntimeException unclear) {
      throw new AssertionError(damage, unclear);
    }
  }

  /** Day 50 of the small deck with its producer alone, in the shortest arrays that hold it. */
  private static Map<String, double[]> arrays() {
    double[] header = new double[39];
    Map.of(2, 1, 8, 4, 9, 3, 10, 2, 16, 1, 17, 2, 20, 1).forEach((at, value) -> header[at] = value);
    Map.of(24, 11, 25, 7, 27, 1, 32, 6, 33, 3, 38, 16).forEach((at, width) -> header[at] = width);
    Map<String, double[]> arrays = new LinkedHashMap<>();
    arrays.put("INTEHEAD", header);
    arrays.put("DOUBHEAD", new double[] {50});
    arrays.put("XGRP", new double[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4000, 1000, 0, 0, 0, 0});
    arrays.put("IWEL", new double[] {4, 3, 1, 2, 2, 1, 1, 4, 0, 0, 1});
    arrays.put("SWEL", new double[] {1e20, 1e20, 1e20, 100, 1e20, 0, 50});
    arrays.put("ICON", new double[] {1, 4, 3, 1, 0, 1, 2, 4, 3, 2, 0, 1});
    arrays.put("SCON", new double[] {30, 2005, 0.2, 30, 2015, 0.2});
    arrays.put("PRESSURE", new double[] {190, 191});
    return arrays;
  }

  private static byte[] bytes(Map<String, double[]> arrays, boolean asText) {
    ArrayBytes file = new ArrayBytes().texts("ZWEL", "P");
    arrays.forEach(file::reals);
    return file.bytes(asText);
  }
}
