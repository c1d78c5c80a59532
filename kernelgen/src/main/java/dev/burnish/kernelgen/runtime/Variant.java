package dev.burnish.kernelgen.runtime;

import java.util.List;
import org.apiguardian.api.API;

/** What the kernels of one variant know of the physics files that they came from. */
@API(status = API.Status.EXPERIMENTAL)
public interface Variant {
  /** Returns how a record lies in an array. */
  RecordLayout layout(String record);

  /** Returns the name and a hash of each file that the first one included. */
  List<String> includes();
}
