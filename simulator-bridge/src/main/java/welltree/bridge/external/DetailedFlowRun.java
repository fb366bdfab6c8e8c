package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.arrays.ArrayFile;
import welltree.bridge.arrays.NamedArray;
import welltree.bridge.model.Reservoir;
import welltree.bridge.writer.ScenarioDeck;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulatorSpec;

/**
 * A run of Flow that also tells where the oil is.
 *
 * @param oil empty if Flow does not write it, as 2022.10 does not
 */
public record DetailedFlowRun(Production production, Optional<OilInPlace> oil) {
  private static final Pattern RESTART = Pattern.compile("(?i).*\\.(F?UNRST|[XF]\\d{4})");
  private static final Pattern INIT = Pattern.compile("(?i).*\\.F?INIT");

  /** By the grid's index of a cell, its oil in surface m³. */
  public record OilInPlace(IntToDoubleFunction atStart, IntToDoubleFunction atStop) {}

  /**
   * Runs in a temporary folder.
   *
   * @param stop the seconds from the plan's start until the field stops
   */
  public static DetailedFlowRun of(
      SimulatorSpec flow, Reservoir reservoir, Scenario scenario, double stop, Duration limit)
      throws SimulationException, InterruptedException {
    try {
      Path folder = Files.createTempDirectory("welltree-detail");
      try {
        RunLog log =
            new RunLog(ScenarioDeck.writeWithOilInPlace(reservoir, scenario, stop, folder));
        Forecast forecast =
            new SimulatorRun(SimulatorCommand.of(flow), reservoir, log)
                .run(scenario, limit, Waits.DEFAULT.lateSummary());
        return new DetailedFlowRun(forecast.production(), oilIn(folder, reservoir));
      } finally {
        new RunFolders(folder).delete(folder);
      }
    } catch (IOException e) {
      ExternalSimulator.requireNotInterrupted();
      throw new SimulationException("The run could not be made: " + e.getMessage());
    }
  }

  private static Optional<OilInPlace> oilIn(Path folder, Reservoir reservoir) throws IOException {
    List<double[]> oil = arrays(folder, RESTART, "FIPOIL");
    if (oil.size() != 2) {
      return Optional.empty();
    }
    // Flow may leave out other cells than the grid does. Its own are those with a pore volume.
    double[] poreVolumes = arrays(folder, INIT, "PORV").stream().findFirst().orElse(new double[0]);
    int[] active =
        IntStream.range(0, poreVolumes.length).filter(cell -> poreVolumes[cell] > 0).toArray();
    double unit = reservoir.units().liquidVolume();
    return active.length == oil.get(0).length
        ? Optional.of(
            new OilInPlace(
                byGridCell(oil.get(0), active, unit), byGridCell(oil.get(1), active, unit)))
        : Optional.empty();
  }

  private static IntToDoubleFunction byGridCell(double[] values, int[] active, double unit) {
    return cell -> {
      int at = Arrays.binarySearch(active, cell);
      return at < 0 ? 0 : values[at] * unit;
    };
  }

  /** Each array of a name in some of a folder's files, in order of time. */
  private static List<double[]> arrays(Path folder, Pattern files, String name) throws IOException {
    List<double[]> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path file :
          entries
              .filter(it -> files.matcher(it.toString()).matches() && !Files.isSymbolicLink(it))
              .sorted()
              .toList()) {
        try (ArrayFile arrays = ArrayFile.open(file)) {
          while (arrays.hasNext()) {
            NamedArray array = arrays.next();
            if (array.name().equals(name)) {
              found.add(array.numbers());
            }
          }
        }
      }
    }
    return found;
  }
}
