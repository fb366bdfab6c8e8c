package welltree.files.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Applies {@code --set path=value} to a document. */
final class Overrides {
  /** The step that stands for one more item of a list. */
  private static final String APPEND = "+";

  private Overrides() {}

  static Value apply(Value root, List<String> overrides) {
    Value result = root;
    int precedence = 0;
    for (String override : overrides) {
      Origin origin = new Origin("--set " + override, 0, ++precedence);
      int equals = override.indexOf('=');
      String path = override.substring(0, Math.max(0, equals)).strip();
      List<String> steps = List.of(path.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
      if (steps.contains("") || steps.size() > Yaml.DEEPEST) {
        throw origin.error("Write it as path=value, as in --set levels.0.iterations=5.");
      }
      result = replace(result, steps, Yaml.parse(override.substring(equals + 1), origin), origin);
    }
    return result;
  }

  private static Value replace(Value old, List<String> steps, Value value, Origin origin) {
    if (steps.isEmpty()) {
      return value;
    }
    String step = steps.get(0);
    UnaryOperator<Value> rest =
        child -> replace(child, steps.subList(1, steps.size()), value, origin);
    if (step.equals(APPEND)) {
      List<Value> items =
          old instanceof Value.Sequence list
              ? list.items()
              : old instanceof Value.Empty ? List.of() : List.of(old);
      return withItem(
          new Value.Sequence(old.origin(), items), Integer.toString(items.size()), rest, origin);
    }
    if (old instanceof Value.Mapping mapping) {
      return withEntry(mapping, step, rest, origin);
    }
    if (old instanceof Value.Sequence sequence) {
      return withItem(sequence, step, rest, origin);
    }
    if (old instanceof Value.Scalar scalar) {
      throw origin.error("'" + scalar.text() + "' is one value, with no '" + step + "' in it.");
    }
    return step.matches("\\d+")
        ? withItem(new Value.Sequence(origin, List.of()), step, rest, origin)
        : withEntry(new Value.Mapping(origin, List.of()), step, rest, origin);
  }

  private static Value withEntry(
      Value.Mapping mapping, String key, UnaryOperator<Value> change, Origin origin) {
    List<Value.Entry> entries = new ArrayList<>(mapping.entries());
    Value.Entry old =
        mapping.entry(key).orElse(new Value.Entry(origin, key, new Value.Empty(origin)));
    entries.remove(old);
    entries.add(new Value.Entry(old.origin(), old.key(), change.apply(old.value())));
    return new Value.Mapping(mapping.origin(), entries);
  }

  private static Value withItem(
      Value.Sequence sequence, String step, UnaryOperator<Value> change, Origin origin) {
    List<Value> items = new ArrayList<>(sequence.items());
    int size = items.size();
    int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : -1;
    if (index < 0 || index > size) {
      throw origin.error(
          "The list has no item '%s'. Count its items from 0, or use %s to add one."
              .formatted(step, size));
    }
    if (index == size) {
      items.add(new Value.Empty(origin));
    }
    items.set(index, change.apply(items.get(index)));
    if (items.get(index) instanceof Value.Empty) {
      items.remove(index);
    }
    return new Value.Sequence(sequence.origin(), items);
  }
}
