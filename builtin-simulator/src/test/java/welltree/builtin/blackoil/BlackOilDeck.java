package welltree.builtin.blackoil;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import welltree.bridge.deck.Section;
import welltree.bridge.model.Reservoir;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;

/**
 * A deck of 8 x 5 x 5 cells of 60 x 60 x 6 m below 2000 m, whose keywords a test replaces. As it
 * comes, one well depletes live oil from 200 bar to below its bubble point of 180. Immutable.
 *
 * <p>A keyword is given with a bar for each line's end.
 */
final class BlackOilDeck {
  static final int CELLS = 200;

  static final String WET_GAS =
      "PVTG|40 0.00002 0.0290 0.014|0 0.0288 0.013 /|100 0.00006 0.0112 0.016|0 0.0110 0.015 /|"
          + "160 0.00020 0.0072 0.021|0 0.0068 0.018 /|220 0.00045 0.0056 0.029|0 0.0051 0.022 /|"
          + "400 0.00120 0.0040 0.050|0 0.0034 0.032 /|/";

  private final List<Entry> entries;

  private record Entry(Section section, String text) {
    String name() {
      return text.split("\\|", -1)[0];
    }
  }

  private BlackOilDeck(List<Entry> entries) {
    this.entries = List.copyOf(entries);
  }

  static BlackOilDeck liveOil() {
    Random random = new Random(1);
    return new BlackOilDeck(List.of())
        .with(
            Section.RUNSPEC, "DIMENS|8 5 5 /", "OIL", "WATER", "GAS", "DISGAS", "METRIC", "UNIFOUT")
        .with(
            Section.RUNSPEC,
            "START|1 JAN 2030 /",
            "WELLDIMS|3 20 2 3 /",
            "TABDIMS|1 1 /",
            "EQLDIMS|1 /")
        .with(
            Section.GRID,
            "DX|200*60 /",
            "DY|200*60 /",
            "DZ|200*6 /",
            "TOPS|40*2000 /",
            "PORO|200*0.2 /")
        .with(
            Section.GRID,
            array("PERMX", cell -> 100 * StrictMath.exp(0.5 * random.nextGaussian())),
            "PERMY|200*100 /",
            "PERMZ|200*20 /")
        .with(
            Section.PROPS,
            "DENSITY|830 1020 0.9 /",
            "PVTW|200 1.02 4e-5 0.5 0 /",
            "ROCK|200 5e-5 /",
            "PVTO|10 20 1.06 1.8 /|50 100 1.17 1.2 /|90 180 1.28 0.9|400 1.24 1.15 /|200 400 1.58 0.5|500 1.55 0.56 /|/",
            "PVDG|20 0.058 0.013|50 0.0228 0.014|100 0.0110 0.015|160 0.0068 0.018|220 0.0051 0.022|400 0.0034 0.032 /",
            "SWOF|0.2 0 0.9 0|0.3 0.012 0.6 0|0.45 0.08 0.27 0|0.6 0.2 0.08 0|0.8 0.46 0 0|1 1 0 0 /",
            "SGOF|0 0 0.9 0|0.04 0 0.72 0|0.15 0.03 0.36 0|0.3 0.14 0.1 0|0.5 0.4 0.01 0|0.65 0.65 0 0|0.8 0.9 0 0 /")
        .with(Section.SOLUTION, "EQUIL|2000 200 2100 0 1900 0 1 0 0 /", "RSVD|1900 90|2100 90 /")
        .with(
            Section.SCHEDULE,
            "WELSPECS|P G 8 5 1* OIL /|I G 1 1 1* WATER /|/",
            "COMPDAT|P 2* 2 4 OPEN 2* 0.2 /|I 2* 1 5 OPEN 2* 0.2 /|/",
            "WCONPROD|P OPEN ORAT 300 4* 90 /|/");
  }

  static String array(String name, IntToDoubleFunction value) {
    return IntStream.range(0, CELLS)
        .mapToObj(
            cell -> Float.toString((float) value.applyAsDouble(cell)).replaceFirst("\\.0$", ""))
        .collect(joining("|", name + "|", " /"));
  }

  /** Replaces the keywords of these names, and adds the others at the end of the section. */
  BlackOilDeck with(Section section, String... keywords) {
    List<Entry> changed = new ArrayList<>(entries);
    for (String keyword : keywords) {
      Entry entry = new Entry(section, keyword);
      int at = changed.stream().map(Entry::name).toList().indexOf(entry.name());
      if (at < 0) {
        changed.add(entry);
      } else {
        changed.set(at, entry);
      }
    }
    return new BlackOilDeck(changed);
  }

  BlackOilDeck without(String... names) {
    return new BlackOilDeck(
        entries.stream().filter(entry -> !List.of(names).contains(entry.name())).toList());
  }

  /** Writes the deck, with 600 days of schedule, into a folder and reads it from there. */
  Reservoir in(Path folder) {
    StringBuilder text = new StringBuilder();
    for (Section section :
        List.of(
            Section.RUNSPEC,
            Section.GRID,
            Section.PROPS,
            Section.REGIONS,
            Section.SOLUTION,
            Section.SUMMARY,
            Section.SCHEDULE)) {
      text.append(section).append('\n');
      entries.stream()
          .filter(entry -> entry.section == section)
          .forEach(entry -> text.append(entry.text.replace("|", "\n ")).append('\n'));
    }
    text.append("TSTEP\n 60*10 /\n");
    try {
      return Reservoir.read(
          Files.writeString(Files.createDirectories(folder).resolve("CASE.DATA"), text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A deck's own schedule, with a report at its middle and at its end. */
  static Scenario asItIs(Reservoir reservoir) {
    double horizon = reservoir.schedule().duration();
    return new Scenario(
        new Schedule(
            Schedule.Start.INITIAL_STATE, horizon, 1, horizon / 2, Schedule.Operations.DECK, null),
        List.of(),
        List.of());
  }
}
