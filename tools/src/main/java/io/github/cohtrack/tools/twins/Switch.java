package io.github.cohtrack.tools.twins;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code SwitchingX} from the interface {@code X}. It sends each call to one of the twins.
 */
final class Switch {
  private static final String VARIANT = "@Kernels.Variant ";

  private final JavaSource source;
  private final SourceText out = new SourceText(0);

  private Switch(JavaSource source) {
    this.source = source;
  }

  static String nameFor(JavaSource family) {
    return "Switching" + family.name();
  }

  static String of(JavaSource family) {
    return new Switch(family).file();
  }

  private String file() {
    String family = source.name();
    out.line("/** Runs each kernel on its scalar twin until the vector twin has been compiled. */");
    out.open("public final class " + nameFor(source) + " implements " + family);
    out.line("private static final " + family + " SCALAR = new Scalar" + family + "();");
    out.line("");
    out.open("private static final class Vectors");
    out.line("static final " + family + " KERNELS = Kernels.vector(" + family + ".class);");
    out.close();
    int kernels = 0;
    for (Tree member : source.type().getMembers()) {
      if (member instanceof MethodTree method
          && !method.getModifiers().getFlags().contains(Modifier.STATIC)) {
        write(method, "GATE_" + kernels++);
      }
    }
    out.close();
    List<String> imports = new ArrayList<>(source.imports());
    imports.add("import " + source.packageName() + ".*;");
    for (String shared : List.of("Gate", "Handover", "Kernels")) {
      imports.add("import io.github.cohtrack.internal.simd." + shared + ";");
    }
    return SourceText.file(TwinGenerator.packageFor(source.packageName()), imports, out.body());
  }

  private void write(MethodTree method, String field) {
    String type = source.line(method.getReturnType());
    String give = type.equals("void") ? "" : "return ";
    String call = "." + method.getName() + ScalarTwin.arguments(method);
    String parameters =
        method.getParameters().stream()
            .map(parameter -> source.line(parameter).replace(VARIANT, ""))
            .collect(Collectors.joining(", ", "(", ")"));
    out.line("");
    if (method.getParameters().isEmpty()) {
      out.open("@Override public " + type + " " + method.getName() + "()");
      out.line(give + "SCALAR" + call + ";");
      out.close();
      return;
    }
    String gate = declareGate(method, field);
    out.open("@Override public " + type + " " + method.getName() + parameters);
    out.open("if (" + gate + ".isOpen())");
    out.line(give + "Vectors.KERNELS" + call + ";");
    out.close();
    out.open("else if (!Handover.allowsTrials())");
    out.line(give + "SCALAR" + call + ";");
    out.close();
    out.open("else");
    if (type.equals("void")) {
      out.line(gate + ".trial(() -> Vectors.KERNELS" + call + ");");
    } else {
      out.line(type + "[] answer = new " + type + "[1];");
      out.line(gate + ".trial(() -> answer[0] = Vectors.KERNELS" + call + ");");
      out.line("return answer[0];");
    }
    out.close();
    out.close();
  }

  /** Returns the source that finds the gate for a call. */
  private String declareGate(MethodTree method, String field) {
    for (VariableTree parameter : method.getParameters()) {
      if (source.line(parameter).startsWith(VARIANT)) {
        out.line("private static final Gate[] " + field + " = Gate.forVariants();");
        return field + "[" + parameter.getName() + "]";
      }
    }
    out.line("private static final Gate " + field + " = new Gate();");
    return field;
  }
}
