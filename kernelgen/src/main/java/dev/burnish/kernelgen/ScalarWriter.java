package dev.burnish.kernelgen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a routine as plain Java that works on one item at a time. */
final class ScalarWriter {
  // HotSpot never compiles a method of more than 8,000 bytes.
  private static final int MOST_OPERATIONS = 420;
  private static final int MOST_STORES_IN_LAST_STAGE = 40;

  private final Routine routine;
  private final List<Node> roots;
  private final Schedule schedule;
  private final Map<Node, Integer> uses;
  private final List<List<Node>> stages;

  /** What is the same for all items, and is computed once for a range. */
  private final List<Node> shared;

  ScalarWriter(Routine routine) {
    this.routine = routine;
    this.roots = routine.stores().stream().map(Java::stored).toList();
    this.uses = Schedule.uses(roots);
    this.schedule =
        new Schedule(roots, node -> node.uniform || node.op == Node.Op.LOAD, MOST_OPERATIONS);
    this.stages = new ArrayList<>(schedule.stages);
    if (stages.isEmpty() || roots.size() > MOST_STORES_IN_LAST_STAGE) {
      stages.add(List.of());
    }
    Set<Node> last = new HashSet<>(stages.get(stages.size() - 1));
    roots.stream().filter(n -> !n.operands.isEmpty() && !last.contains(n)).forEach(schedule::slot);
    shared =
        Stream.concat(
                roots.stream(),
                stages.stream().flatMap(List::stream).flatMap(node -> node.operands.stream()))
            .filter(node -> node.uniform && !node.operands.isEmpty())
            .distinct()
            .toList();
    shared.forEach(schedule::slot);
  }

  int scratchSize() {
    return schedule.slotCount();
  }

  String write() {
    StringBuilder code = new StringBuilder();
    code.append(Java.signature(routine)).append(" {\n");
    for (Node node : shared) {
      code.append("scratch[%d] = %s;\n".formatted(schedule.slot(node), Java.whole(node)));
    }
    code.append("for (int item = from; item < to; item++) {\n");
    for (int s = 0; s < stages.size(); s++) {
      code.append("%s%d(scratch, item%s);\n".formatted(routine.name(), s, Java.arguments(routine)));
    }
    code.append("}\n}\n\n");
    for (int s = 0; s < stages.size(); s++) {
      code.append(
          "private static void %s%d(double[] scratch, int item%s) {\n%s}\n\n"
              .formatted(routine.name(), s, Java.declarations(routine), new Stage(s).write()));
    }
    return code.toString();
  }

  private final class Stage {
    private final List<Node> nodes;
    private final boolean last;
    private final StringBuilder body = new StringBuilder();
    private final List<Node.Address> addresses = new ArrayList<>();
    private final Map<Node, String> texts = new HashMap<>();

    Stage(int number) {
      nodes = stages.get(number);
      last = number == stages.size() - 1;
    }

    String write() {
      for (Node node : nodes) {
        String text = Java.scalar(node, this::text);
        boolean once = uses.getOrDefault(node, 0) == 1 && !roots.contains(node);
        if (schedule.hasSlot(node)) {
          body.append("scratch[%d] = %s;\n".formatted(schedule.slot(node), local(node, text)));
        } else {
          // An expression that is used once is nested, which halves the bytecode.
          texts.put(node, once ? text : local(node, text));
        }
      }
      if (last) {
        routine.stores().forEach(store -> addresses.add(store.address()));
        String stores = Java.stores(routine, this::text);
        body.append(stores);
      }
      return Java.bases(addresses) + body;
    }

    private String text(Node node) {
      String known = texts.get(node);
      if (known != null) {
        return known;
      }
      if (node.op == Node.Op.LOAD) {
        addresses.add(node.address());
        boolean once = uses.getOrDefault(node, 0) == 1 && !roots.contains(node);
        return once ? Java.whole(node) : local(node, Java.whole(node));
      }
      return node.isConstant() ? Java.whole(node) : "scratch[" + schedule.slot(node) + "]";
    }

    private String local(Node node, String text) {
      String name = "v" + node.id;
      body.append("double ").append(name).append(" = ").append(text).append(";\n");
      texts.put(node, name);
      return name;
    }
  }
}
