package welltree.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Prerequisites;

/**
 * For each kind of decision, Flow values every plan on a deck that is written here, line by line.
 * The search on the built-in simulator must find the best.
 */
class EveryPlanOnFlowTest {
  private static final List<Integer> OFF_ON = List.of(0, 1);
  private static final String CONVERT =
      "convert: {to: injector, cost: 0.5 M USD, rate: 80 m3/day, bhp: 260 bar}";
  private static final String P2_INJECTS = "WCONINJE|P2 WATER OPEN RATE 80 1* 260 /|/|";

  private static final String WEAK_FLOOD = LayeredField.WELLS.replace("RATE 300", "RATE 5");

  @TempDir Path folder;
  private LayeredField field;

  /** The lines at the start of each control step, and what it pays besides fluids. */
  private record Plan(List<String> steps, double cost) {}

  @BeforeEach
  void needsFlow() {
    Prerequisites.flow();
    field = new LayeredField(folder);
  }

  @Test
  void zonesThatArePerforatedOrNot() throws Exception {
    findsTheBest(
        LayeredField.WELLS,
        "wells: [{name: I1, zones: 3, zone-cost: 0.1 M USD}]|levels: [{optimize: completions, simulations: 24}]",
        all(OFF_ON, 3),
        open ->
            new Plan(
                List.of(layers("I1", open)), 1e5 * open.stream().filter(flag -> flag == 1).count()),
        best -> numbers(best.at("/wells/I1/zones")));
  }

  @Test
  void zonesThatOpenAndShutOverTime() throws Exception {
    findsTheBest(
        LayeredField.WELLS,
        "schedule: {control-steps: 2}|wells: [{name: I1, zone-control: on-off, zones: [{name: top, layers: 1}, {name: thief, layers: [2, 2]}]}]"
            + "|levels: [{optimize: controls, simulations: 40}]",
        all(OFF_ON, 4),
        open ->
            new Plan(
                List.of(
                    layers("I1", List.of(open.get(0), open.get(2), 1)),
                    layers("I1", List.of(open.get(1), open.get(3), 1))),
                0),
        best -> numbers(best.at("/wells/I1/zones")));
  }

  @Test
  void aChokedZone() throws Exception {
    findsTheBest(
        LayeredField.WELLS,
        "wells: [{name: I1, zone-control: choke, zones: [{layers: 2}]}]|levels: [{optimize: controls, simulations: 150}]",
        all(List.of(0.002, 0.01, 0.02, 0.03, 0.05, 0.1, 0.3, 1.0), 1),
        opening -> new Plan(List.of("WPIMULT|I1 " + opening.get(0) + " 1 1 2 /|/"), 0),
        best -> List.of(Math.max(1e-6, best.at("/wells/I1/zones/0/0").asDouble())));
  }

  @Test
  void theDateOfAConversion() throws Exception {
    List<String> dates = List.of("2030-01-01", "2030-12-27", "2031-12-22", "2032-12-16", "");
    findsTheBest(
        WEAK_FLOOD,
        "schedule: {control-steps: 4}|wells: [{name: P2, "
            + CONVERT
            + "}]|levels: [{optimize: completions, simulations: 16}]",
        all(List.of(0, 1, 2, 3, 4), 1),
        step ->
            new Plan(
                IntStream.range(0, 4).mapToObj(at -> at == step.get(0) ? P2_INJECTS : "").toList(),
                step.get(0) < 4 ? 5e5 : 0),
        best -> List.of(dates.indexOf(best.at("/wells/P2/converted").asText())));
  }

  @Test
  void theRolesOfNewWells() throws Exception {
    String either =
        "role: either, movable: false, layers: [1, 3], diameter: 0.2 m, rate: 150 m3/day, as-producer: {bhp: 150 bar}, as-injector: {bhp: 260 bar}";
    List<String> places = List.of("N1 G 1 5", "N2 G 4 3");
    findsTheBest(
        WEAK_FLOOD,
        "wells: [{name: N1, at: [1, 5], %s}, {name: N2, at: [4, 3], %s}]|levels: [{optimize: placement, simulations: 24}]"
            .formatted(either, either),
        all(List.of("producer", "injector"), 2),
        roles ->
            new Plan(
                List.of(
                    IntStream.range(0, 2)
                        .mapToObj(
                            at ->
                                ("WELSPECS|"
                                        + places.get(at)
                                        + " 1* OIL /|/|COMPDAT|# 2* 1 3 OPEN 2* 0.2 /|/|"
                                        + (roles.get(at).equals("producer")
                                            ? "WCONPROD|# OPEN LRAT 3* 150 1* 150 /|/|"
                                            : "WCONINJE|# WATER OPEN RATE 150 1* 260 /|/|"))
                                    .replace("#", "N" + (at + 1)))
                        .collect(joining())),
                0),
        best -> List.of(best.at("/wells/N1/role").asText(), best.at("/wells/N2/role").asText()));
  }

  @Test
  void whichWellIsOpen() throws Exception {
    findsTheBest(
        LayeredField.WELLS,
        "schedule: {control-steps: 2}|wells: [{name: P*}]|constraints: {max-open: {wells: [P1, P2], count: 1}}|levels: [{optimize: controls, simulations: 30}]",
        all(List.of("", "P1", "P2"), 2),
        open ->
            new Plan(
                open.stream()
                    .map(well -> "WELOPEN|P* SHUT /|" + (well.isEmpty() ? "/" : well + " OPEN /|/"))
                    .toList(),
                0),
        best ->
            IntStream.range(0, 2)
                .mapToObj(
                    step ->
                        Stream.of("P1", "P2")
                            .filter(
                                well -> best.at("/wells/" + well + "/open/" + step).asInt() == 1)
                            .collect(joining()))
                .toList());
  }

  @Test
  void theFieldsTarget() throws Exception {
    findsTheBest(
        LayeredField.WELLS,
        "schedule: {control-steps: 2}|groups: [{name: FIELD, role: injector, rate: [20 m3/day, 300 m3/day]}]|levels: [{optimize: controls, simulations: 100}]",
        all(List.of(20.0, 100.0, 200.0, 300.0), 2),
        rates ->
            new Plan(
                rates.stream().map(rate -> "GCONINJE|FIELD WATER RATE " + rate + " /|/").toList(),
                0),
        best -> best.at("/groups/FIELD/controls").valueStream().map(JsonNode::asDouble).toList());
  }

  @Test
  void aConversionTogetherWithZones() throws Exception {
    List<String> dates = List.of("2030-01-01", "2031-12-22", "");
    findsTheBest(
        WEAK_FLOOD,
        "schedule: {control-steps: 2}|wells: [{name: P1, zone-control: on-off, zones: [{layers: 2}]}, {name: P2, "
            + CONVERT
            + "}]"
            + "|levels: [{optimize: [controls, completions], simulations: 40}]",
        all(List.of(0, 1, 2), 3).stream()
            .filter(plan -> plan.get(0) < 2 && plan.get(1) < 2)
            .toList(),
        plan ->
            new Plan(
                IntStream.range(0, 2)
                    .mapToObj(
                        step ->
                            layers("P1", List.of(1, plan.get(step), 1))
                                + (plan.get(2) == step ? P2_INJECTS : ""))
                    .toList(),
                plan.get(2) < 2 ? 5e5 : 0),
        best ->
            Stream.concat(
                    numbers(best.at("/wells/P1/zones")).stream(),
                    Stream.of(dates.indexOf(best.at("/wells/P2/converted").asText())))
                .toList());
  }

  private <T> void findsTheBest(
      String start,
      String lines,
      List<List<T>> choices,
      Function<List<T>, Plan> plans,
      Function<JsonNode, List<T>> chosenIn)
      throws Exception {
    Path study = field.study(start, lines);
    Path out = folder.resolve("out");
    CommandResult run = CommandResult.of("run", study, "--out", out);
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode results = CommandResult.of("status", out, "--json").json();
    JsonNode best =
        results
            .path("solutions")
            .valueStream()
            .filter(plan -> plan.get("id").equals(results.get("best")))
            .findFirst()
            .orElseThrow();
    Plan found = plans.apply(chosenIn.apply(best));
    double highest = Double.NEGATIVE_INFINITY;
    for (List<T> choice : choices) {
      highest = Math.max(highest, npv(start, plans.apply(choice)));
    }
    CommandResult.of("export", out, best.get("id").asText(), "--to", folder.resolve("export"));

    assertThat(results.at("/base/npv").asDouble())
        .as("the decision matters")
        .isLessThan(0.97 * highest);
    assertThat(npv(start, found))
        .isGreaterThan(0.99 * highest)
        .isCloseTo(best.get("npv").asDouble(), withinPercentage(1));
    assertThat(LayeredField.npvOnFlow(folder.resolve("export/CASE.DATA")) - found.cost())
        .isCloseTo(best.get("npv").asDouble(), withinPercentage(1));
  }

  private double npv(String start, Plan plan) throws Exception {
    List<String> steps = new ArrayList<>(plan.steps());
    steps.set(0, start + steps.get(0));
    return LayeredField.npvOnFlow(field.deck("plan", steps)) - plan.cost();
  }

  private static String layers(String well, List<Integer> open) {
    return IntStream.range(0, 3)
        .mapToObj(
            at ->
                "%s 2* %d %d %s 2* 0.2 /|"
                    .formatted(well, at + 1, at + 1, open.get(at) == 1 ? "OPEN" : "SHUT"))
        .collect(joining("", "COMPDAT|", "/|"));
  }

  private static List<Integer> numbers(JsonNode nested) {
    return nested.isArray()
        ? nested.valueStream().flatMap(item -> numbers(item).stream()).toList()
        : List.of(nested.asInt());
  }

  /** Every list of so many of these values. */
  private static <T> List<List<T>> all(List<T> values, int length) {
    return length == 0
        ? List.of(List.of())
        : all(values, length - 1).stream()
            .flatMap(
                head ->
                    values.stream()
                        .map(last -> Stream.concat(head.stream(), Stream.of(last)).toList()))
            .toList();
  }
}
