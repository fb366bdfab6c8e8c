package welltree.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.decision.PlacementSpace;
import welltree.engine.decision.SearchSpace;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Relocation;
import welltree.engine.select.Candidate;
import welltree.engine.select.SpacedSelection;

/**
 * Scouts many layouts, then keeps improving the best that lie apart, and fewer of them from one of
 * the {@link Heats} to the next. A track that stalls, or that drifts into a better one's basin,
 * makes way. One that is far behind waits until those ahead of it have stalled. A leader that comes
 * to the last heat without rivals gets {@link Variants}. In that heat the runners-up are held apart
 * from those ahead of them.
 */
record Race(Assignment assignment, SearchSpace space) implements LevelSearch {

  /**
   * What a race does for its runners-up.
   *
   * @param lastCut the share of the budget after which they climb beside the leader
   * @param finalists how many layouts it then wants, the leader's included
   * @param greatestLag the share of the NPV by which they may lag without calling for variants
   */
  private record Rivalry(double lastCut, int finalists, double greatestLag) {}

  private static final Rivalry USUAL_RIVALRY = new Rivalry(0.75, 2, 0.05);

  /** A survey's runs are cheap, so it spends more of them on every layout that may be delivered. */
  private static final Rivalry RIVALRY_OF_A_SURVEY = new Rivalry(0.6, Integer.MAX_VALUE, 0.02);

  private static final double SCOUTING_SHARE = 0.08;
  private static final int FEWEST_SCOUTS = 3;
  private static final int MOST_SCOUTS = 1000;
  private static final int MOST_SCOUTS_IN_FLIGHT = 1500;

  /**
   * A climb seldom makes up more than this share of the NPV on another. On a real field, every
   * sketched layout may be that far behind the engineer's own.
   */
  private static final double GREATEST_LAG = 0.15;

  private static final int VARIANTS_PER_WELL = 2;

  /** A track's other designs are variants of its best, and hundreds of tracks share one state. */
  private static final int DESIGNS_KEPT = 60;

  @Override
  public List<Track> tracks() {
    return Stream.concat(
            Stream.of(space.encode(assignment.task().start())), otherStarts(scouts() - 1).stream())
        .distinct()
        .map(
            start ->
                Track.of(
                    start, assignment.optimizerAt(start, assignment.iterations()), DESIGNS_KEPT))
        .toList();
  }

  @Override
  public boolean followsSurvey() {
    return assignment.screenings() > 0;
  }

  @Override
  public List<Candidate> finds(Progress survey) {
    List<Candidate> ranked =
        survey.tracks().stream()
            .flatMap(track -> track.shortlist().best().stream())
            .sorted(Candidate.BEST_FIRST)
            .toList();
    return SpacedSelection.apart(
        ranked, (a, b) -> space.separation(a.design(), b.design()) >= apart(), mostFinds());
  }

  @Override
  public List<Track> newTracks(Progress progress, Outlook outlook) {
    if (!heats().isLast(outlook.spent())
        || hasVariants(progress)
        || apart() == 0
        || hasFinds(outlook)
        || !(space instanceof PlacementSpace layouts)
        || !(assignment.level().optimizer() instanceof Relocation.Settings relocation)) {
      return List.of();
    }
    Basins basins = basins(progress);
    List<Integer> best = basins.best(finalists());

    if (best.isEmpty()
        || (best.size() == finalists()
            && !basins.lags(best.get(best.size() - 1), best.get(0), rivalry().greatestLag()))) {
      return List.of();
    }
    return new Variants(layouts, relocation, apart())
        .of(
            basins.bestOf(best.get(0)).design(),
            Math.max(VARIANTS_PER_WELL * space.wells(), sketches() / 2),
            DESIGNS_KEPT,
            // Where none was distinct, the next batch tries other draws.
            assignment.random("variants of batch " + progress.nextBatch()));
  }

  @Override
  public List<Integer> due(Progress progress, Outlook outlook) {
    List<Track> tracks = progress.tracks();
    List<Integer> unscouted =
        IntStream.range(0, Math.min(tracks.size(), hasFinds(outlook) ? 1 + mostFinds() : scouts()))
            .filter(index -> tracks.get(index).opening() != null && !outlook.busy().contains(index))
            .boxed()
            .toList();
    // A start that comes late could not catch up with the leaders.
    return !unscouted.isEmpty() && heats().isFirst(outlook.spent())
        ? unscouted
        : leaders(progress, outlook);
  }

  @Override
  public Predicate<Point> room(int track, Progress progress, Outlook outlook) {
    return hasFinds(outlook) || heats().isLast(outlook.spent())
        ? basins(progress).roomFor(track, mostPlans())
        : unused -> true;
  }

  /** Not before the leader has had its variants. */
  @Override
  public boolean mayStop(double spent) {
    return heats().isLast(spent);
  }

  private List<Integer> leaders(Progress progress, Outlook outlook) {
    List<Track> tracks = progress.tracks();
    boolean isLast = heats().isLast(outlook.spent());
    boolean seeksRivals = hasVariants(progress) || (isLast && assignment.surveys());
    int width = Math.max(heats().width(outlook.spent()), seeksRivals ? finalists() : 1);
    long stalled = tracks.stream().filter(track -> track.optimizer().hasStalled()).count();
    Basins basins = basins(progress);
    List<Integer> best = basins.best(width + stalled);
    List<Integer> leaders = new ArrayList<>();
    for (int rank = 0; rank < best.size() && leaders.size() < width; rank++) {
      int track = best.get(rank);
      if (!seeksRivals && !leaders.isEmpty() && basins.lags(track, leaders.get(0), GREATEST_LAG)) {
        break;
      }
      // The last heat polishes the winner, however long it has gone without a gain.
      if (!tracks.get(track).optimizer().hasStalled() || (rank == 0 && isLast)) {
        leaders.add(track);
      }
    }
    // Where every basin is exhausted, a long move from the best is the only hope left.
    return leaders.isEmpty() ? best.stream().limit(1).toList() : leaders;
  }

  /**
   * Whether it starts from a survey's finds. Its own sketches wait until the screen falls short.
   */
  private boolean hasFinds(Outlook outlook) {
    return followsSurvey() && !outlook.screenDropped();
  }

  /** The screen may rank near equals wrongly, so on one realization it hands on some to spare. */
  private int mostFinds() {
    return assignment.races() ? mostPlans() : 2 * mostPlans();
  }

  private Rivalry rivalry() {
    return assignment.surveys() ? RIVALRY_OF_A_SURVEY : USUAL_RIVALRY;
  }

  private int finalists() {
    return Math.min(rivalry().finalists(), mostPlans());
  }

  private int mostPlans() {
    return assignment.study().selection().maxClusters();
  }

  private int scouts() {
    // A pipeline has nothing else to fill itself with at first.
    int toFill = Math.min(Math.min(lookahead(), assignment.designs() / 4), MOST_SCOUTS_IN_FLIGHT);
    return Math.max(sketches(), toFill) + (followsSurvey() ? mostFinds() : 0);
  }

  private int sketches() {
    int designs = assignment.designs();
    int fewest = Math.max(FEWEST_SCOUTS, Math.min(ScreenHistory.DESIGNS_ON_TRIAL + 1, designs / 3));
    return Math.min(MOST_SCOUTS, Math.max(fewest, (int) (SCOUTING_SHARE * designs)));
  }

  private static boolean hasVariants(Progress progress) {
    return progress.tracks().get(progress.tracks().size() - 1).isVariant();
  }

  private Heats heats() {
    int points = space.places(space.encode(space.start()).dimension()) / 2;
    return Heats.of(assignment.designs(), Math.max(space.wells(), points), rivalry().lastCut());
  }

  private Basins basins(Progress progress) {
    return new Basins(progress.tracks(), space, apart());
  }

  private double apart() {
    return assignment.level().breadth().minDistance();
  }
}
