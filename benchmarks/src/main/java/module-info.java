import org.jspecify.annotations.NullMarked;

/** Verification, the shared cases and the robustness sweep, through the public interfaces. */
@NullMarked
module dev.burnish.benchmarks {
  requires dev.burnish.flow;
  requires info.picocli;
  requires java.desktop;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;

  opens dev.burnish.benchmarks to
      info.picocli;
}
