package welltree.files.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import welltree.engine.units.Quantity;

/** Reads YAML into values that know their lines. */
public final class Yaml {
  private static final int MOST_MEGABYTES = 1;
  private static final int MOST_VALUES = 100_000;
  static final int DEEPEST = 32;
  private static final Pattern NULL = Pattern.compile("|~|null|Null|NULL");
  private static final Pattern NUMBER_WITH_UNIT = Pattern.compile("[\\d.]+[^\\d.].*");

  private static final String TOO_DEEP =
      "Values are nested deeper than the limit of " + DEEPEST + " levels.";

  /** Aliases are limited by the values that they expand to. */
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setMaxAliasesForCollections(MOST_VALUES).build();

  private final Origin source;
  private @Nullable ScalarNode lastScalar;
  private int values;

  private Yaml(Origin source) {
    this.source = source;
  }

  /** Reads a file and applies each {@code path=value} to it, in order. */
  public static DocumentNode read(Path file, List<String> overrides) {
    Value root = parse(TextFile.read(file, MOST_MEGABYTES), Origin.of(file.toString()));
    return new DocumentNode("", Overrides.apply(root, overrides));
  }

  static Value parse(String text, Origin source) {
    try {
      return new Yaml(source).document(text);
    } catch (MarkedYamlEngineException e) {
      throw YamlSyntax.explain(e, source);
    } catch (YamlEngineException e) {
      throw source.error("This is not a YAML text: " + e.getMessage() + ". Is it the right file?");
    } catch (StackOverflowError composerHasNoLimit) {
      throw source.error(TOO_DEEP);
    }
  }

  private Value document(String text) {
    Value document = new Value.Empty(source);
    for (Node node : new Compose(SETTINGS).composeAllFromString(text)) {
      Value value = value(node, 0);
      if (document instanceof Value.Empty) {
        document = value;
      } else if (!(value instanceof Value.Empty)) {
        throw value.origin().error("A second document starts here. Remove the --- above it.");
      }
    }
    return document;
  }

  private Value value(Node node, int depth) {
    Origin origin = source.atLine(YamlSyntax.line(node.getStartMark()));
    if (depth > DEEPEST) {
      throw origin.error(TOO_DEEP);
    }
    if (++values > MOST_VALUES) {
      throw origin.error(
          "With its aliases expanded, the file is over the limit of " + MOST_VALUES + " values.");
    }
    if (node instanceof SequenceNode list) {
      return new Value.Sequence(
          origin, list.getValue().stream().map(item -> value(item, depth + 1)).toList());
    }
    return node instanceof MappingNode keys
        ? mapping(keys, origin, depth + 1)
        : scalar((ScalarNode) node, origin);
  }

  private Value scalar(ScalarNode node, Origin origin) {
    String text = TextFile.legible(node.getValue(), origin);
    if (lastScalar != null && isOneNumber(lastScalar, node)) {
      throw origin.error(Quantity.ambiguousSeparator(lastScalar.getValue() + "," + text));
    }
    lastScalar = node;
    boolean empty = node.isPlain() && NULL.matcher(text).matches();
    return empty ? new Value.Empty(origin) : new Value.Scalar(origin, text);
  }

  /** Within brackets, YAML takes {@code 1,500 STB/day} for two values. */
  private static boolean isOneNumber(ScalarNode left, ScalarNode right) {
    int leftEnd = left.getEndMark().map(Mark::getIndex).orElse(0);
    int rightStart = right.getStartMark().map(Mark::getIndex).orElse(0);
    return rightStart == leftEnd + 1
        && left.isPlain()
        && left.getValue().matches("\\d*[1-9]\\d*")
        && NUMBER_WITH_UNIT.matcher(right.getValue()).matches();
  }

  private Value mapping(MappingNode node, Origin origin, int depth) {
    List<Value.Entry> entries = new ArrayList<>();
    List<Value.Entry> merged = new ArrayList<>();
    for (NodeTuple pair : node.getValue()) {
      Value word = value(pair.getKeyNode(), depth);
      if (!(word instanceof Value.Scalar key)) {
        throw word.origin().error("A key must be a word, as in 'seed: 1'.");
      }
      Value value = value(pair.getValueNode(), depth);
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
}
