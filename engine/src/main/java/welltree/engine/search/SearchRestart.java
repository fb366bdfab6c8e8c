package welltree.engine.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.engine.optimize.HillClimber;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.select.Candidate;
import welltree.engine.select.Shortlist;

/**
 * Lets a search go on when its values no longer hold. It keeps its best designs, to be valued
 * again, and each track gets a new optimizer at its best design.
 */
record SearchRestart(Assignment assignment, Strategy strategy) {
  /** As many as a race ever runs at once. */
  private static final int LEADING_TRACKS = 8;

  /** {@code solutions} are what the branch would have delivered so far. */
  Progress of(Progress old, List<Candidate> solutions) {
    Set<Candidate> kept = new HashSet<>(solutions);
    old.tracks().stream()
        .flatMap(track -> track.best().stream())
        .sorted(Candidate.BEST_FIRST)
        .limit(LEADING_TRACKS)
        .forEach(kept::add);
    List<Progress.CarriedOver> carriedOver = new ArrayList<>(old.carriedOver());
    for (int track = 0; track < old.tracks().size(); track++) {
      for (Candidate candidate : old.tracks().get(track).shortlist().best()) {
        if (kept.remove(candidate)) {
          carriedOver.add(new Progress.CarriedOver(track, pointOf(candidate, track)));
        }
      }
    }

    List<Track> tracks =
        IntStream.range(0, old.tracks().size()).mapToObj(index -> renewed(old, index)).toList();
    return new Progress(
        old.batches(),
        old.simulations(),
        null,
        tracks,
        assignment.revision(),
        carriedOver,
        List.of(),
        old.screen().forgotten(),
        Plateau.PAST,
        false);
  }

  private Track renewed(Progress old, int index) {
    Track track = old.tracks().get(index);
    long left = assignment.allowance() - old.simulations();
    int iterations = (int) Math.max(1, left / assignment.level().iterationCost(assignment.study()));
    Optional<Point> from = track.best().map(best -> pointOf(best, index));
    return new Track(
        track.opening(),
        from.map(best -> strategy.optimizerAt(index, best, iterations))
            .orElseGet(() -> withoutValues(track, index)),
        track.iterations(),
        Shortlist.keeping(track.shortlist().capacity()),
        track.isVariant());
  }

  private Point pointOf(Candidate candidate, int track) {
    return strategy.space(track).encode(candidate.design());
  }

  /**
   * For a track that has found nothing to deliver. A climber may have started where no sketch did.
   */
  private Optimizer withoutValues(Track track, int index) {
    return track.optimizer() instanceof HillClimber climber
        ? climber.forgetting()
        : strategy.tracks().get(index).optimizer();
  }
}
