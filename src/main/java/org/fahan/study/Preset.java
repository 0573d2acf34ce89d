package org.fahan.study;

/** Named settings. A study's first preset is its default, {@link Settings#DEFAULTS}. */
public record Preset(String id, String name, String help, Settings settings) {}
