package welltree.benchmarks.main;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.io.file.PathUtils;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import welltree.bridge.external.ExternalSimulator;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.decision.StartingLayout;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Range;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;
import welltree.engine.units.Units;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.tests.reference.ReferenceStudy;

/**
 * Draws designs for Drogon's first realization at random, values each on the built-in simulator and
 * on Flow, and prints how well the two agree on their ranks. Half keep the deck's wells, and half
 * move them along paths. All differ in their order of drilling and their rates of injection.
 */
public final class RankingBenchmark {
  private static final int DESIGNS_PER_STUDY = 6;
  private static final Range RATES = new Range(2000 / Units.DAY, 8000 / Units.DAY);

  /** The standard deviation in metres by which a heel and a toe move across the map. */
  private static final double SHIFT = 150;

  private static final List<String> INJECTORS = List.of("A5", "A6");

  private RankingBenchmark() {}

  public static void main(String[] args) throws Exception {
    DoubleStream.Builder builtin = DoubleStream.builder();
    DoubleStream.Builder flow = DoubleStream.builder();
    Random random = new Random(1);
    Path folder = Files.createTempDirectory("welltree-benchmark");
    System.out.println("| Wells | Order | Built-in | Flow | Error |\n|---|---|---|---|---|");
    for (boolean paths : new boolean[] {false, true}) {
      LoadedStudy loaded = read(paths);
      Study study = loaded.study();
      Simulator own = BuiltinSimulator.of(loaded.reservoir());
      Simulator other =
          ExternalSimulator.of(
              SimulatorSpec.of(SimulatorSpec.Kind.FLOW)
                  .calling(null, BlackOilBenchmark.FASTEST_FLOW),
              loaded.reservoir(),
              folder);
      for (int count = 0; count < DESIGNS_PER_STUDY; count++) {
        Design design = draw(loaded, random);
        double ours = study.npv(design, own.simulate(study.scenario(design)).production());
        double theirs = study.npv(design, other.simulate(study.scenario(design)).production());
        builtin.add(ours);
        flow.add(theirs);
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %.1f | %.1f | %+.2f%% |%n",
            paths ? "Paths" : "The deck's",
            String.join(" ", design.drillingOrder()),
            ours / 1e6,
            theirs / 1e6,
            100 * (ours / theirs - 1));
      }
    }
    PathUtils.delete(folder);
    System.out.printf(
        Locale.ROOT,
        "%nSpearman's correlation is %.3f.%n",
        new SpearmansCorrelation().correlation(builtin.build().toArray(), flow.build().toArray()));
  }

  private static LoadedStudy read(boolean paths) {
    String rates = "[0 m3/day, 8000 m3/day]";
    List<String> overrides =
        new ArrayList<>(
            List.of(
                "deck=" + ReferenceStudy.thirdPartyDeck(BlackOilBenchmark.DROGON),
                "realizations=null",
                "schedule.control-steps=3"));
    overrides.addAll(
        paths
            ? List.of("wells.4.rate=" + rates, "wells.5.rate=" + rates)
            : List.of(
                "wells=[{name: [A1, A2, A3, A4], drill: true}, {name: [A5, A6], drill: true, rate: "
                    + rates
                    + "}]"));
    return StudyFile.readForEvaluation(
        ReferenceStudy.reference(paths ? "drogon-paths.yaml" : "drogon-order.yaml"), overrides);
  }

  private static Design draw(LoadedStudy loaded, Random random) {
    Design design = loaded.study().baseCase();
    List<String> order = new ArrayList<>(design.drillingOrder());
    Collections.shuffle(order, random);
    for (WellPlan well : design.wells()) {
      WellPlan drawn = well;
      if (INJECTORS.contains(well.name())) {
        drawn =
            drawn.withControls(
                ControlSetting.of(
                    random.doubles(well.controls().size()).map(RATES::unscale).boxed().toList()));
      }
      if (well.placement() instanceof WellPath path) {
        drawn =
            drawn.at(
                loaded
                    .footprint()
                    .path(shifted(path.heel(), random), shifted(path.toe(), random))
                    .orElse(path));
      }
      design = design.with(drawn);
    }
    return StartingLayout.repair(design.numbered(order), loaded.study(), loaded.footprint());
  }

  private static Vector shifted(Vector end, Random random) {
    return end.plus(new Vector(random.nextGaussian(), random.nextGaussian(), 0).times(SHIFT));
  }
}
