package org.fahan.web.module;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fahan.files.JsonText;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Puts the {@link Patches} in place while TeaVM reads the classes. */
public final class Patcher implements ClassHolderTransformer {
  /** Their static fields serve only methods that a page never calls. */
  private static final Set<String> WITHOUT_STATICS = Set.of(JsonText.class.getName());

  private static final List<Method> PATCHES =
      Stream.of(Patches.class, MathPatches.class, RegexPatches.class, CollectionPatches.class)
          .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
          .filter(each -> each.isAnnotationPresent(Replaces.class))
          .toList();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (WITHOUT_STATICS.contains(type.getName())) {
      type.removeMethod(type.getMethod(new MethodDescriptor("<clinit>", ValueType.VOID)));
    }
    for (Method patch : PATCHES) {
      Replaces target = patch.getAnnotation(Replaces.class);
      if (type.getName()
          .equals(target.named().isEmpty() ? target.value().getName() : target.named())) {
        replace(type, patch);
      }
    }
  }

  private static void replace(ClassHolder type, Method patch) {
    boolean instance = patch.getAnnotation(Replaces.class).instance();
    ValueType[] signature = new ValueType[patch.getParameterCount() + 1];
    Arrays.setAll(
        signature,
        i ->
            ValueType.parse(
                i < patch.getParameterCount()
                    ? patch.getParameterTypes()[i]
                    : patch.getReturnType()));
    MethodDescriptor descriptor =
        new MethodDescriptor(
            patch.getName(), Arrays.copyOfRange(signature, instance ? 1 : 0, signature.length));
    if (type.getMethod(descriptor) != null) {
      type.removeMethod(type.getMethod(descriptor));
    }
    MethodHolder method = new MethodHolder(descriptor);
    method.setLevel(AccessLevel.PUBLIC);
    if (!instance) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    method.setProgram(
        call(
            new MethodReference(patch.getDeclaringClass().getName(), patch.getName(), signature),
            instance));
    type.addMethod(method);
  }

  private static Program call(MethodReference patch, boolean instance) {
    Program program = new Program();
    if (!instance) {
      // Variable 0 is "this" even in a static method.
      program.createVariable();
    }
    Variable[] arguments = new Variable[patch.parameterCount()];
    Arrays.setAll(arguments, i -> program.createVariable());
    InvokeInstruction invoke = new InvokeInstruction();
    invoke.setType(InvocationType.SPECIAL);
    invoke.setMethod(patch);
    invoke.setArguments(arguments);
    ExitInstruction exit = new ExitInstruction();
    if (patch.getReturnType() != ValueType.VOID) {
      invoke.setReceiver(program.createVariable());
      exit.setValueToReturn(invoke.getReceiver());
    }
    BasicBlock block = program.createBasicBlock();
    block.add(invoke);
    block.add(exit);
    return program;
  }
}
