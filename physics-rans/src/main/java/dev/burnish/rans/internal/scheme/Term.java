package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.spi.Layout;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A kernel of the residual, and how threads share its items, forwards and backwards. */
public interface Term {
  /** A kernel, and the items that it runs on. */
  record Items(Kernel kernel, int from, int to) {
    public Items(Kernel kernel, int count) {
      this(kernel, 0, count);
    }

    void run(Pass pass) {
      kernel.run(pass, from, to);
    }
  }

  /** Binds a kernel to the ends of a part's edges. */
  @FunctionalInterface
  interface EdgeBinder {
    Kernel bind(int part, int[] first, int[] second);
  }

  /** Does one part's share of the values or the tangents, beside the other parts. */
  void forward(Pass pass, int part, int from, int to);

  /** Does all parts' shares of the adjoints or the sensitivities. */
  void backward(Pass pass, Layout layout);

  List<Kernel> kernels();

  /** Takes a kernel whose item is an owned vertex, and which touches no other. */
  static Term ofVertices(Kernel kernel) {
    return new OfVertices(kernel);
  }

  static Term ofEdges(Topology topology, EdgeBinder binder) {
    return EdgeTerm.all(topology, binder);
  }

  /** Takes, for each part, a kernel that writes that part's vertices and may read any. */
  static Term ofFaces(Layout layout, IntFunction<Items> ofPart) {
    return new OfFaces(IntStream.range(0, layout.parts()).mapToObj(ofPart).toList());
  }

  /** Runs a task on each part: at once for adjoints, and in turn for sensitivities. */
  static void onEachPart(Pass pass, Layout layout, Layout.Task task) {
    if (pass == Pass.SENSITIVITIES) {
      for (int p = 0; p < layout.parts(); p++) {
        task.run(p, layout.partStart(p), layout.partStart(p + 1));
      }
    } else {
      layout.forEachPart(task);
    }
  }

  /** See {@link #ofVertices}. */
  record OfVertices(Kernel kernel) implements Term {
    @Override
    public void forward(Pass pass, int part, int from, int to) {
      kernel.run(pass, from, to);
    }

    @Override
    public void backward(Pass pass, Layout layout) {
      onEachPart(pass, layout, (part, from, to) -> kernel.run(pass, from, to));
    }

    @Override
    public List<Kernel> kernels() {
      return List.of(kernel);
    }
  }

  /** Backwards, faces write wherever they have read, so one thread does them all. */
  record OfFaces(List<Items> parts) implements Term {
    @Override
    public void forward(Pass pass, int part, int from, int to) {
      parts.get(part).run(pass);
    }

    @Override
    public void backward(Pass pass, Layout layout) {
      parts.forEach(items -> items.run(pass));
    }

    @Override
    public List<Kernel> kernels() {
      return parts.stream().map(Items::kernel).toList();
    }
  }
}
