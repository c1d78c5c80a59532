import org.jspecify.annotations.NullMarked;

/** Verification, the shared cases, the robustness sweep, the paper's experiments and speed. */
@NullMarked
open module dev.burnish.benchmarks {
  requires com.fasterxml.jackson.databind;
  requires dev.burnish.flow;
  requires info.picocli;
  requires java.desktop;
  requires jdk.management;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;
}
