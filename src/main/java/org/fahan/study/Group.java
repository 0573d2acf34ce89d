package org.fahan.study;

import java.util.List;

/** Parameters under one heading of the side panel. An advanced group starts folded. */
public record Group(String title, boolean advanced, List<Parameter<?>> parameters) {
  public static Group of(String title, Parameter<?>... parameters) {
    return new Group(title, false, List.of(parameters));
  }

  public static Group advanced(String title, Parameter<?>... parameters) {
    return new Group(title, true, List.of(parameters));
  }
}
