package welltree.builtin.coarse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import welltree.builtin.linear.Buckets;

/** The block into which each cell of a mesh is merged. Immutable. */
public final class Partition {
  private final int[] blockOf;
  private final Buckets cells;
  private final int blocks;

  /**
   * Cells with equal labels form a block. Blocks are numbered in the order of their first cells.
   */
  Partition(int[] labels) {
    Map<Integer, Integer> numbers = new HashMap<>();
    blockOf =
        Arrays.stream(labels)
            .map(label -> numbers.computeIfAbsent(label, next -> numbers.size()))
            .toArray();
    blocks = numbers.size();
    cells = Buckets.of(blockOf, blocks);
  }

  public int blocks() {
    return blocks;
  }

  public int blockOf(int cell) {
    return blockOf[cell];
  }

  IntStream cellsOf(int block) {
    return Arrays.stream(cells.members, cells.start[block], cells.start[block + 1]);
  }

  double sum(int block, IntToDoubleFunction value) {
    return cellsOf(block).mapToDouble(value).sum();
  }

  /** The weighted mean over a block's cells, or the plain one if none has any weight. */
  double mean(int block, IntToDoubleFunction value, IntToDoubleFunction weight) {
    double total = sum(block, weight);
    return total > 0
        ? sum(block, cell -> weight.applyAsDouble(cell) / total * value.applyAsDouble(cell))
        : cellsOf(block).mapToDouble(value).average().orElseThrow();
  }
}
