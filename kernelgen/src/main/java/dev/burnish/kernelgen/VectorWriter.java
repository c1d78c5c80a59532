package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Node.Op;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes a routine for the Vector API. A batch of items is gathered into scratch rows, computed one
 * item to a lane, and scattered. The operations and their order are the scalar form's, so the two
 * give the same bits, and the scalar form can stand in until a {@code WarmUp} has seen the JIT
 * compile this one.
 */
final class VectorWriter {
  private static final int BATCH = 32;

  /** The doubles from one scratch row to the next; a power of two would crowd a few cache sets. */
  private static final int PITCH = BATCH + 8;

  /**
   * The launcher starts each object on a cache line, and these doubles fill what an array's header
   * leaves of it. No vector of a row then straddles two lines.
   */
  private static final int ORIGIN = 6;

  private static final int MOST_OPERATIONS = 45;
  private static final int STEPS_OF_A_SOLVE = 60;
  private static final int EVALUATIONS_OF_A_SOLVE = 300;

  private final Routine routine;
  private final Map<Node, Integer> uses;
  private final Schedule schedule;
  private final ScratchRows rows;
  private final Set<Node> gathered = new LinkedHashSet<>();

  VectorWriter(Routine routine) {
    this.routine = routine;
    List<Node> roots = routine.stores().stream().map(Java::stored).toList();
    this.uses = Schedule.uses(roots);
    this.schedule = new Schedule(roots, n -> n.uniform || isGathered(n), MOST_OPERATIONS);
    for (List<Node> stage : schedule.stages) {
      stage.forEach(node -> node.operands.stream().filter(this::isGathered).forEach(gathered::add));
    }
    roots.stream().filter(this::isGathered).forEach(gathered::add);
    gathered.forEach(schedule::slot);
    roots.stream().filter(node -> !node.uniform).forEach(schedule::slot);
    rows = new ScratchRows(schedule, gathered, roots);
  }

  int scratchSize() {
    return ORIGIN + rows.count() * PITCH;
  }

  /** Gathering costs a store a value, so it forms the sums and jumps of loads that need no more. */
  private boolean isGathered(Node node) {
    if (node.uniform) {
      return false;
    }
    return node.op == Op.LOAD
        || ((node.op == Op.ADD || node.op == Op.SUBTRACT)
            && node.operands.stream()
                .allMatch(n -> n.op == Op.LOAD && uses.getOrDefault(n, 0) == 1));
  }

  String write() {
    String name = routine.name();
    String declarations = Java.declarations(routine);
    String arguments = Java.arguments(routine);
    StringBuilder methods = new StringBuilder();
    StringBuilder gathers = new StringBuilder();
    StringBuilder stages = new StringBuilder();
    String method = "private static void %s(double[] scratch, int start, int count%s) {\n%s}\n\n";
    int steps = 0;
    for (List<Node> group : gatherGroups()) {
      methods.append(method.formatted(name + steps, declarations, gather(group)));
      gathers.append("%s%d(scratch, start, count%s);\n".formatted(name, steps++, arguments));
    }
    for (List<Node> stage : schedule.stages) {
      methods.append(method.formatted(name + steps, declarations, compute(stage)));
      stages.append("%s%d(scratch, 0, count%s);\n".formatted(name, steps++, arguments));
    }
    return """
        private static final WarmUp %1$sWarmUp = new WarmUp(%2$d, %10$d, %9$d, LANES.length() >= %11$d);

        @Override
        %3$s {
        if (!%1$sWarmUp.isDone()) {
        super.%1$s(scratch, from, to%5$s);
        if (%1$sWarmUp.isDueAfter(to - from)) {
        %1$sWarmUp.start((rows, count) -> %1$sCompute(rows, count%5$s));
        }
        return;
        }
        for (int start = from; start < to; start += %6$d) {
        int count = Math.min(%6$d, to - start);
        %7$s%1$sCompute(scratch, count%5$s);
        %1$sScatter(scratch, start, count%5$s);
        }
        }

        private static void %1$sCompute(double[] scratch, int count%4$s) {
        %8$s}

        """
            .formatted(
                name,
                schedule.stages.stream().mapToInt(List::size).sum(),
                Java.signature(routine),
                declarations,
                arguments,
                BATCH,
                gathers,
                stages,
                routine.runsOnceAStep() ? STEPS_OF_A_SOLVE : EVALUATIONS_OF_A_SOLVE,
                scratchSize(),
                fewestLanes())
        + methods
        + method.formatted(name + "Scatter", declarations, scatter());
  }

  /** On x86 the JIT boxes a mask of two lanes, which makes choosing slower than in plain loops. */
  private int fewestLanes() {
    return uses.keySet().stream().anyMatch(n -> n.op == Op.SELECT && !n.uniform) ? 4 : 2;
  }

  /**
   * A loop for each array needs few registers; ascending offsets let the JIT merge range checks.
   */
  private Collection<List<Node>> gatherGroups() {
    Map<String, List<Node>> groups = new TreeMap<>();
    for (Node node : gathered) {
      groups.computeIfAbsent(loads(node).get(0).array(), a -> new ArrayList<>()).add(node);
    }
    for (List<Node> group : groups.values()) {
      group.sort(Comparator.comparingInt(node -> loads(node).get(0).offset()));
      Collections.rotate(group, 1);
    }
    return groups.values();
  }

  private static List<Node.Address> loads(Node gathered) {
    List<Node> loads = gathered.op == Op.LOAD ? List.of(gathered) : gathered.operands;
    return loads.stream().map(Node::address).toList();
  }

  private String gather(List<Node> group) {
    List<Node.Address> addresses = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    for (Node node : group) {
      addresses.addAll(loads(node));
      body.append("scratch[%s] = %s;\n".formatted(row(node), Java.whole(node)));
    }
    return eachItem(Java.bases(addresses) + body);
  }

  private String scatter() {
    return eachItem(
        Java.bases(routine.stores().stream().map(Routine.Store::address).toList())
            + Java.stores(routine, n -> n.uniform ? Java.whole(n) : "scratch[" + row(n) + "]"));
  }

  private static String eachItem(String body) {
    return "for (int lane = 0; lane < count; lane++) {\nint item = start + lane;\n" + body + "}\n";
  }

  private String compute(List<Node> stage) {
    StringBuilder before = new StringBuilder();
    StringBuilder body = new StringBuilder();
    Set<Node> declared = new HashSet<>();
    for (Node node : stage) {
      for (Node operand : node.operands) {
        if (!declared.add(operand)) {
          continue;
        }
        if (operand.uniform) {
          before.append(
              declare(operand, "DoubleVector.broadcast(LANES, " + Java.whole(operand) + ")"));
        } else {
          body.append(
              declare(operand, "DoubleVector.fromArray(LANES, scratch, " + row(operand) + ")"));
        }
      }
      declared.add(node);
      body.append(declare(node, vector(node)));
      if (schedule.hasSlot(node)) {
        body.append("v%d.intoArray(scratch, %s);\n".formatted(node.id, row(node)));
      }
    }
    // Lanes past the count hold stale numbers, and are never scattered. The mask shows the JIT
    // that no index overflows, so that it folds each row's offset into the address.
    return "if (count == 0) {\nreturn;\n}\n"
        + before
        + "DoubleVector one = DoubleVector.broadcast(LANES, 1.0);\n"
        + "for (int next = 0; next < count; next += LANES.length()) {\n"
        + "int lane = next & %d;\n".formatted(BATCH - 1)
        + body
        + "}\n";
  }

  private String row(Node node) {
    return "lane + " + (ORIGIN + rows.of(node) * PITCH);
  }

  private static String declare(Node node, String value) {
    return "DoubleVector v" + node.id + " = " + value + ";\n";
  }

  private String vector(Node node) {
    Object[] operands = node.operands.stream().map(operand -> "v" + operand.id).toArray();
    return switch (node.op) {
      case ADD -> "%s.add(%s)".formatted(operands);
      case SUBTRACT -> "%s.sub(%s)".formatted(operands);
      case MULTIPLY -> "%s.mul(%s)".formatted(operands);
      case NEGATE -> "%s.neg()".formatted(operands);
      case RECIPROCAL -> "one.div(%s)".formatted(operands);
      case QUOTIENT -> "%s.div(%s)".formatted(operands);
      case SQRT -> "%s.sqrt()".formatted(operands);
      case SELECT -> "%4$s.blend(%3$s, %1$s.lt(%2$s))".formatted(operands);
      case POWER, LOG, CONSTANT, LOAD, SLOPED ->
          throw new SourceError(
              routine.name(), "a logarithm or a fractional power cannot run in lanes");
    };
  }
}
