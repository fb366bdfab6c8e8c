package welltree.dashboard.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import welltree.bridge.wells.ReportStep;
import welltree.engine.design.Area;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.Land;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Platform;
import welltree.engine.economics.CashBook;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Footprint;
import welltree.engine.field.Role;
import welltree.engine.geometry.MapShape;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;
import welltree.engine.risk.Measure;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.text.AimTerms;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.Terms;

/**
 * A plan's {@link Margin} to each of a study's constraints: on the facilities, the map and the
 * rigs.
 */
public final class ConstraintMargins {
  /** A simulator that holds a rate at a limit misses it by up to this share. */
  private static final double HELD = 1e-3;

  private final Study study;
  private final Design design;
  private final Footprint footprint;
  private final Constraints constraints;
  private final List<Margin> margins = new ArrayList<>();

  private ConstraintMargins(Study study, Design design, Footprint footprint) {
    this.study = study;
    this.design = design;
    this.footprint = footprint;
    this.constraints = study.constraints();
  }

  /** {@code books} has one for each realization; with none, rates are left out. */
  public static List<Margin> of(
      Study study, Design design, Footprint footprint, List<CashBook> books) {
    ConstraintMargins all = new ConstraintMargins(study, design, footprint);
    all.addRates(books);
    all.addCounts();
    all.addSpacing();
    all.addLand();
    return List.copyOf(all.margins);
  }

  private void addRates(List<CashBook> books) {
    List<Capacity.Flow> flows = new ArrayList<>(constraints.capacity().flows());
    new TreeMap<>(constraints.maxRates())
        .forEach(
            (role, most) -> flows.add(new Capacity.Flow(role, ControlMode.LIQUID.of(role), most)));
    flows.removeIf(flow -> Double.isInfinite(flow.most()));
    for (Capacity.Flow flow : flows) {
      Measure like = flow.mode() == ControlMode.GAS ? Measure.GAS_RATE : Measure.LIQUID_RATE;
      DoubleFunction<String> amount =
          rate -> AimTerms.of(study).amount(like, rate / like.unit(study.units()));
      books.stream()
          .flatMapToDouble(book -> rates(flow, book.untilTheStop()))
          .max()
          .ifPresent(
              peak -> {
                double room = flow.most() - peak;
                margins.add(
                    Margin.of(
                        Terms.flowing(flow.role(), flow.mode())
                            + " at most "
                            + amount.apply(flow.most()),
                        peak,
                        Math.abs(room) < HELD * flow.most() ? 0 : room,
                        amount));
              });
    }
  }

  /** The mean of each report step, since a what-if has set the limit. */
  private DoubleStream rates(Capacity.Flow flow, Production production) {
    ToDoubleFunction<Production.Totals> total =
        totals ->
            switch (flow.mode()) {
              case OIL -> totals.oil();
              case WATER -> flow.role() == Role.INJECTOR ? totals.injected() : totals.water();
              case GAS -> flow.role() == Role.INJECTOR ? totals.gasInjectedOrZero() : totals.gas();
              case LIQUID, RESERVOIR -> totals.oil() + totals.water();
            };
    double since = study.schedule().controlStepStart(flow.earlier().size()) - ReportStep.SAME_TIME;
    DoubleStream.Builder rates = DoubleStream.builder();
    Production.Totals before = Production.Totals.START;
    for (Production.Totals after : production.steps()) {
      if (before.seconds() >= since) {
        rates.add(
            (total.applyAsDouble(after) - total.applyAsDouble(before))
                / (after.seconds() - before.seconds()));
      }
      before = after;
    }
    return rates.build();
  }

  private void addCounts() {
    Capacity.OpenWells open = constraints.capacity().maxOpen();
    if (open != null) {
      addCount(
          "open of " + String.join(", ", open.wells()),
          open.count(),
          IntStream.range(0, study.schedule().controlSteps())
              .map(step -> open.openIn(step, design).size())
              .max()
              .orElseThrow());
    }
    Drilling drilling = study.drilling();
    if (drilling.maxWells() < drilling.wells().size()) {
      addCount("drilled", drilling.maxWells(), design.drillingOrder().size());
    }
    for (Platform platform : drilling.paths().platforms()) {
      if (platform.slots() <= platform.wells().size()) {
        addCount(
            "from " + platform.name(),
            platform.slots(),
            platform.wells().stream().filter(well -> design.well(well).isPresent()).count());
      }
    }
  }

  private void addCount(String which, int most, long reached) {
    DoubleFunction<String> wells = count -> Formats.count(Math.round(count), "well");
    margins.add(
        Margin.of(
            "at most " + wells.apply(most) + " " + which,
            (double) reached,
            (double) (most - reached),
            wells));
  }

  /** Two pinned wells are the user's choice, and may stand closer. */
  private void addSpacing() {
    double least = constraints.minSpacing();
    if (least > 0) {
      addDistance(
          "wells at least " + length(least) + " apart",
          least,
          study.movable(design).stream()
              .flatMapToDouble(
                  plan ->
                      design.wells().stream()
                          .filter(other -> !other.name().equals(plan.name()))
                          .mapToDouble(
                              other -> plan.placement().metresTo(other.placement(), footprint))));
    }
  }

  private void addLand() {
    Land land = constraints.land();
    List<WellPlan> bound =
        design.wells().stream()
            .filter(
                plan ->
                    !land.drilled().contains(plan.name())
                        && !study.drilling().past().hasBegun(plan.name()))
            .toList();
    if (!land.faults().traces().isEmpty()) {
      MapShape faults = MapShape.ofLines(land.faults().traces());
      addDistance(
          "at least " + length(land.faults().distance()) + " from faults",
          land.faults().distance(),
          bound.stream().mapToDouble(plan -> faults.metresTo(points(plan))));
    }
    for (Region region :
        bound.stream().flatMap(plan -> land.around(plan.name()).stream()).distinct().toList()) {
      MapShape shape = region.shape();
      addDistance(
          "inside " + region.name(),
          0,
          bound.stream()
              .filter(plan -> land.around(plan.name()).contains(region))
              .map(this::points)
              .mapToDouble(well -> (shape.covers(well) ? 1 : -1) * shape.metresTo(well)));
    }
    for (Region region : land.hazards()) {
      MapShape shape = region.shape();
      addDistance(
          "outside " + region.name(),
          0,
          bound.stream()
              .map(this::points)
              .mapToDouble(well -> (shape.meets(well) ? -1 : 1) * shape.metresTo(well)));
    }
    for (Area area : constraints.avoid()) {
      DoubleFunction<String> cells = count -> Formats.decimal(count) + " cells";
      design.wells().stream()
          .flatMap(plan -> plan.columns().stream())
          .mapToDouble(area.centre()::cellsTo)
          .min()
          .ifPresent(
              nearest ->
                  margins.add(
                      Margin.of(
                          "over " + cells.apply(area.radiusInCells()) + " from " + area.centre(),
                          nearest,
                          nearest - area.radiusInCells(),
                          cells)));
    }
  }

  private void addDistance(String limit, double least, DoubleStream metres) {
    // To the millimetre, so that rounding puts no well beyond a limit that it lies on.
    metres
        .min()
        .ifPresent(
            nearest ->
                margins.add(
                    Margin.of(
                        limit, nearest, Math.rint(1000 * (nearest - least)) / 1000, this::length)));
  }

  private List<Vector> points(WellPlan plan) {
    return constraints.land().pointsOf(plan.placement(), footprint);
  }

  private String length(double metres) {
    double unit = study.units().length();
    return new DeckUnits(study.units()).length(Math.rint(metres / unit) * unit);
  }
}
