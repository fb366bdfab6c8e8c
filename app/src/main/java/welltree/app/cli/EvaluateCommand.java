package welltree.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.console.StopSignals;
import welltree.app.console.Warnings;
import welltree.app.console.WorkFailedException;
import welltree.app.evaluate.EvaluationReport;
import welltree.app.evaluate.Evaluator;
import welltree.app.evaluate.ScratchFolder;
import welltree.app.evaluate.SlotPool;
import welltree.engine.decision.Violations;
import welltree.engine.design.Design;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.files.simulators.Simulators;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;

/** {@code welltree evaluate}. */
@Command(
    name = "evaluate",
    description = "Simulate the base case, or each design given, and print its NPV.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree evaluate study.yaml --verify",
      "  welltree evaluate study.yaml a.json b.json --set simulator.kind=flow --json"
    })
final class EvaluateCommand extends Subcommand {
  private record Named(String name, Design design, List<String> violations) {}

  @Mixin private SetOption set;

  @Parameters(index = "0", paramLabel = "STUDY", description = "The study file.")
  private Path studyFile;

  @Parameters(index = "1..*", paramLabel = "DESIGN", description = "Design files, in JSON.")
  private List<Path> designFiles = new ArrayList<>();

  @Option(
      names = "--verify",
      description = "Also run the study's verifier, and show the two side by side.")
  private boolean verify;

  @Option(names = "--json", description = "Print a JSON array, with one item for each design.")
  private boolean json;

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "Simulations at once. Default: this machine's cores.")
  private int slots = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (slots < 1) {
      throw new BadInputException("--slots is " + slots + ". Give 1 or more.");
    }
    LoadedStudy loaded = StudyFile.readForEvaluation(studyFile, set.overrides());
    List<Named> designs =
        designFiles.isEmpty()
            ? List.of(named("base case", loaded.study().baseCase(), loaded))
            : designFiles.stream()
                .map(file -> named(file.toString(), DesignFile.read(file, loaded), loaded))
                .toList();
    requireSimulators(loaded.study().simulators());
    Warnings.print(err(), loaded);

    EvaluationReport report =
        new EvaluationReport(
            loaded.study(), loaded.deck().declares("GAS"), simulate(designs, loaded));
    (json ? List.of(report.json()) : report.table()).forEach(out()::println);
    if (!report.failures().isEmpty()) {
      throw new WorkFailedException(String.join("\n", report.failures()));
    }
    return ExitCodes.DONE;
  }

  private static Named named(String name, Design design, LoadedStudy loaded) {
    return new Named(name, design, Violations.of(design, loaded.study(), loaded.footprint()));
  }

  private void requireSimulators(SimulatorSettings simulators) {
    if (!verify) {
      Simulators.requireInstalled(simulators.search(), "simulator.kind");
    } else if (simulators.verifier() != null) {
      Simulators.requireInstalled(simulators);
    } else {
      throw new BadInputException(
          studyFile
              + ": --verify needs a second simulator, and the study has none."
              + " Name one, as in --set simulator.verify=flow.");
    }
  }

  private List<EvaluationReport.Row> simulate(List<Named> designs, LoadedStudy loaded)
      throws IOException, InterruptedException {
    SimulatorSettings simulators = loaded.study().simulators();
    try (StopSignals signals = StopSignals.install();
        ScratchFolder scratch = new ScratchFolder(err());
        SlotPool pool = new SlotPool(slots)) {
      Evaluator own = evaluator(simulators.search(), loaded, scratch);
      Evaluator verifier =
          verify ? evaluator(requireNonNull(simulators.verifier()), loaded, scratch) : null;
      List<Evaluator.Pending> searched = new ArrayList<>();
      List<Evaluator.Pending> verified = new ArrayList<>();
      for (Named next : designs) {
        searched.add(own.start(next.name(), next.design(), pool.threads()));
        if (verifier != null) {
          verified.add(verifier.start(next.name(), next.design(), pool.threads()));
        }
      }
      List<EvaluationReport.Row> rows = new ArrayList<>();
      for (Named next : designs) {
        String name = next.name();
        Warnings.print(err(), next.violations().stream().map(v -> name + ": " + v + ".").toList());
        if (designs.size() > 1) {
          err()
              .println(
                  "Simulating " + name + " (" + (rows.size() + 1) + " of " + designs.size() + ")");
        }
        rows.add(
            new EvaluationReport.Row(
                name,
                next.violations(),
                searched.get(rows.size()).await(),
                verifier == null ? null : verified.get(rows.size()).await()));
      }
      return rows;
    }
  }

  private Evaluator evaluator(SimulatorSpec simulator, LoadedStudy loaded, ScratchFolder scratch) {

    return new Evaluator(
        loaded.study(),
        simulator,
        realization -> Simulators.open(simulator, loaded.realization(realization), scratch.path()),
        err());
  }
}
