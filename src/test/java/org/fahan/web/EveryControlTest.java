package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fahan.ControlTour;
import org.fahan.Small;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.junit.jupiter.api.Test;

/** Every control of the page, found by the test itself and worked by a real click or key. */
class EveryControlTest extends InBrowser implements ControlTour.Front {
  private static final String FIND =
      """
      const address = document.getElementById('app').dataset.address;
      const model = new URLSearchParams(address).get('model');
      const scope = document.querySelector('dialog[open]') ?? document;
      const name = node => {
        const kind = ['help', 'term', 'more', 'earlier'].find(each => node.classList.contains(each));
        const owner = node.closest('.control');
        if (kind) return kind;
        if (owner && node.tagName !== 'BUTTON') return `parameter ${model} ${owner.dataset.id.replace(/\\d+_\\d+$/, '')} ${node.type}`;
        if (owner) return 'follow';
        if (node.type === 'radio') return 'choice';
        if (node.type === 'checkbox') return node.parentNode.innerText.startsWith('Logarithmic') ? 'log' : 'line';
        if (node.id.startsWith('pages-')) return `${node.id} ${model}`;
        return node.id === 'lesson-next' ? node.innerText : node.id || (node.getAttribute('aria-label') || node.innerText).replace(/(igure) \\d/, '$1');
      };
      const found = new Map();
      for (const node of scope.querySelectorAll('button, input, select, textarea, summary, a[href], .term')) {
        const idle = node.disabled || node.readOnly || node.getAttribute('aria-label') === 'Speed' || node.ariaCurrent === 'true' || (node.type === 'radio' && node.checked);
        if (node.checkVisibility() && !idle && !found.has(name(node))) found.set(name(node), node);
      }
      """;

  /** All that a reader can see or keep, but not a control's own tick or text. */
  private static final String SEEN =
      """
      return JSON.stringify([document.getElementById('app').dataset.address, {...localStorage}, document.body.innerText,
        [...document.querySelectorAll('canvas')].map(each => each.checkVisibility() && each.toDataURL().length)]);
      """;

  @Override
  public List<String> controls() {
    List<String> names = new ArrayList<>();
    // Another page has a tour of its own.
    browser
        .run(FIND + "return `${address}&`.startsWith(arguments[0]) ? [...found.keys()] : []", place)
        .forEach(each -> names.add(each.asText()));
    // Showing everything is remembered, and takes this one away.
    names.sort(Comparator.comparing(name -> !name.equals("More settings")));
    return names;
  }

  @Override
  public boolean work(String control) {
    if (control.matches("lesson-(hand-in|other)")) {
      browser.type("#lesson-student", "Ada");
    }
    JsonNode about =
        browser.run(
            FIND
                + """
                document.querySelector('[data-worked]')?.removeAttribute('data-worked');
                const node = found.get(arguments[0]);
                const slider = node.closest('.control')?.querySelector('[type=range]');
                node.dataset.worked = '';
                node.scrollIntoView({block: 'center'});
                return {type: node.type ?? '',  other: slider ? (slider.value === slider.min ? slider.max : slider.min) : '',
                  last: node.type === 'range' ? node.valueAsNumber + Number(node.step) > node.max : node.selectedIndex > 0 && node.selectedIndex >= [...node.options].findLastIndex(each => !each.disabled)};
                """,
            control);
    String look =
        control.startsWith("parameter")
            ? "return document.getElementById('app').dataset.address +"
                + " document.getElementById('messages').innerText.includes('7')"
            : SEEN;
    String before = browser.run(look).asText();
    int files = browser.downloads();
    boolean last = about.get("last").asBoolean();
    String other = about.get("other").asText();
    switch (about.get("type").asText()) {
      case "range" -> browser.press("[data-worked]", last ? Browser.LEFT : Browser.RIGHT);
      case "select-one" -> browser.press("[data-worked]", last ? Browser.UP : Browser.DOWN);
      case "text", "textarea" ->
          browser.press(
              "[data-worked]", Browser.ALL + (other.isEmpty() ? "7" : other) + Browser.TAB);
      default -> browser.tap("[data-worked]");
    }
    if (control.startsWith("parameter")) {
      return !browser.run(look).asText().equals(before);
    }
    if (control.matches("save-.*|Save as .*|lesson-hand-in")) {
      browser.until(control + " to save a file", () -> browser.downloads() > files);
      return true;
    }
    browser.run("return new Promise(done => setTimeout(done, 60))");
    if (control.equals("play")) {
      boolean plays = browser.text("#play").equals("Pause");
      browser.click("#play");
      return plays;
    }
    browser.settle();
    return !browser.run(look).asText().equals(before);
  }

  private String place = "";

  private void tour(ControlTour tour, String start, String address) {
    place = start;
    tour.from(
        () -> {
          if (browser.has(".alone") || start.startsWith("lesson")) {
            browser.forget(explorer);
            browser.open(explorer, "page=start");
          }
          browser.run(
              "document.querySelector('dialog[open]')?.close();"
                  + " document.documentElement.style.colorScheme = ''");
          browser.go(start + address);
          if (browser.has(".choice")) {
            browser.click(".choice input");
          }
          browser.run(
              "for (const each of document.querySelectorAll('#panel details')) each.open = true");
        });
  }

  @Test
  void everyControlHasItsEffect() {
    ControlTour tour = new ControlTour(this);
    browser.open(explorer, "");
    browser.devtools(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    for (Study<?> study : STUDIES.all()) {
      for (Page page : study.pages()) {
        tour(
            tour,
            "model=" + study.id() + "&page=" + page.id() + "&",
            Small.settings(study).withSeed(2).toString().strip().replace(' ', '&'));
      }
    }
    tour(tour, "page=start&", "");
    tour(tour, "lesson=sepaade&", "step=4");
    browser.screen(390, 800, false);
    tour(tour, "model=lineage&page=overview&", "");
    assertThat(tour.dead()).isEmpty();
    assertThat(tour.worked())
        .contains("Lessons", "Glossary", "log", "line", "tab-list", "save-image");
  }

  @Test
  void aControlThatDoesNothingIsFound() {
    browser.open(explorer, "model=lineage&page=overview");
    browser.run("document.getElementById('pin').onclick = null");
    assertThat(work("pin")).isFalse();
    assertThat(work("menu")).isTrue();
  }

  /**
   * With a clock that jumps, each frame is as long as a frame may be, and so moves by a known
   * amount.
   */
  @Test
  void theSpeedSetsHowFarAFrameMoves() {
    List<Double> moved = new ArrayList<>();
    for (String keys : List.of("", Browser.DOWN + Browser.DOWN)) {
      browser.open(explorer, "model=lineage&page=watch&watchTime=0");
      browser.press("[aria-label=Speed]", keys);
      browser.run(
          """
          let now = 0;
          performance.now = () => now += 200;
          const app = document.getElementById('app');
          new MutationObserver(() => window.first ||= Number(new URLSearchParams(app.dataset.address).get('watchTime')))
            .observe(app, {attributes: true});
          """);
      browser.tap("#play");
      browser.until("a frame", () -> browser.run("return window.first").asDouble() > 0);
      moved.add(browser.run("return window.first").asDouble());
    }
    assertThat(moved.get(1) / moved.get(0)).isCloseTo(4, within(0.6));
  }
}
