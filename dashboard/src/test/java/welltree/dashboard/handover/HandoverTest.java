package welltree.dashboard.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.field.ControlSetting;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;
import welltree.files.results.PlanAims;
import welltree.files.results.PlanReturns;
import welltree.files.results.Spread;
import welltree.files.results.StudyResults;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.files.text.AimTerms;
import welltree.testsupport.Prerequisites;

class HandoverTest {
  private static final Path EXAMPLES = Prerequisites.projectRoot().resolve("conf/examples");

  /** From 2027 until 2047, in four control steps. */
  private static LoadedStudy terrace(String... overrides) {
    return example("terrace.yaml", overrides);
  }

  private static LoadedStudy example(String file, String... overrides) {
    return StudyFile.read(
        EXAMPLES.resolve(file),
        Stream.concat(Stream.of("simulator.verify=none"), Stream.of(overrides)).toList());
  }

  private static Design shutOffAndConversion(Study study) {
    Design base = study.baseCase();
    return base.with(
            base.well("P1")
                .orElseThrow()
                .withZone(0, List.of(1.0, 0.0, 0.0, 1.0), study.well("P1")))
        .with(
            base.well("P2")
                .orElseThrow()
                .withZone(0, List.of(0.0, 0.0, 1.0, 0.0), study.well("P2")))
        .with(base.well("P3").orElseThrow().convertedIn(1));
  }

  private static List<String> periods(PlanTimeline timeline) {
    return timeline.rows().stream()
        .flatMap(
            row ->
                row.periods().stream()
                    .map(
                        period ->
                            String.join(
                                "|",
                                row.subject(),
                                row.what(),
                                period.words(),
                                period.starts(),
                                period.ends())))
        .toList();
  }

  @Test
  void zonesConversionsAndGroupsShareATimelineThatEndsWithTheField() {
    Study study = terrace("groups=[{name: MAIN, role: injector, rate: 1500 m3/day}]").study();

    // Fourteen years with four leap days: the last control step never begins.
    PlanTimeline timeline =
        PlanTimeline.of(study, shutOffAndConversion(study), (14 * 365 + 4) * Units.DAY);

    assertThat(periods(timeline))
        .containsExactly(
            "I1|zone thief|open|2027-01-01|2041-01-01",
            "P1|zone thief|open|2027-01-01|2032-01-01",
            "P1|zone thief|shut|2032-01-01|2041-01-01",
            "P2|zone thief|shut|2027-01-01|2036-12-31",
            "P2|zone thief|open|2036-12-31|2041-01-01",
            "P3||producer|2027-01-01|2032-01-01",
            "P3||shut|2032-01-01|2032-01-31",
            "P3||injector|2032-01-31|2041-01-01",
            "MAIN|water injection|1,500 sm3/day|2027-01-01|2041-01-01");
    assertThat(timeline.whole().from()).isEqualTo(2027);
    assertThat(timeline.whole().to()).isCloseTo(2041, within(0.01));
  }

  @Test
  void thePlanInWordsNamesOnlyTheWorkThatIsDoneBeforeTheFieldEnds() {
    Study study = terrace("wells.1.layers=[1, 2]").study();
    Design design = shutOffAndConversion(study);

    assertThat(PlanInWords.of(study, design, PlanTimeline.of(study, design, 9 * Units.YEAR)))
        .containsExactly(
            "Drill producer NEW in column (14, 3), for 15.0 M EUR.",
            "Recomplete P3 in layers 1, 2.",
            "Convert P3 to an injector on 2032-01-01, for 3.00 M EUR.",
            "P1, zone thief: shut from 2032-01-01.",
            "P2, zone thief: shut from 2027-01-01.");
  }

  @Test
  void aWellThatIsNotDrilledIsNamedAndHasNoRow() {
    Study study = example("ridge.yaml", "drilling.cost=0 USD/m").study();
    Design design = study.drilledInOrder(study.baseCase(), List.of("I1", "P2"));
    PlanTimeline timeline = PlanTimeline.of(study, design, study.schedule().horizon());

    assertThat(timeline.rows()).extracting(PlanTimeline.Row::subject).containsExactly("I1", "P2");
    // Each takes 150 days, with 10 between them, and is 320 m by 240 m long.
    assertThat(PlanInWords.of(study, design, timeline))
        .containsExactly(
            "Drill injector I1 with a completed section of 400 m, from 2030-01-01 to 2030-05-31, for 10.0 M USD.",
            "Drill producer P2 with a completed section of 400 m, from 2030-06-10 to 2030-11-07, for 10.0 M USD.",
            "Do not drill P1.");
  }

  @Test
  void onlyTheWellsWhoseTargetsDifferFromTheBaseCaseAreNamed() {
    Study study = terrace("wells.2.rate=[0 m3/day, 600 m3/day]").study();
    Design base = study.baseCase();
    Design design =
        base.with(
            base.well("NEW")
                .orElseThrow()
                .withControls(Collections.nCopies(4, new ControlSetting.Target(300 / Units.DAY))));

    assertThat(PlanInWords.of(study, design, PlanTimeline.of(study, design, Units.YEAR)))
        .endsWith(
            "Run NEW at other rates or pressures than in the base case, above all with NEW's rate lower in steps 1 to 4.");
  }

  @Test
  void anOldWellIsNotDrilledAgainWhereTheStudyRunsTheField() {
    Study study =
        terrace(
                "schedule.operations=study",
                "constraints={}",
                "levels=[{optimize: placement, simulations: 50}]",
                "wells=[{name: P1, bhp: 140 bar}, {name: NEW, role: producer, at: [14, 3], layers: [1, 2], diameter: 0.2 m, bhp: 140 bar}]")
            .study();
    Design base = study.baseCase();

    assertThat(PlanInWords.of(study, base, PlanTimeline.of(study, base, Units.YEAR)))
        .containsExactly("Drill producer NEW in column (14, 3).");
  }

  @Test
  void eachPriceReadsInItsOwnUnitAndDrillingInTheDecks() {
    Assumptions assumptions =
        Assumptions.of(example("ridge.yaml", "economics.gas-price=0.2 USD/sm3").study());

    assertThat(assumptions.economics())
        .contains(
            "oil 70 USD/STB",
            "gas 0.2 USD/sm3",
            "8.00 M USD for each 1000 m of a path's measured depth",
            "discounted 10% a year");
    assertThat(assumptions.work())
        .containsExactly(
            "P1, P2, I1: 10.0 M USD for a well",
            "P1, P2, I1: 150 days to drill",
            "1 rig, with 10 days between wells",
            "doglegs of at most 5.0° in 30 m");
    assertThat(assumptions.constraints())
        .startsWith("wells at least 200 m apart")
        .doesNotContain("areas");
  }

  @Test
  void theMarginOfARateIsThatOfItsPeakOnTheWorstRealization() {
    LoadedStudy loaded =
        terrace("constraints.max-water=900 m3/day", "economics.fixed-cost=0 EUR/year");
    Study study = loaded.study();
    List<Production> realizations = List.of(daily(1000, 300, 700, 500), daily(450, 1000, 500, 800));

    assertThat(
            ConstraintMargins.of(
                study,
                study.baseCase(),
                loaded.footprint(),
                study.cashBooks(study.baseCase(), realizations)))
        .contains(
            new Margin("liquid at most 1,600 sm3/day", "1,450 sm3/day", "150 sm3/day", true),
            new Margin("water at most 900 sm3/day", "1,000 sm3/day", "100 sm3/day beyond", false));
  }

  /** Two steps of ten days, with these rates of oil and water. */
  private static Production daily(double oil, double water, double laterOil, double laterWater) {
    return new Production(
        List.of(
            new Production.Totals(10 * Units.DAY, 10 * oil, 10 * water, 0, 0),
            new Production.Totals(
                20 * Units.DAY, 10 * (oil + laterOil), 10 * (water + laterWater), 0, 0)));
  }

  @Test
  void theMarginsOnTheMapAreThoseOfTheNearestWell() {
    LoadedStudy loaded =
        example(
            "ridge.yaml",
            "constraints.fault-distance=20 m",
            "constraints.avoid=[{polygon: [[501290 m, 6701600 m], [501400 m, 6701700 m], [501290 m, 6701700 m]]}]");
    Study study = loaded.study();

    // In the grid's frame P1 runs from x = 550 to 150 along y = 950, and I1 from 850 to 1,250 along
    // y = 1,350. The faults lie at x = 700 and 1,400. The toe of P2 lies 70 m south of the polygon.
    assertThat(ConstraintMargins.of(study, study.baseCase(), loaded.footprint(), List.of()))
        .containsExactly(
            new Margin("at most 3 wells from ALPHA", "3 wells", "at the limit", true),
            new Margin("wells at least 200 m apart", "500 m", "300 m", true),
            new Margin("at least 20 m from faults", "150 m", "130 m", true),
            new Margin("outside polygon 1", "70 m", "70 m", true));
  }

  @Test
  void aGainIsSetAgainstTheBaseCaseOnTheSameRealization() {
    Brief brief =
        Brief.of(
            terrace().study(),
            value(
                List.of(150.0, 190.0, 340.0),
                628.98,
                List.of(
                    Map.of(
                        "year",
                        2027,
                        "oil",
                        50.0,
                        "drilling",
                        -80.0,
                        "net",
                        -30.0,
                        "discounted",
                        -29.0))),
            value(
                List.of(100.0, 200.0, 300.0),
                null,
                List.of(
                    Map.of("year", 2027, "oil", 9.0, "net", 9.0, "discounted", 8.0),
                    Map.of("year", 2028, "oil", 5.0, "net", 5.0, "discounted", 4.0))),
            null);

    // The gains are -10, 40 and 50, and a tenth of the way through them lies at 0.
    assertThat(brief.range())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(new Brief.GainRange(-10, 0, 40, 48, 50, 2, 3));
    assertThat(brief.gain()).isCloseTo(80.0 / 3, within(1e-9));
    // The study prices oil by the barrel, and a cubic metre has 6.2898 of them.
    assertThat(brief.breakEven()).isEqualTo("100.0 EUR/STB");
    assertThat(brief.payback()).isEqualTo("Never");
    assertThat(brief.cash().items()).containsExactly("oil", "drilling");
    assertThat(brief.cash().years())
        .extracting(YearlyCash.Line::name)
        .containsExactly("2027", "2028");
    assertThat(brief.cash().total())
        .isEqualTo(new YearlyCash.Line("Total", List.of(50.0, -80.0), -30, -29, 14.0));
  }

  @Test
  void theMarginOfALimitIsThatOfTheSimulatorThatComesNearer() {
    AimTerms terms = new AimTerms(UnitSystem.METRIC, "EUR");

    assertThat(
            Margin.of(
                new PlanAims.Check("pressure", null, 300.0, 280, 20, 304.0, -4.0, false), terms))
        .isEqualTo(
            new Margin("the field's pressure at most 300 bar", "304 bar", "4 bar beyond", false));
    assertThat(
            Margin.of(
                    new PlanAims.Check("pressure", null, 300.0, 280, 20, 270.0, 30.0, true), terms)
                .margin())
        .isEqualTo("20 bar");
  }

  private static StudyResults.Value value(
      List<Double> npvs, Double breakEven, List<Map<String, Number>> years) {
    double mean = npvs.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    return new StudyResults.Value(
        mean,
        null,
        new Spread(
            0,
            0,
            0,
            mean,
            null,
            npvs.stream().map(npv -> new Spread.Realization("", npv, false)).toList()),
        null,
        new PlanReturns(null, null, null, null, breakEven, years),
        new PlanAims(mean, null, null, List.of()));
  }
}
