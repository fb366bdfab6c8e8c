package welltree.engine.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.input.BadInputException;

/** Says in words which of a study's constraints a design breaks. */
public final class Violations {
  /** Control values that went through a file may be off by a rounding. */
  private static final double RELATIVE_TOLERANCE = 1e-6;

  private Violations() {}

  /** One sentence for each breach; none for a design that may be delivered. */
  public static List<String> of(Design design, Study study, Footprint footprint) {
    List<String> found = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      ofPlace(plan, study, footprint).ifPresent(found::add);
      controls(plan, study.well(plan.name())).ifPresent(found::add);
    }
    Crowding.in(design, study, footprint).forEach(pair -> found.add(spacing(pair, study)));
    Stream.of(Role.values()).forEach(role -> fieldRate(design, study, role).ifPresent(found::add));
    found.addAll(study.drillingOrders().violations(design.drillingOrder()));
    return List.copyOf(found);
  }

  /** Refuses a design that a search would start from and could not mend. */
  public static void requireNone(Design design, Study study, Footprint footprint) {
    List<String> violations = of(design, study, footprint);
    if (!violations.isEmpty()) {
      throw new BadInputException(
          "No plan could respect the constraints: "
              + String.join("; ", violations)
              + ". Change the wells concerned, let a placement level move them, or relax the"
              + " constraint.");
    }
  }

  /** What is wrong with where one well lies, whatever the others do. */
  public static Optional<String> ofPlace(WellPlan plan, Study study, Footprint footprint) {
    Well well = study.well(plan.name());
    WellPath path = plan.path();
    if (path != null) {
      return well.movable() || path.equals(requireNonNull(well.path()).start())
          ? PathViolations.of(path, well, study, footprint).map(rule -> plan.name() + " " + rule)
          : Optional.of(plan.name() + " is pinned to another path");
    }
    String subject = plan.name() + " at " + plan.column();
    boolean moved = !plan.column().equals(well.column());
    if (moved && !well.movable()) {
      return Optional.of(subject + " is pinned to " + well.column());
    }
    // A pinned well may be deviated, and then its head need not stand over the reservoir.
    if (well.movable() && !footprint.connects(plan.column(), well.bore())) {
      return Optional.of(subject + " has no active cell in its layers");
    }
    if (study.constraints().avoids(plan.column())) {
      return Optional.of(subject + " is in an area to avoid");
    }
    return Optional.empty();
  }

  private static Optional<String> controls(WellPlan plan, Well well) {
    Range range = well.controlRange();
    double slack = RELATIVE_TOLERANCE * range.max();
    for (int step = 0; step < plan.controls().size(); step++) {
      double control = plan.controls().get(step);
      if (control < range.min() - slack || control > range.max() + slack) {
        return Optional.of(
            plan.name() + " is outside the bounds of its control in step " + (step + 1));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> fieldRate(Design design, Study study, Role role) {
    String rate = role == Role.INJECTOR ? "injection" : "liquid production";
    return IntStream.range(0, study.schedule().controlSteps())
        .filter(step -> FieldRates.exceeds(design, study, role, step))
        .mapToObj(step -> "the field's " + rate + " may exceed its limit in step " + (step + 1))
        .findFirst();
  }

  private static String spacing(Crowding pair, Study study) {
    String names = pair.first().name() + " and " + pair.second().name();
    for (Column column : pair.first().columns()) {
      if (pair.second().columns().contains(column)) {
        return names + " share the column " + column;
      }
    }
    double spacing = study.constraints().minSpacing();
    return String.format(
        Locale.ROOT,
        "%s are %.1f m apart, less than the minimum spacing of %.1f m",
        names,
        spacing * (1 - pair.severity()),
        spacing);
  }
}
