package welltree.engine.search;

/**
 * What a branch has neither spent nor reserved for a design in flight, while it makes up a batch.
 */
final class Budget {
  private final int realizations;
  private final double spent;
  private long simulations;
  private long screenings;

  Budget(Assignment assignment, Progress progress) {
    realizations = assignment.study().ensemble().size();
    spent =
        (progress.simulations() + runsInFlight(assignment, progress))
            / (double) Math.max(1, assignment.allowance());
    simulations = assignment.allowance() - progress.simulations();
    screenings = assignment.screenings() - progress.screen().runs();
    progress.groupsInFlight().forEach(this::reserve);
  }

  static long runsInFlight(Assignment assignment, Progress progress) {
    int realizations = assignment.study().ensemble().size();
    return progress.groupsInFlight().mapToLong(group -> group.leastSimulations(realizations)).sum();
  }

  /** The share that was used up or in flight before this batch. */
  double spent() {
    return spent;
  }

  /** How many of so many designs the real simulator can run in full. */
  int affordable(int designs) {
    return (int) Math.max(0, Math.min(designs, simulations / realizations));
  }

  /** How many designs the screen can run in full. */
  long screenable() {
    return screenings / realizations;
  }

  long screeningsPerSimulation() {
    return Math.round((double) screenings / Math.max(1, simulations));
  }

  /** Reserves what a group may take, unless that is more than there is. */
  boolean pay(ProposalGroup group) {
    boolean affordable = group.mostSimulations(realizations) <= simulations;
    if (affordable) {
      reserve(group);
    }
    return affordable;
  }

  private void reserve(ProposalGroup group) {
    simulations -= group.mostSimulations(realizations);
    screenings -= group.mostScreenings(realizations);
  }
}
