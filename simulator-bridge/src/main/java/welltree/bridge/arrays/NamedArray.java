package welltree.bridge.arrays;

import java.util.List;

/** One array of a file. It holds either numbers or text. */
public final class NamedArray {
  private final String name;
  private final double[] numbers;
  private final List<String> texts;

  NamedArray(String name, double[] numbers, List<String> texts) {
    this.name = name;
    this.numbers = numbers;
    this.texts = List.copyOf(texts);
  }

  public String name() {
    return name;
  }

  /** The array itself, not a copy: a grid's may take hundreds of megabytes. */
  public double[] numbers() {
    return numbers;
  }

  public List<String> texts() {
    return texts;
  }
}
