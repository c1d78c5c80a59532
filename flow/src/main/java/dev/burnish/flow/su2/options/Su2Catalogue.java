package dev.burnish.flow.su2.options;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Sorts the options of SU2 3 to 8 by what they mean for Burnish. One that is not known here is
 * refused, since it may change the physics.
 */
public final class Su2Catalogue {
  private static final Map<String, String> RENAMED =
      Map.of(
          "PHYSICAL_PROBLEM", "SOLVER",
          "UNSTEADY_SIMULATION", "TIME_MARCHING",
          "UNST_TIMESTEP", "TIME_STEP",
          "UNST_TIME", "MAX_TIME",
          "UNST_RESTART_ITER", "RESTART_ITER",
          "REF_LENGTH_MOMENT", "REF_LENGTH",
          "SOLUTION_FLOW_FILENAME", "SOLUTION_FILENAME",
          "PRANDTL_LAMINAR", "PRANDTL_LAM");

  /** Options that the translation reads, where the case needs them. */
  private static final List<String> HONOURED =
      words(
          """
          SOLVER KIND_TURB_MODEL SA_OPTIONS FREESTREAM_NU_FACTOR MESH_FILENAME MESH_FORMAT
          QCR SST_OPTIONS FREESTREAM_TURBULENCEINTENSITY FREESTREAM_TURB2LAMVISCRATIO
          MACH_NUMBER AOA SIDESLIP_ANGLE FIXED_CL_MODE TARGET_CL DISCARD_INFILES SYSTEM_MEASUREMENTS
          FLUID_MODEL GAMMA_VALUE GAS_CONSTANT INIT_OPTION FREESTREAM_OPTION FREESTREAM_PRESSURE
          FREESTREAM_TEMPERATURE FREESTREAM_DENSITY REYNOLDS_NUMBER REYNOLDS_LENGTH VISCOSITY_MODEL
          MU_CONSTANT MU_REF MU_T_REF SUTHERLAND_CONSTANT CONDUCTIVITY_MODEL PRANDTL_LAM PRANDTL_TURB
          REF_AREA REF_LENGTH REF_ORIGIN_MOMENT REF_ORIGIN_MOMENT_X REF_ORIGIN_MOMENT_Y REF_ORIGIN_MOMENT_Z
          MARKER_MONITORING MARKER_EULER MARKER_FAR MARKER_SYM MARKER_HEATFLUX MARKER_ISOTHERMAL
          MARKER_INLET INLET_TYPE INLET_USE_NORMAL MARKER_OUTLET MARKER_SUPERSONIC_INLET MARKER_SUPERSONIC_OUTLET
          GRID_MOVEMENT GRID_MOVEMENT_KIND MACH_MOTION MOTION_ORIGIN ROTATION_RATE TRANSLATION_RATE
          PITCHING_OMEGA PITCHING_AMPL PITCHING_PHASE PLUNGING_OMEGA PLUNGING_AMPL
          TIME_DOMAIN TIME_MARCHING TIME_STEP MAX_TIME TIME_ITER UNST_CFL_NUMBER
          RESTART_SOL RESTART_ITER SOLUTION_FILENAME READ_BINARY_RESTART
          MARKER_RIEMANN MARKER_PERIODIC MARKER_ACTDISK MARKER_HEATTRANSFER MARKER_WALL_FUNCTIONS
          SPECIFIED_INLET_PROFILE INLET_FILENAME AXISYMMETRIC KIND_TRANS_MODEL DEFORM_MESH
          MARKER_PYTHON_CUSTOM SURFACE_MOVEMENT MARKER_MOVING WEAKLY_COUPLED_HEAT_EQUATION
          INC_VELOCITY_INIT INC_DENSITY_INIT INC_INLET_TYPE INC_OUTLET_TYPE INC_NONDIM
          """);

  /** SU2's discretisation, solvers, output and design tools. A star stands for any text. */
  private static final Pattern NUMERICS =
      anyOf(
          """
          ITER INNER_ITER OUTER_ITER EXT_ITER* UNST_INT_ITER CFL_* MAX_DELTA_TIME RK_* TIME_DISCRE_*
          *LINEAR_SOLVER* *_LIN_* NEWTON_KRYLOV* QUASI_NEWTON_* RELAXATION* USE_VECTORIZATION
          USE_ACCURATE_FLUX_JACOBIANS CENTRAL_*_FACTOR MG* FULLMG START_UP_ITER MAX_CHILDREN MAX_DIMENSION
          CONV_* CAUCHY_* STARTCONV_ITER RESIDUAL_* WINDOW_* *NUM_METHOD_* SOUR_* MUSCL* SPATIAL_ORDER*
          *LIMITER* *_SENSOR_COEFF AD_COEFF_* LAX_* ROE_* *_ROE_TURKEL_* LOW_MACH_* ENTROPY_FIX_COEFF
          REF_ELEM_LENGTH *SHARP_EDGES* REF_DIMENSIONALIZATION REF_PRESSURE REF_TEMPERATURE REF_DENSITY
          RAMP_OUTLET* RAMP_*_FRAME* DCL_DALPHA ITER_DCL_DALPHA UPDATE_AOA_ITER_LIMIT
          UPDATE_ALPHA DAMP_FIXED_CL ITER_FIXED_CL EVAL_D* DC?_DCL_VALUE DCM?_DCL_VALUE
          REORIENT_ELEMENTS DIVIDE_ELEMENTS PARMETIS_* PASTIX_* EDGE_COLORING_* COMM_LEVEL NUMBER_PART
          DECOMPOSED SINGLEZONE_DRIVER CONSOLE* *OUTPUT* WRT_* *_WRT_* HISTORY_* TABULAR_FORMAT
          INC_*_DAMPING BETA_FACTOR ARTCOMP_FACTOR WALLMODEL_* VORTICITY_CONFINEMENT CONFINEMENT_PARAM
          *_FILENAME VISUALIZE_* CGNS_TO_SU2 COMPUTE_AVERAGE BUFFET_* SEMI_SPAN *LIBROM* *BASIS* ROM_*
          MARKER_PLOTTING MARKER_ANALYZE* MARKER_DESIGNING MARKER_OUT_1D MARKER_SOBOLEVBC
          *ADJ* FROZEN_VISC* INCONSISTENT_DISC OBJECTIVE_* OBJ_* CUSTOM_OBJFUNC ITER_AVERAGE_OBJ SENS_*
          DV_* *_DV FFD_* GEO_* OPT_* MULTIPOINT_* DEFORM_* GRID_DEFORM_* HOLD_GRID_FIXED*
          CONVEXITY_CHECK* INV_DESIGN_* EQUIV_AREA EA_* DRAG_IN_SONICBOOM FIX_AZIMUTHAL_LINE
          SMOOTH_GRADIENT SMOOTH_ON_SURFACE SMOOTHING_* SOBOLEV_MODE SEPARATE_DIMENSIONS
          DIRICHLET_SURFACE_BOUNDARY DIRECT_DIFF AUTO_DIFF PREACC GRADIENT_METHOD FIN_DIFF_STEP
          *_ADAPT ADAPT_* NEW_ELEMS DUALVOL_POWER ANALYTICAL_SURFDEF
          RAMP_MUSCL* KIND_MUSCL_RAMP MAX_UPDATE_* MSW_ALPHA USE_ACCURATE_TURB_JACOBIANS ENABLE_CUDA
          CHECK_TAPE_* RBF_*
          """);

  /** Parameters of physics that another option turns on, and what SU2 itself passes over. */
  private static final Pattern DORMANT =
      anyOf(
          """
          FREESTREAM_VELOCITY FREESTREAM_VISCOSITY FREESTREAM_INTERMITTENCY
          FREESTREAM_TEMPERATURE_VE REF_VELOCITY REF_VISCOSITY
          MOTION_ORIGIN_? *_RATE_? PITCHING_*_? PLUNGING_*_? SURFACE_* MARKER_MOVING MOVE_MOTION_ORIGIN
          TURB_FIXED_VALUES LM_OPTIONS HROUGHNESS LOWER_LIMIT_* UQ_* DES_CONST TURB_FIXED_VALUES_DOMAIN
          INC_* BULK_MODULUS THERMODYNAMIC_PRESSURE SPECIFIC_HEAT_* THERMAL_*
          KT_CONSTANT TURBULENT_CONDUCTIVITY_MODEL *_POLYCOEFFS MOLECULAR_WEIGHT CRITICAL_* ACENTRIC_FACTOR
          FLUID_NAME MIXING_VISCOSITY_MODEL *INTERPOLAT* DATADRIVEN_* GAS_MODEL *GAS_COMPOSITION
          TRANSPORT_COEFF_MODEL FROZEN_MIXTURE IONIZATION VT_RESIDUAL_LIMITING *CATALYTIC* INLET_TEMPERATURE_VE
          *SPECIES* *DIFFUSI* SCHMIDT_* CONSTANT_LEWIS_NUMBER FLAME_* SPARK_* CONTROLLING_* LOOKUP_NAMES USER_S*_NAMES
          BODY_FORCE_VECTOR STREAMWISE_PERIODIC_* INLET_MATCHING_TOLERANCE INTEGRATED_HEATFLUX
          ACTDISK_* BEM_* ENGINE* DAMP_ENGINE_* DAMP_NACELLE_* SUBSONIC_ENGINE_* *BCTHRUST BC_EVAL_FREQ HIGHLITE_AREA
          FAN_POLY_EFF DISTORTION_RACK UPDATE_IH TARGET_CM DCM_DIH GUST_* TIME_INSTANCES HB_* OMEGA_HB
          FLUTTER_* *_NATURAL_FREQUENCY FREQ_*_AEROELASTIC AIRFOIL_MASS_RATIO CG_LOCATION RADIUS_GYRATION_SQUARED AEROELASTIC_ITER
          TURBO*_KIND *MIXINGPLANE* *AVERAGE_PROCESS_KIND AVERAGE_MACH_LIMIT MIXEDOUT_COEFF *SPANWISE* SPATIAL_FOURIER GILES_*
          *_FEM *DG* ADER_* *_LTS KIND_SGS_MODEL KIND_MATRIX_COLORING ALIGNED_BYTES_MATMUL COMPUTE_ENTROPY_FLUID_MODEL
          JACOBIAN_SPATIAL_DISCRETIZATION_ONLY MESH_BOX_* MULTIZONE_* NUM_NEAREST_NEIGHBORS CHT_* TIMESTEP_HEAT
          P1_INITIALIZATION ABSORPTION_COEFF SCATTERING_COEFF HEAT_SOURCE_* MARKER_EMISSIVITY MARKER_DEFORM_MESH* MARKER_FLUID_LOAD
          FEA_* ELASTICITY_* POISSON_RATIO MATERIAL_* TOPOL* AITKEN_* BGS_* STAT_RELAX_PARAMETER
          *_LOAD SINE_LOAD_COEFF KNOWLES_? DE_EFFECTS ELECTRIC_FIELD_* REFERENCE_GEOMETRY* REFERENCE_NODE*
          *_PENALTY* DESIGN_VARIABLE_FEA GEOMETRIC_CONDITIONS PRESTRETCH NONLINEAR_FEM_* FORMULATION_*
          PSEUDO_STATIC NEWMARK_* RAMP_LOADING RAMP_TIME RAMP_FSI_ITER DYNAMIC_LOAD_TRANSFER PREDICTOR*
          TIME_INT_STRUCT_COEFFS *INCREMENT* RESTART_STEADY_STATE MATCHING_MESH
          MIXING_PROCESS_TYPE FREESURFACE_* RATIO_DENSITY RATIO_VISCOSITY SUBSONIC_NACELLE_BOX USE_PINN
          CENTRIFUGAL_FORCE TEMPERATURE_LIMITS KIND_ROUGHSST_MODEL ENFORCE_LES LES_FILTER_WIDTH SBS_*
          """);

  private Su2Catalogue() {}

  /** Returns the name in SU2 8 of an option that may be an older version's. */
  static String presentName(String name) {
    return RENAMED.getOrDefault(name, name);
  }

  /** Refuses the first option that is known neither here nor to {@link Su2Limits}. */
  public static void refuseUnknown(Su2Config config) {
    for (Su2Option option : config.unread()) {
      String name = presentName(option.name());
      if (!isDormant(name) && !NUMERICS.matcher(name).matches()) {
        throw unknown(option);
      }
    }
  }

  /** Lists, once, the options that the translation had no use for. */
  public static void noteUnread(Su2Config config, boolean incompressible) {
    List<String> numerics = new ArrayList<>();
    List<String> idle = new ArrayList<>();
    for (Su2Option option : config.unread()) {
      String name = presentName(option.name());
      boolean numerical = NUMERICS.matcher(name).matches() && !HONOURED.contains(name);
      (numerical ? numerics : idle).add(option.name());
    }
    if (!idle.isEmpty()) {
      String subject = incompressible ? "the flow" : "this case";
      config.note(
          "Without effect on " + subject + ", in SU2 too: " + String.join(", ", idle) + ".");
    }
    if (!numerics.isEmpty()) {
      config.note(
          "Not needed, as they set SU2's own numerics, output or design tools: "
              + String.join(", ", numerics)
              + ".");
    }
  }

  private static boolean isDormant(String name) {
    return HONOURED.contains(name) || DORMANT.matcher(name).matches();
  }

  private static BadInputException unknown(Su2Option option) {
    return option.refuse(
        "is not an option that Burnish knows"
            + Spelling.nearest(option.name(), HONOURED)
                .map("; did you mean \"%s\"?"::formatted)
                .orElse(".")
            + " If it does not change the physics, put % before it.");
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static Pattern anyOf(String names) {
    return Pattern.compile(String.join("|", words(names)).replace("*", ".*").replace('?', '.'));
  }
}
