package welltree.files.driller;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import welltree.bridge.writer.DeviationFile;
import welltree.engine.geometry.Trajectory;
import welltree.engine.geometry.Vector;
import welltree.engine.units.UnitSystem;

/**
 * A well's directional survey as a CSV file, in the deck's unit of length. Depths count from the
 * deck's depth 0, and the azimuth clockwise from the map's north.
 *
 * @param file its name
 */
public record Survey(String file, String text) {
  /** In metres along the arcs: a stand of drill pipe. */
  private static final double SPACING = 30;

  /** In metres. A reader joins two stations by an arc, so a corner needs one just behind it. */
  private static final double BEHIND_A_CORNER = 0.1;

  private static final double NEGLIGIBLE = 1e-7;

  static Survey along(String well, Trajectory trajectory, UnitSystem units) {
    List<Trajectory.Station> stations = new ArrayList<>();
    for (Trajectory.Station next : trajectory.stations(SPACING)) {
      if (!stations.isEmpty()) {
        behindACorner(stations.get(stations.size() - 1), next).ifPresent(stations::add);
      }
      stations.add(next);
    }
    return of(well, stations, units);
  }

  /** Of a well that goes straight down to a point. */
  static Survey vertical(String well, Vector bottom, UnitSystem units) {
    return of(
        well,
        List.of(
            new Trajectory.Station(bottom.flat(), 0, Vector.DOWN),
            new Trajectory.Station(bottom, bottom.z(), Vector.DOWN)),
        units);
  }

  public void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  private static Optional<Trajectory.Station> behindACorner(
      Trajectory.Station from, Trajectory.Station to) {
    Vector way = to.point().minus(from.point());
    boolean isStraight = way.unit().minus(to.direction()).length() < NEGLIGIBLE;
    boolean turns = from.direction().minus(to.direction()).length() > NEGLIGIBLE;
    return isStraight && turns && way.length() > 2 * BEHIND_A_CORNER
        ? Optional.of(
            new Trajectory.Station(
                from.point().plus(to.direction().times(BEHIND_A_CORNER)),
                from.measuredDepth() + BEHIND_A_CORNER,
                to.direction()))
        : Optional.empty();
  }

  private static Survey of(String well, List<Trajectory.Station> stations, UnitSystem units) {

    StringBuilder csv =
        new StringBuilder(
            "MD (%1$s),Inclination (deg),Azimuth (deg),TVD (%1$s),Easting (%1$s),Northing (%1$s)\n"
                .formatted(units == UnitSystem.METRIC ? "m" : "ft"));
    for (Trajectory.Station station : stations) {
      Vector point = station.point().times(1 / units.length());
      Vector direction = station.direction();
      double across = direction.flat().length();
      double azimuth =
          across < NEGLIGIBLE ? 0 : Math.toDegrees(Math.atan2(direction.x(), direction.y()));
      csv.append(
          row(
              station.measuredDepth() / units.length(),
              Math.toDegrees(Math.atan2(across, direction.z())),
              (Math.rint(1000 * azimuth) / 1000 + 360) % 360,
              point.z(),
              point.x(),
              point.y()));
    }
    return new Survey(DeviationFile.stem(well) + ".survey.csv", csv.toString());
  }

  private static String row(double... values) {
    return DoubleStream.of(values)
        .mapToObj(
            value -> BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN).toPlainString())
        .collect(joining(",", "", "\n"));
  }
}
