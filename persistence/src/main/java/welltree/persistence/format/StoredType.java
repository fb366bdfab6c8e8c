package welltree.persistence.format;

/**
 * What the journal notes beside each event and snapshot: its type's name, and the format that it
 * was written in.
 */
public record StoredType(String name, int format) {
  private static final char SEPARATOR = '#';

  /** Reads a Pekko manifest, such as {@code study-created#2}. Format 1 wrote the name alone. */
  public static StoredType parse(String manifest) {
    int end = manifest.indexOf(SEPARATOR);
    return end < 0
        ? new StoredType(manifest, 1)
        : new StoredType(manifest.substring(0, end), Integer.parseInt(manifest.substring(end + 1)));
  }

  public String manifest() {
    return format == 1 ? name : name + SEPARATOR + format;
  }
}
