package org.fahan.web.module;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/**
 * Java's casts of a double, for the JavaScript build. TeaVM's own wrap round where Java's stop at
 * the largest value, and round nothing for a float.
 */
public final class Casts implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().matches("org\\.(fahan|apache)\\..*|java\\.lang\\.(Double|Math)")
        || type.getName().startsWith(Casts.class.getPackageName())) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.hasProgram()) {
        method.getProgram().getBasicBlocks().forEach(Casts::mend);
      }
    }
  }

  private static void mend(BasicBlock block) {
    for (Instruction each : block) {
      if (each instanceof CastNumberInstruction cast
          && cast.getSourceType() == NumericOperandType.DOUBLE) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(
            switch (cast.getTargetType()) {
              case INT -> new MethodReference(Narrowed.class, "toInt", double.class, int.class);
              case LONG -> new MethodReference(Narrowed.class, "toLong", double.class, long.class);
              case FLOAT, DOUBLE ->
                  new MethodReference(Narrowed.class, "toFloat", double.class, float.class);
            });
        call.setArguments(cast.getValue());
        call.setReceiver(cast.getReceiver());
        cast.replace(call);
      }
    }
  }

  /** What the casts become. */
  public static final class Narrowed {
    private Narrowed() {}

    public static int toInt(double x) {
      return x >= Integer.MAX_VALUE
          ? Integer.MAX_VALUE
          : x <= Integer.MIN_VALUE ? Integer.MIN_VALUE : (int) x;
    }

    public static long toLong(double x) {
      return x >= 0x1p63
          ? Long.MAX_VALUE
          : x <= -0x1p63 ? Long.MIN_VALUE : Double.isNaN(x) ? 0 : (long) x;
    }

    public static float toFloat(double x) {
      return Float.intBitsToFloat(Float.floatToRawIntBits((float) x));
    }
  }
}
