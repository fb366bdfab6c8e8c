package welltree.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Domain;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.select.Candidate;
import welltree.engine.select.Shortlist;

/**
 * One of a branch's searches, from one start.
 *
 * @param opening a point to try by itself before the optimizer is asked; null if there is none left
 * @param iterations how often the optimizer has been told
 */
public record Track(
    @Nullable Point opening, Optimizer optimizer, int iterations, Shortlist shortlist) {
  static Track of(@Nullable Point opening, Optimizer optimizer, int capacity) {
    return new Track(opening, optimizer, 0, Shortlist.keeping(capacity));
  }

  List<Proposal> ask(Domain domain, RandomGenerator random) {
    return opening == null ? optimizer.ask(domain, random) : List.of(Proposal.ofIterate(opening));
  }

  Track after(List<Trial> trials) {
    Shortlist longer = shortlisting(trials).shortlist;
    if (opening != null) {
      return new Track(null, optimizer, iterations, longer);
    }
    Optimizer told = optimizer.tell(trials.stream().map(Trial::outcome).toList());
    return new Track(null, told, iterations + 1, longer);
  }

  /** Notes the designs that may be delivered, and tells the optimizer nothing. */
  Track shortlisting(List<Trial> trials) {
    Shortlist longer = shortlist;
    for (Trial trial : trials) {
      if (trial instanceof Trial.Valued valued && valued.deliverable() != null) {
        longer = longer.with(new Candidate(valued.deliverable(), valued.valuation()));
      }
    }
    return new Track(opening, optimizer, iterations, longer);
  }

  Optional<Candidate> best() {
    return shortlist.best().stream().findFirst();
  }
}
