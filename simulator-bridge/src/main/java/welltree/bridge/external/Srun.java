package welltree.bridge.external;

import java.util.ArrayList;
import java.util.List;

/**
 * Lets Flow run under srun. Open MPI takes SLURM_STEP_ID as a sign that srun will connect the
 * tasks, and aborts if srun does not, as by default. A single task needs no connecting.
 */
final class Srun {
  private static final String ALONE =
      "if [ \"$SLURM_STEP_NUM_TASKS\" = 1 ] && [ -z \"${PMIX_RANK-}${PMI_RANK-}\" ]; then"
          + " unset SLURM_STEP_ID; export OMPI_MCA_ess_singleton_isolated=1; fi; exec \"$@\"";

  private Srun() {}

  /** Changes {@code srun ... flow ...}, and no other command. */
  static List<String> lettingFlowRun(List<String> command) {
    if (command.isEmpty() || !command.get(0).matches("(.*/)?srun")) {
      return command;
    }
    // The program is the last word before the deck that is no option.
    int program = 0;
    for (int word = 1; word < command.size() && !command.get(word).contains("{deck"); word++) {
      program = command.get(word).startsWith("-") ? program : word;
    }
    List<String> changed = new ArrayList<>(command);
    if (isFlow(command.get(program))) {
      changed.addAll(program, List.of("sh", "-c", ALONE, "sh"));
    }
    return changed;
  }

  static boolean isFlow(String word) {
    return word.matches("(.*/)?flow");
  }
}
