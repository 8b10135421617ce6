package io.github.cohtrack.tools.twins;

import static io.github.cohtrack.tools.twins.JavaSource.find;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The variables of one method: which are vectors, and which of those differ between lanes. */
final class Variables {
  private static final Map<String, String> LANE_TYPES =
      Map.of("DoubleVector", "double", "LongVector", "long", "VectorMask<Double>", "boolean");

  private final JavaSource source;
  private final Set<String> vectors = new HashSet<>();
  private final Set<String> varying = new HashSet<>();

  Variables(JavaSource source, MethodTree method) {
    this.source = source;
    Set<String> reassigned = assignedIn(method);
    List<VariableTree> declarations = find(method, VariableTree.class);
    for (VariableTree variable : declarations) {
      String name = variable.getName().toString();
      if (isVector(variable)) {
        vectors.add(name);
        if (reassigned.contains(name) || dependsOnLane(variable.getInitializer())) {
          varying.add(name);
        }
      }
    }
    for (VariableTree variable : declarations) {
      if (!isVector(variable) && vectors.contains(variable.getName().toString())) {
        throw source.refusal(variable, "A vector in this method has the same name. Rename one.");
      }
    }
  }

  boolean isVector(VariableTree variable) {
    return LANE_TYPES.containsKey(source.line(variable.getType()));
  }

  boolean isVector(String name) {
    return vectors.contains(name);
  }

  /** Returns the type of one lane of a vector, or else the variable's own type. */
  String laneType(VariableTree variable) {
    String type = source.line(variable.getType());
    return LANE_TYPES.getOrDefault(type, type);
  }

  /** Returns whether this code must run once for each lane. Reading {@code v.lane(0)} need not. */
  boolean dependsOnLane(Tree tree) {
    List<IdentifierTree> names = find(tree, IdentifierTree.class);
    for (MethodInvocationTree call : find(tree, MethodInvocationTree.class)) {
      if (nameOf(call).equals("fromArray") || nameOf(call).equals("intoArray")) {
        return true;
      }
      if (nameOf(call).equals("lane")) {
        names.removeAll(find(call, IdentifierTree.class));
      }
    }
    return names.stream().anyMatch(name -> varying.contains(name.getName().toString()))
        || declaredIn(tree).stream().anyMatch(varying::contains);
  }

  static String nameOf(MethodInvocationTree call) {
    return call.getMethodSelect() instanceof MemberSelectTree member
        ? member.getIdentifier().toString()
        : call.getMethodSelect().toString();
  }

  static Set<String> usedIn(Tree tree) {
    return find(tree, IdentifierTree.class).stream()
        .map(name -> name.getName().toString())
        .collect(Collectors.toSet());
  }

  static Set<String> declaredIn(Tree tree) {
    return find(tree, VariableTree.class).stream()
        .map(variable -> variable.getName().toString())
        .collect(Collectors.toSet());
  }

  /** Returns the variables that this code gives a new value. */
  static Set<String> assignedIn(Tree tree) {
    return targetsIn(tree).stream()
        .filter(IdentifierTree.class::isInstance)
        .map(Tree::toString)
        .collect(Collectors.toSet());
  }

  /** Returns all that this code assigns to, elements of arrays included. */
  static List<Tree> targetsIn(Tree tree) {
    List<Tree> targets = new ArrayList<>();
    find(tree, AssignmentTree.class).forEach(each -> targets.add(each.getVariable()));
    find(tree, CompoundAssignmentTree.class).forEach(each -> targets.add(each.getVariable()));
    for (UnaryTree unary : find(tree, UnaryTree.class)) {
      if (unary.getKind().name().endsWith("CREMENT")) {
        targets.add(unary.getExpression());
      }
    }
    return targets;
  }
}
