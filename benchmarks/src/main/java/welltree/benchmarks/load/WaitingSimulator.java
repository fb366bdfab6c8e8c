package welltree.benchmarks.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.actors.node.Node;
import welltree.actors.node.NodeSettings;
import welltree.actors.work.DeckCache;
import welltree.actors.work.SimulationRunner;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.Simulator;

/**
 * Waits, and then answers with a profile of full size that depends on the design. Its rates jump at
 * random from step to step, so that it compresses no better than a real one.
 */
public record WaitingSimulator(Duration runTime) implements Simulator {

  /** Runs a worker on this simulator. Arguments: the head, the keys, the slots and the seconds. */
  public static void main(String[] args) throws IOException {
    Endpoint head = Endpoint.parse(args[0]);
    ClusterNetwork network =
        new ClusterNetwork(Endpoint.facing(head), Keys.in(Path.of(args[1])), List.of(head));
    WaitingSimulator simulator = new WaitingSimulator(Duration.ofSeconds(Long.parseLong(args[3])));
    DeckCache deckCache = new DeckCache(Files.createTempDirectory("decks"), Map.of());
    Node.start(
        new NodeSettings(null, network, null, false),
        new SimulationRunner(Integer.parseInt(args[2]), (spec, deck) -> simulator, deckCache));
  }

  @Override
  public Forecast simulate(Scenario scenario) throws InterruptedException {
    Thread.sleep(runTime.toMillis());
    Random random = new Random(scenario.wells().get(0).targets().hashCode());
    List<Production.Totals> steps = new ArrayList<>();
    Production.Totals last = Production.Totals.START;
    for (Schedule.ReportTime time : scenario.schedule().reportTimes()) {
      double volume = 1e-2 * (time.seconds() - last.seconds());
      last =
          new Production.Totals(
              time.seconds(),
              last.oil() + volume * random.nextDouble(1, 2),
              last.water() + volume * random.nextDouble(0.3, 0.6),
              last.injected() + volume * random.nextDouble(1.3, 2.6),
              0,
              time.seconds(),
              null);
      steps.add(last);
    }
    return Forecast.of(new Production(steps));
  }
}
