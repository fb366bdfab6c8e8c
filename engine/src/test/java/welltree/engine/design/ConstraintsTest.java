package welltree.engine.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.engine.field.Column;

class ConstraintsTest {
  private static final Constraints STUDY = avoiding(circle(8, 8, 2));

  private static Area circle(int i, int j, double radius) {
    return new Area(new Column(i, j), radius);
  }

  private static Constraints avoiding(Area... areas) {
    return Constraints.NONE.avoiding(List.of(areas));
  }

  @Test
  void avoidingAllOfTheSameGroundIsAtLeastAsStrict() {
    assertThat(avoiding(circle(8, 8, 3)).imply(STUDY)).as("a wider circle").isTrue();
    assertThat(avoiding(circle(9, 8, 3)).imply(STUDY)).as("one around it").isTrue();
    assertThat(avoiding(circle(7, 8, 2.3), circle(9, 8, 2.3)).imply(STUDY)).as("two").isTrue();
    assertThat(STUDY.imply(avoiding(circle(8, 8, 2.2)))).as("the same columns").isTrue();
  }

  @Test
  void freeingOneColumnIsLooser() {
    assertThat(avoiding(circle(8, 8, 1.9)).imply(STUDY)).isFalse();
    assertThat(avoiding(circle(9, 8, 2.9)).imply(STUDY)).isFalse();
    assertThat(Constraints.NONE.imply(STUDY)).isFalse();
  }
}
