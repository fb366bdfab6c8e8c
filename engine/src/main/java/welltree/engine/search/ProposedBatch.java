package welltree.engine.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Designs whose results are taken in together, with all that decides how they are simulated.
 *
 * @param screenDropped set in the first batch that goes without a screen that has failed its test
 */
public record ProposedBatch(
    List<ProposalGroup> groups, ScreenHistory.@Nullable Verdict screenDropped) {
  public ProposedBatch {
    groups = List.copyOf(groups);
  }
}
