package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A tiny laminar case in the unit square or cube, whose floor and roof have awkward names. */
public final class Channel {
  static final String FLOOR = "<script>";
  static final String ROOF = "=1+1";

  private Channel() {}

  /** Writes the case into a new folder, with this type for the floor and the roof. */
  public static Path write(Path folder, Shape shape, int cellsPerSide, String type)
      throws IOException {
    return write(folder, BoxMesh.of(shape, cellsPerSide), type);
  }

  /** Writes a gap of three cells, whose y+ is about 140 in turbulent flow at Re 1e6. */
  public static Path writeNarrow(Path folder) throws IOException {
    Mesh box = BoxMesh.of(Shape.QUADRILATERAL, 3);
    for (int y = 1; y < box.coordinates().length; y += 2) {
      box.coordinates()[y] /= 100;
    }
    return write(folder, box, "wall");
  }

  private static Path write(Path folder, Mesh box, String type) throws IOException {
    String up = box.dimension() == 2 ? "y" : "z";
    List<Boundary> boundaries = new ArrayList<>();
    StringBuilder text =
        new StringBuilder(
            "mesh = 'box.su2'\n[flow]\nequations = 'laminar'\nmach = 0.3\nreynolds = 50\n"
                + "[boundaries]\n");
    for (Boundary side : box.boundaries()) {
      boolean level = side.name().startsWith(up);
      String name = level ? side.name().endsWith("min") ? FLOOR : ROOF : side.name();
      boundaries.add(new Boundary(name, side.faces()));
      String other = name.equals("ymin") ? "symmetry" : "farfield";
      text.append("'" + name + "' = '" + (level ? type : other) + "'\n");
    }
    Su2Writer.write(
        Files.createDirectories(folder).resolve("box.su2"),
        new Mesh(box.dimension(), box.coordinates(), box.cells(), boundaries));
    return Files.writeString(folder.resolve("case.toml"), text);
  }

  /** Runs a command for two steps, which is enough to write every file. */
  public static Invocation run(String command, Object caseFile, Path out, String... more) {
    List<Object> arguments =
        new ArrayList<>(
            List.of(command, caseFile, "--out", out, "--threads=1", "--set=solver.max_steps=2"));
    arguments.addAll(List.of(more));
    Invocation run = Invocation.of(arguments.toArray());
    assertThat(run.status()).as(run.err()).isIn(ExitStatus.SUCCESS, ExitStatus.NOT_CONVERGED);
    return run;
  }
}
