package welltree.app.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import welltree.bridge.process.Programs;
import welltree.engine.input.BadInputException;

/** Checks what a user passes on to sbatch. */
public final class SbatchOptions {
  private static final Map<String, String> REFUSED =
      Map.of(
          "--job-name(=.*)?|-J.*", "welltree finds its jobs by their name",
          "--(output|error|chdir)(=.*)?|-[oeD].*", "jobs write their logs into the study's folder",
          "--array(=.*)?|-a.*", "--slurm gives the number of jobs",
          "(--nodes=|-N)(?!1$).*", "a worker uses one node. Give --slurm more jobs",
          "--(wrap|wait|test-only|requeue)(=.*)?|-W",
              "welltree starts and replaces its jobs itself",
          "--clusters?(=.*)?|-M.*", "squeue must know it too. Set SLURM_CLUSTERS");

  private SbatchOptions() {}

  /** Refuses the options that would keep welltree from finding or using its jobs. */
  public static void requireHarmless(List<String> options) {
    for (String option : options) {
      // sbatch would take a bare word for the script, and what follows for its arguments.
      if (!option.startsWith("-") || Pattern.compile("^-[\\w-]+\\s").matcher(option).find()) {
        throw new BadInputException(
            "--sbatch=%s is not one option. Join each to its value, as in --sbatch=--time=8:00:00."
                .formatted(option));
      }
      REFUSED.forEach(
          (pattern, why) -> {
            if (option.matches(pattern)) {
              throw new BadInputException("--sbatch=" + option + " cannot be used: " + why + ".");
            }
          });
    }
  }

  /** Asks sbatch whether it would take such a job, and submits none. */
  public static void requireAccepted(List<String> options) throws InterruptedException {
    if (Programs.find("sbatch").isEmpty()) {
      throw new BadInputException(
          "sbatch is not on the PATH. Run this on a machine that can submit Slurm jobs, or give"
              + " --slurm 0 to run without them.");
    }
    List<String> command = new ArrayList<>(List.of("sbatch", "--test-only", "--nodes=1"));
    command.addAll(options);
    try {
      SlurmPrograms.chosenBy(System.getenv()).run(command, "#!/bin/sh\ntrue\n");
    } catch (IOException refusal) {
      throw new BadInputException(JobKeeper.REFUSED + refusal.getMessage(), refusal);
    }
  }
}
