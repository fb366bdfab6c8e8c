package welltree.benchmarks.load;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Placement;
import welltree.engine.field.Well;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Valuation;
import welltree.engine.search.ScreenResults;
import welltree.engine.search.Trial;
import welltree.engine.select.Candidate;
import welltree.engine.select.Position;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.select.Silhouette;
import welltree.engine.select.Throughput;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.engine.tree.BranchPlanner;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.files.folder.NewStudy;
import welltree.files.folder.StudyFolder;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.format.StoredForm;
import welltree.persistence.format.StreamIds;
import welltree.persistence.journal.Journal;
import welltree.persistence.journal.Sql;
import welltree.persistence.simulation.SimulationEvent;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/**
 * A finished study that is large in every way that a report shows, with random results written
 * straight to its journal: a million columns, 12 wells, 30 control steps, 21 branches and 84 plans.
 */
public final class MadeUpStudy {
  private static final int SIDE = 1000;
  private static final int CLUSTERS = 4;
  private static final int BRANCHES = 1 + CLUSTERS + CLUSTERS * CLUSTERS;
  private static final int BATCH = 50;

  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       %1$d %1$d 1 /
      OIL
      WATER
      GRID
      DX
       %2$d*12.5 /
      DY
       %2$d*12.5 /
      DZ
       %2$d*20 /
      TOPS
      %3$s /
      PORO
      %4$s /
      PERMX
      %5$s /
      COPY
       PERMX PERMY /
       PERMX PERMZ /
      /
      PROPS
      DENSITY
       850 1000 1 /
      PVCDO
       200 1.1 1e-4 3 0 /
      PVTW
       200 1 4e-5 0.5 0 /
      ROCK
       200 1e-5 /
      SWOF
       0.2 0 1 0
       1 1 0 0 /
      SOLUTION
      EQUIL
       2000 200 3000 0 /
      SCHEDULE
      """;

  private static final String STUDY =
      """
      deck: LARGE.DATA
      simulator: {kind: command, command: ['true'], verify: none}
      schedule: {operations: study, horizon: 7200 days, control-steps: 30, report-step: 30 days}
      economics:
        {oil-price: 50 USD/STB, water-production-cost: 6 USD/STB, water-injection-cost: 3 USD/STB, discount-rate: 10%}
      levels:
        - {optimize: placement, optimizer: spsa, iterations: 100}
        - {optimize: controls, optimizer: spsa, iterations: 100}
        - {optimize: placement, optimizer: spsa, iterations: 100}
      wells:
      """;

  private static final String WELL =
      "  - {name: W%d, role: %s, at: [%d, 500], layers: [1, 1], diameter: 0.2 m,"
          + " rate: [0 m3/day, 800 m3/day], bhp: %d bar}\n";

  private final Random random = new Random(1);
  private final Map<String, List<Object>> streams = new LinkedHashMap<>();
  private final String id;
  private final Study study;
  private StudyState state = StudyState.EMPTY;

  private MadeUpStudy(String id, Study study) {
    this.id = id;
    this.study = study;
  }

  /** Writes a study of at least so many simulations, and returns its folder. */
  public static StudyFolder in(Path scratch, int simulations) throws IOException {
    Path file = writeInputs(scratch);
    LoadedStudy loaded = StudyFile.read(file, List.of());
    StudyFolder folder =
        new NewStudy(file, List.of(), loaded, null, null)
            .settleIn(NewStudy.claim(scratch.resolve("study")));
    MadeUpStudy made = new MadeUpStudy(folder.manifest().id(), loaded.study());
    made.record(
        new StudyEvent.Created(
            folder.manifest().model(), Exploration.of(loaded.study(), loaded.footprint())));
    made.search(simulations / BRANCHES / BATCH + 1);
    made.writeTo(folder.journal());
    return folder;
  }

  private static Path writeInputs(Path scratch) throws IOException {
    Random random = new Random(1);
    Function<IntSupplier, String> cells =
        value ->
            IntStream.generate(value)
                .limit(SIDE * SIDE)
                .mapToObj(String::valueOf)
                .collect(joining("\n"));
    Files.writeString(
        scratch.resolve("LARGE.DATA"),
        DECK.formatted(
            SIDE,
            SIDE * SIDE,
            cells.apply(() -> random.nextInt(2000, 2100)),
            "0." + cells.apply(() -> random.nextInt(10, 30)).replace("\n", "\n0."),
            cells.apply(() -> random.nextInt(10, 2000))));
    StringBuilder study = new StringBuilder(STUDY);
    for (int well = 1; well <= 12; well++) {
      boolean injects = well % 2 == 0;
      study.append(
          WELL.formatted(well, injects ? "injector" : "producer", 75 * well, injects ? 300 : 100));
    }
    return Files.writeString(scratch.resolve("large.yaml"), study);
  }

  private void search(int batches) {
    Forecast forecast = Forecast.of(production());
    record(
        new StudyEvent.BaseCaseSimulated(
            new BaseCase(List.of("base"), List.of(forecast), Duration.ZERO)));
    while (!state.tree().openBranches().isEmpty()) {
      String branch = state.tree().openBranches().get(0).id();
      for (int batch = 0; batch < batches; batch++) {
        List<Trial> trials = Stream.generate(this::trial).limit(BATCH).toList();
        add(
            StreamIds.branch(id, branch),
            new BranchEvent.BatchEvaluated(trials, List.of(), ScreenResults.NONE));
      }
      record(new StudyEvent.BranchConcluded(branch, selection()));
    }
    record(new StudyEvent.Finished());
  }

  private Trial trial() {
    return new Trial.Valued(
        0,
        Proposal.ofIterate(Point.of(0.5)),
        List.of(Long.toHexString(random.nextLong())),
        Valuation.of(random.nextGaussian(3e9, 1e8)),
        0,
        random.nextInt(BATCH) == 0 ? study.baseCase() : null,
        Throughput.UNKNOWN);
  }

  private Selection selection() {
    List<Candidate> chosen =
        Stream.generate(this::simulated).limit(CLUSTERS).sorted(Candidate.BEST_FIRST).toList();
    List<Selection.Member> members =
        IntStream.range(0, SelectionSettings.MAX_CANDIDATES)
            .mapToObj(
                rank ->
                    new Selection.Member(
                        new Position(
                            random.nextGaussian(rank % CLUSTERS, 0.3), random.nextGaussian()),
                        chosen.get(0).npv() - 1e5 * rank,
                        rank % CLUSTERS))
            .toList();
    return new Selection(chosen, members, 0.5, List.of(new Silhouette(CLUSTERS, 0.5)), null);
  }

  private Candidate simulated() {
    Design design = new Design(study.wells().stream().map(this::plan).toList());
    Production production = production();
    add(
        StreamIds.simulation(id, study.runs(state.searchSimulator(), design).get(0).key()),
        new SimulationEvent.Succeeded(Forecast.of(production), Duration.ZERO, "nowhere"));
    return new Candidate(design, study.value(design, List.of(production)));
  }

  private WellPlan plan(Well well) {
    return new WellPlan(
        well.name(),
        new Placement.Vertical(new Column(1 + random.nextInt(SIDE), 1 + random.nextInt(SIDE))),
        ControlSetting.of(
            random
                .doubles(study.schedule().controlSteps(), 0, well.controlRange().max())
                .boxed()
                .toList()),
        null,
        Map.of(),
        Interventions.NONE);
  }

  private Production production() {
    List<Production.Totals> steps = new ArrayList<>();
    double oil = 0;
    for (Schedule.ReportTime time : study.schedule().reportTimes()) {
      oil += random.nextDouble(5e4, 1e5);
      steps.add(new Production.Totals(time.seconds(), oil, oil / 3, oil * 1.4, 0));
    }
    return new Production(steps);
  }

  private void record(StudyEvent event) {
    state = state.apply(event);
    add(StreamIds.study(id), event);
    if (!(event instanceof StudyEvent.BranchOpened)) {
      BranchPlanner.due(state.tree(), Tree.MAIN)
          .forEach(branch -> record(StudyEvent.BranchOpened.of(branch)));
    }
  }

  private void add(String stream, Object event) {
    streams.computeIfAbsent(stream, unused -> new ArrayList<>()).add(event);
  }

  private void writeTo(Journal journal) {
    journal.inTransaction(
        connection -> {
          for (Map.Entry<String, List<Object>> stream : streams.entrySet()) {
            long sequence = 0;
            for (Object event : stream.getValue()) {
              Sql.update(
                  connection,
                  """
                  INSERT INTO event_journal (persistence_id, sequence_number, writer, event_ser_id,
                    event_ser_manifest, event_payload) VALUES (?, ?, '', 0, ?, ?)
                  """,
                  stream.getKey(),
                  ++sequence,
                  StoredForm.typeOf(event.getClass()).manifest(),
                  StoredForm.write(event));
            }
          }
          return journal;
        });
  }
}
