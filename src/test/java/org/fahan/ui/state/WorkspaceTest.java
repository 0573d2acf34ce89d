package org.fahan.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.Viewing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
  private final Workspace workspace = new Workspace(Studies.builtIn());
  private final Study<?> study = workspace.study();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void undoBringsBackThePinsThatAScenarioReplaced(boolean settingsToo) {
    Settings other = study.assign(Settings.DEFAULTS, "pX=0.1");
    workspace.explorer().pinOrUnpin();
    workspace.open(
        Scenario.of(study, settingsToo ? other : Settings.DEFAULTS)
            .viewed(study, Viewing.PLAIN.plus(new Viewing.Pin("Theirs", other))));
    assertThat(names()).containsExactly("Theirs");
    workspace.undo();
    assertThat(names()).containsExactly("");
    workspace.redo();
    assertThat(names()).containsExactly("Theirs");
  }

  @Test
  void undoingAMoveLeavesALaterPin() {
    workspace.change(study, settings -> study.assign(settings, "pX=0.1"));
    workspace.explorer().pinOrUnpin();
    workspace.undo();
    assertThat(workspace.settings()).isEqualTo(Settings.DEFAULTS);
    assertThat(names()).hasSize(1);
  }

  private List<String> names() {
    return workspace.scenario().viewing(study).pins().stream().map(Viewing.Pin::name).toList();
  }
}
