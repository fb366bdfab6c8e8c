package welltree.persistence.model;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import welltree.engine.digest.Digest;
import welltree.engine.field.ColumnShapes;
import welltree.engine.field.Footprint;
import welltree.persistence.journal.Journal;

/** Footprints as blobs, since that of a large grid fits in no event or message. */
public final class Footprints {
  /** Comes first in the blob of a footprint that has shapes. No grid has this size. */
  private static final int WITH_SHAPES = -1;

  private final Blobs blobs;

  public Footprints(Journal journal) {
    this.blobs = new Blobs(journal);
  }

  /** Returns the name to {@link #load} it by. */
  public String store(Footprint footprint) {
    byte[] active = footprint.active().toByteArray();
    int columns = footprint.nx() * footprint.ny();
    double[] shapes =
        footprint.hasShapes()
            ? DoubleStream.concat(
                    Arrays.stream(footprint.shapes().nodes()),
                    Arrays.stream(footprint.shapes().depths()))
                .toArray()
            : new double[0];
    int integers = footprint.hasShapes() ? 4 : 3;
    ByteBuffer buffer =
        ByteBuffer.allocate(
            integers * Integer.BYTES
                + (shapes.length + 2 * columns) * Double.BYTES
                + active.length);
    if (footprint.hasShapes()) {
      buffer.putInt(WITH_SHAPES);
    }
    buffer.putInt(footprint.nx()).putInt(footprint.ny()).putInt(footprint.nz());
    Arrays.stream(shapes).forEachOrdered(buffer::putDouble);
    footprint
        .columns()
        .forEachOrdered(
            column -> buffer.putDouble(footprint.x(column)).putDouble(footprint.y(column)));
    byte[] bytes = buffer.put(active).array();
    String name = new Digest().addBytes(bytes, bytes.length).toName();
    blobs.put(name, new ByteArrayInputStream(bytes));
    return name;
  }

  public Footprint load(String name) {
    ByteBuffer buffer = ByteBuffer.wrap(blobs.get(name));
    int first = buffer.getInt();
    int nx = first == WITH_SHAPES ? buffer.getInt() : first;
    int ny = buffer.getInt();
    int nz = buffer.getInt();
    ColumnShapes shapes =
        first == WITH_SHAPES
            ? new ColumnShapes(
                nx, ny, doubles(buffer, 2 * (nx + 1) * (ny + 1)), doubles(buffer, 8 * nx * ny))
            : null;
    double[] x = new double[nx * ny];
    double[] y = new double[nx * ny];
    for (int column = 0; column < x.length; column++) {
      x[column] = buffer.getDouble();
      y[column] = buffer.getDouble();
    }
    Footprint footprint = new Footprint(nx, ny, nz, x, y, BitSet.valueOf(buffer));
    return shapes == null ? footprint : footprint.with(shapes);
  }

  private static double[] doubles(ByteBuffer buffer, int count) {
    return DoubleStream.generate(buffer::getDouble).limit(count).toArray();
  }
}
