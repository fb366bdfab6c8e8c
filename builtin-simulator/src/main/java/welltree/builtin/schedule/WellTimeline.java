package welltree.builtin.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import welltree.builtin.wells.CellConnection;

/**
 * The wells of one simulation and how they are run. Times are seconds from the initial state.
 *
 * @param wells their names, in the order in which they were defined
 * @param periods from {@code start} on, in order. Something changes between any two.
 * @param stepEnds the ends of the report steps that another simulator would be given. Those of the
 *     periods are among them.
 * @param live if the periods hold only until a simulation changes them
 */
public record WellTimeline(
    List<String> wells,
    double start,
    List<SchedulePeriod> periods,
    List<Double> stepEnds,
    Optional<LiveSteps> live) {
  public WellTimeline {
    wells = List.copyOf(wells);
    periods = List.copyOf(periods);
    stepEnds = List.copyOf(stepEnds);
  }

  public WellTimeline(
      List<String> wells, double start, List<SchedulePeriod> periods, List<Double> stepEnds) {
    this(wells, start, periods, stepEnds, Optional.empty());
  }

  WellTimeline with(LiveSteps steps) {
    return new WellTimeline(wells, start, periods, stepEnds, Optional.of(steps));
  }

  public double end() {
    return stepEnds.get(stepEnds.size() - 1);
  }

  /** For each well, every cell of the mesh that it is open to at some time. */
  public List<List<Integer>> cellsOfWells() {
    return IntStream.range(0, wells.size()).mapToObj(this::cellsOf).toList();
  }

  private List<Integer> cellsOf(int well) {
    if (live.isPresent()) {
      return live.get().cellsOf(wells.get(well));
    }

    return periods.stream()
        .map(period -> period.well(well).connections())
        .distinct()
        .flatMap(connections -> connections.open().stream())
        .map(CellConnection::cell)
        .distinct()
        .toList();
  }
}
