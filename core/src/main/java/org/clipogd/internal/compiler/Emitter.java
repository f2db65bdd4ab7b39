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
  private static final String OBJECT = Type.getInternalName(Object.class);

  private Emitter() {}

  static Loop emit(Stage stage, History history, Form form) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        NAME,
        null,
        OBJECT,
        new String[] {Type.getInternalName(Loop.class)});

    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    end(constructor);

    MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[DI[D[[DII)V", null, null);
    LoopWriter.write(stage, history, form, run);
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
