package io.github.cohtrack.tools.twins;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes {@code ScalarX} from {@code VectorX}: the same class, computed one lane at a time. */
final class ScalarTwin {
  /** A method whose name ends like this is the twin of the method without that ending. */
  private static final String OWN_TWIN = "OneByOne";

  static final String BY_HAND =
      "Write it lanewise, or give its method a scalar version whose name ends in " + OWN_TWIN + ".";

  private static final String SIMD = "io.github.cohtrack.internal.simd";

  private final JavaSource source;
  private final List<MethodTree> methods = new ArrayList<>();
  private final SourceText out = new SourceText(0);

  private ScalarTwin(JavaSource source) {
    this.source = source;
    for (Tree member : source.type().getMembers()) {
      if (member instanceof MethodTree method) {
        methods.add(method);
      }
    }
  }

  static String nameFor(JavaSource vectorClass) {
    return vectorClass.name().replaceFirst("Vector", "Scalar");
  }

  static String of(JavaSource vectorClass) {
    return new ScalarTwin(vectorClass).file();
  }

  private String file() {
    String parents =
        source.type().getImplementsClause().stream()
            .map(parent -> " implements " + source.line(parent))
            .collect(Collectors.joining());
    out.line("/** Gives the bits of its vector class, one lane at a time. */");
    out.line("@SuppressWarnings(\"cast\")");
    out.open("public final class " + nameFor(source) + parents);
    out.line("private static final int WIDTH = Kernels.LANES;");
    Set<String> needed = neededMethods();
    for (Tree member : source.type().getMembers()) {
      if (member instanceof MethodTree method) {
        if (needed.contains(method.getName().toString())) {
          write(method);
        }
      } else if (member instanceof BlockTree
          || !source.line(((VariableTree) member).getType()).contains("Vector")) {
        out.line(source.line(member));
      }
    }
    out.close();
    String body =
        forScalars(out.body()).replace("Species.WIDTH", "WIDTH").replace("Math.fma(", "fma(");
    return SourceText.file(TwinGenerator.packageFor(source.packageName()), imports(), body);
  }

  private List<String> imports() {
    List<String> imports = new ArrayList<>();
    imports.add("import static " + SIMD + ".Fused.fma;");
    imports.add("import " + SIMD + ".Kernels;");
    imports.add("import " + source.packageName() + ".*;");
    for (String line : source.imports()) {
      if (!line.contains("jdk.incubator") && !line.contains(".Species")) {
        String moved =
            line.replaceFirst("(\\.generated)?(?=\\.Vector[A-Z])", TwinGenerator.SUBPACKAGE);
        imports.add(forScalars(moved));
      }
    }
    return imports;
  }

  private static String forScalars(String text) {
    return text.replaceAll("\\bVector(?=[A-Z])", "Scalar");
  }

  /** Leaves out the helpers that only a method with its own twin calls. They may hold anything. */
  private Set<String> neededMethods() {
    Set<String> needed = new HashSet<>();
    for (Tree member : source.type().getMembers()) {
      if (!(member instanceof MethodTree method)) {
        needed.addAll(Variables.usedIn(member));
      } else if (method.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
        needed.add(method.getName().toString());
      }
    }
    for (int known = -1; known != needed.size(); ) {
      known = needed.size();
      for (MethodTree method : methods) {
        if (needed.contains(method.getName().toString())) {
          needed.addAll(ownTwin(method).map(Set::of).orElseGet(() -> Variables.usedIn(method)));
        }
      }
    }
    return needed;
  }

  private Optional<String> ownTwin(MethodTree method) {
    String name = method.getName() + OWN_TWIN;
    return Optional.of(name)
        .filter(unused -> methods.stream().anyMatch(other -> other.getName().contentEquals(name)));
  }

  private void write(MethodTree method) {
    out.line("");
    out.open(source.lineBefore(method, method.getBody()));
    Optional<String> ownTwin = ownTwin(method);
    String helpers = "";
    if (ownTwin.isPresent()) {
      boolean returns = !source.line(method.getReturnType()).equals("void");
      out.line((returns ? "return " : "") + ownTwin.get() + arguments(method) + ";");
    } else {
      helpers = new LaneLoops(source, method, out).writeBody();
    }
    out.close();
    out.append(helpers);
  }

  /** Returns the names of a method's parameters, in brackets, to pass them on. */
  static String arguments(MethodTree method) {
    return method.getParameters().stream()
        .map(parameter -> parameter.getName().toString())
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
