package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.PrintWriter;
import java.io.StringWriter;
import welltree.app.cli.Main;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;

/** A command that has run in the test's own JVM, which saves the seconds of starting another. */
public record InProcess(int exitCode, String out, String err) {
  /** An argument that is a collection stands for its elements. */
  public static InProcess welltree(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Jvms.words(arguments).toArray(String[]::new);
    int exitCode =
        assertTimeoutPreemptively(
            Jvm.PATIENCE, () -> Main.execute(words, new PrintWriter(out), new PrintWriter(err)));
    return new InProcess(exitCode, out.toString(), err.toString());
  }

  public InProcess exitsWith(int code) {
    assertThat(exitCode).as(err).isEqualTo(code);
    return this;
  }
}
