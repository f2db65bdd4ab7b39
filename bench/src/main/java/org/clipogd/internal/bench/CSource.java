package org.clipogd.internal.bench;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clipogd.internal.compiler.LoopShape;
import org.clipogd.internal.compiler.Lowering;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.kernel.CompiledRule;

/** A kernel's graph as C, with a macro of {@code ceiling.h} for each operation. */
final class CSource {
  /**
   * How the loops are laid out.
   *
   * @param vectors how many take each step side by side
   * @param inRegisters whether they stay there through the rounds, or each round visits all lanes
   */
  record Shape(int vectors, boolean inRegisters) {
    static final List<Shape> ALL =
        List.of(
            new Shape(1, true),
            new Shape(2, true),
            new Shape(4, true),
            new Shape(1, false),
            new Shape(2, false),
            new Shape(4, false));

    @Override
    public String toString() {
      return vectors + (inRegisters ? " in registers" : " in arrays");
    }
  }

  private final Program program;
  private final Shape shape;
  private final StringBuilder text = new StringBuilder();

  private CSource(Program program, Shape shape) {
    this.program = program;
    this.shape = shape;
  }

  /**
   * A whole program that plays tiles of a kernel through this many rounds, on vectors of a width.
   */
  static String of(CompiledRule kernel, int width, Shape shape, int tiles, int rounds) {
    CSource source =
        new CSource(
            Lowering.of(
                kernel.lanes(), new LoopShape(width, LoopShape.Kind.FUSED, LoopShape.MOST_LANES)),
            shape);
    new TreeMap<>(
            Map.of(
                "WIDTH",
                width,
                "LANES",
                LoopShape.MOST_LANES,
                "TILES",
                tiles,
                "ROUNDS",
                rounds,
                "SLOTS",
                kernel.layout().slots(),
                "INPUTS",
                kernel.lanes().reads(Op.INPUT).cardinality(),
                "ARGUMENTS",
                kernel.arguments().length))
        .forEach((name, value) -> source.line("#define " + name + " " + value));
    source.line("#include \"ceiling.h\"");
    source.line(
        "static void play(double *restrict state, const double *restrict arguments, const double"
            + " *restrict inputs) {");
    source.loops(kernel.lanes().reads(Op.INPUT));
    source.line("}");
    return source.text.toString();
  }

  private void loops(BitSet inputs) {
    String lanes = "for (int lane = 0; lane < LANES; lane += " + shape.vectors + " * WIDTH) {";
    String rounds = "for (int round = 0; round < ROUNDS; round++) {";
    if (shape.inRegisters) {
      line(lanes);
      load();
      line(rounds);
      round(inputs);
      line("}");
      store();
    } else {
      line(rounds);
      line(lanes);
      load();
      round(inputs);
      store();
      line("}");
    }
    line("}");
  }

  private void load() {
    BitSet slots = program.reads(Op.STATE);
    program.updates().keySet().forEach(slots::set);
    slots.stream().forEach(slot -> sideBySide("Real s" + slot + "_# = " + address(slot)));
  }

  private void store() {
    program.updates().keySet().forEach(slot -> sideBySide(address(slot) + " = s" + slot + "_#"));
  }

  private static String address(int slot) {
    return "AT(state + " + slot + " * LANES + lane + # * WIDTH)";
  }

  private void round(BitSet inputs) {
    for (int place = 0; place < program.size(); place++) {
      Node node = program.node(place);
      sideBySide(
          (node.op().result() == Kind.TRUTH ? "Truth v" : "Real v")
              + place
              + "_# = "
              + value(node, inputs));
    }
    program.updates().forEach((slot, place) -> sideBySide("s" + slot + "_# = v" + place + "_#"));
  }

  /** Of the inputs, only those that are read have a row. */
  private static String value(Node node, BitSet inputs) {
    String operands =
        node.operands().stream().map(place -> "v" + place + "_#").collect(Collectors.joining(", "));
    return switch (node.op()) {
      case CONSTANT -> "WORD(0x" + Long.toHexString(node.immediate()) + ")";
      case ARGUMENT -> "ALL(arguments[" + node.index() + "])";
      case INPUT ->
          "ALL(inputs[" + inputs.get(0, node.index()).cardinality() + " * ROUNDS + round])";
      case STATE -> "s" + node.index() + "_#";
      case SHIFT_LEFT, SHIFT_RIGHT -> node.op() + "(" + operands + ", " + node.index() + ")";
      default -> node.op() + "(" + operands + ")";
    };
  }

  /** Writes a statement for each vector, whose number stands for #. */
  private void sideBySide(String statement) {
    for (int vector = 0; vector < shape.vectors; vector++) {
      line("  " + statement.replace("#", Integer.toString(vector)) + ";");
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
