package welltree.bridge.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.arrays.ArrayFile;
import welltree.bridge.arrays.NamedArray;
import welltree.engine.simulation.Production.Totals;

/** Collects the rows of a summary's data files. */
final class SummaryReader {
  private final List<SummaryRow> rows = new ArrayList<>(List.of(SummaryRow.START));
  private final Map<String, SummaryIndex.SummaryVector> vectors = new HashMap<>();
  private final WellRates wellRates;
  private final WellTotalsReader wellVolumes;
  private final SummaryIndex.SummaryVector time;
  private final int width;

  SummaryReader(SummaryIndex index, List<FieldTotal> totals) throws IOException {
    width = index.size();
    time = index.time();
    for (FieldTotal total : totals) {
      vectors.put(total.name(), index.fieldTotal(total.name()));
    }
    if (totals.contains(FieldTotal.FGPT) && index.hasFieldTotal("FGIT")) {
      vectors.put("FGIT", index.fieldTotal("FGIT"));
    }
    index.fieldPressure().ifPresent(pressure -> vectors.put("FPR", pressure));
    wellRates = new WellRates(index.wellRates(FieldTotal.wellRates(totals)));
    wellVolumes = new WellTotalsReader(index.wellTotals(FieldTotal.wellTotals(totals)));
  }

  void read(Path file) throws IOException {
    try (ArrayFile arrays = ArrayFile.open(file)) {
      while (arrays.hasNext()) {
        NamedArray array = arrays.next();
        if (array.name().equals("PARAMS")) {
          add(array.numbers());
        }
      }
    }
  }

  Summary summary() {
    return new Summary(rows, wellRates.wells());
  }

  private void add(double[] row) throws IOException {
    if (row.length != width) {
      throw new IOException("a row has " + row.length + " values for " + width + " vectors");
    }
    double seconds = time.in(row);
    if (!Double.isFinite(seconds) || seconds < rows.get(rows.size() - 1).seconds()) {
      throw new IOException("its times are not in order");
    }
    Totals totals =
        new Totals(
            seconds,
            total("FOPT", row),
            total("FWPT", row),
            total("FWIT", row),
            total("FGPT", row),
            null,
            vectors.containsKey("FGIT") ? total("FGIT", row) : null,
            pressure(row));
    rows.add(new SummaryRow(totals, wellRates.producing(row), wellVolumes.in(row)));
  }

  private double total(String name, double[] row) throws IOException {
    SummaryIndex.SummaryVector vector = vectors.get(name);
    double value = vector == null ? 0 : vector.in(row);
    if (!Float.isFinite((float) value)) {
      throw new IOException(name + " is not a number at day " + Summary.days(time.in(row)));
    }
    return value;
  }

  /**
   * No reservoir has a pressure of zero, which a simulator writes for one that it has not computed.
   */
  private @Nullable Double pressure(double[] row) {
    SummaryIndex.SummaryVector vector = vectors.get("FPR");
    double pressure = vector == null ? 0 : vector.in(row);
    return pressure != 0 && Double.isFinite(pressure) ? pressure : null;
  }
}
