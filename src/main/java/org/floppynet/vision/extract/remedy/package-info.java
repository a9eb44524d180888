/**
 * Other ways to read a picture, each for one thing that misleads the first: shadows, a ruled
 * ground, patchy light or a clear sheet. A network that was traced shows which is worth a try.
 */
package org.floppynet.vision.extract.remedy;
