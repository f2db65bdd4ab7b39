package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Calls of the Vector API. The species is a constant and no vector leaves its method, or C2 would
 * box them.
 */
record VectorDialect(MethodVisitor code, int width) implements Dialect {
  private static final Type DOUBLES = api("DoubleVector");
  private static final Type LONGS = api("LongVector");
  private static final Type INTS = api("IntVector");
  private static final Type MASK = api("VectorMask");
  private static final Type VECTOR = api("Vector");
  private static final Type SPECIES = api("VectorSpecies");
  private static final Type ARRAY = Type.getType(double[].class);

  private static Type api(String name) {
    return Type.getObjectType(VectorApi.MODULE.replace('.', '/') + "/" + name);
  }

  @Override
  public Type type(Kind kind) {
    return switch (kind) {
      case REAL -> DOUBLES;
      case BITS -> LONGS;
      case TRUTH -> MASK;
    };
  }

  @Override
  public void broadcast(Kind kind) {
    Dialect scalars = new ScalarDialect(code);
    scalars.broadcast(kind);
    pushSpecies(type(kind));
    // Moves the species under the word.
    code.visitInsn(Opcodes.DUP_X2);
    code.visitInsn(Opcodes.POP);
    call(Opcodes.INVOKESTATIC, type(kind), "broadcast", type(kind), SPECIES, scalars.type(kind));
  }

  @Override
  public void load(int array, int index) {
    pushSpecies(DOUBLES);
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, index);
    call(Opcodes.INVOKESTATIC, DOUBLES, "fromArray", DOUBLES, SPECIES, ARRAY, Type.INT_TYPE);
  }

  @Override
  public void store(int value, int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, value);
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, index);
    call(Opcodes.INVOKEVIRTUAL, DOUBLES, "intoArray", Type.VOID_TYPE, ARRAY, Type.INT_TYPE);
  }

  @Override
  public void reinterpret(Kind to) {
    reinterpret(type(to));
  }

  /** Passes the species, which leaves C2 less to inline than {@code reinterpretAsLongs} does. */
  private void reinterpret(Type vectors) {
    pushSpecies(vectors);
    code.visitInsn(Opcodes.ICONST_0);
    call(Opcodes.INVOKEVIRTUAL, VECTOR, "reinterpretShape", VECTOR, SPECIES, Type.INT_TYPE);
    code.visitTypeInsn(Opcodes.CHECKCAST, vectors.getInternalName());
  }

  @Override
  public void compute(Node node, IntConsumer push) {
    switch (node.op()) {
      case COPY -> push.accept(0);
      case SELECT -> {
        push.accept(2);
        push.accept(1);
        push.accept(0);
        call(Opcodes.INVOKEVIRTUAL, DOUBLES, "blend", DOUBLES, VECTOR, MASK);
      }
      case MULTIPLY_HALVES -> {
        push.accept(0);
        reinterpret(INTS);
        code.visitLdcInsn(node.index());
        call(Opcodes.INVOKEVIRTUAL, INTS, "mul", INTS, Type.INT_TYPE);
        reinterpret(LONGS);
      }
      default -> lanewise(node, push);
    }
  }

  private void lanewise(Node node, IntConsumer push) {
    Op op = node.op();
    push.accept(0);
    String operator = Instruction.of(op).operator();
    code.visitFieldInsn(
        Opcodes.GETSTATIC,
        api("VectorOperators").getInternalName(),
        operator,
        Type.getDescriptor(VectorApi.typeOfOperator(operator)));
    List<Type> parameters = new ArrayList<>();
    for (int which = 1; which < op.operands().size(); which++) {
      push.accept(which);
      parameters.add(VECTOR);
    }
    if (op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT || op == Op.SHIFT_SIGNED) {
      code.visitLdcInsn(node.immediate());
      parameters.add(Type.LONG_TYPE);
    }
    boolean compares = op.result() == Kind.TRUTH;
    String family =
        compares ? "Comparison" : List.of("Unary", "Binary", "Ternary").get(parameters.size());
    parameters.add(0, api("VectorOperators$" + family));
    call(
        Opcodes.INVOKEVIRTUAL,
        type(op.operands().get(0)),
        compares ? "compare" : "lanewise",
        type(op.result()),
        parameters.toArray(Type[]::new));
  }

  private void pushSpecies(Type vectors) {
    code.visitFieldInsn(
        Opcodes.GETSTATIC,
        vectors.getInternalName(),
        "SPECIES_" + width * Double.SIZE,
        SPECIES.getDescriptor());
  }

  private void call(int opcode, Type owner, String method, Type result, Type... parameters) {
    code.visitMethodInsn(
        opcode,
        owner.getInternalName(),
        method,
        Type.getMethodDescriptor(result, parameters),
        false);
  }
}
