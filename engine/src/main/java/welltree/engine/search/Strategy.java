package welltree.engine.search;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import welltree.engine.decision.SearchSpace;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;

/** What a branch proposes, by which tracks, and what it delivers in the end. */
interface Strategy {
  /**
   * What a branch's progress does not say by itself.
   *
   * @param spent the share of the budget that is used up or in flight
   * @param screenDropped whether the screen has fallen short, and so its survey too
   * @param busy the tracks that have designs in flight
   */
  record Outlook(double spent, boolean screenDropped, Set<Integer> busy) {}

  static Strategy of(Assignment assignment, SearchSpace space, Footprint footprint) {
    Integer starts = assignment.level().breadth().starts();
    if (space.wells() == 0) {
      return new NoChoice(assignment, space);
    }
    if (assignment.task().seeksFallbacks()) {
      return new FallbackSearch(assignment, space, footprint);
    }
    return starts == null ? new Race(assignment, space) : new SideBySide(assignment, space, starts);
  }

  /** How many runs it may have proposed and not yet taken in; 0 to wait for each batch. */
  int lookahead();

  /** Whether a design may become a solution, if it breaks no rule. */
  boolean mayDeliver(Proposal proposal);

  /** Chooses the solutions among the best designs, which come by falling NPV. */
  Selection select(List<Candidate> candidates);

  /** Designs of its own, which make up the next batch before any track is asked. */
  default Optional<ProposalGroup> interlude(Progress progress) {
    return Optional.empty();
  }

  /**
   * Whether a track with no gain in sight may leave its budget unspent, once this share is used.
   */
  default boolean mayStop(double spent) {
    return true;
  }

  /** Whether it first runs on the screen alone, and then takes the {@link #finds} as its starts. */
  default boolean followsSurvey() {
    return false;
  }

  /** The designs of a survey that the real simulator should go on from. */
  default List<Candidate> finds(Progress survey) {
    return List.of();
  }

  /** Whether stored tracks are of this strategy, and not of one that an earlier release had. */
  default boolean owns(List<Track> tracks) {
    return true;
  }

  /** The points that a track may try. */
  default Predicate<Point> room(int track, Progress progress, Outlook outlook) {
    return unused -> true;
  }

  /** The first begins with the branch's own start, if that is among the designs sought. */
  List<Track> tracks();

  SearchSpace space(int track);

  /** A new optimizer for a track that has run before. */
  Optimizer optimizerAt(int track, Point start, int iterations);

  /** Tracks to begin now, at their openings, in view of what the others have found. */
  default List<Track> newTracks(Progress progress, Outlook outlook) {
    return List.of();
  }

  /** The tracks to ask next, the most deserving first. By default all are kept level. */
  default List<Integer> due(Progress progress, Outlook outlook) {
    List<Track> tracks = progress.tracks();
    return IntStream.range(0, tracks.size())
        .boxed()
        .sorted(comparingInt(index -> tracks.get(index).iterations()))
        .toList();
  }
}
