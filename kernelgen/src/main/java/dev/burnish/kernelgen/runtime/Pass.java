package dev.burnish.kernelgen.runtime;

import org.apiguardian.api.API;

/** Which of a kernel's forms runs, and so which numbers of its {@link Records} it writes. */
@API(status = API.Status.EXPERIMENTAL)
public enum Pass {
  /** The kernel as it is stated. */
  VALUES,
  /** Its derivative, at the values, along the tangents of its varying arrays. */
  TANGENTS,
  /**
   * The transpose of that. It reads the adjoints of its results, clears those that it assigned, and
   * adds to the adjoints of its varying arrays. As ever, a complement is read and never written.
   */
  ADJOINTS,
  /**
   * The transpose of its derivative by all that it reads, constants too, for one thread at a time.
   * What it did not write counts for nothing, and it adds to the adjoints of complements as well.
   */
  SENSITIVITIES
}
