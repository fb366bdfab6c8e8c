package welltree.engine.search;

import java.util.List;
import java.util.Optional;
import welltree.engine.decision.SearchSpace;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;

/** Values the start, where a what-if has settled all that the level could change. */
record NoChoice(Assignment assignment, SearchSpace space) implements LevelSearch {
  @Override
  public List<Track> tracks() {
    return List.of(Track.of(null, assignment.optimizerAt(start(), 1), 1));
  }

  @Override
  public Optional<ProposalGroup> interlude(Progress progress) {
    return Optional.of(
            ProposalGroup.plain(List.of(new ProposalGroup.Entry(0, Proposal.ofIterate(start())))))
        .filter(unused -> progress.nextBatch() == 0);
  }

  @Override
  public List<Integer> due(Progress progress, Outlook outlook) {
    return List.of();
  }

  private Point start() {
    return space.encode(space.start());
  }
}
