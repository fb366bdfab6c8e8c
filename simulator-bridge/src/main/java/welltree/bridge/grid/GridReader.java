package welltree.bridge.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.arrays.ArrayFile;
import welltree.bridge.arrays.NamedArray;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Section;
import welltree.engine.input.BadInputException;

/** Applies the keywords that describe the grid, in the deck's order. One reader reads one grid. */
final class GridReader {
  /** Of a depth, in metres. */
  private static final double ROUNDING = 1e-6;

  private final Deck deck;
  private final Dimensions size;
  private final CellProperties properties;
  private final Operators operators;
  private final Map<String, double[]> cornerPoints = new HashMap<>();
  private final GridPlacement placement;
  private Box box;
  private @Nullable Geometry geometry;

  /** In m³, as the GRID section defines them. Null until that has ended. */
  private double @Nullable [] gridPoreVolumes;

  GridReader(Deck deck) {
    this.deck = deck;
    size = Dimensions.of(deck);
    properties = new CellProperties(size.cells());
    operators = new Operators(deck, properties);
    placement = new GridPlacement(deck);
    box = Box.whole(size);
  }

  Grid read() {
    boolean inLocalGrid = false;
    for (Keyword keyword : deck.keywords()) {
      if (keyword.isSectionHeader() && keyword.section() == Section.EDIT) {
        gridPoreVolumes = gridPoreVolumes();
        properties.beginEditSection();
      }
      if (keyword.isSectionHeader() || keyword.name().equals("ENDFIN")) {
        box = Box.whole(size);
        inLocalGrid = false;
      } else if (keyword.name().matches("CARFIN|RADFIN4?|REFINE")) {
        inLocalGrid = true;
      } else if (!inLocalGrid && CellProperties.handles(keyword)) {
        apply(keyword);
      }
    }
    PoreVolumes volumes = new PoreVolumes(deck, size, properties);
    double[] poreVolumes = gridPoreVolumes();
    if (gridPoreVolumes != null) {
      poreVolumes = volumes.edited(poreVolumes);
      properties.endEditSection();
    }

    BitSet active = volumes.activeCells(poreVolumes);
    active.stream().forEach(this::requireUpright);
    properties.leaveUndefinedIn(active);
    Grid grid =
        new Grid(
            deck,
            size,
            geometry(),
            properties,
            poreVolumes,
            active,
            placement.axes(),
            placement.mapUnit());
    deck.keywords().stream().filter(GridReader::isReadHere).forEach(GridReader::refuseUnread);
    return grid;
  }

  private static boolean isReadHere(Keyword keyword) {
    return keyword.describesReservoir()
        && keyword.isRead()
        && (CellProperties.handles(keyword) || keyword.name().matches("DIMENS|MAPAXES|MAPUNITS"))
        && !keyword.name().equals("SPECGRID");
  }

  /** A surplus item mostly means a missing slash or a misplaced default, and so another grid. */
  private static void refuseUnread(Keyword keyword) {
    for (DeckRecord record : keyword.unread()) {
      throw record.error(
          "there is no item %s in this keyword. Remove it, or add the slash that is missing before it."
              .formatted(record.unread().get(0)));
    }
    keyword.refuseStrayData();
  }

  /** Elevations in place of depths turn a grid over, and no simulator finds its neighbours then. */
  private void requireUpright(int cell) {
    Corners corners = geometry().corners(cell);
    if (corners.depth() < corners.top() - ROUNDING) {
      throw deck.error(
          "%s puts the bottom of cell %s above its top. Give depths, which grow downwards, and the top layer first."
              .formatted(cornerPoints.containsKey("ZCORN") ? "ZCORN" : "DZ", size.describe(cell)));
    }
  }

  static double[] exactly(int count, Keyword keyword) {
    return requireAll(count, keyword.numbers(count), keyword.name(), keyword);
  }

  private void apply(Keyword keyword) {
    String name = keyword.name();
    switch (name) {
      case "BOX" -> box = Box.whole(size).updatedBy(keyword.record(), 1);
      case "SPECGRID" -> requireSize(Dimensions.of(keyword.record()), keyword);
      case "ENDBOX" -> box = Box.whole(size);
      case "GRIDUNIT" ->
          placement.acceptGridUnit(
              List.of(GridPlacement.unitOf(keyword), keyword.record().word(2, "")));
      case "COORD", "ZCORN" -> accept(name, keyword.numbers(cornerPointValues(name)), keyword);
      case "GDFILE", "IMPORT" -> importArrays(keyword);
      default -> {
        if (Operators.isOperator(name)) {
          operators.apply(keyword, box, array -> prepare(array, keyword));
        } else if (ArrayKinds.isTransmissibility(name)) {
          accept(name, keyword.numbers(box.cells()), keyword);
        } else if (ArrayKinds.isKept(name)) {
          // TOPS of every layer under a box of the top one is common, and the rest is never used.
          accept(name, keyword.numbers(name.equals("TOPS") ? size.cells() : box.cells()), keyword);
        }
      }
    }
  }

  private void requireSize(Dimensions given, Keyword keyword) {
    if (!given.equals(size)) {
      throw keyword.error(
          "its grid has %s cells, and DIMENS has %s. Make them agree.".formatted(given, size));
    }
  }

  private void importArrays(Keyword keyword) {
    Path file =
        keyword
            .attachment()
            .orElseThrow(() -> keyword.error("it names no file. Give the path on the next line."))
            .path();
    Map<String, NamedArray> arrays;
    try {
      arrays = ArrayFile.readAll(file);
    } catch (IOException e) {
      throw keyword.error(
          "%s cannot be read: %s. Export it again; a grid must be an EGRID file."
              .formatted(file, e.getMessage()));
    }
    for (NamedArray array : arrays.values()) {
      String name = array.name();
      if (placement.accept(array)) {
        continue;
      }
      if (isCornerPoints(name) || ArrayKinds.isKept(name) || ArrayKinds.isTransmissibility(name)) {
        accept(name, array.numbers(), keyword);
      } else if (name.equals("SPECGRID") && array.numbers().length >= 3) {
        double[] given = array.numbers();
        requireSize(new Dimensions((int) given[0], (int) given[1], (int) given[2]), keyword);
      } else if (keyword.name().equals("IMPORT")) {
        properties.leaveUnapplied(keyword, name);
      }
    }
  }

  private void accept(String name, double[] given, Keyword keyword) {
    if (isCornerPoints(name)) {
      cornerPoints.put(name, requireAll(cornerPointValues(name), given, name, keyword));
      return;
    }
    boolean wholeLayers = given.length > 0 && given.length % box.columns() == 0;
    if (given.length != box.cells() && !(wholeLayers && ArrayKinds.mayStopEarly(name))) {
      throw wrongCount(box.cells(), given, name, keyword);
    }
    Box cells = box;
    if (ArrayKinds.isTransmissibility(name)) {
      properties.addTransmissibilityEdit(name, values -> cells.fill(values, given));
      return;
    }
    prepare(name, keyword);
    double[] values = properties.edit(name, keyword);
    cells.fill(values, given);
    if (ArrayKinds.isRock(name)) {
      for (int cell = size.columns(); cell < values.length; cell++) {
        values[cell] = Double.isNaN(values[cell]) ? values[cell % size.columns()] : values[cell];
      }
    }
  }

  /** PORV starts from the computed pore volumes. */
  private void prepare(String array, Keyword keyword) {
    if (array.equals("PORV") && properties.find(array).isEmpty()) {
      double[] computed = gridPoreVolumes();
      Arrays.setAll(
          properties.edit(array, keyword), cell -> computed[cell] / deck.units().liquidVolume());
    }
  }

  private double[] gridPoreVolumes() {
    return gridPoreVolumes != null
        ? gridPoreVolumes
        : new PoreVolumes(deck, size, properties).computed(geometry());
  }

  private static boolean isCornerPoints(String name) {
    return name.equals("COORD") || name.equals("ZCORN");
  }

  private Geometry geometry() {
    if (geometry == null) {
      double unit = placement.gridUnit();
      double[] pillars = cornerPoints.get("COORD");
      double[] depths = cornerPoints.get("ZCORN");
      geometry =
          pillars != null && depths != null
              ? new CornerPointGeometry(size, pillars, depths, unit)
              : new BlockGeometry(deck, size, properties, unit);
    }
    return geometry;
  }

  private int cornerPointValues(String name) {
    return name.equals("COORD") ? CornerPointGeometry.pillarValues(size) : 8 * size.cells();
  }

  private static double[] requireAll(int count, double[] given, String name, Keyword keyword) {
    if (given.length != count) {
      throw wrongCount(count, given, name, keyword);
    }
    if (!Arrays.stream(given).allMatch(Double::isFinite)) {
      throw keyword.error("values of " + name + " cannot be defaulted. Give all of them.");
    }
    return given;
  }

  private static BadInputException wrongCount(
      int count, double[] given, String name, Keyword keyword) {
    return keyword.error(
        "%s values of %s are needed, but there are %s. Check them against DIMENS and any BOX."
            .formatted(count, name, given.length));
  }
}
