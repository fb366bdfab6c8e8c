package welltree.app.console;

import java.io.PrintWriter;
import java.util.List;

/** Prints what the user should know but that stops nothing. */
public final class Warnings {
  private Warnings() {}

  public static void print(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + warning));
  }
}
