package dev.burnish.app.results;

import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.accuracy.RefinementFile;
import dev.burnish.flow.design.DesignFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The files that commands leave in a folder. Each is told from a user's file of the same name by
 * how it begins, which also holds for a folder that was copied, or whose run was killed. A pattern
 * must go on matching what earlier releases wrote.
 */
public enum ResultFile {
  /** It is cleared first: if we are killed half way, nothing restarts on half a history. */
  CHECKPOINT(Checkpoint.FILE, "BURNISH\032"),
  SUMMARY("summary.json", "\\{\n  \"format\": \\d+,\n  \"status\": .*\n.*\"(round_off|vertices)\""),
  HISTORY(
      "history.csv",
      "time_step,step,seconds,residual,(residual_density,)?cfl,step_length,accepted,"
          + "krylov_vectors(,cl,cd,cm)?(,ct,cq)?(,alpha)?\n"),
  SURFACE("surface.csv", "boundary,x,y,z,cp,cf_x,cf_y,cf_z,y_plus\n"),
  SECTIONS("sections.csv", "station,curve,boundary,side,x,y,z,x_over_c,cp,cf,y_plus,mach\n"),
  SPAN("span.csv", "station,position,chord,cl,load,y_plus_median,y_plus_max\n"),
  FLOW_VIEW("flow.vtu", view("<DataArray Name=\"density\"")),
  SURFACE_VIEW("surface.vtu", view("<DataArray Name=\"density\"")),
  REPORT("report.html", "<!DOCTYPE html>\n(<.*>\n)+<title>[^<]* - Burnish</title>\n<style>"),
  FORCES(
      "forces.csv",
      "time_step,time,azimuth,pitch,plunge,steps,krylov_vectors,residual_drop,cl,cd,cm(,ct,cq)?\n"),
  FLOW_FRAMES("flow.pvd", frames("flow")),
  SURFACE_FRAMES("surface.pvd", frames("surface")),
  GRADIENT("gradient.json", "\\{\n  \"c\\w+\": \\{\n    \"value\": .*\n    \"alpha\": "),
  SENSITIVITY("sensitivity.csv", Sensitivity.COLUMNS + ","),
  ADJOINT_VIEW("adjoint.vtu", view("<DataArray Name=\"c\\w+_adjoint_")),
  STATE("state.csv", "vertex,w0[,w\\d]*(\n|\\z)"),
  POLAR(
      "polar.csv",
      "alpha,cl,cd,cm,status,mach,reynolds_per_length,cd_pressure,cd_viscous,newton_steps,"
          + "krylov_vectors,residual_drop,seconds,folder([,\\w]*,warnings)?\n"),
  COMPARISON(
      "compare.csv",
      "preset,status,newton_steps,krylov_vectors,seconds,residual_drop,cl,cd(,warnings)?\n"),
  LINES("lines.vtu", view("</PointData>")),
  AGGLOMERATES("agglomerates.vtu", view("(<DataArray Name=\"agglomerate_1\"|</PointData>)")),
  REFINEMENT_STATE("refinement.bin", RefinementFile.MAGIC),
  REFINED_MESH("refined.su2", "% Refined by Burnish\n"),
  DESIGN_STATE("design.bin", DesignFile.MAGIC),
  DESIGNS("design.csv", "design,status,objective,area_ratio,thickness_ratio,newton_steps,"),
  OPTIMIZED_AIRFOIL("optimized.dat", "Optimized by Burnish\n"),
  OPTIMIZED_MESH("optimized.su2", "% Optimized by Burnish\n");

  private static final int TELLING_BYTES = 4096;

  public final String fileName;
  private final String beginning;

  ResultFile(String fileName, String beginning) {
    this.fileName = fileName;
    this.beginning = beginning;
  }

  /** Returns all that any run may have left. */
  public static Set<ResultFile> ofAnyRun() {
    return EnumSet.range(CHECKPOINT, STATE);
  }

  /** Returns what a run adds for its gradients. */
  public static Set<ResultFile> ofGradients() {
    return EnumSet.range(GRADIENT, ADJOINT_VIEW);
  }

  /** Returns what the run of this case writes. */
  public static Set<ResultFile> of(FlowCase flowCase) {
    ResultFile last =
        flowCase
            .timing()
            .map(time -> time.writeEvery() > 0 ? SURFACE_FRAMES : FORCES)
            .orElse(REPORT);
    Set<ResultFile> files = EnumSet.range(CHECKPOINT, last);
    if (flowCase.mesh().dimension() == 2) {
      files.remove(SPAN);
    }
    return files;
  }

  public Path in(Path folder) {
    return folder.resolve(fileName);
  }

  public boolean isOursIn(Path folder) {
    return recognises(in(folder));
  }

  /** Burnish makes no links, so a link is the user's, wherever it leads. */
  boolean recognises(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(TELLING_BYTES), StandardCharsets.ISO_8859_1);
      return Pattern.compile(beginning).matcher(start).lookingAt();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String view(String firstField) {
    return "<\\?xml .*\n<VTKFile type=\"UnstructuredGrid\" .*\n<UnstructuredGrid>\n<Piece .*\n"
        + ("<PointData>\n" + firstField);
  }

  private static String frames(String kind) {
    return "<\\?xml .*\n<VTKFile type=\"Collection\" .*\n<Collection>\n"
        + ("<DataSet timestep=\"[^\"]*\" file=\"" + TimeSeries.FRAMES + "/" + kind + "_");
  }
}
