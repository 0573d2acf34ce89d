package org.fahan.web.module;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles {@link Doors} and all that it reaches to WebAssembly, or for older browsers to
 * JavaScript. The build runs it.
 */
public final class Compiler {

  private static final String RUNTIME = "org/teavm/backend/wasm/wasm-gc-runtime.min.js";

  private Compiler() {}

  /**
   * Takes a folder to work in, the folder for the module, TeaVM's level of optimisation, and the
   * module's name.
   */
  public static void main(String[] args) throws TeaVMToolException, IOException {
    Path scratch = Path.of(args[0]);
    Path out = Files.createDirectories(Path.of(args[1]));
    String module = args[3];
    ConsoleTeaVMToolLog log = new ConsoleTeaVMToolLog(false);
    TeaVMTool tool = new TeaVMTool();
    tool.setLog(log);
    tool.setClassLoader(Compiler.class.getClassLoader());
    tool.setClassPath(
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .toList());
    tool.setMainClass(Doors.class.getName());
    tool.getTransformers().add(Patcher.class.getName());
    tool.setTargetType(
        module.endsWith(".js") ? TeaVMTargetType.JAVASCRIPT : TeaVMTargetType.WEBASSEMBLY_GC);
    if (module.endsWith(".js")) {
      tool.getTransformers().add(Casts.class.getName());
    }
    tool.setJsModuleType(JSModuleType.COMMON_JS);
    // Otherwise a JavaScript array would give "undefined" where Java's throws.
    tool.setStrict(module.endsWith(".js"));
    tool.setOptimizationLevel(TeaVMOptimizationLevel.valueOf(args[2]));
    tool.setObfuscated(!Boolean.getBoolean("fahan.names"));
    tool.setTargetDirectory(scratch.toFile());
    tool.setTargetFileName(module);
    tool.generate();
    if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
      TeaVMProblemRenderer.describeProblems(
          tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), log);
      System.exit(1);
    }
    List<Method> unmatched = Patcher.unmatched(tool.getDependencyInfo().getClassSource());
    if (!unmatched.isEmpty()) {
      log.error("These patches match no method: " + unmatched);
      System.exit(1);
    }
    if (module.endsWith(".wasm")) {
      try (InputStream runtime = ClassLoader.getSystemResourceAsStream(RUNTIME)) {
        Files.copy(runtime, out.resolve("runtime.js"), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    // Last, since the build takes its date to mean that all went well.
    Files.move(scratch.resolve(module), out.resolve(module), StandardCopyOption.REPLACE_EXISTING);
  }
}
