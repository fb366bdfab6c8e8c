package welltree.engine.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.engine.simulation.Production;

class EconomicsTest {
  private static Production.Totals after(double years, double oil, double water, double injected) {
    return new Production.Totals(years * 365.25 * 86_400, oil, water, injected, 0);
  }

  @Test
  void eachStepsVolumesAreDiscountedFromItsEnd() {
    var production = new Production(List.of(after(1, 110, 0, 110), after(2, 231, 121, 352)));

    // (110·50 − 110·3) / 1.1 + (121·50 − 121·6 − 242·3) / 1.21 = 4700 + 3800
    assertThat(new Economics(50, 0, 6, 3, 0.1).npv(production)).isCloseTo(8500, within(1e-9));
  }

  @Test
  void gasEarnsItsPrice() {
    var production = new Production(List.of(new Production.Totals(1, 0, 0, 0, 1000)));

    assertThat(new Economics(50, 0.25, 6, 3, 0).npv(production)).isEqualTo(250);
  }

  @Test
  void aVolumeThatIsNotANumberIsNeverValued() {
    assertThatThrownBy(() -> after(1, Double.NaN, 0, 0)).hasMessageContaining("not a finite");
  }
}
