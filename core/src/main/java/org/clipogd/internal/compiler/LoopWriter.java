package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a stage as the body of {@link Loop#run}, with a local variable for each value. */
final class LoopWriter {
  // The parameters' local variables.
  private static final int STATE = 1;
  private static final int LANES = 2;
  private static final int ARGUMENTS = 3;
  private static final int INPUTS = 4;
  private static final int FROM = 5;
  private static final int TO = 6;

  private final Program program;
  private final History history;
  private final int width;
  private final Bytecode method;
  private final MethodVisitor code;
  private final Dialect dialect;

  private final Map<Integer, Integer> stateArrays = new TreeMap<>();
  private final Map<Integer, Integer> inputArrays = new HashMap<>();

  /** The locals of the leaves that all lanes share, by kind and then by place. */
  private final Map<Kind, Map<Integer, Integer>> shared = new EnumMap<>(Kind.class);

  /** Begins a stage: it fetches the arrays, and what no round changes. */
  private LoopWriter(Program program, History history, Form form, Bytecode method) {
    this.program = program;
    this.history = history;
    this.width = form.width();
    this.method = method;
    this.code = method.code;
    this.dialect = form.isVector() ? new VectorDialect(code, width) : new ScalarDialect(code);
    // C2 sees that a loop leaves a local alone only among the first 63. JDK 17 boxes a vector in
    // any other.
    for (Node node : program.nodes()) {
      for (int which = 0; which < node.operands().size(); which++) {
        reserveShared(node.operand(which), node.op().operands().get(which));
      }
    }
    program.updates().values().forEach(place -> reserveShared(place, Kind.REAL));
    BitSet slots = program.reads(Op.STATE);
    program.updates().keySet().forEach(slots::set);
    slots.stream().forEach(slot -> stateArrays.put(slot, method.row(STATE, slot)));
    program.reads(Op.INPUT).stream()
        .forEach(input -> inputArrays.put(input, method.row(INPUTS, input)));
    broadcast(Op.CONSTANT, FROM);
    broadcast(Op.ARGUMENT, FROM);
  }

  static void write(Stage stage, History history, Form form, MethodVisitor code) {
    LoopWriter writer = new LoopWriter(stage.program(), history, form, new Bytecode(code, TO + 1));
    if (stage.usesRegisters()) {
      writer.forLanes(stage.vectors(), lane -> writer.playRounds(lane, stage.vectors()));
    } else {
      writer.forRounds(writer::playLanes);
    }
  }

  private void playLanes(int round) {
    int row = begin(round);
    forLanes(1, lane -> new Lane(lane).play(row));
  }

  private void playRounds(int lane, int vectors) {
    List<Lane> lanes = new ArrayList<>();
    for (int vector = 0; vector < vectors; vector++) {
      lanes.add(new Lane(method.combine(lane, Opcodes.IADD, method.constant(vector * width))));
    }
    lanes.forEach(Lane::enter);
    forRounds(
        round -> {
          int row = begin(round);
          lanes.forEach(each -> each.play(row));
        });
    lanes.forEach(Lane::leave);
  }

  /** Fetches a round's inputs, and returns where its row starts in a column of the history. */
  private int begin(int round) {
    broadcast(Op.INPUT, round);
    int inBlock = method.combine(round, Opcodes.IAND, method.constant(History.BLOCK - 1));
    return method.combine(inBlock, Opcodes.IMUL, LANES);
  }

  private void forRounds(IntConsumer body) {
    code.visitVarInsn(Opcodes.ILOAD, FROM);
    method.loop(TO, 1, body);
  }

  private void forLanes(int vectors, IntConsumer body) {
    code.visitInsn(Opcodes.ICONST_0);
    method.loop(LANES, vectors * width, body);
  }

  private void reserveShared(int place, Kind kind) {
    Op op = program.node(place).op();
    if (op.isLeaf() && op != Op.STATE) {
      sharedAs(kind).computeIfAbsent(place, key -> method.reserve(dialect.type(kind).getSize()));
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
      new ScalarDialect(code).load(ARGUMENTS, method.constant(leaf.index()));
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

    /** The locals of the slots that stay in registers while the rounds pass. */
    private final Map<Integer, Integer> held = new TreeMap<>();

    Lane(int index) {
      this.index = index;
    }

    void enter() {
      stateArrays.keySet().stream()
          .filter(slot -> !history.holds(slot))
          .forEach(slot -> held.put(slot, load(slot, index)));
    }

    void leave() {
      program.updates().keySet().stream()
          .filter(held::containsKey)
          .forEach(slot -> dialect.store(local(held, slot), local(stateArrays, slot), index));
    }

    /** Plays a round. Every slot is read before any is written. */
    void play(int row) {
      int inHistory = method.combine(row, Opcodes.IADD, index);
      IntUnaryOperator indexOf = slot -> history.holds(slot) ? inHistory : index;
      for (int place = 0; place < program.size(); place++) {
        Node node = program.node(place);
        if (node.op() == Op.STATE) {
          Integer local = held.get(node.index());
          values.put(
              place, local != null ? local : load(node.index(), indexOf.applyAsInt(node.index())));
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
      next.forEach((slot, value) -> write(slot, value, indexOf.applyAsInt(slot)));
    }

    private int load(int slot, int at) {
      dialect.load(local(stateArrays, slot), at);
      return keep(Kind.REAL);
    }

    private void write(int slot, int value, int at) {
      if (held.containsKey(slot)) {
        code.visitVarInsn(dialect.type(Kind.REAL).getOpcode(Opcodes.ILOAD), value);
        code.visitVarInsn(dialect.type(Kind.REAL).getOpcode(Opcodes.ISTORE), local(held, slot));
      } else {
        dialect.store(value, local(stateArrays, slot), at);
      }
    }

    private void push(int place, Kind wanted) {
      Integer leaf = sharedAs(wanted).get(place);
      Kind kind = leaf != null ? wanted : program.node(place).op().result();
      code.visitVarInsn(
          dialect.type(kind).getOpcode(Opcodes.ILOAD), leaf != null ? leaf : local(values, place));
      if (kind != wanted) {
        dialect.reinterpret(wanted);
      }
    }
  }
}
