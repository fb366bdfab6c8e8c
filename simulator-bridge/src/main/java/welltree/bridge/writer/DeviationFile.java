package welltree.bridge.writer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import welltree.engine.geometry.Trajectory;
import welltree.engine.geometry.Vector;
import welltree.engine.units.UnitSystem;

/**
 * Writes a well's trajectory as the table that ResInsight imports, in the deck's unit of length.
 */
public final class DeviationFile {
  /** In metres, along the arcs. */
  private static final double SPACING = 10;

  private DeviationFile() {}

  /** Writes WELL.dev in a folder. */
  public static void write(String well, Trajectory trajectory, UnitSystem units, Path folder)
      throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("WELLNAME: '" + well + "'");
    lines.add("# X Y TVD MD");
    for (Trajectory.Station station : trajectory.stations(SPACING)) {
      Vector point = station.point().times(1 / units.length());
      lines.add(
          String.format(
              Locale.ROOT,
              "%.3f %.3f %.3f %.3f",
              point.x(),
              point.y(),
              point.z(),
              station.measuredDepth() / units.length()));
    }
    Files.write(folder.resolve(stem(well) + ".dev"), lines);
  }

  /** A well's name as a file's. Some decks name their wells as the authorities do, with a slash. */
  public static String stem(String well) {
    return well.replaceAll("[/\\\\:]", "_");
  }
}
