package dev.burnish.kernelgen.runtime;

import org.apiguardian.api.API;

/** Which of a kernel's forms runs, and so which numbers of its {@link Records} it writes. */
@API(status = API.Status.EXPERIMENTAL)
public enum Pass {
  /** The kernel as it is stated. */
  VALUES,
  /** Its derivative, at the values, along the tangents of its varying arrays. */
  TANGENTS
}
