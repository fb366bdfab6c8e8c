package welltree.engine.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Designs whose results are taken in together, with all that decides how they are simulated.
 *
 * @param newTracks those that begin with this batch, which come after the branch's others
 * @param screenDropped set in the first batch that goes without a screen that has failed its test
 */
public record ProposedBatch(
    List<ProposalGroup> groups,
    List<Track> newTracks,
    ScreenHistory.@Nullable Verdict screenDropped) {
  public ProposedBatch {
    groups = List.copyOf(groups);
    newTracks = List.copyOf(newTracks);
  }

  /** Of designs that are simply simulated. */
  static ProposedBatch plain(List<ProposalGroup.Entry> designs) {
    return new ProposedBatch(List.of(ProposalGroup.plain(designs)), List.of(), null);
  }
}
