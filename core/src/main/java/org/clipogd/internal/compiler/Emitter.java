package org.clipogd.internal.compiler;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a stage as a {@link Loop}, in a hidden class that unloads once nothing holds it. Only
 * numbers and the names in this package reach that class.
 */
final class Emitter {
  private static final String NAME = Type.getInternalName(Loop.class) + "$Emitted";
  private static final String LOOP = Type.getInternalName(Loop.class);
  private static final String RUN =
      Type.getMethodDescriptor(
          Type.VOID_TYPE, Type.getType(Frame.class), Type.INT_TYPE, Type.INT_TYPE);

  private Emitter() {}

  static Loop emit(Stage stage, Slots slots, LoopShape shape) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, LOOP, null);

    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, LOOP, "<init>", "()V", false);
    end(constructor);

    MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", RUN, null, null);
    LoopWriter.write(stage, slots, shape, run);
    end(run);

    try {
      Class<?> loaded =
          MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
      return loaded.asSubclass(Loop.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("An emitted loop cannot be loaded.", e);
    }
  }

  private static void end(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }
}
