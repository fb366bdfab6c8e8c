package welltree.app.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.files.results.StudyProgress;

class LiveCountTest {
  private final LiveCount count = new LiveCount();

  private List<Integer> doneAndLeft(int journaled, int reported) {
    StudyProgress live =
        count.of(
            new StudyProgress(List.of(), journaled, 100 - journaled, 0, 0, null, null, null),
            reported);
    return List.of(live.simulationsDone(), live.simulationsLeft());
  }

  @Test
  void eachRunCountsAsItEndsAndOnlyOnce() {
    assertThat(doneAndLeft(0, 1)).as("the base case").containsExactly(0, 100);
    assertThat(doneAndLeft(0, 4)).containsExactly(3, 97);
    assertThat(doneAndLeft(10, 11)).containsExactly(10, 90);
    assertThat(doneAndLeft(10, 12)).containsExactly(11, 89);
  }

  @Test
  void theCountNeverFalls() {
    doneAndLeft(0, 0);
    doneAndLeft(0, 15);
    assertThat(doneAndLeft(10, 15)).as("with a second batch in flight").containsExactly(15, 85);
    assertThat(doneAndLeft(10, 0)).as("on a new queue").containsExactly(15, 85);
  }
}
