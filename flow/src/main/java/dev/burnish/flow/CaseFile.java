package dev.burnish.flow;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.TextInput;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Reference;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.InvalidSettingException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A TOML case, checked as far as it can be without its mesh. Immutable. */
public final class CaseFile {
  private static final int MOST_BYTES = 1 << 20;

  private final Path file;
  private final Table root;
  private final Checkpointing checkpointing;
  private final Conditions conditions;
  private final Reference reference;
  private final Boundaries boundaries;
  private final Motion motion;
  private final String motionOrigin;
  private final Optional<Timing> timing;
  private final Table solver;
  private final Supplier<MeshFile> mesh;

  private CaseFile(Path file, Table root, Optional<Supplier<MeshFile>> sharedMesh) {
    this.file = file;
    this.root = root;
    root.allowing(
        "mesh",
        "flow",
        "gas",
        "turbulence",
        "reference",
        "boundaries",
        "motion",
        "time",
        "checkpoint",
        "solver");
    conditions = Conditions.read(root);
    reference = reference(root.table("reference"));
    boundaries = new Boundaries(root.table("boundaries"), conditions);
    motion =
        MotionTable.read(
            root.table("motion"), root.table("flow").get("mach", 0), reference.length());
    motionOrigin = root.table("motion").origin();
    double convectiveTime = reference.length() / motion.referenceMach(conditions.mach());
    timing = root.find("time").map(time -> TimeTable.read(time.table(), motion, convectiveTime));
    checkpointing = CheckpointTable.read(root.table("checkpoint"), file);
    solver = root.table("solver");
    Setting source =
        root.require("mesh", "put mesh = \"FILE\" above the first table, or add a [mesh] table");
    mesh =
        sharedMesh.orElseGet(
            () -> MeshSource.once(MeshSource.read(source, file, conditions.reynolds())));
  }

  /**
   * Reads a case.
   *
   * @param overrides assignments such as {@code flow.alpha=2}, applied in turn on top of the file
   * @throws BadInputException with the file and line, or the assignment, that is at fault
   */
  public static CaseFile read(Path file, List<String> overrides) {
    Table root = TomlText.parse(TextInput.read(file, MOST_BYTES), file.toString());
    return new CaseFile(file, Overrides.applied(overrides, root), Optional.empty());
  }

  /**
   * Makes a case from assignments alone, with paths relative to the working folder.
   *
   * @throws BadInputException with the assignment that is at fault
   */
  public static CaseFile of(List<String> assignments) {
    Table root = Overrides.applied(assignments, new Table("", "the case"));
    return new CaseFile(Path.of("case"), root, Optional.empty());
  }

  /**
   * Returns the case with more assignments on top, such as {@code flow.mach=0.7}. Unless they
   * change the key {@code mesh}, the two share one mesh, which is read or made once, for this case.
   *
   * @throws BadInputException with the assignment that is at fault
   */
  public CaseFile with(List<String> overrides) {
    Table changed = Overrides.applied(overrides, root);
    boolean sameMesh = changed.find("mesh").equals(root.find("mesh"));
    return new CaseFile(file, changed, sameMesh ? Optional.of(mesh) : Optional.empty());
  }

  /** Returns a copy of the {@code [solver]} table, as nested maps. */
  public Map<String, Object> solverTable() {
    return solver.bare();
  }

  /**
   * Lays the {@code [solver]} table over its preset.
   *
   * @throws BadInputException with the place of a setting that these plugins do not accept
   */
  public Stack stack(Plugins plugins) {
    return stack(plugins, solverTable());
  }

  /** Does the same for an edited {@link #solverTable}, tracing faults to the case's lines. */
  public Stack stack(Plugins plugins, Map<String, Object> solverTable) {
    try {
      return Stack.resolve(plugins, solverTable);
    } catch (InvalidSettingException e) {
      throw new BadInputException(
          solver.originOf(e.key()) + ": " + solver.keyOf(e.key()) + ": " + e.problem(), e);
    }
  }

  /**
   * Reads or makes the mesh, and gives each of its boundaries a condition.
   *
   * @throws BadInputException if the mesh is unsound or does not fit the case
   */
  public FlowCase load() {
    MeshFile read = mesh.get();
    FlowCase flowCase =
        new FlowCase(
            read.mesh(),
            conditions.equations(),
            conditions.freestream(read),
            boundaries.match(read),
            reference,
            motion,
            timing,
            conditions.targetLift(),
            checkpointing,
            read.notes());
    try {
      motion.check(flowCase.mesh(), flowCase.freestream(), flowCase.conditions(), timing.isEmpty());
    } catch (BadInputException e) {
      throw new BadInputException(motionOrigin + ": " + e.getMessage(), e);
    }
    return flowCase;
  }

  private static Reference reference(Table table) {
    table.allowing("area", "length", "moment_center");
    Motion.Triple center =
        table.find("moment_center").map(Setting::triple).orElse(new Motion.Triple(0, 0, 0));
    return new Reference(
        table.get("area", 1).positive(),
        table.get("length", 1).positive(),
        center.x(),
        center.y(),
        center.z());
  }
}
