package org.fahan.cli;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Lets one flag take several ID=VALUE, without swallowing a model or chart named after them. */
final class Assignments implements CommandLine.IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete") // Picocli's interface has a Stack.
  public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
    if (args.isEmpty()) {
      throw new CommandLine.ParameterException(
          command.commandLine(), "Missing " + option.paramLabel() + " at the end");
    }
    List<String> values = option.getValue();
    do {
      values.add(args.pop());
    } while (!args.isEmpty() && args.peek().contains("=") && !args.peek().startsWith("-"));
  }
}
