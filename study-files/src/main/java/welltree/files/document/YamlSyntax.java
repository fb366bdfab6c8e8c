package welltree.files.document;

import java.util.Objects;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import welltree.engine.input.BadInputException;

/** Adds a remedy to the YAML parser's complaints. */
final class YamlSyntax {
  private YamlSyntax() {}

  static BadInputException explain(MarkedYamlEngineException error, Origin source) {
    String context = Objects.toString(error.getContext(), "");
    int line = line(error.getProblemMark());
    int begun = line(error.getContextMark());
    String problem = error.getProblem();
    if (context.contains("simple key")) {
      // The parser notices a missing colon only on a later line.
      line = begun;
    } else if (begun > 0 && begun != line) {
      problem += ", " + context + " that starts on line " + begun;
    }
    return source
        .atLine(line)
        .error("This is not valid YAML: " + problem + ". " + remedy(context + " " + problem));
  }

  static int line(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(0);
  }

  private static String remedy(String complaint) {
    if (complaint.contains("TAB")) {
      return "Indent with spaces.";
    }
    if (complaint.contains("alias")) {
      return "Put a pattern that starts with * in quotes.";
    }
    if (complaint.contains("escape")) {
      return "Put a text with backslashes in single quotes.";
    }
    if (complaint.contains("quoted")) {
      return "Close the quotes.";
    }
    if (complaint.contains("flow")) {
      return "Close each bracket, and put a text with ? , [ ] { or } in quotes.";
    }
    return "Check the indentation, and that a colon and a space follow each key.";
  }
}
