package org.fahan.study;

import java.util.List;
import java.util.Optional;
import org.fahan.text.Internal;

/**
 * Parameters that are too many to declare one by one, and whose existence depends on other
 * settings, as a matrix's entries do. Each is a {@link Quantity#derived derived} quantity: it has a
 * value of its own only once it is set.
 */
@Internal
public interface ParameterFamily {
  /** The group of the side panel that the members' sliders follow. */
  Group group();

  /**
   * Empty if the id is not of this family. Throws {@link BadInput} if it is, but no settings could
   * have that member.
   */
  Optional<Quantity> member(String id);

  /** The member that stands for all, and that a sweep starts on. */
  Quantity example();

  /** The members that have sliders, in order. All that are set are among them. */
  List<Quantity> offered(Settings settings);

  /** Throws {@link BadInput} if these settings have no such member. */
  void check(Quantity member, Settings settings);

  /**
   * After a user's change, the settings without whatever belonged to a thing that the change
   * replaced.
   */
  Settings settled(Settings before, Settings after);
}
