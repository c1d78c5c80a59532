import org.jspecify.annotations.NullMarked;

/** Verification, the shared cases, the robustness sweep, the paper's experiments and speed. */
@NullMarked
module dev.burnish.benchmarks {
  requires com.fasterxml.jackson.databind;
  requires dev.burnish.flow;
  requires dev.burnish.linalg;
  requires info.picocli;
  requires java.desktop;
  requires jdk.management;
  requires jmh.core;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;
  requires static jdk.incubator.vector;

  uses dev.burnish.spi.Cluster;

  opens dev.burnish.benchmarks to
      com.fasterxml.jackson.databind,
      info.picocli;
}
