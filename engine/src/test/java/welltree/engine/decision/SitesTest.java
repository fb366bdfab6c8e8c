package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Area;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.toy.ToyField;

class SitesTest {
  private static final Footprint FOOTPRINT = ToyField.footprint();

  @Test
  void aWellOutsideGoesToTheNearestColumnThatIsActiveInItsOwnLayers() {
    Sites top = new Sites(new Bore(List.of(1), 0.2), column -> true, FOOTPRINT);
    Sites both = new Sites(new Bore(List.of(1, 2), 0.2), column -> true, FOOTPRINT);

    assertThat(top.nearest(new Column(17, 19))).isEqualTo(new Column(15, 19));
    assertThat(top.nearest(new Column(1, 7))).isEqualTo(new Column(2, 7));
    assertThat(both.nearest(new Column(1, 7))).isEqualTo(new Column(1, 7));
  }

  @Property(seed = "8", tries = 200)
  void theNearestSiteIsTheOneThatAFullScanFinds(@ForAll byte i, @ForAll byte j) {
    Area hole = new Area(new Column(9, 9), 6);
    Sites sites = new Sites(new Bore(List.of(1), 0.2), column -> !hole.contains(column), FOOTPRINT);
    Column wanted = new Column(i / 4, j / 4);

    assertThat(sites.nearest(wanted))
        .isEqualTo(sites.columns().min(comparingDouble(wanted::cellsTo)).orElseThrow());
  }
}
