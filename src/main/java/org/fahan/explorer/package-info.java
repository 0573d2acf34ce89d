/**
 * What a reader does, for every front: settings, pins, Undo, lessons, play, and the work that is
 * stored. A front turns gestures into these actions and draws the state.
 */
@Internal
@NullMarked
package org.fahan.explorer;

import org.fahan.text.Internal;
import org.jspecify.annotations.NullMarked;
