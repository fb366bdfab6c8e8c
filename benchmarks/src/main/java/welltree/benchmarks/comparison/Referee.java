package welltree.benchmarks.comparison;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import welltree.engine.design.Design;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.files.folder.AtomicFile;
import welltree.files.simulators.Simulators;
import welltree.files.study.LoadedStudy;

/** Values designs in OPM Flow, and keeps each NPV in a file so that none is run twice. */
public final class Referee {
  private static final SimulatorSpec FLOW = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);

  private final Study study;
  private final Path folder;
  private final Simulator flow;

  public Referee(LoadedStudy loaded, Path folder) throws IOException {
    Simulators.requireInstalled(FLOW, "The comparison");
    this.study = loaded.study();
    this.folder = Files.createDirectories(folder);
    this.flow = Simulators.open(FLOW, loaded.reservoir(), folder.resolve("runs"));
  }

  /** In USD; empty if Flow gives no result for the design. */
  public Optional<Double> npv(Design design) {
    SimulationRequest run =
        SimulationRequest.of(SimulatorVersion.withoutRevision(FLOW), 0, study.scenario(design));
    Path note = folder.resolve(run.key());
    try {
      if (!Files.exists(note)) {
        double npv = study.npv(design, flow.simulate(run.scenario()).production());
        AtomicFile.write(note, Double.toString(npv));
      }
      return Optional.of(Double.parseDouble(Files.readString(note)));
    } catch (SimulationException e) {
      System.err.println("A finalist is not confirmed: " + e.getMessage());
      return Optional.empty();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Flow could not be run", e);
    }
  }
}
