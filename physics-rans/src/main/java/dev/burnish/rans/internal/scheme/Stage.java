package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.spi.Layout;
import java.util.Arrays;
import java.util.List;

/** A step of the balance, which all threads and ranks end before the next begins. */
interface Stage {
  /** Computes values or tangents. */
  void forward(Pass pass);

  /** Computes adjoints or sensitivities. */
  void backward(Pass pass);

  List<Kernel> kernels();

  /** Stages, one after another. */
  record Sequence(List<? extends Stage> stages) implements Stage {
    static Sequence of(Stage... stages) {
      return new Sequence(List.of(stages));
    }

    @Override
    public void forward(Pass pass) {
      for (Stage stage : stages) {
        stage.forward(pass);
      }
    }

    @Override
    public void backward(Pass pass) {
      for (int s = stages.size() - 1; s >= 0; s--) {
        stages.get(s).backward(pass);
      }
    }

    @Override
    public List<Kernel> kernels() {
      return stages.stream().flatMap(stage -> stage.kernels().stream()).toList();
    }
  }

  /** Terms that each thread takes in turn, with no wait between them. */
  record InParts(Layout layout, List<Term> terms) implements Stage {
    @Override
    public void forward(Pass pass) {
      if (!terms.isEmpty()) {
        layout.forEachPart(
            (part, from, to) -> {
              for (Term term : terms) {
                term.forward(pass, part, from, to);
              }
            });
      }
    }

    @Override
    public void backward(Pass pass) {
      for (int t = terms.size() - 1; t >= 0; t--) {
        terms.get(t).backward(pass, layout);
      }
    }

    @Override
    public List<Kernel> kernels() {
      return terms.stream().flatMap(term -> term.kernels().stream()).toList();
    }
  }

  /** A kernel on one thread. */
  record Serial(Term.Items items) implements Stage {
    @Override
    public void forward(Pass pass) {
      items.run(pass);
    }

    @Override
    public void backward(Pass pass) {
      items.run(pass);
    }

    @Override
    public List<Kernel> kernels() {
      return List.of(items.kernel());
    }
  }

  /** Fills the halo of some records, while a stage that needs none of it runs. */
  record Exchange(Layout layout, Records records, Stage meanwhile) implements Stage {
    @Override
    public void forward(Pass pass) {
      layout.exchange(records.of(pass), records.size(), () -> meanwhile.forward(pass));
    }

    @Override
    public void backward(Pass pass) {
      layout.returnHalo(records.adjoints(), records.size());
      meanwhile.backward(pass);
    }

    @Override
    public List<Kernel> kernels() {
      return meanwhile.kernels();
    }
  }

  /** Makes some records the sums of what a kernel adds to them on all ranks. */
  record Sum(Layout layout, Records totals, Term.Items items) implements Stage {
    @Override
    public void forward(Pass pass) {
      double[] sums = totals.of(pass);
      Arrays.fill(sums, 0);
      items.run(pass);
      layout.ranks().sum(sums, sums.length);
    }

    @Override
    public void backward(Pass pass) {
      layout.ranks().sum(totals.adjoints(), totals.values.length);
      items.run(pass);
    }

    @Override
    public List<Kernel> kernels() {
      return List.of(items.kernel());
    }
  }
}
