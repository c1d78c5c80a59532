package dev.burnish.app.sections;

import dev.burnish.app.results.CsvFile;
import dev.burnish.app.results.ResultFile;
import dev.burnish.rans.geometry.Vec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Writes {@code sections.csv}, of the chosen stations, and in 3D {@code span.csv}, of all. */
public final class SectionFiles {
  private SectionFiles() {}

  public static void write(Path folder, Sections sections) {
    CsvFile.replace(
        ResultFile.SECTIONS.in(folder),
        "station,curve,boundary,side,x,y,z,x_over_c,cp,cf,y_plus,mach",
        csv ->
            sections.cuts().stream()
                .filter(sections::isChosen)
                .forEach(cut -> add(csv, sections, cut)));
    if (sections.flowCase.mesh().dimension() == 3) {
      CsvFile.replace(
          ResultFile.SPAN.in(folder),
          "station,position,chord,cl,load,y_plus_median,y_plus_max",
          csv -> SpanLoad.of(sections).forEach(load -> add(csv, load)));
    }
  }

  private static void add(CsvFile csv, SpanLoad at) {
    addRow(
        csv,
        Stream.of(
            at.station(),
            at.position(),
            at.chord(),
            at.lift(),
            at.load(),
            at.medianYPlus(),
            at.greatestYPlus()));
  }

  /** Each side of a closed curve has both its ends. */
  private static void add(CsvFile csv, Sections sections, Cut cut) {
    int number = 0;
    for (Curve curve : cut.curves()) {
      number++;
      List<Vec> points = curve.points(sections.flowCase.mesh());
      double[] shares = cut.shares(curve);
      Collection<double[]> values = sections.values(curve).values();
      for (int row = 0; row < shares.length + (curve.isClosed() ? 1 : 0); row++) {
        boolean upper = row < curve.upperNodes();
        int node = upper ? row : row - 1;
        String side = curve.isClosed() ? (upper ? "upper" : "lower") : "";
        Vec at = points.get(node);
        List<Object> cells = new ArrayList<>(List.of(cut.station(), number, curve.name(), side));
        cells.addAll(List.of(at.x(), at.y(), at.z(), shares[node]));
        values.forEach(column -> cells.add(column[node]));
        addRow(csv, cells.stream());
      }
    }
  }

  private static void addRow(CsvFile csv, Stream<Object> cells) {
    csv.row(cells.map(cell -> cell.equals(Double.NaN) ? "" : cell).toArray());
  }
}
