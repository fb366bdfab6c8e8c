package welltree.builtin.linear;

/** One level of a multigrid, as the next finer one sees it. */
interface MultigridLevel {
  /** Prepares for the matrix's present values. */
  void factor();

  /** Sets {@code x} to about A⁻¹ b, and may overwrite {@code b}. */
  void approximate(double[] b, double[] x);
}
