package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import java.util.List;

/** Turns SU2's turbulence model and its options into a {@code [turbulence]} table. */
final class Su2Turbulence {
  /** Corrections to a model, which is solved without them. */
  private static final List<String> CORRECTIONS =
      List.of(
          "EDWARDS",
          "COMPRESSIBILITY",
          "ROTATION",
          "KATO-LAUNDER",
          "COMPRESSIBILITY-SARKAR",
          "COMPRESSIBILITY-WILCOX");

  private Su2Turbulence() {}

  static void translate(Su2Config config, Table table) {
    Su2Option model = config.get("KIND_TURB_MODEL", "NONE");
    String name =
        Su2Limits.supported(
            model, "the turbulence model " + model.word(), "SA", "SA_NEG", "SST", "SST_SUST");
    config.find("QCR").ifPresent(qcr -> table.put("qcr", qcr.yes(), qcr.origin()));
    wallFunctions(config, table);
    if (name.startsWith("SA")) {
      spalartAllmaras(config, model, table);
    } else {
      shearStressTransport(config, model, table);
    }
  }

  /** SU2 resolves every wall that has no function, however high its first cell is. */
  private static void wallFunctions(Su2Config config, Table table) {
    Su2Option functions = config.get("MARKER_WALL_FUNCTIONS", "NONE");
    boolean asked = !functions.word().matches("NONE|(\\S+ NO_WALL_FUNCTION ?)+");
    table.put("wall_law", asked, functions.origin());
    if (asked) {
      config.note(
          functions.describe(
              "asks for wall functions. Burnish's wall law stands in, wherever a first cell is high."));
    }
  }

  private static void spalartAllmaras(Su2Config config, Su2Option model, Table table) {
    Su2Option options = config.get("SA_OPTIONS", "NONE");
    List<String> variants =
        variants(
            config,
            options,
            "SA",
            "NEGATIVE",
            "WITHFT2",
            "EXPERIMENTAL",
            "QCR2000",
            Su2Transition.ALGEBRAIC);
    table.put("model", variants.contains("WITHFT2") ? "sa-neg" : "sa-noft2-neg", model.origin());
    if (variants.contains("QCR2000")) {
      table.put("qcr", true, options.origin());
    }
    config.find("FREESTREAM_NU_FACTOR").ifPresent(ratio -> ratio.copyTo(table, "freestream_ratio"));
  }

  private static void shearStressTransport(Su2Config config, Su2Option model, Table table) {
    Su2Option options = config.get("SST_OPTIONS", "NONE");
    List<String> variants =
        variants(
            config,
            options,
            "SST",
            "V1994M",
            "V2003M",
            "VORTICITY",
            "SUSTAINING",
            "DIMENSIONLESS_LIMIT");
    boolean first = variants.contains("V1994M");
    boolean vortical = first && variants.contains("VORTICITY");
    if (first && variants.contains("V2003M")) {
      throw options.refuse("names two versions of the model; keep one");
    }
    if (!first && variants.contains("VORTICITY")) {
      noteLeftOut(config, options, "SST", "VORTICITY");
    }
    table.put("model", vortical ? "sst-vm" : first ? "sst-m" : "sst-2003m", model.origin());
    Su2Option intensity = config.get("FREESTREAM_TURBULENCEINTENSITY", 0.05);
    Su2Option ratio = config.get("FREESTREAM_TURB2LAMVISCRATIO", 10);
    table.put("freestream_percent", 100 * intensity.positive(), intensity.origin());
    table.put("freestream_ratio", ratio.positive(), ratio.origin());
    config.note(
        model.describe("leaves k out of the energy and clips neither k nor omega, unlike SU2."));
    if (variants.contains("SUSTAINING") || model.word().equals("SST_SUST")) {
      table.put("sustain", true, options.origin());
      config.note(
          "The sustaining terms are added to the production, as NASA states them; SU2 takes the larger of the two.");
    }
    Su2Option fixed = config.get("TURB_FIXED_VALUES", "NO");
    if (fixed.yes()) {
      table.put("sustain", true, fixed.origin());
      config.note(
          fixed.describe("stops the turbulence's decay upstream; sustaining terms stand in."));
    }
  }

  private static List<String> variants(
      Su2Config config, Su2Option options, String model, String... known) {
    List<String> variants = List.of(options.word().split(" ", -1));
    for (String variant : variants) {
      if (CORRECTIONS.contains(variant)) {
        noteLeftOut(config, options, model, variant);
      } else if (!variant.equals("NONE") && !List.of(known).contains(variant)) {
        throw Su2Limits.lacking(options, "the variant " + variant + " of the " + model + " model");
      }
    }
    return variants;
  }

  private static void noteLeftOut(
      Su2Config config, Su2Option options, String model, String variant) {
    config.note(
        options.describe(
            "asks for the variant %s, which Burnish does not have. %s without it stands in."
                .formatted(variant, model)));
  }
}
