package welltree.engine.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Throughput;
import welltree.engine.simulation.SimulationKey;

/** One proposed design, once its simulations have ended. */
public sealed interface Trial {
  /** Which of the branch's {@link Track tracks} proposed it. */
  int track();

  Proposal proposal();

  /** The {@link SimulationKey} of each realization that was asked for. */
  List<String> simulations();

  /** What the optimizer is told. */
  Outcome outcome();

  /**
   * A design that was simulated.
   *
   * @param valuation without the penalty, and of one realization alone if the proposal names one
   * @param penalty for wells that stand too close
   * @param deliverable the design, if it may become a solution
   * @param throughput known only on a level of controls
   */
  record Valued(
      int track,
      Proposal proposal,
      List<String> simulations,
      Valuation valuation,
      double penalty,
      @Nullable Design deliverable,
      Throughput throughput)
      implements Trial {
    public Valued {
      simulations = List.copyOf(simulations);
    }

    @Override
    public Outcome outcome() {
      return new Outcome.Evaluated(
          proposal.point(),
          valuation.score() - penalty,
          valuation.scores().stream().map(score -> score - penalty).toList());
    }
  }

  /**
   * A design that was given up before it had run on every realization. It has no {@code
   * simulations} if only the screen ran it.
   *
   * @param estimate of its score, which only its optimizer hears
   */
  record Stopped(int track, Proposal proposal, List<String> simulations, double estimate)
      implements Trial {
    public Stopped {
      simulations = List.copyOf(simulations);
    }

    @Override
    public Outcome outcome() {
      return new Outcome.Estimated(proposal.point(), estimate, simulations.isEmpty());
    }
  }

  /** A design has no value at all if any of its simulations is among the {@code failures}. */
  record Failed(
      int track, Proposal proposal, List<String> simulations, List<String> failures, String reason)
      implements Trial {
    public Failed {
      simulations = List.copyOf(simulations);
      failures = List.copyOf(failures);
    }

    @Override
    public Outcome outcome() {
      return new Outcome.Failed(proposal.point(), reason);
    }
  }
}
