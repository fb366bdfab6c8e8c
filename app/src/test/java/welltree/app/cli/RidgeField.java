package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import welltree.testsupport.Prerequisites;

/** The example with horizontal wells, copied with another schedule. */
final class RidgeField {
  static final Path STUDY = Prerequisites.projectRoot().resolve("conf/examples/ridge.yaml");

  private RidgeField() {}

  /** Returns a study file of this text beside the deck, which has these wells for two years. */
  static Path with(Path parent, String wells, String study) throws IOException {
    Path folder = Files.createTempDirectory(parent, "ridge");
    Files.copy(STUDY.resolveSibling("ridge/RIDGE.GRDECL"), folder.resolve("RIDGE.GRDECL"));
    Files.writeString(
        folder.resolve("RIDGE.DATA"),
        Files.readString(STUDY.resolveSibling("ridge/RIDGE.DATA"))
            .replace(" 2 10 2 2 /", " 4 40 2 4 /\nWSEGDIMS\n 1 5 1 /")
            .replace("PROPS\n", "NTG\n 1764*0.7 /\nPROPS\n")
            .replaceAll("(?ms)^SCHEDULE.*", "SCHEDULE\n" + wells + "TSTEP\n 8*91 /\nEND\n"));
    return Files.writeString(
        folder.resolve("study.yaml"),
        "deck: RIDGE.DATA\nsimulator: {verify: none}\nschedule: {operations: deck}\neconomics: {oil-price: 400 USD/m3, gas-price: 0}\n"
            + study);
  }

  /** A point of the grid on the map, as the deck's MAPAXES has it. */
  static double[] onMap(double x, double y, double depth) {
    return new double[] {500_000 + 0.8 * x - 0.6 * y, 6_700_000 + 0.6 * x + 0.8 * y, depth};
  }

  /** The same, as a study file takes it. */
  static String point(double x, double y, double depth) {
    return DoubleStream.of(onMap(x, y, depth))
        .mapToObj(metres -> metres + " m")
        .toList()
        .toString();
  }
}
