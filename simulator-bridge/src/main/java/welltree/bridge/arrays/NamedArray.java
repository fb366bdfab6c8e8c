package welltree.bridge.arrays;

import java.util.List;

/** One array of a file. It holds either numbers or text. */
@SuppressWarnings("ArrayRecordComponent") // Never copied: a grid's may take hundreds of megabytes.
public record NamedArray(String name, double[] numbers, List<String> texts) {}
