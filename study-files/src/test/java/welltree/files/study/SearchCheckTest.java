package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.input.BadInputException;
import welltree.testsupport.Channels;

class SearchCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          levels=null                                  | levels: This is missing
          levels=[]                                    | at least one level
          wells.0.movable=false; wells.1.movable=false | levels.0: There is nothing to optimize
          wells.0.rate=200 m3/day                      | levels.1: There is nothing to optimize
          levels.1.simulations=14                      | Allow at least 15
          constraints.min-spacing=12 km                | No column is left for
          levels.0=null; constraints.min-spacing=400 m | less than the minimum spacing
          wells.1.movable=false; constraints.avoid=[{at: [12, 9], radius: 1}] | P2 at (12, 8) is in an area to avoid
          """)
  void searchThatCouldNotDeliverIsRefusedButItsDesignsCanBeEvaluated(
      String overrides, String cause) {
    String[] each = overrides.split("; ");

    assertThatThrownBy(() -> ChannelsStudy.read(each))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
    assertThat(StudyFile.readForEvaluation(Channels.STUDY, List.of(each)).study().wells())
        .hasSize(6);
  }

  @Test
  void selectionThatWouldBeCappedGetsAWarning() {
    assertThat(ChannelsStudy.read("selection.top=50%", "levels.0.iterations=1000").warnings())
        .isEmpty();
    assertThat(ChannelsStudy.read("selection.top=50%", "levels.0.iterations=1002").warnings())
        .singleElement()
        .asString()
        .contains("Only its best 500");
  }

  @Test
  void treeThatCouldExplodeIsRefused() {
    String level = "{optimize: controls, iterations: 1}, ";

    assertThatThrownBy(() -> ChannelsStudy.read("levels=[" + level.repeat(20) + "]"))
        .hasMessageContainingAll("levels.9:", "10000 branches");
  }

  @Test
  void movableWellInAnAvoidedAreaOnlyGetsAWarning() {
    assertThat(ChannelsStudy.read("constraints.avoid=[{at: [12, 8], radius: 0}]").warnings())
        .singleElement()
        .asString()
        .contains("P2 at (12, 8) is in an area to avoid", "starts with P2 at (12, 7)");
  }
}
