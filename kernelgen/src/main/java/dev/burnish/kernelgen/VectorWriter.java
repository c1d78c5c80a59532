package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Node.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a routine for the Vector API. A batch of items is gathered into scratch rows, computed one
 * item to a lane, and scattered. The operations and their order are the scalar form's, so the two
 * give the same bits.
 */
final class VectorWriter {
  private static final int BATCH = Integer.getInteger("batch", 32);
  private static final int MOST_OPERATIONS = Integer.getInteger("ops", 200);

  private final Routine routine;
  private final Map<Node, Integer> uses;
  private final Schedule schedule;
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
  }

  int scratchSize() {
    return schedule.slotCount() * BATCH;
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
    List<String> steps = new ArrayList<>();
    steps.add(gather());
    schedule.stages.forEach(stage -> steps.add(compute(stage)));
    steps.add(scatter());

    String name = routine.name();
    StringBuilder code = new StringBuilder();
    code.append("@Override\npublic ").append(Java.signature(routine)).append(" {\n");
    code.append("for (int start = from; start < to; start += %d) {\n".formatted(BATCH));
    code.append("int count = Math.min(%d, to - start);\n".formatted(BATCH));
    for (int s = 0; s < steps.size(); s++) {
      code.append("%s%d(scratch, start, count, %s);\n".formatted(name, s, Java.arguments(routine)));
    }
    code.append("}\n}\n\n");
    for (int s = 0; s < steps.size(); s++) {
      code.append(
          "private static void %s%d(double[] scratch, int start, int count, %s) {\n%s}\n\n"
              .formatted(name, s, Java.declarations(routine), steps.get(s)));
    }
    return code.toString();
  }

  private String gather() {
    List<Node.Address> addresses = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    for (Node node : gathered) {
      for (Node load : node.op == Op.LOAD ? List.of(node) : node.operands) {
        addresses.add(load.address());
      }
      body.append("scratch[%s] = %s;\n".formatted(row(node), Java.whole(node)));
    }
    return eachItem(Java.bases(addresses) + body);
  }

  private String scatter() {
    return eachItem(
        Java.bases(routine.stores().stream().map(Routine.Store::address).toList())
            + Java.stores(
                routine.stores(), n -> n.uniform ? Java.whole(n) : "scratch[" + row(n) + "]"));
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
    // Lanes past the count hold stale numbers, and are never scattered.
    return before
        + "DoubleVector one = DoubleVector.broadcast(LANES, 1.0);\n"
        + "for (int lane = 0; lane < count; lane += LANES.length()) {\n"
        + body
        + "}\n";
  }

  private String row(Node node) {
    return "lane + " + schedule.slot(node) * BATCH;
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
      case SQRT -> "%s.sqrt()".formatted(operands);
      case SELECT -> "%4$s.blend(%3$s, %1$s.lt(%2$s))".formatted(operands);
      case POWER, CONSTANT, LOAD, SLOPED ->
          throw new SourceError(routine.name(), "a fractional power cannot run in lanes");
    };
  }
}
