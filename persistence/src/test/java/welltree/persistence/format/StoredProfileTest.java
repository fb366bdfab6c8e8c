package welltree.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.persistence.journal.Journal;
import welltree.persistence.journal.Sql;
import welltree.persistence.simulation.SimulationEvent;

class StoredProfileTest {
  private static SimulationEvent result(List<Production.Totals> steps) {
    return new SimulationEvent.Succeeded(Forecast.of(new Production(steps)), Duration.ZERO, "node");
  }

  @Test
  void everyBitOfEveryNumberAndEveryNullComesBack() throws IOException {
    List<Production.Totals> steps = new ArrayList<>();
    steps.add(new Production.Totals(0, -0.0, Double.MIN_VALUE, -1e300, 1e300, null, 0.0));
    Random random = new Random(1);
    for (int step = 1; step < 500; step++) {
      double wild = Math.scalb(random.nextGaussian(), random.nextInt(-900, 900));
      Double sometimes = random.nextBoolean() ? null : random.nextDouble();
      steps.add(new Production.Totals(step, wild, -wild, 0, random.nextDouble(), sometimes, null));
    }
    SimulationEvent event = result(steps);

    assertThat(StoredForm.read(StoredForm.typeOf(event.getClass()), StoredForm.write(event)))
        .isEqualTo(event);
  }

  @Test
  void aProfileWithRandomRatesTakesLessThanHalfOfItsBareNumbers() throws IOException {
    List<Production.Totals> steps = new ArrayList<>();
    Random random = new Random(1);
    double oil = 0;
    double water = 0;
    double injected = 0;
    for (int step = 1; step <= 120; step++) {
      oil += random.nextDouble(1e4);
      water += random.nextDouble(1e4);
      injected += random.nextDouble(2e4);
      steps.add(
          new Production.Totals(step * 2592e3, oil, water, injected, 0, 4 * step * 2592e3, null));
    }

    assertThat(StoredForm.write(result(steps))).hasSizeLessThan(120 * 6 * Double.BYTES / 2);
  }

  @Test
  void aNewJournalHasPagesThatHoldManyResults(@TempDir Path folder) {
    try (Journal journal = Journal.embedded(folder.resolve("journal.db"))) {
      journal.prepare();

      List<Integer> size =
          journal.use(c -> Sql.select(c, "PRAGMA page_size", row -> row.getInt(1)));
      assertThat(size).containsExactly(32_768);
    }
  }
}
