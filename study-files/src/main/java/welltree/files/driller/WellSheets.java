package welltree.files.driller;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.bridge.model.WellZones;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.WellState;
import welltree.engine.design.Design;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.field.Placement;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.WellPath;
import welltree.engine.field.Zone;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Trajectory;
import welltree.engine.geometry.Vector;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.study.Study;

/** Reads a plan's {@link WellSheet}s off the schedule that a simulator is given for it. */
public final class WellSheets {
  private final Study study;
  private final Design design;
  private final Reservoir reservoir;
  private final Grid grid;
  private final Scenario scenario;
  private final PlannedSchedule schedule;

  /** Where a well runs, in metres. What is not known is null. */
  private record Borehole(
      @Nullable Vector surface,
      @Nullable Line section,
      @Nullable Double measuredDepth,
      List<Perforated> intervals,
      @Nullable Survey survey) {}

  private WellSheets(Study study, Design design, Reservoir reservoir) {
    this.study = study;
    this.design = design;
    this.reservoir = reservoir;
    this.grid = reservoir.grid();
    this.scenario = study.scenario(design);
    this.schedule = PlannedSchedule.of(reservoir, scenario);
  }

  /** One for each well of the design: first the new ones, in the order in which they open. */
  public static List<WellSheet> of(Study study, Design design, Reservoir reservoir) {
    WellSheets sheets = new WellSheets(study, design, reservoir);
    return sheets.scenario.wells().stream()
        .map(sheets::sheet)
        .sorted(
            comparing(WellSheet::existing)
                .thenComparing(WellSheet::opens, nullsLast(naturalOrder())))
        .toList();
  }

  private WellSheet sheet(ScheduledWell well) {
    boolean existing = reservoir.isDrilled(well.name(), study.schedule());
    Borehole hole = borehole(well);
    Drilling drilling = study.drilling();
    Optional<DrillingJob> job =
        drilling.schedule(design.drillingOrder()).stream()
            .filter(it -> it.well().equals(well.name()))
            .findFirst();
    List<Range> measured =
        hole.intervals().stream()
            .filter(Perforated::open)
            .flatMap(it -> Stream.ofNullable(it.measured()))
            .toList();
    return new WellSheet(
        well.name(),
        well.role().name().toLowerCase(Locale.ROOT) + (isConverted(well) ? ", then injector" : ""),
        existing,
        hole.surface() == null ? null : point(hole.surface()),
        hole.section() == null ? null : point(hole.section().start()),
        hole.section() == null ? null : point(hole.section().end()),
        hole.measuredDepth() == null ? null : length(hole.measuredDepth()),
        hole.measuredDepth() == null
            ? null
            : length(measured.stream().mapToDouble(it -> it.max() - it.min()).sum()),
        job.map(DrillingJob::rig).orElse(null),
        job.map(it -> drilling.dateAt(it.start()).toString()).orElse(null),
        job.map(it -> drilling.dateAt(it.end()))
            .or(() -> opening(well, existing))
            .map(LocalDate::toString)
            .orElse(null),
        hole.intervals().stream().map(this::interval).toList(),
        existing ? null : hole.survey());
  }

  private boolean isConverted(ScheduledWell well) {
    return well.role() == Role.PRODUCER
        && design.well(well.name()).orElseThrow().converted() != null;
  }

  private Borehole borehole(ScheduledWell well) {
    List<Perforated.Cell> cells = cells(well);
    List<Perforated.Cell> listed =
        cells.stream().filter(cell -> cell.open() || cell.zone() != null).toList();
    Optional<DeckWell> kept = reservoir.well(well.name()).filter(known -> known.isKeptBy(well));
    if (kept.filter(DeckWell::deviated).isPresent()) {
      Line section =
          kept.get()
              .trajectory()
              .section(study.units())
              .or(() -> kept.get().section(grid))
              .orElse(null);
      return new Borehole(null, section, null, Perforated.somewhereIn(listed, grid), null);
    }
    Placement place = design.well(well.name()).orElseThrow().placement();
    if (place instanceof WellPath path && kept.isEmpty()) {
      Trajectory trajectory = study.drilling().paths().trajectory(well.name(), path);
      return new Borehole(
          trajectory.stations(Double.MAX_VALUE).get(0).point(),
          new Line(path.heel(), path.toe()),
          trajectory.measuredDepth(),
          Perforated.along(path, trajectory.measuredDepth(), listed, grid),
          Survey.along(well.name(), trajectory, study.units()));
    }
    Vector surface = grid.mapAxes().toMap(grid.footprint().centre(place.heelColumn()));
    // The well passes through the cells that the plan leaves shut too.
    List<Perforated> passed = Perforated.vertical(cells, grid);
    if (passed.isEmpty()) {
      return new Borehole(surface, null, null, List.of(), null);
    }
    Vector heel = surface.plus(Vector.DOWN.times(passed.get(0).topDepth()));
    Vector toe = surface.plus(Vector.DOWN.times(passed.get(passed.size() - 1).baseDepth()));
    return new Borehole(
        surface,
        new Line(heel, toe),
        toe.z(),
        Perforated.vertical(listed, grid),
        Survey.vertical(well.name(), toe, study.units()));
  }

  /** The active ones to which the schedule connects a well, whether or not it opens them. */
  private List<Perforated.Cell> cells(ScheduledWell well) {
    Function<Connection, Optional<String>> zoneOf = zonesOf(well);
    Map<Integer, Perforated.Cell> cells = new LinkedHashMap<>();
    stepsOfThePlan()
        .flatMap(step -> stateOf(well, step).stream())
        .flatMap(state -> state.perforations().all().stream())
        .forEach(
            perforation -> {
              Connection connection = perforation.connection();
              int index = connection.cellIn(grid.dimensions());
              cells.merge(
                  index,
                  new Perforated.Cell(
                      index,
                      connection.k(),
                      zoneOf.apply(connection).orElse(null),
                      perforation.open()),
                  (earlier, later) -> earlier.open() ? earlier : later);
            });
    return cells.values().stream().filter(cell -> grid.isActive(cell.index())).toList();
  }

  private Function<Connection, Optional<String>> zonesOf(ScheduledWell well) {
    List<Zone> zones = study.well(well.name()).zoning().zones();
    if (zones.isEmpty()) {
      return connection -> Optional.empty();
    }
    WellZones zoning = new WellZones(reservoir, well, zones);
    return connection ->
        zoning.zoneOf(connection).stream().mapToObj(zone -> zones.get(zone).name()).findFirst();
  }

  private Optional<LocalDate> opening(ScheduledWell well, boolean existing) {
    return stepsOfThePlan()
        .filter(
            step ->
                stateOf(well, step)
                    .filter(state -> state.isOpen() && state.perforations().anyOpen())
                    .isPresent())
        .findFirst()
        .map(step -> Math.max(step.start(), schedule.planStart()))
        .filter(seconds -> !existing || seconds > schedule.planStart() + ReportStep.SAME_TIME)
        .map(seconds -> reservoir.schedule().dateAt(seconds).toLocalDate());
  }

  private Optional<WellState> stateOf(ScheduledWell well, ReportStep step) {
    return Optional.ofNullable(step.state().wells().get(reservoir.spelledAsInDeck(well).name()));
  }

  private Stream<ReportStep> stepsOfThePlan() {
    return schedule.steps().stream()
        .filter(step -> step.end() > schedule.planStart() + ReportStep.SAME_TIME);
  }

  private WellSheet.Interval interval(Perforated stretch) {
    Range measured = stretch.measured();
    return new WellSheet.Interval(
        measured == null ? null : length(measured.min()),
        measured == null ? null : length(measured.max()),
        measured == null ? null : length(measured.max() - measured.min()),
        length(stretch.topDepth()),
        length(stretch.baseDepth()),
        stretch.layers(),
        stretch.zone(),
        stretch.open());
  }

  private WellSheet.MapPoint point(Vector at) {
    return new WellSheet.MapPoint(length(at.x()), length(at.y()), length(at.z()));
  }

  private double length(double metres) {
    return Math.rint(100 * metres / study.units().length()) / 100;
  }
}
