package welltree.builtin.linear;

/** Indices grouped by a key: those of key k are {@code members[start[k]..start[k + 1])}. */
public final class Buckets {
  public final int[] start;
  public final int[] members;

  private Buckets(int[] start, int[] members) {
    this.start = start;
    this.members = members;
  }

  /** A stable counting sort of the indices of {@code keys}, which lie below {@code bound}. */
  public static Buckets of(int[] keys, int bound) {
    int[] start = new int[bound + 2];
    for (int key : keys) {
      start[key + 2]++;
    }
    for (int key = 2; key < start.length; key++) {
      start[key] += start[key - 1];
    }
    int[] members = new int[keys.length];
    for (int index = 0; index < keys.length; index++) {
      members[start[keys[index] + 1]++] = index;
    }
    return new Buckets(start, members);
  }
}
