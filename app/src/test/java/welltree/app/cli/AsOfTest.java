package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.testsupport.Channels;

/**
 * What-ifs on a day of the campaign. The deck starts on 1 January 2030, and a control step has 300
 * days.
 */
class AsOfTest {
  private static final String STUDY =
      """
      deck: %s
      simulator: {verify: none}
      schedule: {horizon: 1200 days, control-steps: 4, report-step: 100 days}
      economics: {oil-price: 300 USD/m3, water-injection-cost: 400 USD/m3, discount-rate: 10%%}
      drilling: {time: 200 days}
      wells:
        - {name: [P1, P2, P3], drill: true}
        - {name: I1, rate: [0, 400 m3/day]}
      levels: [{optimize: controls, simulations: 40}]
      """;

  @TempDir static Path temp;
  private static Path folder;

  @BeforeAll
  static void run() throws IOException {
    folder = temp.resolve("out");
    Path study = Files.writeString(temp.resolve("study.yaml"), STUDY.formatted(Channels.DECK));
    assertThat(CommandResult.of("run", study, "--out", folder).exitCode()).isZero();
  }

  private static CommandResult branch(String options) {
    return CommandResult.of(
        Stream.concat(Stream.of("branch", folder), Stream.of(options.split(" "))).toArray());
  }

  private static JsonNode answer(String options) throws IOException {
    CommandResult asked = branch(options);
    assertThat(asked.exitCode()).as(asked.err()).isZero();
    JsonNode results = CommandResult.of("status", folder, "--json").json();
    JsonNode request = results.path("requests").get(results.path("requests").size() - 1);
    assertThat(request.path("base")).isEqualTo(results.path("base"));
    return results
        .path("solutions")
        .valueStream()
        .filter(plan -> plan.path("request").equals(request.path("id")))
        .findFirst()
        .orElseThrow();
  }

  /** Water is so dear that every step which is free falls below the deck's 200 m³/day. */
  @ParameterizedTest
  @CsvSource({
    "--as-of=2030-01-01, 0",
    "--as-of=2030-01-02, 1",
    "--as-of=2030-10-28, 1",
    "--as-of=2030-10-29, 2",
    "--drilled=P1, 1",
    "--drilled=P2, 2",
    "--drilled=P1 --as-of=2032-01-01, 3"
  })
  void controlStepsThatHaveBegunKeepTheirRates(String options, int kept) throws IOException {
    List<Double> rates =
        answer("--from=base " + options)
            .at("/wells/I1/controls")
            .valueStream()
            .map(JsonNode::asDouble)
            .toList();

    assertThat(rates.subList(0, kept)).allMatch(rate -> rate == 200);
    assertThat(rates.subList(kept, 4)).allMatch(rate -> rate < 200);
  }

  @Test
  void aLaterWhatIfInheritsTheDayAndCannotGoBack() throws IOException {
    String from = "--from=" + answer("--from=base --as-of=2031-01-01").path("id").asText();

    assertThat(answer(from + " --set=seed=2").at("/wells/I1/controls/1").asDouble()).isEqualTo(200);
    assertThat(branch(from + " --as-of=2030-06-01").err()).contains("lies before the day");
    Path design =
        Files.writeString(temp.resolve("shut.json"), "{\"wells\": {\"I1\": {\"controls\": 0}}}");
    assertThat(branch(from + " --design=" + design).err())
        .contains("runs I1 otherwise in a time that has passed");
  }

  @Test
  void aRigThatGivesUpAWellBeginsTheNextOnThatDayAndNoSooner() throws IOException {
    JsonNode wells = answer("--from=base --as-of=2030-10-28 --drop=P2").path("wells");

    assertThat(wells.at("/P1/opens").asText()).isEqualTo("2030-07-20");
    assertThat(wells.at("/P3/opens").asText())
        .isEqualTo(LocalDate.of(2030, 10, 28).plusDays(200).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "--as-of=2031-01-01 --drop=P1, P1 cannot be both in the ground and left out",
    "--as-of=2030-03-01 --drilled=P1, opens it 141 days after --as-of",
    "--as-of=2040-01-01, at or after the horizon",
    "--as-of=soon, --as-of: "
  })
  void aQuestionThatContradictsThePastIsRefused(String options, String cause) {
    CommandResult refused = branch("--from=base " + options);

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
  }
}
