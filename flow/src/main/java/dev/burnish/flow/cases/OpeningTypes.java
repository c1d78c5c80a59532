package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.walls.Facets;
import dev.burnish.flow.walls.Throat;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.MassFlowOpening;
import dev.burnish.rans.Motion;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.rans.VelocityInflow;
import dev.burnish.rans.geometry.Vec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the openings that have a velocity or a mass flow, and actuator disks. */
public final class OpeningTypes {
  static final String DISK = "actuator-disk";

  /** The area of a boundary until the mesh is read, at which it foresees no speed. */
  private static final double UNMEASURED = Double.POSITIVE_INFINITY;

  private OpeningTypes() {}

  /** Returns a {@code [boundaries]} table with its profiles read in, and the back of each disk. */
  public static Table completed(Table given, Path caseFile) {
    Table all = given.copy();
    for (String name : given.entries().keySet()) {
      if (all.get(name, "").value() instanceof Table keys) {
        keys.findUnlessOff("profile")
            .filter(profile -> !(profile.value() instanceof Table))
            .ifPresent(
                file ->
                    keys.put(
                        "profile", ProfileFile.read(file.pathBeside(caseFile)), file.origin()));
        if (isDisk(keys) && loadOf(keys).isPresent()) {
          addBack(all, name, partnerOf(keys));
        }
      }
    }
    for (String name : given.entries().keySet()) {
      if (all.get(name, "").value() instanceof Table keys
          && isDisk(keys)
          && loadOf(keys).isEmpty()
          && !(all.get(partnerOf(keys).text(), "").value() instanceof Table front
              && isDisk(front)
              && loadOf(front).isPresent()
              && partnerOf(front).text().equals(name))) {
        keys.require(
            "pressure_jump", "give it in pascals, or thrust in newtons, on the upstream side");
      }
    }
    return all;
  }

  /** Returns the back of each disk of a {@code [boundaries]} table, by its front. */
  public static Map<String, String> backs(Table boundaries) {
    Map<String, String> backs = new LinkedHashMap<>();
    boundaries
        .entries()
        .forEach(
            (name, setting) -> {
              if (setting.value() instanceof Table keys
                  && isDisk(keys)
                  && loadOf(keys).isPresent()) {
                backs.put(name, partnerOf(keys).text());
              }
            });
    return backs;
  }

  /** Gives the conditions that need it their area. */
  public static List<CaseBoundary> withAreas(
      List<CaseBoundary> boundaries, Mesh mesh, boolean revolved) {
    List<CaseBoundary> measured = new ArrayList<>();
    for (CaseBoundary each : boundaries) {
      BoundaryCondition condition = each.condition();
      if (condition instanceof MassFlowOpening.In in) {
        double area = Throat.of(mesh, boundaries, each.name(), revolved);
        condition =
            new MassFlowOpening.In(in.massFlow(), area, in.totalTemperatureRatio(), in.direction());
      } else if (condition instanceof MassFlowOpening.Out out) {
        condition =
            new MassFlowOpening.Out(
                out.massFlow(), Throat.of(mesh, boundaries, each.name(), revolved));
      } else if (condition instanceof ActuatorDisk disk) {
        List<Boundary> side =
            mesh.boundaries().stream().filter(faces -> faces.name().equals(each.name())).toList();
        condition =
            new ActuatorDisk(
                disk.partner(), disk.side(), disk.load(), new Facets(mesh, side).area(revolved));
      }
      measured.add(new CaseBoundary(each.name(), each.type(), condition, each.forces()));
    }
    return List.copyOf(measured);
  }

  static BoundaryCondition velocityInflow(Table table, Conditions flow) {
    Optional<Setting> density = table.findUnlessOff("density_ratio");
    if (density.isPresent() && table.find("temperature_ratio").isPresent()) {
      throw density
          .get()
          .refuse("cannot stand beside temperature_ratio; the flow sets the pressure");
    }
    double sound = flow.gas().soundSpeed(flow.temperature());
    Optional<Setting> velocity = table.find("velocity");
    if (table.findUnlessOff("profile").isEmpty()) {
      table.require("velocity", "give it in m/s, as [x, y, z] or as a speed along the normal");
    }
    Optional<Motion.Triple> vector =
        velocity.filter(given -> given.value() instanceof List).map(Triples::direction);
    double speed =
        vector
            .map(v -> new Vec(v.x(), v.y(), v.z()).length())
            .orElseGet(() -> velocity.map(Setting::positive).orElse(0.0));
    if (speed >= sound * Math.sqrt(table.get("temperature_ratio", 1).positive())) {
      throw velocity.orElseThrow().refuse("is not subsonic; use the type \"supersonic-inflow\"");
    }
    return InflowProfile.withVelocity(
        table,
        flow,
        new VelocityInflow(
            speed / sound,
            vector,
            table.get("temperature_ratio", 1).positive(),
            density.stream().mapToDouble(Setting::positive).findAny()));
  }

  static BoundaryCondition massFlowInflow(Table table, Conditions flow) {
    double total = 1 + (flow.gas().gamma() - 1) / 2 * flow.mach() * flow.mach();
    return new MassFlowOpening.In(
        massFlow(table, flow),
        UNMEASURED,
        table.get("total_temperature_ratio", total).positive(),
        table.find("direction").map(Triples::direction));
  }

  static BoundaryCondition massFlowOutflow(Table table, Conditions flow) {
    return new MassFlowOpening.Out(massFlow(table, flow), UNMEASURED);
  }

  static BoundaryCondition actuatorDisk(Table table, Conditions flow) {
    String partner = partnerOf(table).text();
    Optional<Setting> given = loadOf(table);
    if (given.isEmpty()) {
      return new ActuatorDisk(partner, ActuatorDisk.Side.BACK, 0, UNMEASURED);
    }
    Setting load = given.get();
    boolean thrust = table.findUnlessOff("thrust").isPresent();
    if (thrust) {
      requireMach(load, flow);
    }
    return new ActuatorDisk(
        partner,
        thrust ? ActuatorDisk.Side.FRONT_WITH_THRUST : ActuatorDisk.Side.FRONT_WITH_JUMP,
        load.between(-1e30, 1e30) / Units.of(flow, load).pressure(),
        UNMEASURED);
  }

  private static double massFlow(Table table, Conditions flow) {
    Setting given = table.require("mass_flow", "give it in kg/s");
    requireMach(given, flow);
    return given.positive() / Units.of(flow, given).massFlow();
  }

  /** Coefficients and time steps need a speed before the mesh is read. */
  private static void requireMach(Setting given, Conditions flow) {
    if (flow.mach() < OwnSpeed.LEAST_MACH) {
      throw given.refuse(
          "needs a flow.mach of at least 0.001 for coefficients to refer to, such as that of the flow there"
              + (given.key().endsWith("thrust") ? "; in still air, give pressure_jump" : ""));
    }
  }

  private static boolean isDisk(Table keys) {
    return keys.get(Table.TYPE, "").value() instanceof String type
        && type.strip().equalsIgnoreCase(DISK);
  }

  private static Setting partnerOf(Table disk) {
    return disk.require("partner", "name the boundary on the disk's other side");
  }

  private static Optional<Setting> loadOf(Table disk) {
    Optional<Setting> thrust = disk.findUnlessOff("thrust");
    if (thrust.isPresent() && disk.findUnlessOff("pressure_jump").isPresent()) {
      throw thrust.get().refuse("cannot stand beside pressure_jump; give one of them");
    }
    return thrust.or(() -> disk.findUnlessOff("pressure_jump"));
  }

  private static void addBack(Table all, String front, Setting partner) {
    String name = partner.text();
    Object given = all.get(name, DISK).value();
    if (given.equals(DISK)) {
      Table back = new Table(all.keyOf(name), partner.origin());
      back.put(Table.TYPE, DISK, partner.origin());
      back.put("partner", front, partner.origin());
      all.put(name, back, partner.origin());
    } else if (!(given instanceof Table back
        && isDisk(back)
        && loadOf(back).isEmpty()
        && partnerOf(back).text().equals(front))) {
      throw partner.refuse(
          "names \""
              + name
              + "\", which has a condition of its own; the downstream side needs none");
    }
  }
}
