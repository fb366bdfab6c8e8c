package welltree.bridge.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.arrays.ArrayFile;
import welltree.bridge.arrays.NamedArray;
import welltree.engine.simulation.Production.Totals;

/** Collects the rows of a summary's data files. */
final class SummaryReader {
  private final List<SummaryRow> rows = new ArrayList<>(List.of(SummaryRow.START));
  private final Map<FieldTotal, SummaryIndex.SummaryVector> vectors =
      new EnumMap<>(FieldTotal.class);
  private final SummaryIndex.@Nullable SummaryVector gasInjected;
  private final WellRates wellRates;
  private final WellTotalsReader wellVolumes;
  private final SummaryIndex.SummaryVector time;
  private final int width;

  SummaryReader(SummaryIndex index, List<FieldTotal> totals) throws IOException {
    width = index.size();
    time = index.time();
    for (FieldTotal total : totals) {
      vectors.put(total, index.fieldTotal(total.name()));
    }
    gasInjected =
        totals.contains(FieldTotal.FGPT) && index.hasFieldTotal("FGIT")
            ? index.fieldTotal("FGIT")
            : null;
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
            total(FieldTotal.FOPT, row),
            total(FieldTotal.FWPT, row),
            total(FieldTotal.FWIT, row),
            total(FieldTotal.FGPT, row),
            null,
            gasInjected == null ? null : total("FGIT", gasInjected, row));
    rows.add(new SummaryRow(totals, wellRates.producing(row), wellVolumes.in(row)));
  }

  private double total(FieldTotal total, double[] row) throws IOException {
    SummaryIndex.SummaryVector vector = vectors.get(total);
    return vector == null ? 0 : total(total.name(), vector, row);
  }

  private double total(String name, SummaryIndex.SummaryVector vector, double[] row)
      throws IOException {
    double value = vector.in(row);
    if (!Float.isFinite((float) value)) {
      throw new IOException(name + " is not a number at day " + Summary.days(time.in(row)));
    }
    return value;
  }
}
