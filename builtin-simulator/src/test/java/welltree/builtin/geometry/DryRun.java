package welltree.builtin.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import welltree.bridge.arrays.ArrayFile;
import welltree.bridge.arrays.NamedArray;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;

/** What Flow makes of a deck's grid, in the deck's units. */
final class DryRun {
  final int[] activeCells;

  /** For every cell of the grid. */
  final double[] poreVolume;

  /** For the active cells. */
  final double[] depth;

  final Map<List<Integer>, Double> transmissibility = new HashMap<>();

  DryRun(Reservoir reservoir, Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("flow.log");
    Process flow =
        new ProcessBuilder(
                "flow",
                reservoir.deck().file().toString(),
                "--enable-dry-run=true",
                "--threads-per-process=1",
                "--output-dir=" + folder)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int exitCode = flow.waitFor();
    assertThat(exitCode).as(Files.readString(log)).isZero();
    String name = reservoir.deck().caseName();
    Map<String, NamedArray> init = ArrayFile.readAll(folder.resolve(name + ".INIT"));
    Map<String, NamedArray> grid = ArrayFile.readAll(folder.resolve(name + ".EGRID"));

    poreVolume = init.get("PORV").numbers();
    depth = init.get("DEPTH").numbers();
    activeCells =
        IntStream.range(0, poreVolume.length).filter(cell -> poreVolume[cell] > 0).toArray();
    Dimensions size = reservoir.grid().dimensions();
    addNeighbours(init.get("TRANX").numbers(), 1);
    addNeighbours(init.get("TRANY").numbers(), size.nx());
    addNeighbours(init.get("TRANZ").numbers(), size.columns());
    if (init.containsKey("TRANNNC")) {
      double[] first = grid.get("NNC1").numbers();
      double[] second = grid.get("NNC2").numbers();
      double[] values = init.get("TRANNNC").numbers();
      for (int k = 0; k < values.length; k++) {
        transmissibility.merge(
            pair((int) first[k] - 1, (int) second[k] - 1), values[k], Double::sum);
      }
    }
  }

  static List<Integer> pair(int cell, int other) {
    return List.of(Math.min(cell, other), Math.max(cell, other));
  }

  /** Flow lists a connection across inactive layers under the cell above them. */
  private void addNeighbours(double[] values, int stride) {
    for (int at = 0; at < values.length; at++) {
      if (values[at] > 0) {
        int next = activeCells[at] + stride;
        while (poreVolume[next] == 0) {
          next += stride;
        }
        transmissibility.put(pair(activeCells[at], next), values[at]);
      }
    }
  }
}
