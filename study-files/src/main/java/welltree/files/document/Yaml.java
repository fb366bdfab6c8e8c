package welltree.files.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import welltree.engine.units.Quantity;

/** Reads YAML from the parser's events, so that nothing grows before the limits are applied. */
public final class Yaml {
  private static final int MOST_MEGABYTES = 1;
  private static final int MOST_VALUES = 100_000;
  static final int DEEPEST = 32;
  private static final Pattern NULL = Pattern.compile("|~|null|Null|NULL");
  private static final Pattern NUMBER_WITH_UNIT = Pattern.compile("[\\d.]+[^\\d.].*");

  private record Anchored(Value value, int size) {}

  private final Origin source;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private @Nullable ScalarEvent lastScalar;
  private int values;

  private Yaml(String text, Origin source) {
    this.source = source;
    this.events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
  }

  /** Reads a file and applies each {@code path=value} to it, in order. */
  public static DocumentNode read(Path file, List<String> overrides) {
    Value root = parse(TextFile.read(file, MOST_MEGABYTES), Origin.of(file.toString()));
    return new DocumentNode("", Overrides.apply(root, overrides));
  }

  static Value parse(String text, Origin source) {
    try {
      return new Yaml(text, source).document();
    } catch (MarkedYamlEngineException e) {
      throw YamlSyntax.explain(e, source);
    } catch (YamlEngineException e) {
      throw source.error("This is not a YAML text: " + e.getMessage() + ". Is it the right file?");
    }
  }

  private Value document() {
    Value document = new Value.Empty(source);
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        Value value = value(start, 0);
        if (document instanceof Value.Empty) {
          document = value;
        } else if (!(value instanceof Value.Empty)) {
          throw value.origin().error("A second document starts here. Remove the --- above it.");
        }
      }
    }
    return document;
  }

  private Value value(Event event, int depth) {
    Origin origin = source.atLine(event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0));
    if (depth > DEEPEST) {
      throw origin.error("Values are nested deeper than the limit of " + DEEPEST + " levels.");
    }
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), origin);
    }
    int before = values;
    count(1, origin);
    Value value;
    if (event instanceof ScalarEvent scalar) {
      value = scalar(scalar, origin);
    } else if (event instanceof SequenceStartEvent) {
      value = new Value.Sequence(origin, children(depth));
    } else {
      value = mapping(origin, children(depth));
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(name -> anchors.put(name.getValue(), new Anchored(value, values - before)));
    return value;
  }

  private List<Value> children(int depth) {
    List<Value> children = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      children.add(value(next, depth + 1));
    }
    return children;
  }

  private Value scalar(ScalarEvent event, Origin origin) {
    String text = TextFile.legible(event.getValue(), origin);
    if (lastScalar != null && isOneNumber(lastScalar, event)) {
      throw origin.error(Quantity.ambiguousSeparator(lastScalar.getValue() + "," + text));
    }
    lastScalar = event;
    boolean empty = event.isPlain() && NULL.matcher(text).matches();
    return empty ? new Value.Empty(origin) : new Value.Scalar(origin, text);
  }

  /** Within brackets, YAML takes {@code 1,500 STB/day} for two values. */
  private static boolean isOneNumber(ScalarEvent left, ScalarEvent right) {
    int leftEnd = left.getEndMark().map(Mark::getIndex).orElse(0);
    int rightStart = right.getStartMark().map(Mark::getIndex).orElse(0);
    return rightStart == leftEnd + 1
        && left.isPlain()
        && left.getValue().matches("\\d*[1-9]\\d*")
        && NUMBER_WITH_UNIT.matcher(right.getValue()).matches();
  }

  private static Value mapping(Origin origin, List<Value> keysAndValues) {
    List<Value.Entry> entries = new ArrayList<>();
    List<Value.Entry> merged = new ArrayList<>();
    for (int at = 0; at < keysAndValues.size(); at += 2) {
      if (!(keysAndValues.get(at) instanceof Value.Scalar key)) {
        throw keysAndValues.get(at).origin().error("A key must be a word, as in 'seed: 1'.");
      }
      Value value = keysAndValues.get(at + 1);
      if (key.text().equals("<<") && value instanceof Value.Mapping defaults) {
        merged.addAll(defaults.entries());
      } else {
        entries.add(new Value.Entry(key.origin(), key.text(), value));
      }
    }
    Value.Mapping own = new Value.Mapping(origin, List.copyOf(entries));
    merged.stream().filter(entry -> own.entry(entry.key()).isEmpty()).forEach(entries::add);
    return new Value.Mapping(origin, entries);
  }

  private Value aliased(String name, Origin origin) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw origin.error(
          "The alias *%s has no anchor &%s that ends before it. If it is a pattern, write \"*%s\"."
              .formatted(name, name, name));
    }
    count(anchored.size(), origin);
    return anchored.value();
  }

  private void count(int more, Origin origin) {
    values += more;
    if (values > MOST_VALUES) {
      throw origin.error(
          "With its aliases expanded, the file is over the limit of " + MOST_VALUES + " values.");
    }
  }
}
