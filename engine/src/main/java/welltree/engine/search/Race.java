package welltree.engine.search;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.decision.PlacementSpace;
import welltree.engine.decision.SearchSpace;
import welltree.engine.optimize.Relocation;
import welltree.engine.select.Candidate;

/**
 * Scouts many layouts, then keeps improving the best few that lie apart, and fewer of them as the
 * budget runs out. A track that stalls, or that drifts into a better one's basin, makes way. One
 * that is far behind waits until those ahead of it have stalled. A leader that comes to the last
 * stretch without a rival gets {@link Variants}, and the runner-up then climbs beside it, however
 * far behind.
 */
record Race(Assignment assignment, SearchSpace space) implements LevelSearch {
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

  /** A distinct layout that is further behind than this is a poor second plan. */
  private static final double GREATEST_LAG_OF_A_RIVAL = 0.05;

  private static final int VARIANTS_PER_WELL = 2;

  private static final int NARROWEST_START = 3;
  private static final int WIDEST_START = 8;

  /** A track's other designs are variants of its best, and hundreds of tracks share one state. */
  private static final int DESIGNS_KEPT = 60;

  @Override
  public List<Track> tracks() {
    int scouts = Math.max(ownScouts(), scoutsFor(assignment.screenedDesigns()));
    return Stream.concat(
            Stream.of(space.encode(assignment.task().start())), otherStarts(scouts - 1).stream())
        .distinct()
        .map(
            start ->
                Track.of(
                    start, assignment.optimizerAt(start, assignment.iterations()), DESIGNS_KEPT))
        .toList();
  }

  /** Variants count from the last, since a screen changes how many tracks come before them. */
  @Override
  public String nameOf(int track, Progress progress) {
    return progress.tracks().get(track).isVariant()
        ? " of variant " + (progress.tracks().size() - track)
        : LevelSearch.super.nameOf(track, progress);
  }

  @Override
  public List<Track> newTracks(Progress progress, Outlook outlook) {
    List<Track> tracks = progress.tracks();
    if (cuts(outlook) < CUTS.size()
        || hasVariants(tracks)
        || apart() == 0
        || assignment.study().selection().maxClusters() == 1
        || !(space instanceof PlacementSpace layouts)
        || !(assignment.level().optimizer() instanceof Relocation.Settings relocation)) {
      return List.of();
    }
    List<Track> basins = basins(tracks, 2).stream().map(tracks::get).toList();
    if (basins.isEmpty()
        || (basins.size() > 1 && !lags(basins.get(1), basins.get(0), GREATEST_LAG_OF_A_RIVAL))) {
      return List.of();
    }
    return new Variants(layouts, relocation, apart())
        .of(
            basins.get(0).best().orElseThrow().design(),
            Math.max(VARIANTS_PER_WELL * space.wells(), scoutsFor(designs(outlook)) / 2),
            DESIGNS_KEPT,
            // Where none was distinct, the next batch tries other draws.
            assignment.random("variants of batch " + progress.nextBatch()));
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

  /** Not before the leader has had its variants. */
  @Override
  public boolean mayStop(double spent) {
    return spent >= CUTS.get(CUTS.size() - 1);
  }

  /** Those that the real simulator pays for. The rest wait until a screen has passed its trial. */
  private int ownScouts() {
    int designs = assignment.designs();
    // A pipeline has nothing else to fill itself with at first.
    int toFill = Math.min(Math.min(lookahead(), designs / 4), MOST_SCOUTS_IN_FLIGHT);
    return Math.max(scoutsFor(designs), toFill);
  }

  private static int scoutsFor(int designs) {
    int fewest =
        Math.max(NARROWEST_START, Math.min(ScreenHistory.DESIGNS_ON_TRIAL + 1, designs / 3));
    return Math.min(MOST_SCOUTS, Math.max(fewest, (int) (SCOUTING_SHARE * designs)));
  }

  private List<Integer> leaders(List<Track> tracks, Outlook outlook) {
    int cuts = cuts(outlook);
    boolean seeksRival = hasVariants(tracks);
    int width = width(designs(outlook), cuts) + (seeksRival ? 1 : 0);
    long stalled = tracks.stream().filter(track -> track.optimizer().hasStalled()).count();
    List<Integer> basins = basins(tracks, width + stalled);
    List<Integer> leaders = new ArrayList<>();
    for (int rank = 0; rank < basins.size() && leaders.size() < width; rank++) {
      Track track = tracks.get(basins.get(rank));
      if (!seeksRival
          && !leaders.isEmpty()
          && lags(track, tracks.get(leaders.get(0)), GREATEST_LAG)) {
        break;
      }
      // The last stretch polishes the winner, however long it has gone without a gain.
      if (!track.optimizer().hasStalled() || (rank == 0 && cuts == CUTS.size())) {
        leaders.add(basins.get(rank));
      }
    }
    // Where every basin is exhausted, a long move from the best is the only hope left.
    return leaders.isEmpty() ? basins.stream().limit(1).toList() : leaders;
  }

  /** The best tracks, of which no two have their best designs in one basin. The best is first. */
  private List<Integer> basins(List<Track> tracks, long most) {
    List<Integer> ranked =
        IntStream.range(0, tracks.size())
            .filter(index -> tracks.get(index).best().isPresent())
            .boxed()
            .sorted(
                comparing(index -> tracks.get(index).best().orElseThrow(), Candidate.BEST_FIRST))
            .toList();
    List<Integer> basins = new ArrayList<>();
    for (int rank = 0; rank < ranked.size() && basins.size() < most; rank++) {
      Track track = tracks.get(ranked.get(rank));
      if (basins.stream().allMatch(better -> liesApart(track, tracks.get(better)))) {
        basins.add(ranked.get(rank));
      }
    }
    return basins;
  }

  private boolean liesApart(Track a, Track b) {
    return space.separation(a.best().orElseThrow().design(), b.best().orElseThrow().design())
        >= apart();
  }

  private static boolean hasVariants(List<Track> tracks) {
    return tracks.get(tracks.size() - 1).isVariant();
  }

  private static boolean lags(Track track, Track leader, double share) {
    double lead = leader.best().orElseThrow().score();
    return lead - track.best().orElseThrow().score() > share * Math.abs(lead);
  }

  private static int cuts(Outlook outlook) {
    return (int) CUTS.stream().filter(cut -> outlook.spent() >= cut).count();
  }

  private int designs(Outlook outlook) {
    return outlook.screened() ? assignment.screenedDesigns() : assignment.designs();
  }

  private double apart() {
    return assignment.level().breadth().minDistance();
  }

  private int width(int designs, int cuts) {
    int affordable = designs / (DESIGNS_PER_WELL * space.wells());
    int first = Math.max(NARROWEST_START, Math.min(WIDEST_START, affordable));
    return (int) Math.ceil((double) first / (1 << cuts));
  }
}
