package org.fahan.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Reads the arguments, runs one command, and turns whatever goes wrong into a line and a code. */
public final class Cli {
  private static final int FAILED = 1;
  private static final int MISTAKE = 2;

  private final Studies studies;
  private final Terminal terminal;
  private final BiConsumer<Studies, Optional<Path>> window;

  /** {@code window} opens the window, with a file if one is named, and returns when it closes. */
  public Cli(Studies studies, Terminal terminal, BiConsumer<Studies, Optional<Path>> window) {
    this.studies = studies;
    this.terminal = terminal;
    this.window = window;
  }

  public int run(String... args) {
    try {
      // Building the parser takes a fifth of a second, which the window need not wait for.
      if (args.length == 0) {
        window.accept(studies, Optional.empty());
      } else {
        dispatch(args);
      }
      terminal.out().flush();
      return 0;
    } catch (BadInput e) {
      return fail(MISTAKE, e.getMessage());
    } catch (CommandLine.ParameterException e) {
      return fail(MISTAKE, explain(e));
    } catch (IOException | UncheckedIOException e) {
      String reason = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      // A reader that has seen enough, such as head, is no fault.
      return reason.toLowerCase(Locale.ROOT).contains("pipe")
          ? 0
          : fail(FAILED, "Cannot write the output: " + reason + ".");
    } catch (OutOfMemoryError e) {
      return fail(
          FAILED,
          "There is not enough memory. Ask for less, or give Java more, as in java -Xmx2g -jar"
              + " fahan.jar.");
    } catch (RuntimeException | Error e) {
      return fail(
          FAILED,
          "Something went wrong inside Fahan. Please report it with this command and line: "
              + e
              + Arrays.stream(e.getStackTrace())
                  .findFirst()
                  .map(frame -> " in " + frame)
                  .orElse(""));
    }
  }

  private int fail(int code, String message) {
    terminal.complain(message);
    return code;
  }

  private void dispatch(String... args) throws IOException {
    Optional<Task> plain = PlainArguments.read(studies, args);
    if (plain.isPresent()) {
      plain.get().run(studies, terminal);
      return;
    }
    if (args.length == 1 && args[0].contains(".") && !args[0].startsWith("-")) {
      window.accept(studies, Optional.of(TextFiles.path(args[0])));
      return;
    }
    CommandLine parser = parser(args[0].equals("run") ? studies.all() : List.of());
    if (!args[0].startsWith("-") && !parser.getSubcommands().containsKey(args[0])) {
      window.accept(
          studies, Optional.of(file(args, List.copyOf(parser.getSubcommands().keySet()))));
      return;
    }
    ParseResult parsed = parser.parseArgs(args);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      terminal.line("Fahan " + Resources.version());
    } else if (last.commandSpec().userObject() instanceof Task task
        && !last.isUsageHelpRequested()) {
      task.run(studies, terminal);
    } else {
      terminal
          .out()
          .write(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    }
  }

  private static Path file(String[] args, List<String> commands) {
    Path file = TextFiles.path(args[0]);
    if (args.length > 1 || (!Files.exists(file) && !args[0].matches(".*[./\\\\].*"))) {
      String command = Ids.find("command", args[0], commands, each -> each);
      throw new BadInput("Write the command in lower case: '" + command + "'.");
    }
    return file;
  }

  /** The studies are those whose own flags it must know; others need not be built. */
  private CommandLine parser(List<Study<?>> concerned) {
    RunCommand run = new RunCommand();
    CommandLine runParser = new CommandLine(run);
    concerned.stream()
        .flatMap(study -> study.bundles().stream())
        .forEach(bundle -> runParser.getCommandSpec().addOption(run.option(bundle)));
    return new CommandLine(new Root())
        .addSubcommand(new ListCommand())
        .addSubcommand(runParser)
        .addSubcommand(new FigureCommand.OfChart())
        .addSubcommand(new FigureCommand.OfPage())
        .addSubcommand(new PlotCommand())
        .addSubcommand(new SweepCommand())
        .addSubcommand(new ReproduceCommand())
        .addSubcommand(new LessonCommand())
        .addSubcommand(new MarksCommand())
        .addSubcommand(new CommandLine(new WebCommand()))
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setPosixClusteredShortOptionsAllowed(false);
  }

  private static String explain(CommandLine.ParameterException e) {
    CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      return Ids.unknown(
              "option",
              unmatched.getUnmatched().get(0),
              command.options().stream().map(OptionSpec::longestName).toList())
          .getMessage();
    }
    return e.getMessage() + ". See '" + command.qualifiedName() + " --help'.";
  }

  @Command(
      name = "fahan",
      mixinStandardHelpOptions = true,
      scope = CommandLine.ScopeType.INHERIT,
      sortOptions = false,
      synopsisSubcommandLabel = "[SCENARIO | COMMAND]",
      description =
          "Explores how marriage rules, herds and mortality shape populations. With no command,"
              + " opens the window.")
  private static final class Root {}
}
