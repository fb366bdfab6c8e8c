package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.testsupport.Prerequisites;

/**
 * A plan's interventions beside what a deck does. On both simulators, each well must flow as it
 * does on Flow in a deck that is written here.
 */
class InterventionsOnDeckTest {
  private static final String WELLS = LayeredField.WELLS;
  private static final String FOUR_STEPS = "schedule: {control-steps: 4}|";
  private static final String CONVERTS =
      "convert: {downtime: 90 days, rate: [0, 100 m3/day], bhp: 260 bar}";
  private static final String HISTORY =
      WELLS.replace(
          "WCONPROD|P1 OPEN LRAT 3* 250 1* 150 /|P2 OPEN LRAT 3* 250 1* 150 /",
          "WCONHIST|P* OPEN LRAT 130 0 /");

  @TempDir Path folder;

  private static String injects(int rate) {
    return "WCONINJE|P2 WATER OPEN RATE " + rate + " 1* 260 /|/|";
  }

  /**
   * A name, the deck's lines in equal periods, the study, the design, and the lines that are meant.
   */
  static Stream<Arguments> plans() {
    String shutsAtHalfWater = WELLS + "WECON|P2 2* 0.5 2* WELL /|/";
    String thiefShut = WELLS.replace("P1 2* 1 3 OPEN", "P1 2* 1 1 OPEN");
    return Stream.of(
        arguments(
            "a converted well ignores the producers' later controls",
            List.of(
                WELLS, "", "WCONPROD|P* OPEN LRAT 3* 180 1* 150 /|/", "WELTARG|P* LRAT 220 /|/"),
            FOUR_STEPS + "wells: [{name: P2, " + CONVERTS.replace("90 days", "360 days") + "}]",
            "'wells': {'P2': {'converted': '2030-12-27', 'controls': [null, 100, 100, 40]}}",
            List.of(
                WELLS,
                "WELOPEN|P2 SHUT /|/",
                "WCONPROD|P1 OPEN LRAT 3* 180 1* 150 /|/|" + injects(100),
                "WELTARG|P1 LRAT 220 /|/|" + injects(40))),
        arguments(
            "a well that has watered out is converted",
            List.of(shutsAtHalfWater),
            "schedule: {control-steps: 2}|wells: [{name: P2, "
                + CONVERTS.replace("90 days", "0")
                + "}]",
            "'wells': {'P2': {'converted': '2031-12-22'}}",
            List.of(shutsAtHalfWater, "WECON|P2 /|/|" + injects(100))),
        arguments(
            "and so is one whose connections the study's own limit has shut",
            List.of(WELLS),
            "schedule: {operations: study, horizon: 1440 days, report-step: 10 days, control-steps: 2}|wells: [{name: I1, rate: 300 m3/day, bhp: 260 bar}, {name: P1, rate: 250 m3/day, bhp: 150 bar},"
                + " {name: P2, rate: 250 m3/day, bhp: 150 bar, max-water-cut: 50%, "
                + CONVERTS.replace("90 days", "0")
                + "}]",
            "'wells': {'P2': {'converted': '2031-12-22'}}",
            List.of(shutsAtHalfWater, "WECON|P2 /|/|" + injects(100))),
        arguments(
            "a well flows again after all its zones were shut",
            List.of(WELLS),
            FOUR_STEPS + "wells: [{name: P1, zones: 3, zone-control: on-off}]",
            "'wells': {'P1': {'zones': [[1, 0, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1]]}}",
            List.of(
                WELLS,
                "WELOPEN|P1 SHUT /|/",
                "WELOPEN|P1 SHUT 0 0 2 /|P1 SHUT 0 0 3 /|P1 OPEN /|/",
                "WELOPEN|P1 OPEN 0 0 3 /|/")),
        arguments(
            "a choke outlasts the deck's workovers, and multiplies its stimulation",
            List.of(WELLS, "COMPDAT|I1 2* 1 3 OPEN 2* 0.2 /|/", "WPIMULT|I1 0.5 /|/", ""),
            "schedule: {control-steps: 2}|wells: [{name: I1, zones: 3, zone-control: choke}]",
            "'wells': {'I1': {'zones': [1, [0.02, 0.1], 1]}}",
            List.of(
                WELLS + "WPIMULT|I1 0.02 1 1 2 /|/",
                "",
                "WPIMULT|I1 0.5 1 1 1 /|I1 2.5 1 1 2 /|I1 0.5 1 1 3 /|/",
                "")),
        arguments(
            "a zone behind pipe is perforated",
            List.of(thiefShut),
            "schedule: {control-steps: 2}|wells: [{name: P1, zone-control: on-off, zones: [{layers: [2, 3]}]}]",
            "'wells': {'P1': {'zones': [[0, 1]]}}",
            List.of(thiefShut, "COMPDAT|P1 2* 2 3 OPEN 2* 0.2 /|/")),
        arguments(
            "layers recomplete a well of the history",
            List.of(thiefShut),
            "schedule: {start: 2030-01-11}|wells: [{name: P1, layers: [2, 3]}]",
            "'wells': {}",
            List.of(
                thiefShut
                    + "TSTEP|10 /|COMPDAT|P1 2* 2 3 OPEN 2* 0.2 /|P1 2* 1 1 SHUT 2* 0.2 /|/")),
        arguments(
            "a well that the deck keeps shut takes its turn, and one that the deck reopens stays shut",
            List.of(
                WELLS + "WELOPEN|P2 SHUT /|/", "", "", "WCONPROD|P1 OPEN LRAT 3* 250 1* 150 /|/"),
            "schedule: {control-steps: 2}|wells: [{name: P*}]|constraints: {max-open: {wells: P*, count: 1}}",
            "'wells': {'P1': {'open': [1, 0]}, 'P2': {'open': [0, 1]}}",
            List.of(WELLS + "WELOPEN|P2 SHUT /|/", "WELOPEN|P1 SHUT /|P2 OPEN /|/")),
        arguments(
            "a shut well's share of the facility goes to the other",
            List.of(WELLS, "WELOPEN|P2 SHUT /|/"),
            "wells: []|constraints: {max-liquid: 200 m3/day}",
            "'wells': {}",
            List.of(WELLS + "GCONPROD|FIELD LRAT 3* 200 RATE /|/", "WELOPEN|P2 SHUT /|/")),
        arguments(
            "the field's limit holds beside the deck's, also when the deck sets those anew",
            List.of(WELLS + "GCONPROD|FIELD ORAT 90 /|/", "GCONPROD|FIELD LRAT 3* 120 /|/"),
            "wells: []|constraints: {max-liquid: 200 m3/day, max-injection: 250 m3/day}",
            "'wells': {}",
            List.of(
                WELLS + "GCONPROD|FIELD ORAT 90 2* 200 RATE /|/|GCONINJE|FIELD WATER RATE 250 /|/",
                "GCONPROD|FIELD LRAT 3* 120 /|/")),
        arguments(
            "the field's limit cuts wells on history controls",
            List.of(HISTORY, "WCONHIST|P* OPEN LRAT 100 40 /|/"),
            "wells: []|constraints: {max-liquid: 200 m3/day}",
            "'wells': {}",
            List.of(
                WELLS.replace("250 1* 150", "130") + "GCONPROD|FIELD LRAT 3* 200 RATE /|/",
                "WELTARG|P* LRAT 140 /|/")),
        arguments(
            "a group's target takes the place of the deck's, and injection replaces a share of the voidage",
            List.of(WELLS + "GCONPROD|G LRAT 3* 100 /|/"),
            "schedule: {control-steps: 2}|wells: []|groups: [{name: g, rate: [0, 300 m3/day]}, {name: FIELD, voidage: [0.8, 120%]}]",
            "'groups': {'G': {'controls': [150, 220]}, 'FIELD': {'controls': [1.02, 0.98]}}",
            List.of(
                WELLS + "GCONPROD|G LRAT 3* 150 /|/|GCONINJE|FIELD WATER VREP 3* 1.02 /|/",
                "GCONPROD|G LRAT 3* 220 /|/|GCONINJE|FIELD WATER VREP 3* 0.98 /|/")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plans")
  void eachWellFlowsAsIsMeant(
      String name, List<String> deck, String lines, String design, List<String> meant)
      throws IOException {
    Prerequisites.flow();
    // Flow 2025.10 cannot replace voidage without a gas phase.
    LayeredField field = new LayeredField(folder, lines.contains("voidage"));
    Path plan = field.design("{" + design + "}");
    Path study = field.study(deck, lines);
    List<JsonNode> runs = List.of(evaluate(study, "builtin", plan), evaluate(study, "flow", plan));
    String start = lines.contains("start:") ? "start: 2030-01-11, " : "";
    JsonNode expected =
        evaluate(
            field.study(meant, "wells: []|schedule: {" + start + "horizon: 2033-12-11}"),
            "flow",
            field.design("{'wells': {}}"));

    for (JsonNode run : runs) {
      for (String well : List.of("I1", "P1", "P2")) {
        for (String phase : List.of("oil", "water", "injected")) {
          String volume = "/wells/" + well + "/" + phase;
          double share = run.get("simulator").asText().equals("flow") ? 0.005 : 0.02;
          assertThat(run.at(volume).asDouble())
              .as("%s on %s", volume, run.get("simulator"))
              .isCloseTo(
                  expected.at(volume).asDouble(), within(share * expected.get(phase).asDouble()));
        }
      }
    }
  }

  private static JsonNode evaluate(Path study, String simulator, Path design) throws IOException {
    return CommandResult.of(
            "evaluate", study, design, "--json", "--set=simulator.kind=" + simulator)
        .json()
        .get(0);
  }
}
