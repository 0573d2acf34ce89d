package org.fahan.study;

/**
 * A study's card on the Start screen: a question that a stranger understands, who and where it is
 * about, a small picture at the default settings, and the id of the built-in lesson to start with,
 * which may be empty. Explore opens on {@code preset}, unless that is empty, so that the tab
 * answers its question.
 */
public record Invitation(
    String question, String people, ChartSpec<?> picture, String lesson, String preset) {
  public Invitation(String question, String people, ChartSpec<?> picture, String lesson) {
    this(question, people, picture, lesson, "");
  }
}
