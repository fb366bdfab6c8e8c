package welltree.engine.design;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Footprint;
import welltree.engine.field.Placement;
import welltree.engine.geometry.MapAxes;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;

/**
 * Where on the map wells may lie. All is in map coordinates and metres.
 *
 * @param axes where the grid lies on the map
 * @param within what every well stays in; null for anywhere
 * @param wellsWithin by a well's name, what that well stays in too
 * @param hazards what no well enters
 * @param drilled the wells that were drilled before the plan's start, which none of this binds
 * @param oldWells those of the deck that the study's wells keep clear of
 */
public record Land(
    MapAxes axes,
    @Nullable Region within,
    Map<String, Region> wellsWithin,
    List<Region> hazards,
    Faults faults,
    Set<String> drilled,
    List<OldWell> oldWells) {
  public static final Land ANY =
      new Land(MapAxes.OF_THE_GRID, null, Map.of(), List.of(), Faults.NONE, Set.of(), List.of());

  /** The lines of the deck's faults as seen from above, and how far from them wells stay. */
  public record Faults(List<List<Vector>> traces, double distance) {
    public static final Faults NONE = new Faults(List.of(), 0);

    public Faults {
      traces = traces.stream().map(List::copyOf).toList();
    }
  }

  /** A well of the deck that no design places, and the columns that are too close to it. */
  public record OldWell(String name, List<Area> surroundings) {
    public OldWell {
      surroundings = List.copyOf(surroundings);
    }
  }

  public Land {
    wellsWithin = Map.copyOf(wellsWithin);
    hazards = List.copyOf(hazards);
    drilled = Set.copyOf(drilled);
    oldWells = List.copyOf(oldWells);
  }

  public Land with(List<OldWell> others) {
    return new Land(axes, within, wellsWithin, hazards, faults, drilled, others);
  }

  /** The regions that a well stays in. */
  public List<Region> around(String well) {
    return Stream.concat(Stream.ofNullable(within), Stream.ofNullable(wellsWithin.get(well)))
        .toList();
  }

  /** The heel, the bends and the toe of a path, or the centre of a vertical well's column. */
  public List<Vector> pointsOf(Placement place, Footprint footprint) {

    return place
        .path()
        .map(path -> path.course().points())
        .orElseGet(() -> List.of(axes.toMap(footprint.centre(place.heelColumn()))));
  }

  /**
   * Whether a well that keeps to these regions and faults is sure to keep to those of {@code
   * other}.
   */
  boolean implies(Land other) {
    return (other.within == null || (within != null && other.within.covers(within)))
        && wellsWithin.equals(other.wellsWithin)
        && other.hazards.stream()
            .allMatch(theirs -> hazards.stream().anyMatch(own -> own.covers(theirs)))
        && faults.distance() >= other.faults.distance();
  }
}
