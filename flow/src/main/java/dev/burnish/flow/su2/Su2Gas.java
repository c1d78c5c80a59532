package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.Checkpointing;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.Equations;

/**
 * The gas of an SU2 case and its freestream state, in the file's units: SI, or else feet, slugs and
 * degrees Rankine, with the mesh in inches.
 */
final class Su2Gas {
  private static final double METRES_PER_FOOT = 0.3048;
  private static final double PASCALS_PER_PSF = 47.88025898;

  /** One mesh unit. */
  final double length;

  /** One kelvin. */
  final double kelvin;

  /** The file's units of length and pressure, in SI. */
  final double metres;

  final double pascals;

  final double temperature;
  final double soundSpeed;
  private final double gamma;
  private final double gasConstant;
  private final Su2Config config;
  private final boolean us;

  /** Writes the gas and the temperature into the case. */
  Su2Gas(Su2Config config, Table root) {
    this.config = config;
    us = config.get("SYSTEM_MEASUREMENTS", "SI").oneOf("SI", "US").equals("US");
    length = us ? 1.0 / 12 : 1;
    kelvin = us ? 1.8 : 1;
    metres = us ? METRES_PER_FOOT : 1;
    pascals = us ? PASCALS_PER_PSF : 1;
    Su2Option model = config.get("FLUID_MODEL", "STANDARD_AIR");
    if (model.word().equals("IDEAL_GAS")) {
      Su2Option ratio = config.get("GAMMA_VALUE", 1.4);
      Su2Option constant = config.get("GAS_CONSTANT", 287.058);
      gamma = ratio.positive();
      gasConstant = constant.positive();
      double toSi = us ? METRES_PER_FOOT * METRES_PER_FOOT * kelvin : 1;
      root.open("gas").put("gamma", gamma, ratio.origin());
      root.open("gas").put("gas_constant", gasConstant * toSi, constant.origin());
    } else {
      gamma = 1.4;
      gasConstant = us ? 1716.49 : 287.058;
      noteOverridden("GAMMA_VALUE", gamma);
      noteOverridden("GAS_CONSTANT", gasConstant);
    }
    Su2Option given;
    if (config
        .get("FREESTREAM_OPTION", "TEMPERATURE_FS")
        .oneOf("TEMPERATURE_FS", "DENSITY_FS")
        .equals("DENSITY_FS")) {
      given = config.require("FREESTREAM_DENSITY", "FREESTREAM_OPTION= DENSITY_FS needs it");
      temperature = givenPressure() / (gasConstant * given.positive());
    } else {
      given = config.get("FREESTREAM_TEMPERATURE", 288.15);
      temperature = given.positive();
    }
    soundSpeed = soundSpeed(temperature);
    root.open("flow").put("temperature", temperature / kelvin, given.origin());
  }

  double density(double pressure) {
    return pressure / (gasConstant * temperature);
  }

  double soundSpeed(double atTemperature) {
    return Math.sqrt(gamma * gasConstant * atTemperature);
  }

  /**
   * Writes the Reynolds number and the laws of transport, and returns the freestream's pressure,
   * which in SU2 usually follows from the Reynolds number.
   */
  double pressure(Equations equations, Su2Motion motion, Table root) {
    if (equations == Equations.EULER) {
      return givenPressure();
    }
    double viscosity = viscosity(root.open("gas"));
    conduction(equations, root.open("gas"));
    Su2Option start = config.get("INIT_OPTION", "REYNOLDS");
    Table flow = root.open("flow");
    if (start.oneOf("REYNOLDS", "TD_CONDITIONS").equals("TD_CONDITIONS")) {
      double density = density(givenPressure());
      flow.put(
          "reynolds", density * motion.mach() * soundSpeed * length / viscosity, start.origin());
      return givenPressure();
    }
    Su2Option reynolds = config.require("REYNOLDS_NUMBER", "a viscous case needs it");
    Su2Option per = config.get("REYNOLDS_LENGTH", 1);
    flow.put(
        "reynolds", reynolds.positive() * (motion.mach() / motion.su2Mach()), reynolds.origin());
    flow.put("reynolds_length", per.positive(), per.origin());
    double speed = motion.su2Mach() * soundSpeed;
    double density = reynolds.positive() * viscosity / (speed * per.positive() * length);
    return density * gasConstant * temperature;
  }

  /** Returns the freestream's density and speed of sound as SU2 writes them in a restart. */
  Checkpointing.Units restartUnits(double pressure, double mach) {
    Su2Option scaling = config.get("REF_DIMENSIONALIZATION", "DIMENSIONAL");
    return switch (scaling.oneOf(
        "DIMENSIONAL",
        "FREESTREAM_PRESS_EQ_ONE",
        "FREESTREAM_VEL_EQ_MACH",
        "FREESTREAM_VEL_EQ_ONE")) {
      case "FREESTREAM_PRESS_EQ_ONE" -> new Checkpointing.Units(1, Math.sqrt(gamma), length);
      case "FREESTREAM_VEL_EQ_MACH" -> new Checkpointing.Units(1, 1, length);
      case "FREESTREAM_VEL_EQ_ONE" -> new Checkpointing.Units(1, 1 / mach, length);
      default -> new Checkpointing.Units(density(pressure), soundSpeed, length);
    };
  }

  /** Returns the speed that SU2 scales velocities by, given the freestream's Mach number. */
  double unitOfSpeed(double mach) {
    return soundSpeed / restartUnits(1, mach).soundSpeed();
  }

  private double givenPressure() {
    return config.get("FREESTREAM_PRESSURE", 101325).positive();
  }

  private double viscosity(Table gas) {
    double usual = 1.716e-5 / pascals;
    Su2Option law = config.get("VISCOSITY_MODEL", "SUTHERLAND");
    if (Su2Limits.supported(law, "another law of viscosity", "SUTHERLAND", "CONSTANT_VISCOSITY")
        .equals("CONSTANT_VISCOSITY")) {
      gas.put("viscosity", "constant", law.origin());
      return config.get("MU_CONSTANT", usual).positive();
    }
    Su2Option constant = config.get("SUTHERLAND_CONSTANT", 110.4 * kelvin);
    double sutherland = constant.number();
    double reference = config.get("MU_T_REF", 273.15 * kelvin).positive();
    gas.put("sutherland_temperature", sutherland / kelvin, constant.origin());
    return config.get("MU_REF", usual).positive()
        * StrictMath.pow(temperature / reference, 1.5)
        * (reference + sutherland)
        / (temperature + sutherland);
  }

  private void conduction(Equations equations, Table gas) {
    Su2Option law = config.get("CONDUCTIVITY_MODEL", "CONSTANT_PRANDTL");
    Su2Limits.supported(law, "another law of heat conduction", "CONSTANT_PRANDTL");
    config.find("PRANDTL_LAM").ifPresent(option -> option.copyTo(gas, "prandtl"));
    if (equations == Equations.RANS) {
      config.find("PRANDTL_TURB").ifPresent(option -> option.copyTo(gas, "turbulent_prandtl"));
    }
  }

  private void noteOverridden(String name, double value) {
    config
        .find(name)
        .filter(option -> option.number() != value)
        .ifPresent(
            option ->
                config.note(
                    option.describe(
                        "gives way to " + value + ", as in SU2, unless FLUID_MODEL= IDEAL_GAS.")));
  }
}
