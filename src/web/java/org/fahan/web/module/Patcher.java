package org.fahan.web.module;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fahan.files.JsonText;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReaderSource;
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
import org.teavm.model.util.InstructionVariableMapper;

/** Puts the {@link Patches} in place while TeaVM reads the classes. */
public final class Patcher implements ClassHolderTransformer {
  /** Their static fields serve only methods that a page never calls. */
  private static final Set<String> WITHOUT_STATICS = Set.of(JsonText.class.getName());

  private static final List<Method> PATCHES =
      Stream.of(Patches.class, MathPatches.class, RegexPatches.class, CollectionPatches.class)
          .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
          .filter(each -> each.isAnnotationPresent(Replaces.class))
          .toList();

  private static final Set<Method> APPLIED = ConcurrentHashMap.newKeySet();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (WITHOUT_STATICS.contains(type.getName())) {
      type.removeMethod(type.getMethod(new MethodDescriptor("<clinit>", ValueType.VOID)));
    }
    for (Method patch : PATCHES) {
      if (type.getName().equals(target(patch))) {
        apply(type, patch);
      }
    }
  }

  private static String target(Method patch) {
    Replaces target = patch.getAnnotation(Replaces.class);
    return target.named().isEmpty() ? target.value().getName() : target.named();
  }

  /** The patches that found no method, as when a new TeaVM has renamed it. */
  static List<Method> unmatched(ClassReaderSource classes) {
    // Asking for a class patches it, also one that the page does not use.
    PATCHES.forEach(patch -> classes.get(target(patch)));
    return PATCHES.stream().filter(patch -> !APPLIED.contains(patch)).toList();
  }

  private static void apply(ClassHolder type, Method patch) {
    Replaces how = patch.getAnnotation(Replaces.class);
    ValueType[] signature =
        Stream.concat(Arrays.stream(patch.getParameterTypes()), Stream.of(patch.getReturnType()))
            .map(ValueType::parse)
            .toArray(ValueType[]::new);
    MethodReference reference =
        new MethodReference(patch.getDeclaringClass().getName(), patch.getName(), signature);
    ValueType[] parameters =
        Arrays.copyOfRange(signature, how.instance() ? 1 : 0, signature.length - 1);
    for (MethodHolder method : type.getMethods()) {
      if (method.getName().equals(patch.getName())
          && Arrays.equals(method.getParameterTypes(), parameters)) {
        if (how.firstArgumentOnly()) {
          filterFirstArgument(method.getProgram(), reference);
        } else {
          method.getModifiers().remove(ElementModifier.NATIVE);
          List<String> marks = new ArrayList<>();
          method.getAnnotations().all().forEach(mark -> marks.add(mark.getType()));
          marks.forEach(method.getAnnotations()::remove);
          method.setProgram(call(reference, how.instance()));
        }
        APPLIED.add(patch);
      }
    }
  }

  private static void filterFirstArgument(Program program, MethodReference patch) {
    Variable[] arguments = new Variable[patch.parameterCount()];
    Arrays.setAll(arguments, i -> program.variableAt(i + 1));
    Variable filtered = program.createVariable();
    InstructionVariableMapper mapper =
        new InstructionVariableMapper(each -> each == arguments[0] ? filtered : each);
    program.getBasicBlocks().forEach(mapper::apply);
    InvokeInstruction invoke = invocation(patch, arguments);
    invoke.setReceiver(filtered);
    program.basicBlockAt(0).addFirst(invoke);
  }

  private static InvokeInstruction invocation(MethodReference patch, Variable[] arguments) {
    InvokeInstruction invoke = new InvokeInstruction();
    invoke.setType(InvocationType.SPECIAL);
    invoke.setMethod(patch);
    invoke.setArguments(arguments);
    return invoke;
  }

  private static Program call(MethodReference patch, boolean instance) {
    Program program = new Program();
    if (!instance) {
      // Variable 0 is "this" even in a static method.
      program.createVariable();
    }
    Variable[] arguments = new Variable[patch.parameterCount()];
    Arrays.setAll(arguments, i -> program.createVariable());
    InvokeInstruction invoke = invocation(patch, arguments);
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
