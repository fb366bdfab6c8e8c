package welltree.engine.search;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.select.Candidate;

/**
 * Scouts many layouts, then keeps improving the best few that lie apart, and fewer of them as the
 * budget runs out. A track that stalls, or that drifts into a better one's basin, makes way. One
 * that is far behind waits until those ahead of it have stalled.
 */
record Race(Assignment assignment, SearchSpace space) implements Strategy {
  private static final double SCOUTING_SHARE = 0.08;
  private static final int MOST_SCOUTS = 400;
  private static final int MOST_SCOUTS_IN_FLIGHT = 1500;

  /** The shares of the budget after which the field is halved. */
  private static final List<Double> CUTS = List.of(0.35, 0.75);

  /** About what a track needs for each movable well to come near its optimum. */
  private static final int DESIGNS_PER_WELL = 20;

  /**
   * A climb seldom makes up more than this share of the NPV on another. On a real field, every
   * sketched layout may be that far behind the engineer's own.
   */
  private static final double GREATEST_LAG = 0.15;

  private static final int NARROWEST_START = 3;
  private static final int WIDEST_START = 8;

  /** A track's other designs are variants of its best, and hundreds of tracks share one state. */
  private static final int DESIGNS_KEPT = 60;

  @Override
  public List<Track> tracks() {
    int scouts = Math.max(ownScouts(), scoutsFor(assignment.screenedDesigns()));
    return Stream.concat(
            Stream.of(space.encode(assignment.task().start())),
            space.otherStarts(scouts - 1, assignment.random("starts")).stream())
        .distinct()
        .map(
            start ->
                Track.of(
                    start, assignment.optimizerAt(start, assignment.iterations()), DESIGNS_KEPT))
        .toList();
  }

  @Override
  public SearchSpace space(int track) {
    return space;
  }

  @Override
  public Optimizer optimizerAt(int track, Point start, int iterations) {
    return assignment.optimizerAt(start, iterations);
  }

  @Override
  public List<Integer> due(Progress progress, Outlook outlook) {
    List<Track> tracks = progress.tracks();
    List<Integer> unscouted =
        IntStream.range(
                0, outlook.screened() ? tracks.size() : Math.min(tracks.size(), ownScouts()))
            .filter(index -> tracks.get(index).opening() != null && !outlook.busy().contains(index))
            .boxed()
            .toList();
    // A start that comes late could not catch up with the leaders.
    boolean scouting = !unscouted.isEmpty() && outlook.spent() < CUTS.get(0);
    return scouting ? unscouted : leaders(tracks, outlook);
  }

  /** Those that the real simulator pays for. The rest wait until a screen has passed its trial. */
  private int ownScouts() {
    int designs = assignment.designs();
    // A pipeline has nothing else to fill itself with at first.
    int toFill = Math.min(Math.min(assignment.lookahead(), designs / 4), MOST_SCOUTS_IN_FLIGHT);
    return Math.max(scoutsFor(designs), toFill);
  }

  private static int scoutsFor(int designs) {
    int fewest =
        Math.max(NARROWEST_START, Math.min(ScreenHistory.DESIGNS_ON_TRIAL + 1, designs / 3));
    return Math.min(MOST_SCOUTS, Math.max(fewest, (int) (SCOUTING_SHARE * designs)));
  }

  private List<Integer> leaders(List<Track> tracks, Outlook outlook) {
    int cuts = (int) CUTS.stream().filter(cut -> outlook.spent() >= cut).count();
    int width =
        width(outlook.screened() ? assignment.screenedDesigns() : assignment.designs(), cuts);
    List<Integer> ranked =
        IntStream.range(0, tracks.size())
            .filter(index -> tracks.get(index).best().isPresent())
            .boxed()
            .sorted(
                comparing(index -> tracks.get(index).best().orElseThrow(), Candidate.BEST_FIRST))
            .toList();
    double apart = assignment.level().breadth().minDistance();
    List<Design> basins = new ArrayList<>();
    List<Integer> leaders = new ArrayList<>();
    for (int rank = 0; rank < ranked.size() && leaders.size() < width; rank++) {
      Track track = tracks.get(ranked.get(rank));
      if (!leaders.isEmpty() && isFarBehind(track, tracks.get(leaders.get(0)))) {
        break;
      }
      Design best = track.best().orElseThrow().design();
      if (basins.stream().allMatch(other -> space.separation(best, other) >= apart)) {
        basins.add(best);
        // The last stretch polishes the winner, however long it has gone without a gain.
        if (!track.optimizer().hasStalled() || (rank == 0 && cuts == CUTS.size())) {
          leaders.add(ranked.get(rank));
        }
      }
    }
    // Where every basin is exhausted, a long move from the best is the only hope left.
    return leaders.isEmpty() ? ranked.stream().limit(1).toList() : leaders;
  }

  private static boolean isFarBehind(Track track, Track leader) {
    double lead = leader.best().orElseThrow().npv();
    return lead - track.best().orElseThrow().npv() > GREATEST_LAG * Math.abs(lead);
  }

  private int width(int designs, int cuts) {
    int affordable = designs / (DESIGNS_PER_WELL * space.wells());
    int first = Math.max(NARROWEST_START, Math.min(WIDEST_START, affordable));
    return (int) Math.ceil((double) first / (1 << cuts));
  }
}
