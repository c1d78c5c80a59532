package dev.burnish.benchmarks.su2;

import java.util.List;

/**
 * A small steady case of SU2's {@code TestCases}, and what the two codes are compared by.
 *
 * @param change an option that both codes get in place of the file's; often none
 * @param opening the marker whose flow is compared, if any
 * @param tuning options that SU2 alone gets, to converge or to measure the same thing
 */
record Su2Example(
    String name,
    String file,
    String change,
    List<Quantity> quantities,
    String opening,
    String tuning) {
  enum Quantity {
    LIFT("cl", "CL"),
    DRAG("cd", "CD"),
    MASS_FLOW("mass_flow", "Avg_Massflow"),
    TOTAL_TEMPERATURE("total_temperature", "Avg_TotalTemp");

    final String ours;
    final String theirs;

    Quantity(String ours, String theirs) {
      this.ours = ours;
      this.theirs = theirs;
    }
  }

  private static final String BOX = "user_defined_functions/lam_flatplate";
  private static final String NO_FUNCTIONS = "CUSTOM_OUTPUTS\nCUSTOM_OBJFUNC\nOBJECTIVE_FUNCTION";
  private static final String VENTURI = "species_transport/venturi_primitive_3species/";
  private static final String PLATE = "wallfunctions/flatplate/%s_%s/turb_%2$s_flatplate";

  static final List<Su2Example> ALL =
      List.of(
          drag("Sliding lid", "moving_wall/cavity/lam_cavity").changed("MARKER_MONITORING= lower"),
          flow("Periodic sector, profile", "navierstokes/periodic2D/config", "outlet"),
          flow("Periodic box", BOX, "z_plus").tuned(NO_FUNCTIONS),
          drag("Mass-flow profile", "navierstokes/poiseuille/profile_poiseuille"),
          drag("Heat flux", BOX)
              .changed("MARKER_HEATFLUX= y_minus, 3e5")
              .through("z_plus", Quantity.MASS_FLOW, Quantity.TOTAL_TEMPERATURE)
              .tuned(NO_FUNCTIONS + "\nCONV_CAUCHY_EPS= 1e-7"),
          flow("Axisymmetric nozzle", "axisymmetric_rans/air_nozzle/air_nozzle_restart", "OUTFLOW"),
          drag("Cone", "euler/wedge/inv_wedge_HLLC").changed("AXISYMMETRIC= YES"),
          drag("SST plate", "vandv/rans/flatplate/turb_flatplate_sst"),
          drag("SST bump", "vandv/rans/bump_in_channel/turb_bump_sst").through("", Quantity.LIFT),
          drag("SST airfoil", "rans/naca0012/turb_NACA0012_sst_fixedvalues")
              .through("", Quantity.LIFT),
          drag("Incompressible hydrofoil", "incomp_euler/naca0012/incomp_NACA0012")
              .through("", Quantity.LIFT),
          drag(
              "Incompressible pins",
              "incomp_navierstokes/streamwise_periodic/chtPinArray_2d/BC_HeatTransfer"),
          drag("Incompressible sphere", "incomp_navierstokes/sphere/sphere"),
          drag("Incompressible venturi", VENTURI + "species2_primitiveVenturi")
              .tuned("MARKER_MONITORING= wall"),
          drag("Incompressible profile", VENTURI + "species3_primitiveVenturi_inletFile")
              .tuned("MARKER_MONITORING= wall"),
          drag("Incompressible mass-flow outlet", "incomp_euler/nozzle/inv_nozzle"),
          drag("Incompressible cylinder", "incomp_navierstokes/cylinder/incomp_cylinder"),
          drag("Wall law, SA", PLATE.formatted("compressible", "SA")),
          drag("Incompressible wall law, SST", PLATE.formatted("incompressible", "SST")),
          forces("Periodic cascade", "rans/vki_turbine/turb_vki")
              .through("outflow", Quantity.LIFT, Quantity.DRAG, Quantity.MASS_FLOW));

  private static Su2Example drag(String name, String file) {
    return new Su2Example(name, file + ".cfg", "", List.of(Quantity.DRAG), "", "");
  }

  private static Su2Example forces(String name, String file) {
    return drag(name, file).through("", Quantity.LIFT, Quantity.DRAG);
  }

  private static Su2Example flow(String name, String file, String opening) {
    return drag(name, file).through(opening, Quantity.MASS_FLOW);
  }

  private Su2Example through(String marker, Quantity... compared) {
    return new Su2Example(name, file, change, List.of(compared), marker, tuning);
  }

  private Su2Example changed(String option) {
    return new Su2Example(name, file, option, quantities, opening, tuning);
  }

  private Su2Example tuned(String options) {
    return new Su2Example(name, file, change, quantities, opening, options);
  }

  String folder() {
    return name.replaceAll("\\W+", "-");
  }

  /** Returns all that SU2 gets in place of the file's options. */
  String forSu2() {
    String watched =
        quantities.get(0) == Quantity.MASS_FLOW ? "SURFACE_MASSFLOW" : quantities.get(0).name();
    return String.join(
        "\n",
        change,
        "CONV_FIELD= " + watched,
        opening.isEmpty() ? "MARKER_ANALYZE" : "MARKER_ANALYZE= " + opening,
        "MARKER_ANALYZE_AVERAGE= MASSFLUX",
        tuning);
  }
}
