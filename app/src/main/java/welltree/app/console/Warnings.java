package welltree.app.console;

import java.io.PrintWriter;
import java.util.List;
import welltree.engine.study.Screen;
import welltree.files.study.LoadedStudy;

/** Prints what the user should know but that stops nothing. */
public final class Warnings {
  private Warnings() {}

  /** Says first which simulator was chosen, if the study leaves that to its deck. */
  public static void print(PrintWriter err, LoadedStudy study) {
    if (study.choice() != null) {
      err.println(study.choice().inWords());
    }
    if (study.study().simulators().screen() == Screen.COARSE) {
      err.println(
          "The search screens its designs on a coarse copy of the deck. Every NPV that is delivered"
              + " comes from the deck itself. To go without, set simulator.screen to none.");
    }
    print(err, study.warnings());
  }

  public static void print(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + warning));
  }
}
