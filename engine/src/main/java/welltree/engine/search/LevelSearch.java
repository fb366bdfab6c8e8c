package welltree.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.decision.SearchSpace;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.select.SpacedSelection;

/** A strategy whose tracks all search the space of the branch's level, for distinct solutions. */
interface LevelSearch extends Strategy {
  Assignment assignment();

  SearchSpace space();

  @Override
  default SearchSpace space(int track) {
    return space();
  }

  @Override
  default Optimizer optimizerAt(int track, Point start, int iterations) {
    return assignment().optimizerAt(start, iterations);
  }

  @Override
  default int lookahead() {
    return assignment().lookahead(Assignment.FEWEST_ROUNDS);
  }

  @Override
  default boolean mayDeliver(Proposal proposal) {
    return proposal.iterate() || assignment().level().breadth().everyDesign();
  }

  /** So many starts beside the branch's own: those that it was given, and then sketched ones. */
  default List<Point> otherStarts(int count) {
    List<Point> given =
        assignment().otherStarts().stream()
            .limit(count)
            .map(space()::encode)
            .map(point -> space().feasible(point, point))
            .toList();
    return Stream.concat(
            given.stream(),
            space().otherStarts(count - given.size(), assignment().random("starts")).stream())
        .toList();
  }

  /** The probes of a {@link Plateau}. */
  @Override
  default Optional<ProposalGroup> interlude(Progress progress) {
    if (progress.plateau() != Plateau.FOUND || !space().hasPlateaus()) {
      return Optional.empty();
    }
    List<ProposalGroup.Entry> probes =
        Plateau.PROBES.stream()
            .map(space()::throttled)
            .distinct()
            .map(point -> new ProposalGroup.Entry(0, Proposal.ofIterate(space().admit(point))))
            .toList();
    return Optional.of(new ProposalGroup(probes, null, null, null, true));
  }

  @Override
  default Selection select(List<Candidate> candidates) {
    int most = assignment().study().selection().maxClusters();
    double minDistance = assignment().level().breadth().minDistance();
    if (minDistance > 0) {
      return SpacedSelection.of(
          space().hasPlateaus() ? withoutCopies(candidates) : candidates,
          space()::separation,
          minDistance,
          most);
    }
    List<Candidate> best =
        candidates.subList(0, Math.min(candidates.size(), SelectionSettings.MAX_CANDIDATES));
    return Selection.of(best, space()::distance, most, assignment().random("selection"));
  }

  /** Controls that differ only in targets which no well reaches are one plan, and have one NPV. */
  private static List<Candidate> withoutCopies(List<Candidate> ranked) {
    return IntStream.range(0, ranked.size())
        .filter(
            rank ->
                rank == 0
                    || !Valuation.isSame(ranked.get(rank).score(), ranked.get(rank - 1).score()))
        .mapToObj(ranked::get)
        .toList();
  }
}
