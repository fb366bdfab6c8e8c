package welltree.engine.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.field.Column;
import welltree.engine.field.Well;
import welltree.engine.toy.ToyField;

class StudyTest {
  @Test
  void pinnedWellsDoNotDiluteTheDistanceBetweenLayouts() {
    Study free = ToyField.study(1, 1);
    Well injector = free.well("INJ");
    Study infill =
        free.with(
            List.of(injector.pinnedAt(injector.siting().start()), free.well("P1"), free.well("P2")),
            free.constraints());
    Design base = free.baseCase();
    // From (3, 3), by 6 cells.
    Design moved = base.with(base.well("P1").orElseThrow().at(new Column(3, 9)));

    assertThat(free.cellsPerWell(base, moved)).isEqualTo(6.0 / 3);
    assertThat(infill.cellsPerWell(base, moved)).isEqualTo(6.0 / 2);
  }
}
