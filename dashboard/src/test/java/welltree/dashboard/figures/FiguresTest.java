package welltree.dashboard.figures;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.field.Column;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.engine.units.Units;
import welltree.files.results.PlanAims;
import welltree.files.results.StudyResults;
import welltree.files.study.StudyFile;
import welltree.persistence.query.HistoryRow;
import welltree.testsupport.Channels;

class FiguresTest {

  /** Wells I1 to I3 and P1 to P3, of which P3 alone can move. */
  private static final Study STUDY =
      StudyFile.read(
              Channels.STUDY,
              List.of(
                  "simulator.verify=none",
                  """
                  wells=[{name: 'I*', role: injector, rate: 200 m3/day, bhp: 280 bar, movable: false},
                    {name: [P1, P2], role: producer, bhp: 180 bar, movable: false},
                    {name: P3, role: producer, bhp: 180 bar}]
                  """,
                  "levels=[{optimize: placement, optimizer: spsa, iterations: 1}]",
                  "economics={oil-price: 100 USD/m3, water-production-cost: 10 USD/m3,"
                      + " water-injection-cost: 0, discount-rate: 25%}"))
          .study();

  private final Map<String, Design> designs = new HashMap<>();

  /** A plan in which P3 stands in column (i, 14), over a base case of 100. */
  private StudyResults.Plan plan(String id, int i, double npv, Double verified, boolean competes) {
    Design base = STUDY.baseCase();
    designs.put(id, base.with(base.well("P3").orElseThrow().at(new Column(i, 14))));
    return new StudyResults.Plan(
        id,
        null,
        "placement",
        "L",
        null,
        false,
        competes,
        npv,
        verified,
        npv / 100 - 1,
        verified == null ? null : verified / 100 - 1,
        null,
        null,
        "",
        null,
        JsonNodeFactory.instance.objectNode(),
        JsonNodeFactory.instance.objectNode(),
        null,
        null,
        new PlanAims(npv, verified, null, List.of()));
  }

  private List<Layouts.Entry> layouts(String best, StudyResults.Plan... plans) {
    return Layouts.of(STUDY, List.of(plans), best, designs::get).entries();
  }

  private static HistoryRow row(Double npv, boolean deliverable, int simulations) {
    return new HistoryRow(
        1, 1, true, deliverable, Collections.nCopies(simulations, "key"), npv, null, 0, null);
  }

  @Test
  void aRealAlternativeIsFarFromEveryBetterLayoutAndCostsLittle() {
    List<Layouts.Entry> layouts =
        layouts(
            "L1C1",
            plan("L1", 19, 195, null, true),
            plan("L1C1", 19, 200, null, true),
            plan("L2", 22, 199, null, true),
            plan("L3", 23, 190, null, true),
            plan("L4", 15, 189, null, true),
            plan("B1L1", 15, 400, null, false));

    assertThat(layouts)
        .containsExactly(
            new Layouts.Entry("L1C1", 0.0, null, false),
            new Layouts.Entry("L2", 3.0, "L1C1", false),
            new Layouts.Entry("L3", 4.0, null, true),
            new Layouts.Entry("L4", 4.0, null, false));
  }

  @Test
  void theVerifierDecidesWhatAnAlternativeCosts() {
    assertThat(layouts("L1", plan("L1", 19, 200, 200.0, true), plan("L2", 23, 199, 180.0, true)))
        .noneMatch(Layouts.Entry::alternative);
  }

  @Test
  void aLayoutThatLosesToTheBaseCaseIsNoAlternative() {
    assertThat(layouts("L1", plan("L1", 19, 101, null, true), plan("L2", 23, 99, null, true)))
        .noneMatch(Layouts.Entry::alternative);
  }

  @Test
  void aLayoutWithoutAWellIsAnotherPlanAtNoKnownDistance() {
    StudyResults.Plan dropped = plan("B1L1", 19, 199, null, true);
    designs.put("B1L1", STUDY.baseCase().without("I1").without("I2").without("I3"));

    assertThat(layouts("L1", plan("L1", 19, 200, null, true), dropped))
        .endsWith(new Layouts.Entry("B1L1", null, null, true));
  }

  @Test
  void aTraceCountsEverySimulationAndRisesWithDeliverableDesignsAlone() {
    Trace trace =
        Trace.of(
            List.of(
                row(5.0, true, 3),
                row(null, false, 1),
                row(9.0, false, 3),
                row(4.0, true, 3),
                row(7.0, true, 3)),
            3);

    assertThat(trace.simulations()).isEqualTo(13);
    assertThat(trace.best()).containsExactly(new Trace.Sample(3, 5), new Trace.Sample(13, 7));
    assertThat(trace.sampled()).isTrue();
    assertThat(trace.tried()).extracting(Trace.Sample::n).containsExactly(3, 7, 13);
  }

  @Test
  void aProfileIsTheMeanOfTheRealizationsAndItsCashIsDiscounted() {
    Function<Double, Production> producing =
        oil ->
            new Production(
                List.of(
                    new Production.Totals(Units.YEAR, oil, 0, 0, 0),
                    new Production.Totals(2 * Units.YEAR, 2 * oil, 50, 0, 0)));

    Profile profile =
        Profile.of(STUDY, STUDY.baseCase(), List.of(producing.apply(10.0), producing.apply(30.0)));

    assertThat(profile.days()).containsExactly(0.0, 365.25, 730.5);
    assertThat(profile.oil()).containsExactly(0.0, 20.0, 40.0);
    // 2,000 USD / 1.25, then (2,000 − 500) USD / 1.25².
    assertThat(profile.cash()).containsExactly(0.0, 1600.0, 2560.0);
  }

  @Test
  void pricesReadInTheUnitsThatTheyWereGivenIn() {
    Function<Study, String> economics =
        study ->
            StudyConditions.of(
                    Tree.EMPTY.exploring(new Exploration(study, 0, study.baseCase(), null)))
                .conditions()
                .get(Tree.MAIN)
                .economics();

    assertThat(economics.apply(STUDY)).startsWith("oil 100 USD/sm3");
    assertThat(
            economics.apply(
                StudyFile.read(Channels.STUDY, List.of("simulator.verify=none")).study()))
        .startsWith("oil 50 USD/STB");
  }

  @Test
  void pathsThatShareTheirHeelAreOtherLayouts() {
    Column heel = new Column(19, 14);
    StudyResults.Plan[] plans = {plan("L1", 19, 120, null, true), plan("L2", 19, 119, null, true)};
    Map.of("L1", new Column(19, 16), "L2", new Column(19, 12))
        .forEach(
            (id, toe) ->
                designs.computeIfPresent(
                    id,
                    (unused, design) ->
                        design.with(
                            design
                                .well("P3")
                                .orElseThrow()
                                .at(
                                    new WellPath(
                                        new Vector(0, 0, 0),
                                        new Vector(0, toe.j(), 0),
                                        List.of(heel, toe),
                                        List.of(),
                                        0)))));

    assertThat(layouts("L1", plans)).extracting(Layouts.Entry::plan).containsExactly("L1", "L2");
  }
}
