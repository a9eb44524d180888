/** Overlays, legends and plots. Nothing here changes a user's pixels. */
package org.floppynet.draw;
