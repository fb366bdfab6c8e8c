package welltree.app.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

/**
 * A waterflood of 7 x 5 x 3 cells with a thief zone, for 1,440 days from 1 January 2030. I1 stands
 * in one corner, and P1 and P2 at the far end. Lines of a deck are separated by |.
 */
record LayeredField(Path folder, boolean hasGas) {
  private static final String GAS =
      "PVDG|50 0.025 0.014|400 0.0035 0.03 /|SGOF|0 0 1 0|0.2 0.08 0.35 0|0.6 0.6 0 0|0.8 1 0 0 /|SOLUTION";

  static final int DAYS = 1440;

  static final String WELLS =
      "WELSPECS|I1 G 1 1 1* WATER /|P1 G 7 1 1* OIL /|P2 G 7 5 1* OIL /|/|"
          + "COMPDAT|I1 2* 1 3 OPEN 2* 0.2 /|P1 2* 1 3 OPEN 2* 0.2 /|P2 2* 1 3 OPEN 2* 0.2 /|/|"
          + "WCONINJE|I1 WATER OPEN RATE 300 1* 260 /|/|"
          + "WCONPROD|P1 OPEN LRAT 3* 250 1* 150 /|P2 OPEN LRAT 3* 250 1* 150 /|/|";

  /** Without discounting, so that the totals at the horizon give the NPV. */
  private static final String PRICES =
      "economics: {oil-price: 300 USD/m3, gas-price: 0, water-production-cost: 40 USD/m3, water-injection-cost: 20 USD/m3}";

  LayeredField(Path folder) {
    this(folder, false);
  }

  /** A deck whose control steps begin with these lines. */
  Path deck(String name, List<String> steps) throws IOException {
    String head =
        Files.readString(
            Prerequisites.projectRoot().resolve("app/src/test/resources/fields/LAYERED.INC"));
    if (hasGas) {
      head =
          head.replace("METRIC", "GAS|METRIC")
              .replace("SOLUTION", GAS)
              .replace("2100 0 /", "2100 0 1900 0 /")
              .replace("PVCDO\n 200 1.1 1e-4 2 0", "PVDO|50 1.1165 2|400 1.078 2");
    }
    String schedule =
        steps.stream()
            .map(lines -> lines + "|TSTEP|" + DAYS / 10 / steps.size() + "*10 /|")
            .collect(joining());
    return Files.writeString(
        Files.createDirectories(folder.resolve(name)).resolve("CASE.DATA"),
        (head + "SCHEDULE|" + schedule + "END|").replace('|', '\n'));
  }

  /** A study of the deck with these lines at its start. Its own lines are separated by | too. */
  Path study(String start, String lines) throws IOException {
    return study(List.of(start), lines);
  }

  Path study(List<String> steps, String lines) throws IOException {
    deck("base", steps);
    return Files.writeString(
        folder.resolve("study.yaml"),
        ("deck: base/CASE.DATA|simulator: {verify: none}|" + PRICES + "|" + lines)
            .replace('|', '\n'));
  }

  Path design(String json) throws IOException {
    return Files.writeString(folder.resolve("design.json"), json.replace('\'', '"'));
  }

  /** Runs Flow on a deck as it is. */
  static Production onFlow(Path deck) throws Exception {
    return ExportOnFlow.production(
        deck,
        new Schedule(
            Schedule.Start.INITIAL_STATE,
            DAYS * Units.DAY,
            1,
            30 * Units.DAY,
            Schedule.Operations.DECK,
            null),
        // The usual control of Flow 2022.10 aborts once a field has come to rest.
        "--time-step-control=newtoniterationcount");
  }

  /** Before any cost of wells. */
  static double npvOnFlow(Path deck) throws Exception {
    Production.Totals totals = onFlow(deck).atHorizon();
    return 300 * totals.oil() - 40 * totals.water() - 20 * totals.injected();
  }
}
