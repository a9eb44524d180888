/**
 * Carries a network from one picture into others, link by link. Start at {@link
 * org.floppynet.vision.track.Tracker}.
 */
package org.floppynet.vision.track;
