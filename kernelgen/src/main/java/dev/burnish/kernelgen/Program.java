package dev.burnish.kernelgen;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations of all physics files, as parsed. */
final class Program {
  /** What an expression is. */
  enum Form {
    NUMBER,
    NAME,
    /** A function or an operator, applied to the operands. */
    CALL,
    FIELD,
    INDEX,
    LIST,
    /** Its text holds the field names, separated by spaces. */
    RECORD,
    IF
  }

  record Expression(Form form, String text, List<Expression> operands, String place) {}

  /** Binds a name, or stores into an element of a kernel's array. */
  record Statement(Expression target, boolean accumulate, Expression value) {}

  record Function(List<String> parameters, List<Statement> body, Expression result) {}

  /** A field of a stored record, which takes no room in variants where it is not present. */
  record Field(
      String name, List<Expression> extents, @Nullable String type, @Nullable Expression present) {}

  /** What a kernel's parameter is. */
  enum Role {
    /** An int for each item; the complement of an index is read from but never written to. */
    INDEX,
    /** One record, the same for all items. */
    UNIFORM,
    /** Records whose derivative is zero. */
    ARRAY,
    /** Records that the tangent form differentiates by. */
    VARYING,
    /** Square blocks of floats, as wide as the record. */
    BLOCKS
  }

  record Parameter(String name, Role role, String type) {}

  record Kernel(String name, List<Parameter> parameters, boolean lanes, List<Statement> body) {
    boolean hasTangent() {
      return parameters.stream().anyMatch(parameter -> parameter.role() == Role.VARYING);
    }

    /** Returns whether an array is varying, or is written. */
    boolean varies(Parameter array) {
      return array.role() == Role.VARYING
          || body.stream()
              .map(Statement::target)
              .anyMatch(
                  t -> t.form() == Form.INDEX && t.operands().get(0).text().equals(array.name()));
    }
  }

  final Map<String, List<Integer>> variants = new LinkedHashMap<>();
  final Map<String, Expression> constants = new LinkedHashMap<>();
  final Map<String, Function> functions = new LinkedHashMap<>();
  final Map<String, List<Field>> records = new LinkedHashMap<>();
  final Map<String, Kernel> kernels = new LinkedHashMap<>();
  final Set<Object> defaults = Collections.newSetFromMap(new IdentityHashMap<>());
}
