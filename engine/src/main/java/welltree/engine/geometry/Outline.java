package welltree.engine.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.valid.IsValidOp;

/**
 * One polygon on the map.
 *
 * @param rings its boundary and then its holes, each of which ends where it begins
 */
public record Outline(List<List<Vector>> rings) {
  public Outline {
    rings = rings.stream().map(List::copyOf).toList();
  }

  /** Closes each ring that is open. Takes rings of at least three points. */
  public static Outline closing(List<List<Vector>> rings) {
    return new Outline(rings.stream().map(Outline::closed).toList());
  }

  /** A point at which its rings cross, or otherwise leave unclear what is inside. */
  public Optional<Vector> flaw() {
    return Optional.ofNullable(new IsValidOp(Jts.polygon(this)).getValidationError())
        .map(error -> Jts.vector(error.getCoordinate()));
  }

  public boolean meets(Extent extent) {
    return Jts.polygon(this).intersects(Jts.rectangle(extent));
  }

  /** Whether another lies inside this one, clear of its rim. */
  public boolean surrounds(Outline other) {
    return PreparedGeometryFactory.prepare(Jts.polygon(this)).containsProperly(Jts.polygon(other));
  }

  private static List<Vector> closed(List<Vector> ring) {
    return ring.get(0).equals(ring.get(ring.size() - 1))
        ? ring
        : Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
  }
}
