package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.design.Area;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Land;
import welltree.engine.drilling.Drilling;
import welltree.engine.economics.Accounts;
import welltree.engine.economics.CashItem;
import welltree.engine.economics.Economics;
import welltree.engine.economics.Price;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.input.BadInputException;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.SpsaSettings;
import welltree.engine.optimize.Stosag;
import welltree.engine.risk.Aims;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorSpec.Kind;
import welltree.engine.study.Breadth;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.units.UnitSystem;
import welltree.files.document.DocumentNode;
import welltree.files.document.Yaml;
import welltree.files.simulators.SimulatorChoice;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

class StudyFileTest {
  static final String EVERY_KEY =
      """
      name: all
      seed: -7
      parallelism: 48
      deck: %s
      simulator:
        kind: command
        command: [./run.sh, {deck}, 007]
        screen: builtin
        timeout: 2 h
        retries: 0
        verify: eclipse
        keep-runs: true
        program: eclrun-2023
        options: [-v, 2023.1]
        verify-budget: 40
      schedule: {operations: study, start: initial-state, horizon: 10 days, control-steps: 2, report-step: 1 day}
      economics:
        oil-price: [{price: 300 USD/m3}, {from: 2 days, price: 400 USD/m3}]
        well-cost: 2 M USD
        producer-cost: 3 USD/s
        gas-price: -1 USD/m3
        water-production-cost: 30 USD/m3
        water-injection-cost: 20 USD/m3
        discount-rate: 8%%
        fixed-cost: 4 USD/s
        investments: [{at: 2030-01-03, cost: 7 k USD}]
        abandonment-cost: 9 k USD
        economic-limit: false
        royalty: 12%%
        tax: 0.3
        depreciation: 6 years
      wells:
        - {name: new1, role: producer, at: [9, 10], layers: [2, 2], diameter: 0.5 m,
           movable: false, rate: 2 m3/s, bhp: [100 bar, 150 bar], max-water-cut: 0.95}
        - {name: i1, rate: [1 m3/s, 3 m3/s], bhp: 300 bar, cost: 5 k USD}
      constraints: {min-spacing: 50 m, avoid: [{at: [20, 3], radius: 1.5}],
                    max-injection: 2 m3/s, max-liquid: 4 m3/s}
      realizations: {include: PERMX.INC, files: [a.inc, b.inc], objective: cvar, tail: 50%%, k: null,
                     decks: null, search: all}
      levels:
        - {optimize: placement, optimizer: spsa, iterations: 3, pairs: 2, first-step: 0.25,
           last-perturbation: 2%%, scaling: largest-component, starts: 2, candidates: all,
           min-distance: 2.5, fallbacks: 5%%}
        - {optimize: controls, simulations: 99, batch: 3, warm-start: true, screenings: 700,
           min-distance: 15%%}
        - {optimize: controls, optimizer: stosag, iterations: 1, perturbations: 7, spread: 5%%}
        - {optimize: placement, optimizer: cma-es, iterations: 1, population: 6}
      cycles: {max: 2, min-gain: 3%%, max-branches: 5}
      selection: {top: 40%%, max-clusters: 2, match-roles: false, fallback-radius: 2, max-loss: 6%%}
      """;

  @TempDir Path folder;

  @Test
  void everyKeyReachesTheStudy() throws IOException {
    Path file = write(EVERY_KEY.formatted(Channels.DECK));
    for (String realization : List.of("a.inc", "b.inc")) {
      Files.copy(Channels.DECK.resolveSibling("PERMX.INC"), folder.resolve(realization));
    }
    for (String path : StudyKeys.SCHEMA.paths()) {
      assertThat(
              EVERY_KEY
                  + OperationsKeysTest.STUDY
                  + DrillingSectionTest.STUDY
                  + PlatformsSectionTest.STUDY
                  + MapKeysTest.STUDY
                  + InterventionSectionsTest.STUDY
                  + AimsSectionTest.STUDY)
          .contains(path.substring(path.lastIndexOf('.') + 1) + ": ");
    }

    assertThat(StudyFile.read(file, List.of()).study())
        .isEqualTo(
            new Study(
                "all",
                -7,
                UnitSystem.METRIC,
                new SimulatorSettings(
                    new SimulatorSpec(
                        Kind.COMMAND, List.of(folder + "/run.sh", "{deck}", "007"), true),
                    new SimulatorSpec(Kind.ECLIPSE, List.of("eclrun-2023", "-v", "2023.1"), true),
                    Duration.ofHours(2),
                    0,
                    40,
                    Screen.BUILTIN),
                new Schedule(
                    Schedule.Start.INITIAL_STATE,
                    864_000,
                    2,
                    86_400,
                    Schedule.Operations.STUDY,
                    null),
                new Economics(
                    Map.of(
                        CashItem.OIL,
                        new Price(300, List.of(new Price.Change(172_800, 400))),
                        CashItem.GAS,
                        Price.constant(-1),
                        CashItem.WATER_PRODUCTION,
                        Price.constant(30),
                        CashItem.WATER_INJECTION,
                        Price.constant(20),
                        CashItem.RUNNING_COST,
                        Price.constant(3),
                        CashItem.FIXED_COST,
                        Price.constant(4)),
                    Map.of("NEW1", 2e6, "I1", 5e3),
                    0.08,
                    0,
                    new Accounts(
                        "USD",
                        1_893_456_000L,
                        List.of(new Accounts.Investment(172_800, 7e3)),
                        9e3,
                        false,
                        0.12,
                        0.3,
                        6)),
                new Ensemble(List.of("a", "b"), new Objective(Objective.Kind.CVAR, 0.5)),
                List.of(
                    plainWell(
                        "NEW1",
                        Role.PRODUCER,
                        Siting.vertical(new Column(9, 10), new Bore(List.of(2), 0.5), false),
                        Range.fixed(2),
                        new Range(1e7, 1.5e7),
                        0.95),
                    plainWell(
                        "I1",
                        Role.INJECTOR,
                        Siting.vertical(new Column(5, 7), new Bore(List.of(1, 2), 0.2), true),
                        new Range(1, 3),
                        Range.fixed(3e7),
                        null)),
                new Constraints(
                    50,
                    List.of(new Area(new Column(20, 3), 1.5)),
                    Map.of(),
                    new Capacity(
                        List.of(
                            new Capacity.Flow(Role.PRODUCER, ControlMode.LIQUID, 4),
                            new Capacity.Flow(Role.INJECTOR, ControlMode.WATER, 2)),
                        null),
                    Land.ANY),
                List.of(
                    new Level(
                        Level.Variables.PLACEMENT,
                        new SpsaSettings(2, 0.25, 0.02, SpsaSettings.Scaling.LARGEST_COMPONENT),
                        new Level.Budget.Iterations(3),
                        new Breadth(2, false, true, 2.5, 0.05),
                        null,
                        List.of()),
                    new Level(
                        Level.Variables.CONTROLS,
                        new CoarseToFine.Settings(3),
                        new Level.Budget.Simulations(99),
                        new Breadth(1, true, true, 0.15, 0),
                        700,
                        List.of()),
                    Level.of(
                        Level.Variables.CONTROLS,
                        new Stosag.Settings(7, 0.05, 0.2),
                        new Level.Budget.Iterations(1)),
                    Level.of(
                        Level.Variables.PLACEMENT,
                        new CmaEs.Settings(6, 0.15),
                        new Level.Budget.Iterations(1))),
                new Cycles(2, 0.03, 5),
                new SelectionSettings(0.4, 2, false, 2, 0.06),
                Drilling.NONE,
                48,
                List.of(),
                Aims.NPV));
  }

  @Test
  void manualDescribesExactlyTheKeysThatAreRead() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page : StudySchema.PAGES) {
      manual.append(Files.readString(Prerequisites.projectRoot().resolve("docs").resolve(page)));
    }

    assertThat(
            Pattern.compile("(?m)^\\| `([^`]+)` \\|")
                .matcher(manual)
                .results()
                .map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(StudyKeys.SCHEMA.paths());
  }

  @Test
  void letterCaseAndOtherSpellingsGiveTheSameStudy() throws IOException {
    String respelled =
        Files.readString(Channels.STUDY)
            .toUpperCase(Locale.ROOT)
            .replace("NAME: I*", "Name: i*")
            .replace("M3/DAY", "m³/d")
            .replace("50 USD/STB", "50$/bbl")
            .replace("10%", "0.1")
            .replace("90%", "90 %");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    Study study;
    try {
      List<String> overrides =
          List.of("deck=" + Channels.DECK, "name=paper", "simulator.verify=none");
      study = StudyFile.read(write(respelled), overrides).study();
    } finally {
      Locale.setDefault(before);
    }

    assertThat(study).isEqualTo(ChannelsStudy.read().study());
  }

  @Test
  void copyTakesItsDeckAndItsCommandFromElsewhere() throws IOException {
    Path copy = write(EVERY_KEY.formatted("gone.DATA"));

    LoadedStudy loaded =
        StudyFile.readCopy(
            copy,
            List.of("seed=3"),
            List.of(new DeckVersion("a", Channels.DECK, Map.of())),
            Path.of("/first"),
            Defaults.CURRENT);

    assertThat(loaded.study().seed()).isEqualTo(3);
    assertThat(loaded.study().simulators().search().command()).startsWith("/first/run.sh");
    assertThat(loaded.footprint().activeCells()).isEqualTo(686);
  }

  @Test
  void errorNamesFileLineKeyCauseAndRemedy() throws IOException {
    Path file = write("deck: x\neconomics:\n  oil-prize: 50 USD/STB\n");

    assertThatThrownBy(() -> StudyFile.read(file, List.of()))
        .hasMessage(file + ", line 3: economics.oil-prize: Unknown key. Did you mean 'oil-price'?");
  }

  @Test
  void deckThatOnlyFlowRunsIsRefusedWithBothCausesWhereFlowIsMissing() throws IOException {
    SimulatorSection section =
        new SimulatorSection(
            Yaml.read(write("{kind: auto}"), List.of()), folder, () -> false, warning -> {});

    assertThatThrownBy(
            () -> section.read(new SimulatorChoice("It lacks POLYMER.", false), () -> false, 1))
        .hasMessageContainingAll("POLYMER", "not installed");
  }

  @Test
  void budgetOnTheCommandLineReplacesTheFilesOtherKind() {
    assertThat(ChannelsStudy.read("levels.0.simulations=70").study().levels().get(0).budget())
        .isEqualTo(new Level.Budget.Simulations(70));
  }

  @ParameterizedTest
  @CsvSource({
    "builtin, auto, true, FLOW, 0",
    "builtin, auto, false, , 1",
    "builtin, flow, false, FLOW, 0",
    "builtin, none, true, , 0",
    "eclipse, auto, true, , 0",
    "flow, flow, true, , 0"
  })
  void verifierFollowsTheSearchSimulatorAndWhatIsInstalled(
      String kind, String verify, boolean flowIsInstalled, Kind expected, int warningCount)
      throws IOException {
    DocumentNode section =
        Yaml.read(write("{kind: " + kind + ", verify: " + verify + "}"), List.of());
    List<String> warnings = new ArrayList<>();

    SimulatorSettings settings =
        new SimulatorSection(section, folder, () -> flowIsInstalled, warnings::add)
            .read(SimulatorChoice.BUILTIN, () -> false, 1);

    assertThat(settings.verifier()).isEqualTo(expected == null ? null : SimulatorSpec.of(expected));
    assertThat(warnings).hasSize(warningCount);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          min-spacing=1 m                   | Did you mean 'constraints.min-spacing'?
          wells.0.rates=1 m3/d              | Did you mean 'rate'?
          levels.0={iterations: 1,000}      | write numbers without one
          cycles.max=0                      | from 1 to 20
          realizations.include=PERM.INC     | realizations.files: This is missing
          levels.0.warm-start=true          | Only a level that optimizes controls
          levels.0.starts=auto              | a number for any optimizer but relocation
          levels.1.optimizer=relocation     | optimizes placement only
          economics.well-cost=5             | has no unit
          levels.0.optimizer=stosak         | Did you mean 'stosag'
          deck=NONE.DATA                    | There is no file
          seed=1.5                          | a whole number
          simulator=flow                    | Expected keys with values
          simulator.kind=flwo               | Did you mean 'flow'?
          simulator.kind=command            | simulator.command: This is missing
          simulator={kind: command, command: flow x} | a list of arguments
          simulator.timeout=30              | has no unit
          schedule.horizon=null             | schedule.horizon: This is missing
          schedule.horizon=3600 s           | from 1 day
          schedule.report-step=1 s          | at most 30000 steps
          schedule.control-steps=0          | from 1 to 1000
          schedule.start=end-of-history     | no well is movable
          economics.discount-rate=10        | Write 10% or 0.1
          economics.water-injection-cost=-3 USD/STB | costs are subtracted
          constraints.avoid=[{at: [99, 1], radius: 2}] | outside the grid of 24 x 20 x 2
          constraints.avoid=[{at: [9, 1], radius: 80 m}] | a number of cells
          levels.0.iterations=2.000         | ambiguous
          levels.0={optimize: placement}    | exactly one budget
          levels.0={optimize: placement, iterations: 1, simulations: 9} | exactly one budget
          selection.top=0%                  | more than 0%
          """)
  void faultyValueIsRefusedWithItsCause(String override, String cause) {
    assertThatThrownBy(() -> ChannelsStudy.read(override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          economics.gas-price=3 USD/Mscf | the deck has no gas
          simulator.command=[flow]       | This is not used
          simulator={kind: command, command: [cat, egg.yaml]} | runs in a folder of its own
          wells.0.bhp=180 psi            | No injector's bhp is above
          wells.0.role=producer          | I1 is a producer in the study
          """)
  void likelySlipGetsAWarning(String override, String warning) {
    assertThat(ChannelsStudy.read().warnings()).isEmpty();
    assertThat(ChannelsStudy.read(override).warnings()).anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource({"egg, Egg_Model_ECL.DATA, 12", "brugge, BRUGGE.DATA, 10"})
  void exampleFitsItsDeck(String name, String deck, int wells) {
    Path example = Channels.STUDY.resolveSibling(name + ".yaml");
    String deckPath = "deck=" + Prerequisites.deck(name + "/" + deck);

    assertThat(StudyFile.read(example, List.of(deckPath)).study().wells()).hasSize(wells);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), text);
  }

  private static Well plainWell(
      String name, Role role, Siting siting, Range rate, Range bhp, Double maxWaterCut) {
    return new Well(
        name,
        role,
        siting,
        rate,
        bhp,
        maxWaterCut,
        ControlMode.LIQUID,
        RateLimits.NONE,
        null,
        List.of(),
        Map.of(),
        Zoning.NONE,
        null);
  }
}
