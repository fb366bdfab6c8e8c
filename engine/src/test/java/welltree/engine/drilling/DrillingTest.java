package welltree.engine.drilling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.field.Range;
import welltree.engine.units.Units;

/** Times are in days here, and the plan starts on 1 January 1970. */
class DrillingTest {
  private static final double DAY = Units.DAY;
  private static final Rig ANY = new Rig("any", List.of(), List.of());

  private static WellToDrill well(String name, int days, String... after) {
    return new WellToDrill(name, days * DAY, false, List.of(after));
  }

  private static WellToDrill optional(String name, int days, String... after) {
    return new WellToDrill(name, days * DAY, true, List.of(after));
  }

  private static Drilling drilling(List<Rig> rigs, int most, WellToDrill... wells) {
    return new Drilling(
        List.of(wells), rigs, 2 * DAY, most, 0, Set.of(), Map.of(), Past.NONE, PathRules.NONE);
  }

  private static List<String> jobs(Drilling drilling) {
    return drilling.schedule(drilling.names()).stream()
        .map(
            job ->
                "%s %s %.0f-%.0f"
                    .formatted(job.well(), job.rig(), job.start() / DAY, job.end() / DAY))
        .toList();
  }

  private static Design design(String... order) {
    return new Design(
            Stream.of(order)
                .map(
                    name ->
                        new WellPlan(
                            name,
                            new Placement.Vertical(new Column(1, 1)),
                            List.of(),
                            null,
                            Map.of(),
                            Interventions.NONE))
                .toList())
        .numbered(List.of(order));
  }

  @Test
  void oneRigMovesBetweenWellsButNotBeforeTheFirst() {
    Drilling drilling = drilling(List.of(ANY), 9, well("A", 30), well("B", 10));

    assertThat(jobs(drilling)).containsExactly("A any 0-30", "B any 32-42");
    assertThat(drilling.dateAt(42 * DAY)).isEqualTo("1970-02-12");
  }

  @Test
  void aRigWaitsUntilItHasTimeForAWholeWell() {
    Rig busy =
        new Rig(
            "busy",
            List.of(),
            List.of(new Range(55 * DAY, 60 * DAY), new Range(30 * DAY, 50 * DAY)));

    assertThat(jobs(drilling(List.of(busy), 9, well("A", 30), well("B", 10))))
        .containsExactly("A busy 0-30", "B busy 60-70");
  }

  @Test
  void aWellGoesToTheRigThatMayDrillItAndFinishesFirst() {
    List<Rig> rigs = List.of(new Rig("small", List.of("B", "C", "D"), List.of()), ANY);

    assertThat(
            jobs(drilling(rigs, 9, well("A", 30), well("B", 10), well("C", 10), well("D", 5, "A"))))
        .containsExactly("A any 0-30", "B small 0-10", "C small 12-22", "D small 30-35");
  }

  @Test
  void theBaseCaseDrillsTheRequiredWellsAndThenAsManyOthersAsFit() {
    Drilling drilling =
        drilling(
            List.of(ANY),
            3,
            optional("A", 10),
            optional("B", 90),
            optional("C", 10),
            optional("D", 10),
            well("E", 10, "D"));

    assertThat(new DrillingOrders(drilling, 1000 * DAY).base()).containsExactly("A", "D", "E");
    assertThat(
            new DrillingOrders(drilling, 100 * DAY)
                .nearestTo(List.of("E", "B", "C", "A", "D"), Set.of("B", "C")))
        .containsExactly("C", "D", "E");
  }

  @Test
  void eachBrokenRuleIsNamed() {
    Drilling drilling =
        drilling(List.of(ANY), 1, well("A", 30), well("B", 10, "A"))
            .restricted(Set.of(), Map.of("A", 1), Past.NONE);

    assertThat(new DrillingOrders(drilling, 40 * DAY).violations(List.of("B", "A")))
        .containsExactly(
            "2 wells are drilled, and drilling.max-wells is 1",
            "A must be drilled before B",
            "A has been drilled as number 1",
            "A would be finished on 1970-02-12, which is 3 days too late to open before the horizon");
  }

  @Test
  void aWhatIfBindsTheSearchButNotTheBaseCase() {
    Drilling drilling =
        drilling(List.of(ANY), 9, well("A", 10), optional("B", 10), well("C", 10), well("D", 10))
            .restricted(Set.of("A"), Map.of("B", 2), Past.NONE);
    DrillingOrders orders = new DrillingOrders(drilling, 1000 * DAY);

    assertThat(orders.nearestTo(List.of("B", "D", "C"), Set.of())).containsExactly("D", "B", "C");
    assertThat(orders.base()).containsExactly("A", "B", "C", "D");
  }

  @Test
  void programmesDifferByWhenTheirWellsOpen() {
    WellToDrill[] wells = {well("A", 10), well("B", 10), well("C", 10)};
    Drilling oneRig = drilling(List.of(ANY), 9, wells);
    Drilling twoRigs = drilling(List.of(ANY, new Rig("other", List.of(), List.of())), 9, wells);

    assertThat(oneRig.turnsApart(design("A", "B", "C"), design("C", "A", "B"))).isEqualTo(4);
    assertThat(oneRig.turnsApart(design("A", "B", "C"), design("A", "B"))).isEqualTo(3);
    assertThat(twoRigs.turnsApart(design("A", "B", "C"), design("B", "A", "C"))).isZero();
    assertThat(oneRig.drilledBefore("B", design("A", "B", "C"))).containsExactly("A");
    assertThat(twoRigs.drilledBefore("A", design("A", "B", "C"))).containsExactly("B");
  }
}
