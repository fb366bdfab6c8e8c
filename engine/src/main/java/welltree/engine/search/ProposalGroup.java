package welltree.engine.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Proposal;

/**
 * Designs that compete with each other: the moves of one track, or the starts of several.
 *
 * @param incumbent the best point of the track when it proposed these; null if there is none
 * @param racing null to run each design on all the realizations that it asks for
 * @param screening null to go without the screen
 * @param leavesPlateau whether these are the probes of a {@link Plateau}
 */
public record ProposalGroup(
    List<Entry> entries,
    Outcome.@Nullable Evaluated incumbent,
    @Nullable Racing racing,
    @Nullable Screening screening,
    boolean leavesPlateau) {

  /** A proposal, and the track that made it. */
  public record Entry(int track, Proposal proposal) {}

  /**
   * How the designs get more realizations only while they may win.
   *
   * @param order of the realizations
   * @param finalists how many designs run on all of them, where there is no incumbent to beat
   */
  public record Racing(List<Integer> order, int finalists) {
    public Racing {
      order = List.copyOf(order);
    }
  }

  /**
   * How the screen chooses the designs that the real simulator runs.
   *
   * @param picks how many; all of them while the screen is on trial
   * @param audits whether one pick is a middling design, which tests the screen's order
   * @param corrections for each design, the gain that the screen is expected to miss
   */
  public record Screening(int picks, boolean audits, List<Double> corrections) {
    public Screening {
      corrections = List.copyOf(corrections);
    }
  }

  public ProposalGroup {
    entries = List.copyOf(entries);
  }

  /** Designs that are simply simulated. */
  static ProposalGroup plain(List<Entry> entries) {
    return new ProposalGroup(entries, null, null, null, false);
  }

  /** How many of the designs reach the real simulator. */
  int simulated() {
    return screening == null ? entries.size() : screening.picks();
  }

  /** The most runs that it may take of the budget. */
  long mostSimulations(int realizations) {
    return entries.stream()
        .limit(simulated())
        .mapToLong(entry -> entry.proposal().realization() == null ? realizations : 1)
        .sum();
  }

  long mostScreenings(int realizations) {
    return screening == null ? 0 : (long) entries.size() * realizations;
  }

  /** The runs that it begins with, and that are sure to be paid for. */
  long leastSimulations(int realizations) {
    return racing == null ? mostSimulations(realizations) : simulated();
  }

  boolean isOf(int track) {
    return entries.stream().anyMatch(entry -> entry.track() == track);
  }
}
