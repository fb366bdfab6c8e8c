package welltree.files.polygons;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import welltree.engine.geometry.Outline;
import welltree.engine.geometry.Vector;
import welltree.engine.input.BadInputException;
import welltree.files.document.Json;
import welltree.files.document.TextFile;

/** Reads the polygons of a file as RMS, Petrel, ResInsight, a spreadsheet or a GIS writes it. */
public final class PolygonFile {
  private static final int MOST_MEGABYTES = 16;

  private PolygonFile() {}

  /**
   * At least one, in metres. The content decides the format, whatever the file is called.
   *
   * @param unit of its coordinates in metres, unless the file names another
   */
  public static List<Outline> read(Path file, double unit) {
    String text = TextFile.read(file, MOST_MEGABYTES);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          file
              + ": This is not a text file. Export the polygons as Irap or RMS text, CSV or GeoJSON.");
    }
    List<Outline> outlines =
        text.stripLeading().startsWith("{")
            ? new GeoJson(unit).outlines(Json.read(file)).toList()
            : new PointTable(file, text, unit).outlines();
    if (outlines.isEmpty()) {
      throw new BadInputException(
          file + ": It holds no polygon. Give x and y of one corner on each line, or GeoJSON.");
    }
    return outlines;
  }

  /**
   * One polygon from its boundary and its holes, each of which may be left open.
   *
   * @param unit of their coordinates, in metres
   * @param error puts the polygon's place before a problem
   */
  public static Outline outline(
      List<List<Vector>> rings, double unit, Function<String, BadInputException> error) {
    if (rings.isEmpty() || rings.stream().anyMatch(ring -> Set.copyOf(ring).size() < 3)) {
      throw error.apply("This polygon has fewer than three corners. Add some, or remove it.");
    }
    Outline outline =
        Outline.closing(
            rings.stream()
                .map(ring -> ring.stream().map(point -> point.times(unit)).toList())
                .toList());
    Optional<Vector> flaw = outline.flaw();
    if (flaw.isPresent()) {
      throw error.apply(
          String.format(
              Locale.ROOT,
              "This polygon crosses or touches itself near x %.2f and y %.2f. Give its corners in their order around it, and keep any holes inside it.",
              flaw.get().x() / unit,
              flaw.get().y() / unit));
    }
    return outline;
  }
}
