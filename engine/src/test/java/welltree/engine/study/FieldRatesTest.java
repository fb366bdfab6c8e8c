package welltree.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import welltree.engine.decision.Violations;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.Land;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.tree.Solution;

class FieldRatesTest {
  private static Well injector(String name, int i, Range rate) {
    return new Well(
        name,
        Role.INJECTOR,
        Siting.vertical(new Column(i, 12), new Bore(List.of(1), 0.2), true),
        rate,
        Range.fixed(1e7),
        null,
        ControlMode.LIQUID,
        RateLimits.NONE,
        null,
        List.of(),
        Map.of(),
        Zoning.NONE,
        null);
  }

  /** Three injectors, which fully open would take 1 + 0.6 + 0.2. */
  private static Study limitedTo(double limit) {
    Study toy = ToyField.study(1, 30);
    List<Well> wells = new ArrayList<>(toy.wells());
    wells.addAll(
        List.of(
            injector("RANGED", 2, new Range(0.1, 0.6)), injector("FIXED", 7, Range.fixed(0.2))));
    return toy.with(
        wells,
        new Constraints(30, List.of(), Map.of(Role.INJECTOR, limit), Capacity.NONE, Land.ANY));
  }

  private static double rate(Design design, String well, int step) {
    return design.well(well).orElseThrow().controls().get(step).orElse(Double.NaN);
  }

  @Test
  void theBaseCaseGivesUpTheSameShareOfEachRange() {
    Design base = limitedTo(0.9).baseCase();

    // 0.6 is left above the lowest rates, for ranges of 1 and 0.5.
    assertThat(rate(base, "INJ", 2)).isCloseTo(0.4, within(1e-12));
    assertThat(rate(base, "RANGED", 2)).isCloseTo(0.3, within(1e-12));
    assertThat(rate(base, "FIXED", 2)).isEqualTo(0.2);
  }

  @Test
  void aDesignOverTheLimitIsNamedWithItsStep() {
    Study study = limitedTo(0.9);
    Design base = study.baseCase();
    Design over =
        base.with(base.wells().get(0).withControls(ControlSetting.of(List.of(0.4, 0.41, 0.4))));

    assertThat(Violations.of(base, study, ToyField.footprint())).isEmpty();
    assertThat(Violations.of(over, study, ToyField.footprint()))
        .containsExactly("the field's injection may exceed its limit in step 2");
  }

  @Test
  void aSearchThatWouldLikeMoreEndsAtTheLimit() {
    // Alone, each rate would be a quarter: 0.7 with the fixed one.
    List<Solution> solutions = new ToyRun().grow(limitedTo(0.6)).solutions();

    assertThat(solutions).hasSizeGreaterThan(2);
    for (Solution solution : solutions) {
      for (int step = 0; step < 3; step++) {
        assertThat(
                rate(solution.design(), "INJ", step)
                    + rate(solution.design(), "RANGED", step)
                    + 0.2)
            .isLessThan(0.6 + 1e-9);
      }
    }
  }
}
