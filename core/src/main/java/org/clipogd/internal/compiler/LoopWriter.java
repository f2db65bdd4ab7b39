package org.clipogd.internal.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntConsumer;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a stage as the body of {@link Loop#run}, with a local variable for each value. */
final class LoopWriter {
  // The parameters' local variables.
  private static final int FRAME = 1;
  private static final int FROM = 2;
  private static final int TO = 3;

  private final Program program;
  private final Slots slots;
  private final LoopShape shape;
  private final Bytecode method;
  private final MethodVisitor code;
  private final Dialect dialect;

  /** The slots that it reads or writes. */
  private final BitSet touched;

  /** The locals of the leaves that all lanes share, by kind and then by place. */
  private final Map<Kind, Map<Integer, Integer>> shared = new EnumMap<>(Kind.class);

  /** Locals for the slots that a loop in registers only reads. */
  private final Deque<Integer> forUnchanged = new ArrayDeque<>();

  // More local variables.
  private final Map<Integer, Integer> inputArrays = new HashMap<>();
  private final Map<Integer, Integer> tables = new HashMap<>();
  private final int arguments;
  private final int state;
  private final int drawn;
  private final int lanes;
  private final int firstLane;
  private final int endOfLanes;
  private final int toDrawn;
  private final int toQueues;

  /** How far the round's column lies from the first of a block. */
  private int toRound;

  /** Begins a stage: it fetches the arrays and the arguments. C2 drops what is not used. */
  private LoopWriter(Stage stage, Slots slots, LoopShape shape, Bytecode method) {
    this.program = stage.program();
    this.slots = slots;
    this.shape = shape;
    this.method = method;
    this.code = method.code;
    this.dialect =
        shape.isVector() ? new VectorDialect(code, shape.width()) : new ScalarDialect(code);
    // C2 sees that a loop leaves a local alone only among the first 63. JDK 17 boxes a vector in
    // any other.
    for (Node node : program.nodes()) {
      for (int which = 0; which < node.operands().size(); which++) {
        reserveShared(node.operand(which), node.op().operands().get(which));
      }
    }
    program.updates().values().forEach(place -> reserveShared(place, Kind.REAL));

    touched = program.reads(Op.STATE);
    long unchanged = touched.stream().filter(slot -> !program.updates().containsKey(slot)).count();
    while (forUnchanged.size() < stage.nest().held * unchanged) {
      forUnchanged.add(reserve(Kind.REAL));
    }
    program.updates().keySet().forEach(touched::set);
    BitSet rows = program.reads(Op.INPUT);
    if (!shape.hasState()) {
      rows.or(touched);
    }
    int inputs = method.field(FRAME, Frame.class, "inputs", double[][].class);
    rows.stream().forEach(input -> inputArrays.put(input, method.row(inputs, input)));
    program.reads(Op.LOOKUP).stream()
        .forEach(
            table ->
                tables.put(
                    table,
                    method.row(
                        method.field(FRAME, Frame.class, "tables", DoubleBinaryOperator[].class),
                        table)));
    arguments = method.field(FRAME, Frame.class, "arguments", double[].class);

    int own = method.field(FRAME, Frame.class, "state", Columns.class);
    int others =
        touched.get(slots.uniform())
            ? method.field(FRAME, Frame.class, "drawn", Columns.class)
            : own;
    state = method.field(own, Columns.class, "values", double[].class);
    drawn = method.field(others, Columns.class, "values", double[].class);
    // The masks change nothing, but tell C2 that no index overflows. It then folds the constants.
    firstLane = shape.hasState() ? offset(own) : method.constant(0);
    lanes = method.masked(ofFrame("lanes"), Short.MAX_VALUE);
    endOfLanes = method.combine(firstLane, Opcodes.IADD, lanes);
    toDrawn = method.combine(offset(others), Opcodes.ISUB, firstLane);
    toQueues = ofFrame("toQueues");
    broadcast(Op.ARGUMENT, FROM);
  }

  static void write(Stage stage, Slots slots, LoopShape shape, MethodVisitor code) {
    LoopWriter writer = new LoopWriter(stage, slots, shape, new Bytecode(code, TO + 1));
    int held = stage.nest().held;
    switch (stage.nest()) {
      case ONE_ROUND -> writer.playLanes(FROM);
      case ROUNDS_OUTSIDE -> writer.method.loop(FROM, TO, 1, writer::playLanes);
      case IN_REGISTERS, SIDE_BY_SIDE -> {
        writer.broadcast(Op.CONSTANT, FROM);
        writer.forLanes(held, lane -> writer.playRounds(lane, held));
      }
    }
  }

  private int offset(int columns) {
    return method.masked(
        method.field(columns, Columns.class, "offset", int.class), Columns.LINE - 1);
  }

  private int ofFrame(String name) {
    return method.field(FRAME, Frame.class, name, int.class);
  }

  private void playLanes(int round) {
    // JDK 17 tends to box a constant that is made outside two loops.
    broadcast(Op.CONSTANT, round);
    begin(round);
    forLanes(1, lane -> new Lane(lane).play());
  }

  private void begin(int round) {
    broadcast(Op.INPUT, round);
    toRound =
        method.combine(
            method.masked(round, Frame.BLOCK - 1), Opcodes.IMUL, method.constant(shape.lanes()));
  }

  /** Whether a slot has a column for each round of a block. */
  private boolean isOfBlock(int slot) {
    return slot == slots.uniform() || slot == slots.chance();
  }

  private void playRounds(int lane, int vectors) {
    List<Lane> held = new ArrayList<>();
    for (int vector = 0; vector < vectors; vector++) {
      held.add(
          new Lane(method.combine(lane, Opcodes.IADD, method.constant(vector * shape.width()))));
    }
    held.forEach(Lane::enter);
    method.loop(
        FROM,
        TO,
        1,
        round -> {
          begin(round);
          held.forEach(Lane::play);
        });
    held.forEach(Lane::leave);
  }

  private void forLanes(int vectors, IntConsumer body) {
    method.loop(firstLane, endOfLanes, vectors * shape.width(), body);
  }

  private int reserve(Kind kind) {
    return method.reserve(dialect.type(kind).getSize());
  }

  private void reserveShared(int place, Kind kind) {
    Op op = program.node(place).op();
    if (op.isLeaf() && op != Op.STATE) {
      sharedAs(kind).computeIfAbsent(place, key -> reserve(kind));
    }
  }

  /** Reads every leaf of one sort, in each kind that the program takes it as. */
  private void broadcast(Op sort, int round) {
    shared.forEach(
        (kind, locals) ->
            locals.forEach(
                (place, local) -> {
                  if (program.node(place).op() == sort) {
                    push(program.node(place), round);
                    dialect.broadcast(kind);
                    code.visitVarInsn(dialect.type(kind).getOpcode(Opcodes.ISTORE), local);
                  }
                }));
  }

  private void push(Node leaf, int round) {
    if (leaf.op() == Op.CONSTANT) {
      code.visitLdcInsn(Double.longBitsToDouble(leaf.immediate()));
    } else if (leaf.op() == Op.ARGUMENT) {
      new ScalarDialect(code).load(arguments, method.constant(leaf.index()));
    } else {
      new ScalarDialect(code).load(local(inputArrays, leaf.index()), round);
    }
  }

  private Map<Integer, Integer> sharedAs(Kind kind) {
    return shared.computeIfAbsent(kind, key -> new TreeMap<>());
  }

  private int keep(Kind kind) {
    return method.keep(dialect.type(kind).getOpcode(Opcodes.ISTORE));
  }

  private static int local(Map<Integer, Integer> locals, int key) {
    return Objects.requireNonNull(locals.get(key));
  }

  /** The locals of one lane, or of one vector of them. */
  private final class Lane {
    private final int index;
    private final Map<Integer, Integer> values = new HashMap<>();

    /**
     * Values in their other kind. Each call of the Vector API uses up some of what C2 will inline.
     */
    private final Map<Integer, Integer> reinterpreted = new HashMap<>();

    /** The locals of the slots that stay in registers while the rounds pass. */
    private final Map<Integer, Integer> held = new TreeMap<>();

    Lane(int index) {
      this.index = index;
    }

    void enter() {
      for (int slot : touched.get(0, slots.all()).stream().toArray()) {
        held.put(
            slot, program.updates().containsKey(slot) ? reserve(Kind.REAL) : forUnchanged.remove());
        write(slot, load(slot));
      }
    }

    void leave() {
      program
          .updates()
          .keySet()
          .forEach(slot -> dialect.store(local(held, slot), array(slot), at(slot)));
    }

    /** Plays a round. Every slot is read before any is written. */
    void play() {
      for (int place = 0; place < program.size(); place++) {
        Node node = program.node(place);
        if (node.op() == Op.STATE) {
          Integer local = held.get(node.index());
          values.put(place, local != null ? local : load(node.index()));
        } else if (node.op() == Op.LOOKUP) {
          values.put(place, lookUp(node));
        } else if (!node.op().isLeaf()) {
          dialect.compute(
              node, which -> push(node.operand(which), node.op().operands().get(which)));
          values.put(place, keep(node.op().result()));
        }
      }
      Map<Integer, Integer> next = new TreeMap<>();
      program
          .updates()
          .forEach(
              (slot, place) -> {
                push(place, Kind.REAL);
                next.put(slot, keep(Kind.REAL));
              });
      next.forEach(this::write);
    }

    /** Only scalar code has this operation. */
    private int lookUp(Node node) {
      code.visitVarInsn(Opcodes.ALOAD, local(tables, node.index()));
      node.operands().forEach(operand -> push(operand, Kind.REAL));
      code.visitMethodInsn(
          Opcodes.INVOKEINTERFACE,
          Type.getInternalName(DoubleBinaryOperator.class),
          "applyAsDouble",
          "(DD)D",
          true);
      return keep(Kind.REAL);
    }

    private int array(int slot) {
      if (!shape.hasState()) {
        return local(inputArrays, slot);
      }
      return slot == slots.uniform() ? drawn : state;
    }

    private int at(int slot) {
      if (slots.isQueue(slot)) {
        int earlier =
            method.combine(lanes, Opcodes.IMUL, method.constant(slot - slots.firstQueue()));
        return method.combine(index, Opcodes.IADD, method.combine(toQueues, Opcodes.IADD, earlier));
      }
      int lane = isOfBlock(slot) ? method.combine(index, Opcodes.IADD, toRound) : index;
      return method.combine(
          lane,
          Opcodes.IADD,
          slot == slots.uniform() ? toDrawn : method.constant(slot * shape.lanes()));
    }

    private int load(int slot) {
      dialect.load(array(slot), at(slot));
      return keep(Kind.REAL);
    }

    private void write(int slot, int value) {
      if (held.containsKey(slot)) {
        code.visitVarInsn(dialect.type(Kind.REAL).getOpcode(Opcodes.ILOAD), value);
        code.visitVarInsn(dialect.type(Kind.REAL).getOpcode(Opcodes.ISTORE), local(held, slot));
      } else {
        dialect.store(value, array(slot), at(slot));
      }
    }

    private void push(int place, Kind wanted) {
      Integer local = sharedAs(wanted).get(place);
      Kind kind = program.node(place).op().result();
      if (local == null && kind == wanted) {
        local = local(values, place);
      } else if (local == null) {
        local = reinterpreted.computeIfAbsent(place, key -> reinterpret(place, kind, wanted));
      }
      code.visitVarInsn(dialect.type(wanted).getOpcode(Opcodes.ILOAD), local);
    }

    private int reinterpret(int place, Kind from, Kind to) {
      push(place, from);
      dialect.reinterpret(to);
      return keep(to);
    }
  }
}
