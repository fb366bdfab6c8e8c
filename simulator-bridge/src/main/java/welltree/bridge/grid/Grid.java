package welltree.bridge.grid;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.engine.field.Footprint;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.MapAxes;

/** A deck's grid as a simulator sees it. Immutable. Cells are numbered by {@link Dimensions}. */
public final class Grid {
  private final Deck asRead;
  private final Dimensions dimensions;
  private final Geometry geometry;
  private final CellProperties properties;
  private final double[] poreVolumes;
  private final BitSet active;
  private final Footprint footprint;
  private final MapAxes mapAxes;
  private final double mapUnit;

  /** Only paths need it, so the first of them builds it. Two threads may both do that. */
  private volatile @Nullable CellFinder cellFinder;

  Grid(
      Deck asRead,
      Dimensions dimensions,
      Geometry geometry,
      CellProperties properties,
      double[] poreVolumes,
      BitSet active,
      MapAxes mapAxes,
      double mapUnit) {
    this.asRead = asRead;
    this.dimensions = dimensions;
    this.geometry = geometry;
    this.properties = properties;
    this.poreVolumes = poreVolumes;
    this.active = active;
    this.mapAxes = mapAxes;
    this.mapUnit = mapUnit;
    this.footprint = project();
  }

  public static Grid of(Deck deck) {
    return new GridReader(deck.watched()).read();
  }

  /** A {@linkplain Deck#watched watched} copy of the deck, of which the grid's items are read. */
  public Deck watchedDeck() {
    return asRead.watched();
  }

  public Dimensions dimensions() {
    return dimensions;
  }

  public Corners corners(int cell) {
    return geometry.corners(cell);
  }

  /** Whether ACTNUM keeps the cell and its pore volume is positive and reaches MINPV. */
  public boolean isActive(int cell) {
    return active.get(cell);
  }

  /** In m³, after NTG, the multipliers and the EDIT section. */
  public double poreVolume(int cell) {
    return poreVolumes[cell];
  }

  public CellProperties properties() {
    return properties;
  }

  public Footprint footprint() {
    return footprint;
  }

  public MapAxes mapAxes() {
    return mapAxes;
  }

  /** In metres, the unit in which the deck gives map coordinates. */
  public double mapUnit() {
    return mapUnit;
  }

  /**
   * The {@link #footprint} with all that a study with paths needs. It is worked out anew each time.
   */
  public Footprint footprintWithShapes() {
    return footprint.with(new ColumnSurvey(this).shapes());
  }

  /** The active cells that a line in the grid's coordinates passes through, from its start on. */
  public List<CellCrossing> crossings(Line line) {
    CellFinder finder = cellFinder;
    if (finder == null) {
      finder = new CellFinder(this);
      cellFinder = finder;
    }
    return finder.crossings(line);
  }

  /** Pillars may lean, so a column lies at the mean of its active cells, or else at its top one. */
  private Footprint project() {
    int columns = dimensions.columns();
    double[] x = new double[columns];
    double[] y = new double[columns];
    int[] counted = new int[columns];
    IntStream tops = IntStream.range(0, columns).filter(column -> counted[column] == 0);
    IntStream.concat(active.stream(), tops)
        .forEachOrdered(
            cell -> {
              Corners corners = corners(cell);
              int column = cell % columns;
              counted[column]++;
              x[column] += (corners.centreX() - x[column]) / counted[column];
              y[column] += (corners.centreY() - y[column]) / counted[column];
            });
    return new Footprint(dimensions.nx(), dimensions.ny(), dimensions.nz(), x, y, active);
  }
}
