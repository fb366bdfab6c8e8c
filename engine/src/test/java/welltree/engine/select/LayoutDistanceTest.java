package welltree.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.engine.field.Column;
import welltree.engine.field.Role;

class LayoutDistanceTest {
  private static LayoutDistance.Site injector(int i, int j) {
    return new LayoutDistance.Site(Role.INJECTOR, new Column(i, j));
  }

  private static LayoutDistance.Site producer(int i, int j) {
    return new LayoutDistance.Site(Role.PRODUCER, new Column(i, j));
  }

  @Test
  void swappingTwoWellsOfOneRoleChangesNothing() {
    var a = List.of(producer(1, 1), producer(4, 5));
    var b = List.of(producer(4, 5), producer(1, 1));

    assertThat(LayoutDistance.between(a, b, true)).isZero();
  }

  @Test
  void swappingRolesIsAnotherPlanUnlessRolesAreIgnored() {
    var a = List.of(injector(1, 1), producer(4, 5));
    var b = List.of(injector(4, 5), producer(1, 1));

    assertThat(LayoutDistance.between(a, b, true)).isEqualTo(10);
    assertThat(LayoutDistance.between(a, b, false)).isZero();
  }

  @Test
  void bothDirectionsAreAveraged() {
    var a = List.of(producer(1, 1), producer(2, 1));
    var b = List.of(producer(1, 1), producer(10, 1));

    assertThat(LayoutDistance.between(a, b, true)).isEqualTo((1 + 8) / 2.0);
  }
}
