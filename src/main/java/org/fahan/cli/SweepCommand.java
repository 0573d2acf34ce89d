package org.fahan.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.files.Csv;
import org.fahan.study.Dimension;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Sweep;
import org.fahan.study.SweepEffects;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every measure over a grid of settings, each row printed as soon as it is known. */
@Command(
    name = "sweep",
    description = "Print CSV with a row for each point and a column for each measure.")
final class SweepCommand implements Task {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = "--vary",
      required = true,
      arity = "1..*",
      parameterConsumer = Assignments.class,
      paramLabel = "ID=FROM:TO:COUNT",
      description =
          "A parameter or the seed, over a range or a list, ID=A,B; the last one changes fastest.")
  private List<String> ranges = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only the I-th of N parts, counted from 1.")
  private String shard = "1/1";

  @Option(names = "--intervals", description = "Add the ends of each measure's 95%% interval.")
  private boolean intervals;

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    Study<?> study = options.study(studies);
    Matcher parts = SHARD.matcher(shard.strip());
    int part = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (part < 1 || part > Integer.parseInt(parts.group(2))) {
      throw new BadInput(
          "shard: "
              + BadInput.quote(shard)
              + " is not allowed. Allowed: I/N with I from 1 to N, as in 2/8.");
    }
    options.checkOutputs(studies, Optional.empty(), List.of());
    Scenario scenario = options.scenario(studies, terminal);
    Sweep sweep =
        new Sweep(
            study,
            scenario.settings(),
            ranges.stream().map(each -> Dimension.parse(study, each)).toList());
    Work<Void> work = options.work(terminal);
    options.saveIfAsked(studies, scenario);
    warnOfRepeats(sweep, terminal);
    List<String> columns =
        new ArrayList<>(sweep.dimensions().stream().map(each -> each.parameter().id()).toList());
    List<String> varied = List.copyOf(columns);
    for (Measure<?> measure : study.measures()) {
      // A measure may share its id with the parameter that asks for it.
      String id = varied.contains(measure.id()) ? measure.id() + "Result" : measure.id();
      columns.addAll(intervals ? List.of(id, id + "Low", id + "High") : List.of(id));
    }
    Csv.header(columns, terminal.out());
    terminal.out().flush();
    int shards = Integer.parseInt(parts.group(2));
    SweepEffects effects = new SweepEffects(sweep, part, shards);
    sweep.run(
        part,
        shards,
        work,
        point -> {
          print(point, terminal);
          effects.add(point);
        });
    effects.warnings().forEach(terminal::warn);
  }

  private void warnOfRepeats(Sweep sweep, Terminal terminal) {
    for (int i = 0; i < ranges.size(); i++) {
      String[] parts = ranges.get(i).split(":", -1);
      double asked =
          parts.length == 3 ? Numbers.parse(parts[2]).orElse(0) : parts[0].split(",", -1).length;
      int count = sweep.dimensions().get(i).count();
      if (count < asked) {
        terminal.warn(
            BadInput.quote(ranges.get(i))
                + " has only "
                + Numbers.count(count, "distinct value")
                + "; each is used once.");
      }
    }
  }

  private void print(Sweep.Point point, Terminal terminal) {
    List<Cell> cells = new ArrayList<>(point.values());
    for (Reading reading : point.readings()) {
      cells.add(Cell.of(reading.number()));
      if (intervals) {
        cells.add(Cell.of(reading instanceof Reading.Value value ? value.low() : Double.NaN));
        cells.add(Cell.of(reading instanceof Reading.Value value ? value.high() : Double.NaN));
      }
    }
    try {
      Csv.row(cells, terminal.out());
      terminal.out().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
