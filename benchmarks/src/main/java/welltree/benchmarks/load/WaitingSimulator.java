package welltree.benchmarks.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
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

/** Waits, and then answers with a profile of full size that depends on the design. */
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
    double oilRate =
        1e-2 * (1 + Math.floorMod(scenario.wells().get(0).targets().hashCode(), 1000) / 1e3);
    return Forecast.of(
        new Production(
            scenario.schedule().reportTimes().stream()
                .map(Schedule.ReportTime::seconds)
                .map(
                    time ->
                        new Production.Totals(
                            time,
                            oilRate * time,
                            0.3 * oilRate * time,
                            1.3 * oilRate * time,
                            0,
                            time))
                .toList()));
  }
}
