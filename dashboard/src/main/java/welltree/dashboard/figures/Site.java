package welltree.dashboard.figures;

import static welltree.dashboard.map.FieldMap.hundredths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.economics.Economics;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.geometry.Trajectory;
import welltree.engine.geometry.Vector;
import welltree.engine.study.Study;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/**
 * A well of a plan, in the deck's units.
 *
 * @param x in the grid's own frame, in which the spacing is measured; {@code y} likewise
 * @param asInDeck the steps in which it follows values of the deck, which its control only comes
 *     close to
 * @param converted the control step from which it injects; null if it keeps its role
 * @param ends x and y on the map, and the depth, of the heel, any bends and the toe of its path;
 *     empty if it has none
 * @param trajectory the same of points from the surface to the toe
 * @param measuredDepth of the toe; null without a path
 * @param outside the share of its completed section that lies above or below the reservoir
 * @param job null unless a rig drills it
 */
record Site(
    String name,
    int i,
    int j,
    double x,
    double y,
    List<Double> controls,
    List<Integer> asInDeck,
    @Nullable Integer converted,
    List<Column> columns,
    List<List<Double>> ends,
    List<List<Double>> trajectory,
    @Nullable Double measuredDepth,
    double outside,
    double cost,
    @Nullable Job job) {

  /** In metres. Closer points would not make an arc look rounder. */
  private static final double STATION_SPACING = 60;

  /** {@code start} and {@code end} are days from the plan's start. */
  record Job(String rig, double start, double end, String opens) {}

  static List<Site> allOf(Study study, Design design, Footprint footprint) {
    Map<String, Trajectory> trajectories = study.trajectories(design);
    Economics economics = study.economicsOf(design);
    Map<String, Job> jobs = jobs(study.drilling(), design);
    double length = study.units().length();
    List<Site> sites = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      Well well = study.well(plan.name());
      Column column = plan.column();
      Trajectory trajectory = trajectories.get(plan.name());
      sites.add(
          new Site(
              plan.name(),
              column.i(),
              column.j(),
              hundredths(footprint.x(column) / length),
              hundredths(footprint.y(column) / length),
              controls(plan, well, study.units()),
              steps(plan).filter(step -> !plan.hasNumber(step, well)).toList(),
              plan.converted(),
              plan.columns(),
              points(
                  plan.placement().path().stream().flatMap(path -> path.course().points().stream()),
                  length),
              points(
                  Stream.ofNullable(trajectory)
                      .flatMap(own -> own.stations(STATION_SPACING).stream())
                      .map(Trajectory.Station::point),
                  length),
              trajectory == null ? null : hundredths(trajectory.measuredDepth() / length),
              plan.placement()
                  .path()
                  .map(path -> Thinning.rounded(footprint.shareOutside(path)))
                  .orElse(0.0),
              economics.wellCost(plan.name()),
              jobs.get(plan.name())));
    }
    return sites;
  }

  private static Map<String, Job> jobs(Drilling drilling, Design design) {
    Map<String, Job> jobs = new HashMap<>();
    for (DrillingJob job : drilling.schedule(design.drillingOrder())) {
      String opens = drilling.dateAt(job.end()).toString();
      jobs.put(
          job.well(), new Job(job.rig(), job.start() / Units.DAY, job.end() / Units.DAY, opens));
    }
    return jobs;
  }

  private static List<Double> controls(WellPlan plan, Well well, UnitSystem units) {
    double unit = well.controlUnit(units);
    return steps(plan)
        .map(step -> well.hasControl() ? Thinning.rounded(plan.ownSetting(step, well) / unit) : 0)
        .toList();
  }

  private static Stream<Integer> steps(WellPlan plan) {
    return IntStream.range(0, plan.controls().size()).boxed();
  }

  private static List<List<Double>> points(Stream<Vector> points, double unit) {
    return points
        .map(at -> Stream.of(at.x(), at.y(), at.z()).map(each -> hundredths(each / unit)).toList())
        .toList();
  }
}
