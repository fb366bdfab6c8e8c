package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.results.PlanReturns;
import welltree.files.study.StudyFile;
import welltree.testsupport.Prerequisites;

/** The case that docs/method.md works by hand, with the prices and the table that it shows. */
class WorkedCaseTest {
  private static final double HALF_A_CENT = 0.005;

  @TempDir Path folder;
  private String manual;

  @Test
  void theMoneyAgreesWithTheManualToTheCent() throws IOException {
    manual =
        Files.readString(Prerequisites.projectRoot().resolve("docs/method.md"))
            .split("### A case worked by hand", 2)[1];
    Study study = study();
    Production production = production();

    double npv = study.npv(study.baseCase(), production);
    PlanReturns returns =
        PlanReturns.of(
            study, study.returns(study.baseCase(), List.of(production)), Optional.empty());

    assertThat(manual).contains("10,235,615.81 NOK", "11.5765%", "3,875.33 NOK/m³");
    assertThat(npv).isCloseTo(10_235_615.81, within(HALF_A_CENT));
    assertThat(returns.irr()).isCloseTo(0.115765, within(5e-7));
    assertThat(returns.breakEvenOilPrice()).isCloseTo(3875.33, within(HALF_A_CENT));
    assertThat(List.of(returns.ends(), returns.payback())).containsOnly("2032-01-01");
    assertThat(column(returns, "year")).containsExactly(2029, 2030, 2031);
    assertThat(column(returns, "discounted"))
        .containsExactly(
            new double[] {-235_450_334.61, 123_573_399.12, 122_112_551.31}, within(HALF_A_CENT));
    Map.of(
            "oil",
            "Revenue",
            "royalty",
            "Royalty",
            "water_production",
            "Water cost",
            "fixed_cost",
            "Fixed cost",
            "abandonment",
            "Abandonment",
            "tax",
            "Tax",
            "net",
            "**Net cash flow**")
        .forEach(
            (key, label) ->
                assertThat(column(returns, key))
                    .as(label)
                    .containsExactly(
                        Arrays.stream(row(label), 0, 3).map(millions -> 1e6 * millions).toArray(),
                        within(HALF_A_CENT)));
  }

  private Study study() throws IOException {
    SmallField.square(folder, "TSTEP|1 /").replacing("1 JAN 2030", "1 JAN 2029").deck();
    String text =
        """
        deck: CASE.DATA
        simulator: {kind: builtin, verify: none}
        schedule: {operations: study, horizon: 1460 days, report-step: 365 days}
        wells: [{name: NEW, role: producer, at: [5, 5], layers: [1, 3], diameter: 0.2 m, bhp: 100 bar}]
        """
            + manual.split("```(yaml)?", 3)[1];
    return StudyFile.readForEvaluation(
            Files.writeString(folder.resolve("study.yaml"), text), List.of())
        .study();
  }

  private Production production() {
    return new Production(
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                steps ->
                    new Production.Totals(
                        steps * 365 * 86_400.0,
                        Arrays.stream(row("Oil, m³"), 0, steps).sum(),
                        Arrays.stream(row("Water, m³"), 0, steps).sum(),
                        0,
                        0))
            .toList());
  }

  private double[] row(String label) {
    String line =
        manual.lines().filter(one -> one.startsWith("| " + label + " |")).findFirst().orElseThrow();
    return Stream.of(line.replace(",", "").split("\\|"))
        .skip(2)
        .filter(cell -> !cell.isBlank())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static double[] column(PlanReturns returns, String key) {
    return returns.cashFlow().stream().mapToDouble(year -> year.get(key).doubleValue()).toArray();
  }
}
