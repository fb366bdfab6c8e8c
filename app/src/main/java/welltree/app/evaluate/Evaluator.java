package welltree.app.evaluate;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.app.console.Warnings;
import welltree.engine.design.Design;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;

/** Values designs on one simulator, with the study's time limit and retries. */
final class Evaluator {
  private final Study study;
  private final SimulatorSpec spec;
  private final Simulator simulator;
  private final PrintWriter err;
  private @Nullable Duration timeLimit;

  Evaluator(Study study, SimulatorSpec spec, Simulator simulator, PrintWriter err) {
    this.study = study;
    this.spec = spec;
    this.simulator = simulator;
    this.err = err;
    this.timeLimit = study.simulators().timeout();
  }

  Evaluation evaluate(String name, Design design) throws InterruptedException {
    // The built-in simulator is deterministic, so it would only fail again.
    int retries = spec.kind() == SimulatorSpec.Kind.BUILTIN ? 0 : study.simulators().retries();
    for (int attempt = 1; ; attempt++) {
      try {
        return attempt(name, design);
      } catch (SimulationException e) {
        String reason = String.valueOf(e.getMessage());
        if (attempt > retries) {
          return new Evaluation.Failed(reason);
        }
        Warnings.print(
            err, List.of(name + ": Attempt " + attempt + " failed and is repeated: " + reason));
        Thread.sleep(SimulatorSettings.backOff(attempt).toMillis());
      }
    }
  }

  private Evaluation attempt(String name, Design design)
      throws SimulationException, InterruptedException {
    Simulator limited = timeLimit == null ? simulator : simulator.withTimeLimit(timeLimit);
    long start = System.nanoTime();
    Forecast forecast = limited.simulate(study.scenario(design));
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    if (timeLimit == null) {
      // The first result stands in for the base case, which may not be among the designs.
      timeLimit = study.simulators().timeLimit(spec, time);
    }
    Warnings.print(
        err, forecast.warnings().stream().map(warning -> name + ": " + warning).toList());
    Production production = forecast.production();
    return new Evaluation.Done(study.economics().npv(production), production.atHorizon(), time);
  }
}
