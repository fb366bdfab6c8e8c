package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Goal;
import welltree.engine.risk.Limit;
import welltree.engine.risk.Measure;
import welltree.engine.study.Study;
import welltree.files.text.AimTerms;
import welltree.testsupport.Channels;

class AimsSectionTest {
  static final String STUDY =
      """
      deck: %s
      schedule: {split-steps: true}
      economics: {oil-price: 50 USD/STB}
      wells: [{name: I1, rate: [0, 500 m3/day]}]
      objective: [{of: npv}, {of: water, weight: -2 USD/m3}]
      constraints:
        limits:
          - {of: pressure, min: 200 bar, max: 300 bar}
      """;

  @Test
  void eachKeyReachesTheStudyWithItsLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("aims.yaml"), STUDY.formatted(Channels.DECK));

    Study study = StudyFile.readForEvaluation(file, List.of()).study();

    assertThat(study.aims().limits())
        .containsExactly(
            new Limit(Measure.PRESSURE, 2e7, 3e7, file + ", line 8: constraints.limits.0: "));
    assertThat(AimTerms.of(study).goal(study.aims().goal()))
        .isEqualTo("the NPV - 2 USD per sm3 × the water produced");
    assertThat(study.schedule().splitsSteps()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pressure    | 300 bar         | 3e7
          Pressure    | 30MPa           | 3e7
          water-rate  | 8640 m³/d       | 0.1
          oil         | 2 million Sm3   | 2e6
          oil         | 2 MSm3          | 2e6
          injected    | 1 MMSTB         | 158987.294928
          npv         | -5 M USD        | -5e6
          """)
  void aBoundIsReadInItsMeasuresUnits(String of, String max, double inSi) {
    Limit limit =
        ChannelsStudy.read("constraints.limits=[{of: %s, max: %s}]".formatted(of, max))
            .study()
            .aims()
            .limits()
            .get(0);

    assertThat(limit.max()).isCloseTo(inSi, withinPercentage(1e-7));
    assertThat(limit.min()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          water      | -5 USD/m3             | -5
          oil        | $1/STB                | 6.28981077
          water-rate | -2 k USD/(m3/day)     | -1.728e8
          water-rate | -2000 USD per m3/day  | -1.728e8
          pressure   | 1 M USD/bar           | 10
          npv        | 0.5                   | 0.5
          """)
  void aWeightIsMoneyForEachUnit(String of, String weight, double inSi) {
    Goal goal =
        ChannelsStudy.read("objective=[{of: %s, weight: '%s'}]".formatted(of, weight))
            .study()
            .aims()
            .goal();

    assertThat(goal.terms().get(0).weight()).isCloseTo(inSi, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constraints.limits=[{of: presure, max: 300 bar}]                | Did you mean 'pressure'
          constraints.limits=[{of: pressure}]                             | limits nothing
          constraints.limits=[{max: 300 bar}]                             | of: This is missing
          constraints.limits=[{of: pressure, max: 300}]                   | has no unit
          constraints.limits=[{of: pressure, min: 300 bar, max: 200 bar}] | more than the min
          constraints.limits=[{of: water, max: 300 m3/day}]               | a volume at the surface
          constraints.limits=[{of: oil, min: 300 MSTB}]                   | million STB
          constraints.limits=[{of: gas-rate, max: 300 m3/day}]            | The deck has no gas
          constraints.limits=[{of: npv, min: 3 M EUR}]                    | one currency
          objective=gas                                                   | The deck has no gas
          objective=water                                                 | is not known
          objective=[]                                                    | a weight other than zero
          objective=[{of: water}]                                         | weight: This is missing
          objective=[{of: water, weight: -5}]                             | money for each unit
          objective=[{of: water, weight: -5 USD/bar}]                     | A weight looks like -5 USD/sm3
          objective=[{of: water, weight: -5 NOK/m3}]                      | one currency
          """)
  void aSlipIsRefusedByItsCause(String override, String cause) {
    assertThatThrownBy(() -> ChannelsStudy.read(override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(override, cause);
  }
}
