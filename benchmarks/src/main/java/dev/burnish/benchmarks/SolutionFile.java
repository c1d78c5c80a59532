package dev.burnish.benchmarks;

import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.SurfacePoint;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps a solution, without its mesh, under a label that says what was solved and how. */
record SolutionFile(Path path, String label) {
  void write(Solution solution) throws IOException {
    Path partial = path.resolveSibling(path.getFileName() + ".partial");
    Files.createDirectories(path.getParent());
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
      out.writeUTF(label);
      Solution.Run run = solution.run();
      out.writeBoolean(run.converged());
      out.writeUTF(run.ending());
      out.writeInt(run.steps());
      out.writeInt(run.krylovVectors());
      writeNumbers(out, run.seconds(), run.cl(), run.cd(), run.cm());
      out.writeInt(solution.surface().size());
      for (SurfacePoint point : solution.surface()) {
        out.writeUTF(point.boundary());
        out.writeInt(point.vertex());
        writeNumbers(out, point.cp(), point.cfX(), point.cfY(), point.cfZ(), point.yPlus());
      }
      out.writeInt(solution.fields().size());
      for (Field field : solution.fields()) {
        out.writeUTF(field.name());
        out.writeInt(field.components());
        writeNumbers(out, field.values());
      }
    }
    Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns nothing if the file is absent, or was written under another label. */
  Optional<Solution> read(FlowCase flow) throws IOException {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      if (!in.readUTF().equals(label)) {
        return Optional.empty();
      }
      Solution.Run run =
          new Solution.Run(
              in.readBoolean(),
              in.readUTF(),
              in.readInt(),
              in.readInt(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble());
      return Optional.of(new Solution(flow, run, readSurface(in), readFields(in, flow)));
    }
  }

  private static List<SurfacePoint> readSurface(DataInputStream in) throws IOException {
    List<SurfacePoint> surface = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String boundary = in.readUTF();
      int vertex = in.readInt();
      double[] at = readNumbers(in, 5);
      surface.add(new SurfacePoint(boundary, vertex, at[0], at[1], at[2], at[3], at[4]));
    }
    return surface;
  }

  private static List<Field> readFields(DataInputStream in, FlowCase flow) throws IOException {
    List<Field> fields = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      int components = in.readInt();
      fields.add(new Field(name, components, readNumbers(in, components * flow.mesh().vertices())));
    }
    return fields;
  }

  private static void writeNumbers(DataOutputStream out, double... numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  private static double[] readNumbers(DataInputStream in, int count) throws IOException {
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.readDouble();
    }
    return numbers;
  }
}
