package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

/** What a study means where its file says nothing, and what its user is told of that. */
class DefaultsTest {
  @TempDir Path folder;

  private Path study(Path deck) throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        """
        deck: %s
        simulator: {verify: none}
        schedule: {horizon: 900 days}
        economics: {oil-price: 50 USD/STB}
        wells: [{name: P1, bhp: [150 bar, 200 bar]}]
        levels: [{optimize: controls, simulations: 16}]
        """
            .formatted(deck));
  }

  @Test
  void wellsThatTheStudyDoesNotNameGoOnFlowing() throws IOException {
    JsonNode base = CommandResult.of("evaluate", study(Channels.DECK), "--json").json().get(0);

    assertThat(base.at("/wells/P2/oil").asDouble()).isPositive();
    assertThat(base.at("/wells/I1/injected").asDouble()).isCloseTo(200 * 900, withinPercentage(1));
  }

  @Test
  void aDeckWithGasNeedsAPriceForItWhichMayBeNothing() throws IOException {
    Path study =
        study(
            SmallField.square(folder, "WCONPROD|P1 OPEN BHP 5* 180 /|/|TSTEP|900 /")
                .withGas()
                .deck());

    CommandResult refused = CommandResult.of("validate", study);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err())
        .contains("economics.gas-price: This is missing, and the deck has gas");
    assertThat(CommandResult.of("validate", study, "--set=economics.gas-price=0").exitCode())
        .isZero();
  }

  @Test
  void wellsThatAreLeftOutAreNamedWhereverTheResultsAreRead() throws IOException {
    Path out = folder.resolve("out");
    CommandResult.of("run", study(Channels.DECK), "--out", out, "--set=schedule.operations=study");
    CommandResult status = CommandResult.of("status", out);

    String warnings =
        new ObjectMapper()
            .readTree(out.resolve("results.json").toFile())
            .path("warnings")
            .toString();
    assertThat(warnings).contains("P2").doesNotContain(folder.toString());
    assertThat(status.out() + status.err()).containsPattern("left out: .*P2");
  }

  @Test
  void aPlanThatTheVerifierPutsBelowTheBaseCaseIsNotTheBest() throws IOException {
    Prerequisites.flow();
    // This verifier runs a plan's deck with P1 shut, and the base case as it is.
    Path flow =
        Files.writeString(
            folder.resolve("flow"),
            """
        #!/bin/sh
        for deck; do case $deck in *.DATA) sed -i "/'*P1'* .*BHP.* 150/s/OPEN/SHUT/" "$deck" ;; esac; done
        exec flow "$@"
        """);
    assertThat(flow.toFile().setExecutable(true)).isTrue();
    Path out = folder.resolve("out");

    CommandResult run =
        CommandResult.of(
            "run",
            study(Channels.DECK),
            "--out",
            out,
            "--set=simulator={verify: flow, program: " + flow + "}",
            "--set=selection.max-clusters=1");

    JsonNode results = CommandResult.of("status", out, "--json").json();
    assertThat(results.at("/solutions/0/gain").asDouble()).isPositive();
    assertThat(results.at("/solutions/0/verified_gain").asDouble()).isNegative();
    assertThat(results.path("best").isNull()).isTrue();
    assertThat(run.out()).contains("Best plan: none").doesNotContain("confirmed");
  }
}
