package org.fahan.web.page;

import java.util.List;
import java.util.stream.Collectors;
import org.fahan.files.Json;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.ParameterHelp;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TextParameter;
import org.fahan.text.Glossary;
import org.fahan.text.Html;
import org.fahan.text.Markup;

/** A parameter as the page's script needs it: what its control is, and where it stands. */
final class Controls {
  private Controls() {}

  /** A table has no control, but one that the teacher imported is named. */
  static List<Parameter<?>> offered(List<Parameter<?>> parameters, Settings settings) {
    return parameters.stream()
        .filter(
            each ->
                each instanceof FileParameter<?>
                    ? settings.isSet(each)
                    : !(each instanceof TextParameter text) || text.hasControl())
        .toList();
  }

  static Json describe(Study<?> study, List<Parameter<?>> parameters) {
    Glossary glossary = Glossary.of(study.tab().id());
    return Json.array(parameters, each -> describe(each, glossary));
  }

  private static Json describe(Parameter<?> parameter, Glossary glossary) {
    Description about = parameter.description();
    Json.Members json =
        Json.object()
            .with("id", about.id())
            .with("title", Html.of(about.title()))
            .with("name", Markup.plain(about.title()))
            .with("unit", Html.of(about.unit()))
            .with("help", help(parameter, glossary));
    if (parameter instanceof Quantity quantity) {
      return json.with("kind", quantity.hasSlider() ? "slider" : "field")
          .with("min", quantity.slider().min())
          .with("max", quantity.slider().max())
          .with("step", quantity.step())
          .with("follows", quantity.follows());
    }
    if (parameter instanceof Choice<?> choice) {
      return json.with("kind", choice.isToggle() ? "switch" : "choice")
          .with("unused", Description.NOT_USED)
          .with(
              "options",
              Json.array(
                  choice.options(),
                  option ->
                      Json.object()
                          .with("id", option.id())
                          .with("name", Markup.plain(option.name()))));
    }
    return json.with("kind", parameter instanceof FileParameter<?> ? "file" : "text");
  }

  private static String help(Parameter<?> parameter, Glossary glossary) {
    return ParameterHelp.lines(parameter, glossary).stream()
        .map(line -> "<p>" + Html.rich(line) + "</p>")
        .collect(Collectors.joining());
  }

  static Json values(List<Parameter<?>> parameters, Settings settings) {
    return Json.object(
        parameters,
        Parameter::id,
        each ->
            Json.object()
                .with("text", settings.text(each))
                .with("shown", Markup.plain(settings.shown(each)))
                .with("applies", each.description().applies().test(settings))
                .with("badge", ParameterHelp.badge(each, settings))
                .with("set", settings.isSet(each)));
  }
}
