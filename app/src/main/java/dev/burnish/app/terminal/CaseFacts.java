package dev.burnish.app.terminal;

import dev.burnish.flow.Body;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.Timing;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Motion;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.rans.Reference;
import dev.burnish.rans.Up;
import dev.burnish.rans.transition.Transition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is solved and what its numbers mean, as lines under headings, for terminal and report. */
public final class CaseFacts {
  private static final String FREESTREAM = "Freestream";
  private static final int MOST_BOUNDARIES_NAMED = 40;

  private final Map<String, List<String>> facts = new LinkedHashMap<>();
  private final FlowCase flowCase;
  private final Freestream flow;
  private final boolean plane;
  private final boolean viscous;
  private final Optional<Body> body;

  private CaseFacts(FlowCase flowCase) {
    this.flowCase = flowCase;
    flow = flowCase.freestream();
    plane = flowCase.mesh().dimension() == 2;
    viscous = flowCase.equations() != Equations.EULER;
    body = Body.of(flowCase);
  }

  public static Map<String, List<String>> of(FlowCase flowCase) {
    return of(flowCase, FREESTREAM);
  }

  public static Map<String, List<String>> of(FlowCase flowCase, String freestreamHeading) {
    CaseFacts all = new CaseFacts(flowCase);
    all.addMesh();
    all.addBody();
    all.addEquations();
    all.addFreestream(freestreamHeading);
    all.addMotion();
    all.addReferences();
    all.addSigns();
    return all.facts;
  }

  /** Returns the size of the body, and what the case makes of it. */
  public static Map<String, List<String>> ofBody(FlowCase flowCase) {
    CaseFacts some = new CaseFacts(flowCase);
    some.addBody();
    some.addOwnReynolds("Body");
    some.addReferences();
    return some.facts;
  }

  /** Leaves out what a sweep changes. */
  public static Map<String, List<String>> ofAnyFreestream(FlowCase flowCase) {
    Map<String, List<String>> facts = of(flowCase);
    facts.put(FREESTREAM, List.of(number(flowCase.freestream().temperature()) + " K"));
    return facts;
  }

  public static String equations(Equations equations, Freestream flow) {
    return switch (equations) {
      case EULER -> "Euler";
      case LAMINAR -> "Laminar Navier-Stokes";
      case RANS ->
          (Transition.of(flow.turbulence()).isPresent() ? "RANS with transition by " : "RANS with ")
              + flow.turbulence().label();
    };
  }

  /** Returns the pressure coefficient at which an isentropic flow reaches Mach 1. */
  public static double sonicCp(FlowCase flowCase) {
    double gamma = flowCase.freestream().gas().gamma();
    double squared = flowCase.freestream().mach() * flowCase.freestream().mach();
    double temperature = (2 + (gamma - 1) * squared) / (gamma + 1);
    return 2 / (gamma * squared) * (Math.pow(temperature, gamma / (gamma - 1)) - 1);
  }

  private void addMesh() {
    add(
        "Mesh",
        (flow.axisymmetric() ? "2D, revolved about the x axis, " : plane ? "2D, " : "3D, ")
            + Digits.grouped(flowCase.mesh().vertices())
            + " vertices");
    List<String> boundaries = new ArrayList<>();
    for (CaseBoundary boundary : flowCase.boundaries()) {
      if (boundaries.size() == MOST_BOUNDARIES_NAMED) {
        int more = flowCase.boundaries().size() - MOST_BOUNDARIES_NAMED;
        boundaries.add("and " + Digits.grouped(more) + " more");
        break;
      }
      boolean apart = boundary.isSolid() && !boundary.forces();
      boundaries.add(boundary.name() + " = " + boundary.type() + (apart ? " (no forces)" : ""));
    }
    add("Boundaries", String.join(", ", boundaries));
  }

  private void addBody() {
    if (body.isEmpty()) {
      return;
    }
    Body walls = body.get();
    boolean section = walls.form() == Body.Form.SECTION;
    String size =
        section
            ? "a section of chord " + measure(walls.chord())
            : measure(walls.length()) + " long";
    String area = walls.wingAlone() ? ", wing area " : ", planform area ";
    add(
        "Body",
        (walls.form() == Body.Form.HALF ? "a half model, " + size : size)
            + (plane ? "" : ", span " + measure(walls.span()))
            + (plane ? "" : area + measure(walls.planform()))
            + (hasMeanChord(walls) ? ", mean chord " + measure(walls.chord()) : ""));
  }

  private void addOwnReynolds(String heading) {
    if (viscous && body.isPresent()) {
      Body walls = body.get();
      String onLength = measure(flow.reynoldsPerLength() * walls.length()) + " on the length";
      String onChord = "Reynolds " + measure(flow.reynoldsPerLength() * walls.chord());
      add(
          heading,
          walls.form() == Body.Form.SECTION
              ? onChord + " on the chord"
              : hasMeanChord(walls)
                  ? onChord + " on the mean chord, " + onLength
                  : "Reynolds " + onLength + " of the walls");
    }
  }

  /** Blades point every way, so their extent in x is no chord. */
  private boolean hasMeanChord(Body walls) {
    return !plane && walls.form() != Body.Form.SECTION && !flowCase.motion().rotates();
  }

  private void addEquations() {
    Gas gas = flow.gas();
    boolean turbulent = flowCase.equations() == Equations.RANS;
    StringBuilder options =
        new StringBuilder(Transition.of(flow.turbulence()).isPresent() ? "" : ", fully turbulent");
    flow.turbulence()
        .options()
        .forEach(
            (key, value) ->
                options.append("; " + key + " " + (value instanceof Double x ? number(x) : value)));
    add("Equations", equations(flowCase.equations(), flow) + (turbulent ? options : ""));
    add(
        "Gas",
        ("gamma " + number(gas.gamma()) + ", R " + number(gas.gasConstant()) + " J/(kg K)")
            + (viscous ? ", Prandtl " + number(gas.prandtl()) : "")
            + (turbulent ? " (turbulent " + number(gas.turbulentPrandtl()) + ")" : "")
            + (viscous ? followsSutherland() ? ", Sutherland's law" : ", constant viscosity" : ""));
  }

  private void addFreestream(String heading) {
    String alpha = number(flow.alpha()) + " deg";
    String angle =
        flowCase.targetLift().isPresent()
            ? "alpha to give cl " + number(flowCase.targetLift().getAsDouble()) + ", from " + alpha
            : "alpha " + alpha;
    double reynolds = flow.reynoldsPerLength();
    double length = flowCase.reference().length();
    add(
        heading,
        ("Mach " + number(flow.mach()) + ", " + angle)
            + (flow.sideslip() == 0 ? "" : ", sideslip " + number(flow.sideslip()) + " deg")
            + (viscous ? ", Reynolds " + number(reynolds) + " per mesh unit" : "")
            + (viscous && length != 1
                ? " (" + Digits.general(reynolds * length, 4) + " per ref. length)"
                : ""));
    addOwnReynolds(heading);
    double sound = flow.gas().soundSpeed(flow.temperature());
    add(
        heading,
        (number(flow.temperature()) + " K, speed " + Digits.fixed(flow.mach() * sound, 1))
            + (" m/s, speed of sound " + Digits.fixed(sound, 1) + " m/s"));
    boolean air = Math.abs(flow.gas().gasConstant() / Gas.AIR.gasConstant() - 1) < 0.01;
    boolean open =
        flowCase.boundaries().stream()
            .anyMatch(
                each ->
                    each.condition() instanceof BoundaryCondition.Opening
                        && !(each.condition() instanceof BoundaryCondition.FarField));
    if (open || flow.pressure().isPresent() || (viscous && air && followsSutherland())) {
      addStateOfAir(heading, (flow.mach() > 0 ? flow.mach() : referenceMach()) * sound);
    }
  }

  private void addStateOfAir(String heading, double speed) {
    double kelvin = flow.temperature();
    double density = flow.density(referenceMach());
    double pressure = density * flow.gas().gasConstant() * kelvin;
    add(
        heading,
        ((viscous && flow.pressure().isEmpty() ? "for air and a mesh in metres: " : "")
                + Digits.general(density, 4)
                + " kg/m3, ")
            + (Digits.general(pressure, 5) + " Pa, q ")
            + (Digits.general(density * speed * speed / 2, 5) + " Pa"));
  }

  private void addMotion() {
    Motion motion = flowCase.motion();
    if (motion.rotates()) {
      Motion.Rotation rotation = motion.rotation();
      add(
          "Motion",
          ("tip Mach " + number(rotation.tipMach()) + " at radius " + number(rotation.radius()))
              + (", tilted " + number(rotation.tilt()) + " deg")
              + (flowCase.timing().isEmpty() ? "; steady in the turning frame" : ""));
    }
    Motion.Triple centre = motion.center();
    String about = " deg about " + point(centre.x(), centre.y(), centre.z());
    addOscillation("pitch", motion.pitch(), about);
    addOscillation("plunge", motion.plunge(), " mesh units");
    if (flowCase.timing().isPresent()) {
      Timing timing = flowCase.timing().get();
      add(
          "Time",
          (Digits.counted(timing.steps().count(), "step") + " of BDF" + timing.steps().order())
              + (", each " + Digits.general(timing.convectiveSize(), 4))
              + " reference lengths of travel");
    }
  }

  private void addOscillation(String name, Motion.Oscillation oscillation, String unit) {
    if (oscillation.amplitude() != 0) {
      double reduced =
          oscillation.frequency() * flowCase.reference().length() / (2 * referenceMach());
      add(
          "Motion",
          (name + " by " + number(oscillation.amplitude()) + unit)
              + (", reduced frequency " + Digits.general(reduced, 4)));
    }
  }

  private double referenceMach() {
    return OwnSpeed.reference(
        flow.mach(),
        flow.gas(),
        flowCase.motion(),
        flowCase.boundaries().stream().map(CaseBoundary::condition).toList());
  }

  private String referenceSpeed() {
    if (flow.mach() >= OwnSpeed.LEAST_MACH) {
      return "";
    }
    return flowCase.motion().rotates()
        ? "; q of the tip speed"
        : "; q of Mach " + Digits.general(referenceMach(), 4) + ", which the openings drive";
  }

  private void addReferences() {
    Reference reference = flowCase.reference();
    add(
        "Reference",
        ("area " + number(reference.area()) + ", length " + number(reference.length()))
            + (", moments about " + point(reference.x(), reference.y(), reference.z()))
            + referenceSpeed());
    if (flowCase.motion().rotates()) {
      String disc = plane ? "2 R" : "pi R^2";
      add("Reference", "ct = T / (rho A Vtip^2), cq = Q / (rho A Vtip^2 R), with A = " + disc);
    }
    if (flow.axisymmetric()) {
      add("Reference", "forces, areas and flows are those of the whole revolution");
    }
    if (!plane && flowCase.boundaries().stream().anyMatch(each -> each.type().equals("symmetry"))) {
      add("Reference", "forces are those on the meshed part, without its mirror image");
    }
  }

  private void addSigns() {
    boolean yUp = plane || flow.up() == Up.Y;
    String up = yUp ? "y" : "z";
    String side = yUp ? "-z" : "+y";
    add(
        "Signs",
        ("up is " + up + "; alpha turns the wind from +x upward")
            + (plane ? "" : ", and sideslip toward " + side));
    add("Signs", "drag along the wind, lift across it and up, cm nose up");
    if (!plane) {
      add(
          "Signs",
          "side force toward " + side + "; roll about +x and yaw about +" + up + ", right-handed");
    }
  }

  private boolean followsSutherland() {
    return flow.gas().viscosity() == Gas.Viscosity.SUTHERLAND;
  }

  private String point(double x, double y, double z) {
    return Console.point(plane ? List.of(x, y) : List.of(x, y, z));
  }

  private static String number(double value) {
    return Digits.general(value, 6);
  }

  private static String measure(double value) {
    return Digits.general(value, 4);
  }

  private void add(String heading, String line) {
    facts.computeIfAbsent(heading, unused -> new ArrayList<>()).add(line);
  }
}
