package welltree.dashboard.page;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins JavaScript modules into one script, since a page opened from a file cannot import any. It
 * knows the two forms that they use: named imports by relative path, and exported declarations.
 */
final class ScriptBundle {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (\\{[^}]*}) from '([^']+)';$");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export ((?:async function|function|class|const) (\\w+))");

  private final UnaryOperator<String> sourceOf;
  private final Set<URI> joined = new HashSet<>();
  private final StringBuilder script = new StringBuilder();

  private ScriptBundle(UnaryOperator<String> sourceOf) {
    this.sourceOf = sourceOf;
  }

  /** The module at {@code entry}, after all that it needs, each in a scope of its own. */
  static String of(String entry, UnaryOperator<String> sourceOf) {
    ScriptBundle bundle = new ScriptBundle(sourceOf);
    bundle.add(URI.create(entry));
    return "{\nconst modules = {};\n" + bundle.script + "}\n";
  }

  private void add(URI module) {
    if (!joined.add(module)) {
      return;
    }
    String linked =
        IMPORT
            .matcher(sourceOf.apply(module.toString()))
            .replaceAll(statement -> link(statement, module));
    Matcher exports = EXPORT.matcher(linked);
    String names = exports.results().map(export -> export.group(2)).collect(joining(", "));
    script.append(
        "modules['%s'] = (() => {\n'use strict';\n%sreturn {%s};\n})();\n"
            .formatted(module, exports.replaceAll("$1"), names));
  }

  private String link(MatchResult statement, URI importer) {
    URI imported = importer.resolve(statement.group(2));
    add(imported);
    return "const $1 = modules['" + imported + "'];";
  }
}
