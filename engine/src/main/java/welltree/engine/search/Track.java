package welltree.engine.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.HillClimber;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Point;
import welltree.engine.select.Candidate;
import welltree.engine.select.Shortlist;

/**
 * One of a branch's searches, from one start.
 *
 * @param opening a point to try by itself before the optimizer is asked; null if there is none left
 * @param iterations how often the optimizer has been told
 * @param isVariant whether it began late, as one of the {@link Variants} of another track's best
 */
public record Track(
    @Nullable Point opening,
    Optimizer optimizer,
    int iterations,
    Shortlist shortlist,
    boolean isVariant) {
  static Track of(@Nullable Point opening, Optimizer optimizer, int capacity) {
    return new Track(opening, optimizer, 0, Shortlist.keeping(capacity), false);
  }

  static Track ofVariant(Point opening, Optimizer optimizer, int capacity) {
    return new Track(opening, optimizer, 0, Shortlist.keeping(capacity), true);
  }

  /** Takes its own trials of a batch, and the group in which it proposed them. */
  Track after(List<Trial> trials, ProposalGroup group) {
    Shortlist longer = shortlisting(trials).shortlist;
    List<Outcome> outcomes = trials.stream().map(Trial::outcome).toList();
    if (group.leavesPlateau()) {
      double plateau = best().map(Candidate::score).orElse(Double.NEGATIVE_INFINITY);
      Optimizer moved = Plateau.exit(outcomes, plateau).map(optimizer::startedAt).orElse(optimizer);
      return new Track(null, moved, iterations, longer, isVariant);
    }
    if (opening != null) {
      return new Track(null, afterOpening(outcomes.get(0)), iterations, longer, isVariant);
    }
    Optimizer told =
        optimizer instanceof HillClimber climber
            ? climber.with(climber.ascent().tell(outcomes, group.incumbent()))
            : optimizer.tell(outcomes);
    return new Track(null, told, iterations + 1, longer, isVariant);
  }

  /** A climb that begins at the opening need not pay for that point again. */
  private Optimizer afterOpening(Outcome outcome) {
    return optimizer instanceof HillClimber climber
            && outcome instanceof Outcome.Evaluated start
            && start.point().equals(climber.ascent().best())
        ? climber.startedAt(start)
        : optimizer;
  }

  /** Notes the designs that may be delivered, and tells the optimizer nothing. */
  Track shortlisting(List<Trial> trials) {
    Shortlist longer = shortlist;
    for (Trial trial : trials) {
      if (trial instanceof Trial.Valued valued && valued.deliverable() != null) {
        longer =
            longer.with(
                new Candidate(valued.deliverable(), valued.valuation(), valued.throughput()));
      }
    }
    return new Track(opening, optimizer, iterations, longer, isVariant);
  }

  Optional<Candidate> best() {
    return shortlist.best().stream().findFirst();
  }

  /** With its climb's start as its opening, as a track that begins late must have it. */
  Track opened() {
    return new Track(
        ((HillClimber) optimizer).ascent().best(), optimizer, iterations, shortlist, isVariant);
  }
}
