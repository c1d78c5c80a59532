package dev.burnish.app.commands;

import dev.burnish.app.options.RunOptions;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.terminal.Console;
import dev.burnish.flow.CaseFile;
import dev.burnish.rans.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a case as if it had a {@code [gradient]} table. */
@Command(
    name = "gradient",
    description = "Solve a steady case, and find the exact derivatives of its forces.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  burnish gradient examples/transonic-airfoil.toml --of cd,cl,cm",
      "  burnish gradient wing.cfg --of cd --out cruise --restart"
    })
public final class GradientCommand extends Subcommand {
  @Option(
      names = "--of",
      split = ",",
      paramLabel = "NAME",
      description =
          "Any of cd, cl, cm, c_side, c_roll, c_yaw, ct and cq. Default: the case's, or else"
              + " cd,cl,cm; for a rotor, ct,cq.")
  List<String> of = new ArrayList<>();

  @Mixin RunOptions options = new RunOptions();
  @Mixin StartOptions startOptions = new StartOptions();

  @Override
  int run(Console console) {
    String names =
        of.stream()
            .map(name -> '"' + Quantity.named(name).key() + '"')
            .collect(Collectors.joining(", ", "[", "]"));
    CaseFile caseFile = options.readCase(startOptions.overrides());
    if (!of.isEmpty() || caseFile.gradient().isEmpty()) {
      caseFile = caseFile.with(List.of("gradient.of=" + names));
    }
    return RunCommand.solve(caseFile, options, startOptions, console, processes());
  }
}
