package org.fahan.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A touch screen in Chromium: a finger, and what the eye can see on it. */
final class Phone {
  /** Notes the least size at which each canvas's text was drawn since it was cleared. */
  private static final String WATCH_TEXT =
      """
      const proto = CanvasRenderingContext2D.prototype, {fillText, reset} = proto;
      const width = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, 'width');
      Object.defineProperty(HTMLCanvasElement.prototype, 'width', {...width, set(value) { this.least = null; width.set.call(this, value); }});
      proto.reset = function () { this.canvas.least = null; reset.call(this); };
      proto.fillText = function (text, ...rest) {
        const {a, b} = this.getTransform(), size = parseFloat(/[\\d.]+px/.exec(this.font)) * Math.hypot(a, b);
        if (text.trim() && !(this.canvas.least?.size <= size)) this.canvas.least = {size, text};
        fillText.call(this, text, ...rest);
      };
      """;

  private final Browser browser;

  Phone(Browser browser, int width, int height) {
    this.browser = browser;
    browser.screen(width, height, false);
    if (browser
        .run("return !CanvasRenderingContext2D.prototype.reset.toString().includes('least')")
        .asBoolean()) {
      browser.before("{" + WATCH_TEXT + "}");
    }
  }

  /** Visible text, in charts too, that is under 11 px. */
  List<String> smallText() {
    return strings(
        """
        const app = document.getElementById('app'), small = new Set(), walk = document.createTreeWalker(app, NodeFilter.SHOW_TEXT);
        const shown = node => node.checkVisibility({visibilityProperty: true});
        while (walk.nextNode()) {
          const {data, parentElement: parent} = walk.currentNode, size = parseFloat(getComputedStyle(parent).fontSize);
          if (data.trim() && size < 10.99 && shown(parent)) small.add(`${size} px: ${data}`);
        }
        for (const canvas of app.querySelectorAll('canvas')) {
          const size = canvas.least?.size * canvas.clientWidth / canvas.width;
          if (size < 10.95 && shown(canvas)) small.add(`${size.toFixed(1)} px in ${canvas.parentNode.id}: ${canvas.least.text}`);
        }
        return [...small];
        """);
  }

  /** Those of the things that are not whole on the screen, or lie under something else. */
  List<String> hidden(String selector) {
    return strings(
        """
        const all = [...document.querySelectorAll(arguments[0])];
        if (!all.length) return [`no ${arguments[0]}`];
        return all.filter(node => {
          const {left, top, right, bottom, width} = node.getBoundingClientRect();
          return !width || left < -1 || right > innerWidth + 1 || [top + 3, bottom - 3].some(y => !node.contains(document.elementFromPoint((left + right) / 2, y)));
        }).map(node => `hidden: ${arguments[0]} ${node.innerText.slice(0, 30)}`);
        """,
        selector);
  }

  private List<String> strings(String script, Object... arguments) {
    List<String> found = new ArrayList<>();
    browser.run(script, arguments).forEach(each -> found.add(each.asText()));
    return found;
  }

  /** A place on the screen, by shares of an element's width and height. */
  double[] at(String selector, double across, double down) {
    JsonNode box =
        browser.run(
            "return document.querySelector(arguments[0]).getBoundingClientRect().toJSON()",
            selector);
    return new double[] {
      box.get("x").asDouble() + across * box.get("width").asDouble(),
      box.get("y").asDouble() + down * box.get("height").asDouble()
    };
  }

  /** Where a slider's thumb is. */
  double[] thumb(String id) {
    String slider = "input[type=range][name=" + id + "]";
    return at(
        slider,
        browser
            .run(
                "const {min, max, value, clientWidth} = document.querySelector(arguments[0]);"
                    + " return (12 + (clientWidth - 24) * (value - min) / (max - min)) /"
                    + " clientWidth",
                slider)
            .asDouble(),
        0.5);
  }

  private void touch(String type, double[]... fingers) {
    browser.devtools(
        "Input.dispatchTouchEvent",
        Map.of(
            "type",
            type,
            "touchPoints",
            IntStream.range(0, fingers.length)
                .mapToObj(i -> Map.of("id", i, "x", fingers[i][0], "y", fingers[i][1]))
                .toList()));
  }

  void tap(double[] place) {
    touch("touchStart", place);
    touch("touchEnd");
  }

  void tap(String selector) {
    tap(at(selector, 0.5, 0.5));
    browser.settle();
  }

  void swipe(double[] from, double across, double down) {
    touch("touchStart", from);
    for (int i = 1; i <= 10; i++) {
      touch("touchMove", new double[] {from[0] + across * i / 10, from[1] + down * i / 10});
    }
    touch("touchEnd");
    browser.settle();
  }

  /** Two fingers part from a place. */
  void spread(double[] at) {
    for (int i = 0; i <= 8; i++) {
      double gap = 20 + 6 * i;
      touch(
          i == 0 ? "touchStart" : "touchMove",
          new double[] {at[0] - gap, at[1]},
          new double[] {at[0] + gap, at[1]});
    }
    touch("touchEnd");
    browser.settle();
  }
}
