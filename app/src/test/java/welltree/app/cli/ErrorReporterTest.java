package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import welltree.app.console.WorkFailedException;
import welltree.engine.input.BadInputException;

class ErrorReporterTest {
  private final StringWriter err = new StringWriter();

  @Test
  void badInputFromAnotherThreadIsStillBadInput() {
    Throwable error = new CompletionException(new BadInputException("a.yaml: No."));

    assertThat(report(error, false)).isEqualTo(2);
    assertThat(err).hasToString("error: a.yaml: No.\n");
  }

  @Test
  void failedWorkAndInterruptionHaveTheirOwnExitCodes() {
    assertThat(report(new WorkFailedException("The disk is full."), false)).isEqualTo(1);
    assertThat(report(new InterruptedException(), false)).isEqualTo(130);
    assertThat(report(new IllegalStateException(new InterruptedException()), false)).isEqualTo(130);
  }

  @Test
  void stackTraceIsShownOnlyWhenAskedFor() {
    assertThat(report(new IllegalStateException("Oops"), false)).isEqualTo(1);
    assertThat(err.toString()).contains("Oops", "--verbose").doesNotContain("\tat ");

    report(new IllegalStateException("Oops"), true);
    assertThat(err.toString()).contains("\tat ");
  }

  private int report(Throwable error, boolean verbose) {
    return ErrorReporter.failure(error, new PrintWriter(err, true), verbose);
  }
}
