package welltree.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import welltree.engine.design.Area;
import welltree.engine.design.Land;
import welltree.engine.drilling.Past;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Placement;
import welltree.engine.geometry.MapShape;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;

/**
 * Where one well may lie, whatever the plan's other wells do: the areas, polygons, faults and old
 * wells of a study. It is indexed, so keep it for many questions.
 */
public final class Ground {
  /** Gives the breach, in words that follow the well's name. */
  private interface Rule {
    Optional<String> brokenBy(Placement place);
  }

  private final Land land;
  private final Footprint footprint;
  private final List<Rule> rules = new ArrayList<>();

  public Ground(String well, Study study, Footprint footprint) {
    this.land = study.constraints().land();
    this.footprint = footprint;
    keepOutOf(
        study.constraints().avoid(), "is in an area to avoid", "passes through an area to avoid");
    for (Land.OldWell old : land.oldWells()) {
      String ofTheDeck = " too close to the deck's well " + old.name();
      keepOutOf(old.surroundings(), "is" + ofTheDeck, "passes" + ofTheDeck);
    }
    Past past = study.drilling().past();
    boolean isDrilled = land.drilled().contains(well) || past.hasBegun(well);
    if (!isDrilled) {
      land.around(well).forEach(this::keepWithin);
      land.hazards().forEach(this::keepOutOf);
      if (!land.faults().traces().isEmpty()) {
        keepAwayFrom(land.faults());
      }
    }
  }

  /** The first rule that the well would break there, in words that follow its name. */
  public Optional<String> breach(Placement place) {
    for (Rule rule : rules) {
      Optional<String> breach = rule.brokenBy(place);
      if (breach.isPresent()) {
        return breach;
      }
    }
    return Optional.empty();
  }

  /** Whether a vertical well could stand in a column. */
  public boolean allows(Column column) {
    return breach(new Placement.Vertical(column)).isEmpty();
  }

  private void keepOutOf(List<Area> areas, String ofAColumn, String ofAPath) {
    forbid(
        place ->
            place.columns().stream()
                .anyMatch(column -> areas.stream().anyMatch(area -> area.contains(column))),
        ofAColumn,
        ofAPath);
  }

  private void keepWithin(Region region) {
    MapShape shape = region.shape();
    forbid(
        place -> !shape.covers(points(place)),
        "is outside " + region.name(),
        "runs outside " + region.name());
  }

  private void keepOutOf(Region region) {
    MapShape shape = region.shape();
    String area = "an area to avoid (" + region.name() + ")";
    forbid(place -> shape.meets(points(place)), "is in " + area, "passes through " + area);
  }

  private void keepAwayFrom(Land.Faults faults) {
    MapShape traces = MapShape.ofLines(faults.traces());
    rules.add(
        place ->
            Optional.of(points(place))
                .filter(well -> traces.isNearerThan(faults.distance(), well))
                .map(
                    well ->
                        String.format(
                            Locale.ROOT,
                            "is %.1f m from a fault, less than the least distance of %.1f m",
                            traces.metresTo(well),
                            faults.distance())));
  }

  private void forbid(Predicate<Placement> breaks, String ofAColumn, String ofAPath) {
    rules.add(
        place ->
            Optional.of(place.path().isPresent() ? ofAPath : ofAColumn)
                .filter(unused -> breaks.test(place)));
  }

  private List<Vector> points(Placement place) {
    return land.pointsOf(place, footprint);
  }
}
