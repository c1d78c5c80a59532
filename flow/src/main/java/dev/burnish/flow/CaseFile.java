package dev.burnish.flow;

import com.google.common.base.Suppliers;
import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.core.settings.TomlText;
import dev.burnish.core.settings.TomlWriter;
import dev.burnish.flow.cases.Boundaries;
import dev.burnish.flow.cases.CheckpointTable;
import dev.burnish.flow.cases.Conditions;
import dev.burnish.flow.cases.DesignTable;
import dev.burnish.flow.cases.Displacement;
import dev.burnish.flow.cases.FlapTable;
import dev.burnish.flow.cases.GasTables;
import dev.burnish.flow.cases.GeometryDefaults;
import dev.burnish.flow.cases.MeshSource;
import dev.burnish.flow.cases.MotionTable;
import dev.burnish.flow.cases.OpeningTypes;
import dev.burnish.flow.cases.Partners;
import dev.burnish.flow.cases.Problems;
import dev.burnish.flow.cases.ShapeTable;
import dev.burnish.flow.cases.TimeTable;
import dev.burnish.flow.cases.TransitionTable;
import dev.burnish.flow.checkpoint.CheckpointMatch;
import dev.burnish.flow.fit.CaseFit;
import dev.burnish.flow.fit.LayerFit;
import dev.burnish.flow.settings.Overrides;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.su2.Su2Case;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.TextInput;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Reference;
import dev.burnish.rans.TurbulenceModels;
import dev.burnish.rans.transition.Transition;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.InvalidSettingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A TOML case or an SU2 configuration, checked as far as it can be without its mesh. Immutable. */
@API(status = API.Status.STABLE)
public final class CaseFile {
  private static final int MOST_BYTES = 1 << 20;

  private final Path file;
  private final Table given;

  /** What is given, and the reference values of its geometry. */
  private final Table root;

  private final List<String> notes;
  private final Checkpointing checkpointing;
  private final Optional<Path> partitions;
  private final Conditions conditions;
  private final Reference reference;
  private final Boundaries boundaries;
  private final Motion motion;
  private final String motionOrigin;
  private final Optional<Timing> timing;
  private final Table solver;
  private final Optional<GradientRequest> gradient;
  private final Optional<Accuracy> accuracy;
  private final Optional<Design> design;
  private final Supplier<MeshFile> mesh;

  private CaseFile(
      Path file, Table given, Optional<Supplier<MeshFile>> sharedMesh, List<String> notes) {
    this.notes = notes;
    this.file = file;
    this.given = given;
    root = GeometryDefaults.completed(given, file);
    if (root.entries().isEmpty()) {
      throw new BadInputException(root.origin() + ": the case is empty");
    }
    root.allowing(
        "mesh",
        "flow",
        "gas",
        "turbulence",
        "transition",
        "reference",
        "boundaries",
        "motion",
        "time",
        "checkpoint",
        "partitions",
        "displacement",
        "gradient",
        "accuracy",
        "design",
        "solver");
    conditions = Conditions.read(root);
    reference = reference(root.table("reference"), Motion.NONE.center());
    boundaries = new Boundaries(OpeningTypes.completed(root.table("boundaries"), file), conditions);
    motion =
        MotionTable.read(
            root.table("motion"),
            root.table("flow").get("mach", 0),
            boundaries,
            reference.length());
    motionOrigin = root.table("motion").origin();
    double convectiveTime = reference.length() / boundaries.referenceMach(motion);
    timing = root.find("time").map(time -> TimeTable.read(time.table(), motion, convectiveTime));
    checkpointing = CheckpointTable.read(root, file);
    partitions = root.findUnlessOff("partitions").map(name -> name.pathBeside(file));
    solver = root.table("solver");
    accuracy = Accuracy.read(root, file);
    gradient = GradientRequest.read(root, this::undisplaced);
    design = DesignTable.read(root);
    Setting source =
        root.require("mesh", "put mesh = \"FILE\" above the first table, or add a [mesh] table");
    mesh =
        sharedMesh.orElseGet(
            () ->
                Suppliers.memoize(
                    MeshSource.read(
                            source,
                            file,
                            conditions.reynolds(),
                            Transition.of(conditions.turbulence()).isPresent(),
                            OpeningTypes.backs(root.table("boundaries")))
                        ::get));
  }

  /**
   * Reads a case. A file whose name ends in {@code .cfg} is SU2's, and its mesh is read with it.
   *
   * @param overrides assignments such as {@code flow.alpha=2}, applied in turn on top of the file
   * @throws BadInputException with the file and line, or the assignment, that is at fault
   */
  public static CaseFile read(Path file, List<String> overrides) {
    if (endsIn(file, ".cfg")) {
      Su2Case su2 = Su2Case.read(TextInput.read(file, MOST_BYTES), file, overrides);
      return new CaseFile(
          file, Overrides.applied(overrides, su2.root()), Optional.of(su2::mesh), su2.notes());
    }
    return new CaseFile(
        file, Overrides.applied(overrides, toml(file)), Optional.empty(), List.of());
  }

  /**
   * Reads a TOML case from its text, with paths relative to a file that need not exist.
   *
   * @throws BadInputException with the key, or the assignment, that is at fault
   */
  @API(status = API.Status.EXPERIMENTAL)
  public static CaseFile parse(String text, Path place, List<String> overrides) {
    Table root = TomlText.parse(text, "the case", line -> "the case");
    return new CaseFile(place, Overrides.applied(overrides, root), Optional.empty(), List.of());
  }

  static Table toml(Path file) {
    return TomlText.parse(
        TextInput.read(file, MOST_BYTES), file.toString(), line -> file + ":" + line);
  }

  /** Returns whether a file is named as a case is, and not as a mesh or an airfoil. */
  public static boolean isCase(Path file) {
    return endsIn(file, ".toml") || endsIn(file, ".cfg");
  }

  /**
   * Makes a case from assignments alone, with paths relative to the working folder.
   *
   * @throws BadInputException with the assignment that is at fault
   */
  public static CaseFile of(List<String> assignments) {
    Table root = Overrides.applied(assignments, new Table("", "the case"));
    return new CaseFile(Path.of("case"), root, Optional.empty(), List.of());
  }

  /**
   * Makes a case from nested maps and lists, with paths relative to the working folder.
   *
   * @throws BadInputException with the key that is at fault
   */
  @API(status = API.Status.EXPERIMENTAL)
  public static CaseFile ofTables(Map<String, ?> tables) {
    return new CaseFile(Path.of("case"), Table.of(tables), Optional.empty(), List.of());
  }

  /**
   * Returns the case with more assignments on top, such as {@code flow.mach=0.7}. Unless they
   * change the key {@code mesh}, the two share one mesh, which is read or made once, for this case.
   *
   * @throws BadInputException with the assignment that is at fault
   */
  public CaseFile with(List<String> overrides) {
    Table changed = Overrides.applied(overrides, given);
    boolean sameMesh = changed.find("mesh").equals(root.find("mesh"));
    return new CaseFile(file, changed, sameMesh ? Optional.of(mesh) : Optional.empty(), notes);
  }

  /** Returns the case with the moment centre of a run in time that it resumes, if it has none. */
  public CaseFile resuming(Checkpoint checkpoint) {
    boolean open = timing.isPresent() && root.table("reference").find("moment_center").isEmpty();
    return open ? with(CheckpointMatch.keptAssignments(checkpoint.stored)) : this;
  }

  /** Returns the text of the same case as a TOML file at this path, with the notes as comments. */
  public String toToml(Path target) {
    Table moved = given.copy();
    if (moved.get("mesh", "").value() instanceof Table generated) {
      relocate(generated, "airfoil", target);
      relocate(generated, "surface", target);
      ShapeTable.ownSections(generated).forEach(section -> relocate(section, "airfoil", target));
    } else {
      relocate(moved, "mesh", target);
    }
    relocate(moved.table("checkpoint"), "start", target);
    relocate(moved, "partitions", target);
    if (isSu2() && mesh.get().mesh().dimension() == 3 && conditions.up().isEmpty()) {
      // SU2 has z up whatever the mesh looks like.
      moved.open("flow").put("up", "z", root.origin());
    }
    return TomlWriter.write(moved, notes);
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

  /** Returns its {@code [gradient]} table, if it has one. */
  public Optional<GradientRequest> gradient() {
    return gradient;
  }

  /** Returns its {@code [accuracy]} table, if that asks for anything. */
  public Optional<Accuracy> accuracy() {
    return accuracy;
  }

  /**
   * Returns the case with the mesh that a refinement to its accuracy begins on, if it asks for one.
   */
  public CaseFile toRefine() {
    boolean refines = accuracy.filter(asked -> !asked.targets().isEmpty()).isPresent();
    return refines ? with(Accuracy.firstMesh(root)) : this;
  }

  /** Does the same for an edited {@link #solverTable}, tracing faults to the case's lines. */
  public Stack stack(Plugins plugins, Map<String, Object> solverTable) {
    GasTables.turbulence(
        TransitionTable.turbulence(root), TurbulenceModels.among(plugins.catalogue()));
    return resolve(plugins, solver, solverTable);
  }

  static Stack resolve(Plugins plugins, Table solver, Map<String, Object> solverTable) {
    try {
      return Stack.resolve(plugins, solverTable);
    } catch (InvalidSettingException e) {
      throw new BadInputException(
          solver.originOf(e.key()) + ": " + solver.keyOf(e.key()) + ": " + e.problem(), e);
    }
  }

  /** Returns its {@code [design]} table, if it has one. */
  @API(status = API.Status.EXPERIMENTAL)
  public Optional<Design> design() {
    return design;
  }

  /**
   * Reads or makes the mesh, and gives each of its boundaries a condition.
   *
   * @throws BadInputException if the mesh is unsound or does not fit the case
   */
  public FlowCase load() {
    FlowCase first = undisplaced();
    return root.findUnlessOff("displacement")
        .map(moves -> Displacement.applied(moves, first))
        .orElse(first);
  }

  private FlowCase undisplaced() {
    MeshFile read = boundaries.named(mesh.get());
    if (!isSu2()) {
      MotionTable.checkFrame(read, motion, root);
    }
    List<CaseBoundary> matched = boundaries.match(read);
    List<String> periods = Partners.describe(read.mesh(), matched, root.table("boundaries"));
    FlowCase flowCase =
        new FlowCase(
            read.mesh(),
            conditions.equations(),
            conditions.freestream(read),
            OpeningTypes.withAreas(matched, read.mesh(), conditions.axisymmetric()),
            reference,
            motion,
            timing,
            conditions.targetLift(),
            checkpointing,
            partitions,
            Stream.of(notes, read.notes(), GeometryDefaults.notes(root), periods)
                .flatMap(List::stream)
                .toList());
    try {
      Problems.checkMotion(flowCase);
    } catch (BadInputException e) {
      throw new BadInputException(motionOrigin + ": " + e.getMessage(), e);
    }
    Motion.Triple center = CaseFit.check(flowCase, root, isSu2());
    return flowCase.withReference(
        reference(root.table("reference"), center).withHinge(FlapTable.hinge(root, file)));
  }

  /**
   * Does as {@link #load}, for a flow whose forces are to be trusted.
   *
   * @throws BadInputException also if the flow is viscous and the mesh has no boundary layer
   */
  public FlowCase loadToSolve() {
    FlowCase flowCase = load();
    LayerFit.check(flowCase, root);
    return flowCase;
  }

  private boolean isSu2() {
    return endsIn(file, ".cfg");
  }

  private void relocate(Table table, String key, Path target) {
    table.findUnlessOff(key).ifPresent(name -> table.entries().put(key, relocated(name, target)));
  }

  private Setting relocated(Setting name, Path target) {
    if (name.value() instanceof List) {
      List<Setting> items = name.list().stream().map(item -> relocated(item, target)).toList();
      return new Setting(name.key(), items, name.origin());
    }
    Path path = name.pathBeside(file);
    if (!Files.exists(path)) {
      return name;
    }
    Path folder = target.toAbsolutePath().resolveSibling("").normalize();
    Path relative = folder.relativize(path.toAbsolutePath().normalize());
    return new Setting(name.key(), relative.toString(), name.origin());
  }

  static boolean endsIn(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static Reference reference(Table table, Motion.Triple usualCenter) {
    table.allowing("area", "length", "moment_center");
    Motion.Triple center = table.find("moment_center").map(Triples::point).orElse(usualCenter);
    return new Reference(
        table.get("area", 1).positive(),
        table.get("length", 1).positive(),
        center.x(),
        center.y(),
        center.z());
  }
}
