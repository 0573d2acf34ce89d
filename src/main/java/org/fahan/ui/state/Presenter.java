package org.fahan.ui.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.fahan.study.Computation;
import org.fahan.study.Daemons;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Internal;

/**
 * Keeps the frame in step with the workspace. A frame is published only if the settings are still
 * those it was made from, so a stale result is never drawn.
 */
public final class Presenter {
  private final ExecutorService easel = Daemons.queue("fahan-compose");
  private final Workspace workspace;
  private final Consumer<Throwable> faults;
  private final Jobs jobs;
  private final Composer composer;
  private final ReadOnlyObjectWrapper<Frame> frame;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper stopped = new ReadOnlyBooleanWrapper();
  private final ObjectProperty<Optional<TableSpec<?>>> table =
      new SimpleObjectProperty<>(Optional.empty());
  private long version;
  private boolean composing;
  private boolean outdated;

  public Presenter(Workspace workspace, Consumer<Throwable> faults) {
    this.workspace = workspace;
    this.faults = faults;
    jobs = new Jobs(() -> Platform.runLater(this::compose), faults);
    composer = new Composer(faults);
    frame = new ReadOnlyObjectWrapper<>(Frame.empty(workspace.scenario()));
  }

  /** Starts computing, and from then on follows the workspace. */
  public void start() {
    Stream.of(workspace.scenarioProperty(), workspace.dragging(), table)
        .forEach(each -> each.addListener((value, before, now) -> refresh()));
    refresh();
  }

  public ReadOnlyObjectProperty<Frame> frame() {
    return frame.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  /** Whether something on show was stopped before its end. */
  public ReadOnlyBooleanProperty stopped() {
    return stopped.getReadOnlyProperty();
  }

  /** The table that the Data page shows. */
  public ObjectProperty<Optional<TableSpec<?>>> table() {
    return table;
  }

  public Optional<Work.Progress> progress() {
    return jobs.all()
        .filter(job -> !job.isFinished())
        .flatMap(job -> job.progress().stream())
        .min(Comparator.comparingDouble(Work.Progress::share));
  }

  public void stop() {
    jobs.all().forEach(Job::stop);
    compose();
  }

  /** Takes over a result that was computed ahead, for as long as the study's settings fit it. */
  @Internal
  public <R> void offer(Evaluation ahead, Computation<R> source) {
    jobs.offer(ahead.study(), source, ahead.settings(), ahead.result(source));
  }

  public void runAgain() {
    jobs.forgetStopped();
    refresh();
  }

  /** The study on show at these settings, with whatever has been computed of it already. */
  public Function<Work<?>, Evaluation> evaluation(Settings settings) {
    Study<?> study = workspace.study();
    List<Consumer<Evaluation>> known = new ArrayList<>();
    sources().forEach(source -> known(study, source, settings).ifPresent(known::add));
    return work -> {
      Evaluation evaluation = new Evaluation(study, settings, work);
      known.forEach(each -> each.accept(evaluation));
      return evaluation;
    };
  }

  private <R> Optional<Consumer<Evaluation>> known(
      Study<?> study, Computation<R> source, Settings settings) {
    return jobs.find(study, source, settings)
        .filter(Job::isFinished)
        .flatMap(Job::value)
        .map(result -> evaluation -> evaluation.remember(source, result));
  }

  /** The first pin's settings, seen through the page controls as they are now. */
  public Optional<Settings> ghostSettings() {
    return workspace.scenario().pinned().stream().findFirst();
  }

  private Optional<TableSpec<?>> shownTable() {
    return table.get().filter(spec -> workspace.page().equals(Page.DATA));
  }

  private List<Computation<?>> sources() {
    Set<Computation<?>> sources = new LinkedHashSet<>(List.of(workspace.study().main()));
    sources.addAll(workspace.page().sources());
    shownTable().ifPresent(spec -> sources.add(spec.source()));
    return List.copyOf(sources);
  }

  private void refresh() {
    version++;
    Study<?> study = workspace.study();
    List<Jobs.Key> wanted = new ArrayList<>();
    for (Settings settings :
        Stream.concat(Stream.of(workspace.settings()), workspace.scenario().pinned().stream())
            .toList()) {
      sources().stream()
          .filter(
              source ->
                  !(source.isSlow() && workspace.dragging().get())
                      || jobs.find(study, source, settings).isPresent())
          .forEach(source -> wanted.add(Jobs.Key.of(study, source, settings)));
    }
    jobs.want(wanted, this::isCurrent, workspace.dragging().get());
    compose();
  }

  private boolean isCurrent(Jobs.Key key) {
    return key.fits(workspace.scenario().settings(key.study()))
        || workspace.scenario().viewing(key.study()).pins().stream()
            .anyMatch(pin -> key.fits(pin.settings()));
  }

  private Composer.Results results(Settings settings) {
    Map<Computation<?>, Job<?>> found = new HashMap<>();
    sources()
        .forEach(
            source ->
                jobs.find(workspace.study(), source, settings)
                    .ifPresent(job -> found.put(source, job)));
    return new Composer.Results(settings, found);
  }

  private void compose() {
    boolean running = jobs.all().anyMatch(Job::isRunning);
    busy.set(running);
    stopped.set(jobs.all().anyMatch(Job::isStopped));
    outdated = composing;
    if (composing) {
      return;
    }
    composing = true;
    long madeFor = version;
    Scenario scenario = workspace.scenario();
    Composer.Results now = results(scenario.settings());
    List<Composer.Results> pinned = scenario.pinned().stream().map(this::results).toList();
    Optional<TableSpec<?>> spec = shownTable();
    easel.execute(
        () -> {
          Frame made = Frame.empty(scenario);
          try {
            made = composer.compose(scenario, now, pinned, spec, !running);
          } catch (RuntimeException | Error e) {
            faults.accept(e);
          }
          Frame next = made;
          Platform.runLater(() -> publish(next, madeFor));
        });
  }

  private void publish(Frame next, long madeFor) {
    composing = false;
    if (outdated) {
      compose();
    }
    if (madeFor == version) {
      frame.set(next);
    }
  }
}
