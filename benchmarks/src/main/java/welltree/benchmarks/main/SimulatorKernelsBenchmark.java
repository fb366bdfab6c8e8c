package welltree.benchmarks.main;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import welltree.builtin.control.WellManager;
import welltree.builtin.linear.Multigrid;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.pressure.PressureEquation;
import welltree.builtin.oilwater.pressure.Wells;
import welltree.builtin.oilwater.run.OilWaterState;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.oilwater.transport.Transport;
import welltree.builtin.schedule.WellTimeline;
import welltree.builtin.simulator.PreparedDeck;
import welltree.engine.units.Units;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.tests.reference.ReferenceStudy;

/**
 * The built-in simulator's kernels under JMH, two years into Egg's base case. Takes JMH's options.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SimulatorKernelsBenchmark {
  private static final double STEP = 30 * Units.DAY;

  private final PvtState conditions;
  private final FluidsInPlace contents;
  private final PressureEquation pressure;
  private final Transport transport;
  private final Multigrid multigrid;
  private final double[] pressureOfLastYear;
  private final double[] residual;
  private final double[] solution;

  public SimulatorKernelsBenchmark() {
    LoadedStudy egg =
        StudyFile.readForEvaluation(
            ReferenceStudy.fileOf("egg"), List.of(ReferenceStudy.deckOverride("egg")));
    PreparedDeck deck = new PreparedDeck(egg.reservoir());
    OilWaterModel model = ((OilWaterState) deck.buildInitialState()).model;
    WellTimeline timeline =
        deck.schedule().read(egg.study().scenario(egg.study().baseCase())).forecast();
    Flows flows = new Flows(model.mesh, timeline.cellsOfWells());
    conditions = new PvtState(model);
    Saturations saturations = new Saturations(model, conditions);
    contents = new FluidsInPlace(flows.network.nodes);
    contents.fill(model.initialSaturation, conditions);
    Wells wells = new Wells(model.mesh, conditions, saturations, flows);
    wells.follow(new WellManager(timeline).settings(wells));
    pressure = new PressureEquation(model, wells, conditions, saturations, flows);
    transport = new Transport(model, conditions, saturations, flows);
    floodForAYear();
    pressureOfLastYear = conditions.pressure.clone();
    floodForAYear();

    NetworkMatrix matrix = new NetworkMatrix(model.mesh.faces);
    System.arraycopy(
        model.mesh.transmissibility, 0, matrix.conductance, 0, matrix.conductance.length);
    matrix.storage[0] = matrix.conductance[0];
    multigrid = new Multigrid(matrix, model.hierarchy);
    multigrid.factor();
    residual = new double[model.mesh.cells()];
    solution = new double[model.mesh.cells()];
  }

  public static void main(String[] args) throws IOException {
    Main.main(args);
  }

  @Benchmark
  public void multigridSetUp() {
    multigrid.factor();
  }

  @Benchmark
  public int multigridIteration() {
    Arrays.fill(residual, 1);
    return multigrid.solve(residual, solution, 0, 1);
  }

  @Benchmark
  public boolean pressureSolve() {
    System.arraycopy(pressureOfLastYear, 0, conditions.pressure, 0, pressureOfLastYear.length);
    conditions.update();
    return pressure.solve(contents, STEP, 0);
  }

  @Benchmark
  public void flowOrder() {
    transport.followFlows();
  }

  /** One sweep of segregation and advection, and the mobilities after it. */
  @Benchmark
  public void transportStep() {
    transport.foresee(contents, STEP);
  }

  private void floodForAYear() {
    for (int step = 0; step < 12; step++) {
      transport.foresee(contents, STEP);
      if (!pressure.solve(contents, STEP, 0)) {
        throw new IllegalStateException("The pressure equation did not converge");
      }
      transport.followFlows();
      transport.advance(contents, STEP);
    }
  }
}
