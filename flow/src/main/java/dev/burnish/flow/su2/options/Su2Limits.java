package dev.burnish.flow.su2.options;

import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** Refuses, by name, the physics of SU2 that Burnish lacks. */
public final class Su2Limits {
  /** On each line: the options, the values that leave the physics off, and its name. */
  private static final String LACKING =
      """
      MULTIZONE CONFIG_LIST NZONES : NO|NONE|1 : a case of several zones
      HYBRID_RANSLES : NONE : detached-eddy simulation
      STOCHASTIC_BACKSCATTER : NO : stochastic backscatter
      USING_UQ : NO : perturbed Reynolds stresses
      KIND_VERIFICATION_SOLUTION : NONE|NO_VERIFICATION_SOLUTION : a verification solution
      MARKER_CHT_INTERFACE : NONE : a coupled heat equation
      RADIATION_MODEL : NONE : radiation
      HEAT_SOURCE : NO : a heat source
      GRAVITY_FORCE BODY_FORCE : NO : a body force
      PYTHON_CUSTOM_SOURCE : NO : a source term from Python
      MARKER_CREATE_COPY : NONE : a copy of a marker
      WIND_GUST : NO : a gust
      MESH_SCALE_CHANGE : 1(\\.0*)? : a scaled mesh
      FIXED_CM_MODE : NO : a fixed pitching moment
      SURFACE_MOVEMENT : NONE|(MOVING_WALL ?)+|(DEFORMING ?)+ : walls that a structure or a file moves
      SMOOTH_GEOMETRY : NO|0 : a smoothed mesh
      KIND_STREAMWISE_PERIODIC : NONE : a drop of pressure between periodic sides
      MARKER_INLET_TURBULENT : NONE : an inlet with turbulence of its own
      WALL_ROUGHNESS : NONE|(\\S+ [0.]++ ?)+ : rough walls
      MARKER_SMOLUCHOWSKI_MAXWELL : NONE : the slip of a rarefied gas
      MARKER_GILES MARKER_NRBC : NONE : Giles boundaries
      MARKER_TURBOMACHINERY MARKER_SHROUD MARKER_MIXINGPLANE_INTERFACE MARKER_TURBO_PERFORMANCE : NONE : turbomachinery boundaries
      MARKER_ACTDISK_BEM_CG MARKER_ACTDISK_BEM_AXIS : NONE : a disk of blade elements
      MARKER_ENGINE_INFLOW MARKER_ENGINE_EXHAUST MARKER_ENGINE_BLEED SUBSONIC_ENGINE : NONE|NO : engine boundaries
      MARKER_NACELLE_INFLOW MARKER_NACELLE_EXHAUST SUBSONIC_NACELLE_INFLOW : NONE|NO : engine boundaries
      MARKER_NEARFIELD MARKER_INTERNAL MARKER_INTERFACE : NONE : a boundary inside the flow
      MARKER_FLUID_INTERFACE MARKER_ZONE_INTERFACE MARKER_FSI_INTERFACE : NONE : an interface between zones
      MARKER_CUSTOM MARKER_DIRICHLET MARKER_NEUMANN : NONE : a custom boundary
      MARKER_CLAMPED MARKER_PRESSURE MARKER_LOAD MARKER_NORMAL_LOAD MARKER_DAMPER : NONE : a structure
      MARKER_DISPLACEMENT MARKER_NORMAL_DISPL : NONE : a structure
      """;

  private static final String LACKING_IN_A_GAS =
      """
      FLUID_MODEL : STANDARD_AIR|IDEAL_GAS : a fluid that is no perfect gas
      KIND_SCALAR_MODEL : NONE : the transport of species
      WEAKLY_COUPLED_HEAT_EQUATION : NO : a coupled heat equation
      MARKER_HEATTRANSFER : NONE : a wall with a heat-transfer coefficient
      """;

  private static final String LACKING_IF_INCOMPRESSIBLE =
      """
      INC_DENSITY_MODEL : CONSTANT : an incompressible fluid of varying density
      KIND_SCALAR_MODEL : NONE|SPECIES_TRANSPORT : a flame
      SYSTEM_MEASUREMENTS : SI : an incompressible fluid in US units
      MARKER_RIEMANN MARKER_SUPERSONIC_INLET MARKER_SUPERSONIC_OUTLET MARKER_ACTDISK : NONE : a gas's boundary in an incompressible fluid
      """;

  private static final String LACKING_IN_A_VISCOUS_LIQUID =
      "VISCOSITY_MODEL : CONSTANT_VISCOSITY : an incompressible fluid of varying viscosity\n";

  private static final String LACKING_IN_A_DISK =
      """
      ACTDISK_TYPE : VARIABLES_JUMP : a disk with a varying load, or one that is trimmed
      ACTDISK_JUMP : DIFFERENCE : a disk with a ratio of pressures
      """;

  private Su2Limits() {}

  /** Names all that is lacking at once, so that the user need not find it out by turns. */
  public static void check(Su2Config config, boolean incompressible, boolean viscous) {
    String table =
        LACKING
            + (incompressible ? LACKING_IF_INCOMPRESSIBLE : LACKING_IN_A_GAS)
            + (incompressible && viscous ? LACKING_IN_A_VISCOUS_LIQUID : "")
            + (config.get("MARKER_ACTDISK", "NONE").items().isEmpty() ? "" : LACKING_IN_A_DISK);
    List<String> problems = new ArrayList<>();
    for (String line : table.lines().toList()) {
      String[] parts = line.split(" : ", -1);
      for (String name : parts[0].split(" ", -1)) {
        config
            .find(name)
            .filter(option -> !option.word().matches(parts[1]))
            .ifPresent(option -> problems.add(lacking(option, parts[2]).getMessage()));
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(String.join("\n", problems));
    }
  }

  public static BadInputException lacking(Su2Option option, String physics) {
    return option.refuse("asks for " + physics + ", which Burnish does not have");
  }

  /** Returns the option's value, if that is one of those which Burnish has. */
  public static String supported(Su2Option option, String others, String... values) {
    if (!List.of(values).contains(option.word())) {
      throw option.refuse(
          "asks for %s, which Burnish does not have; it has %s"
              .formatted(others, String.join(", ", values)));
    }
    return option.word();
  }
}
