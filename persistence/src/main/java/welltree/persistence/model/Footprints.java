package welltree.persistence.model;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.BitSet;
import welltree.engine.digest.Digest;
import welltree.engine.field.Footprint;
import welltree.persistence.journal.Journal;

/** Footprints as blobs, since that of a large grid fits in no event or message. */
public final class Footprints {
  private final Blobs blobs;

  public Footprints(Journal journal) {
    this.blobs = new Blobs(journal);
  }

  /** Returns the name to {@link #load} it by. */
  public String store(Footprint footprint) {
    byte[] active = footprint.active().toByteArray();
    int columns = footprint.nx() * footprint.ny();
    ByteBuffer buffer =
        ByteBuffer.allocate(3 * Integer.BYTES + 2 * columns * Double.BYTES + active.length);
    buffer.putInt(footprint.nx()).putInt(footprint.ny()).putInt(footprint.nz());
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
    int nx = buffer.getInt();
    int ny = buffer.getInt();
    int nz = buffer.getInt();
    double[] x = new double[nx * ny];
    double[] y = new double[nx * ny];
    for (int column = 0; column < x.length; column++) {
      x[column] = buffer.getDouble();
      y[column] = buffer.getDouble();
    }
    return new Footprint(nx, ny, nz, x, y, BitSet.valueOf(buffer));
  }
}
