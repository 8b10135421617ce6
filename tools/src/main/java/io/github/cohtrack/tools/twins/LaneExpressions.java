package io.github.cohtrack.tools.twins;

import static io.github.cohtrack.tools.twins.Variables.nameOf;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import java.util.List;
import java.util.Map;

/** Rewrites an expression of vectors as the same operations, in the same order, on one lane. */
final class LaneExpressions {
  /** The name of the twin's loop counter. */
  static final String LANE = "eachLane";

  private static final Map<String, String> OPERATORS =
      Map.ofEntries(
          Map.entry("add", "+"),
          Map.entry("sub", "-"),
          Map.entry("mul", "*"),
          Map.entry("div", "/"),
          Map.entry("and", "&"),
          Map.entry("or", "|"),
          Map.entry("XOR", "^"),
          Map.entry("LSHL", "<<"),
          Map.entry("LSHR", ">>>"),
          Map.entry("ASHR", ">>"),
          Map.entry("EQ", "=="),
          Map.entry("GE", ">="),
          Map.entry("GT", ">"),
          Map.entry("LE", "<="),
          Map.entry("LT", "<"));

  private static final Map<String, String> FUNCTIONS =
      Map.of(
          "fma", "Math.fma",
          "min", "Math.min",
          "max", "Math.max",
          "abs", "Math.abs",
          "sqrt", "Math.sqrt",
          "reinterpretAsLongs", "Double.doubleToRawLongBits",
          "reinterpretAsDoubles", "Double.longBitsToDouble");

  private final JavaSource source;
  private final Variables variables;

  LaneExpressions(JavaSource source, Variables variables) {
    this.source = source;
    this.variables = variables;
  }

  /** Returns whether this is an operation on a vector, or makes one. */
  boolean isVectorCall(ExpressionTree tree) {
    if (!(tree instanceof MethodInvocationTree call) || nameOf(call).equals("lane")) {
      return false;
    }
    if (!call.getArguments().isEmpty()
        && source.line(call.getArguments().get(0)).equals("DOUBLES")) {
      return true;
    }
    return call.getMethodSelect() instanceof MemberSelectTree member
        && (isVectorCall(member.getExpression())
            || (member.getExpression() instanceof IdentifierTree name
                && variables.isVector(name.getName().toString())));
  }

  /** Returns the source for one lane. An expression without vectors stays as it is. */
  String of(ExpressionTree tree) {
    if (!isVectorCall(tree)) {
      return source.line(tree);
    }
    MethodInvocationTree call = (MethodInvocationTree) tree;
    List<? extends ExpressionTree> arguments = call.getArguments();
    String name = nameOf(call);
    return switch (name) {
      case "zero" -> "0.0";
      case "broadcast" -> "(double) " + operand(arguments.get(1));
      case "fromArray" -> element(arguments.get(1), arguments.get(2));
      case "intoArray" -> element(arguments.get(0), arguments.get(1)) + " = " + of(receiver(call));
      case "neg" -> "-" + operand(receiver(call));
      case "blend" ->
          operand(arguments.get(1))
              + " ? "
              + operand(arguments.get(0))
              + " : "
              + operand(receiver(call));
      case "lanewise", "compare" -> infix(call, source.line(arguments.get(0)), 1);
      default -> FUNCTIONS.containsKey(name) ? function(call) : infix(call, name, 0);
    };
  }

  static ExpressionTree receiver(MethodInvocationTree call) {
    return ((MemberSelectTree) call.getMethodSelect()).getExpression();
  }

  private String element(ExpressionTree array, ExpressionTree index) {
    String start = source.line(index);
    return source.line(array)
        + "["
        + (start.matches(".*[?<>&|^].*") ? "(" + start + ")" : start)
        + " + "
        + LANE
        + "]";
  }

  private String function(MethodInvocationTree call) {
    StringBuilder text = new StringBuilder(FUNCTIONS.get(nameOf(call)) + "(" + of(receiver(call)));
    call.getArguments().forEach(argument -> text.append(", ").append(of(argument)));
    return text + ")";
  }

  private String infix(MethodInvocationTree call, String operation, int right) {
    if (!OPERATORS.containsKey(operation) || call.getArguments().size() != right + 1) {
      throw source.refusal(
          call, "It is no lanewise operation that is known here. " + ScalarTwin.BY_HAND);
    }
    return operand(receiver(call))
        + " "
        + OPERATORS.get(operation)
        + " "
        + operand(call.getArguments().get(right));
  }

  /** Brackets all but a name, an element or a call, since a changed order would change the bits. */
  private String operand(ExpressionTree tree) {
    String text = of(tree);
    String outline = text;
    for (String before = ""; !before.equals(outline); ) {
      before = outline;
      outline = outline.replaceAll("\\([^()\\[\\]]*\\)|\\[[^()\\[\\]]*]", "");
    }
    return outline.matches("[\\w.]*") ? text : "(" + text + ")";
  }
}
