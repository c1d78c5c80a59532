import org.jspecify.annotations.NullMarked;

/**
 * Verification, the shared cases, the robustness sweep and the paper's experiments, through the
 * public interfaces.
 */
@NullMarked
module dev.burnish.benchmarks {
  requires com.fasterxml.jackson.databind;
  requires dev.burnish.flow;
  requires info.picocli;
  requires java.desktop;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;

  opens dev.burnish.benchmarks to
      info.picocli;
}
