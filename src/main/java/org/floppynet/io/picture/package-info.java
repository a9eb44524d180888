/** Readers of pictures and films, and what a file says of its frames, times and orientation. */
package org.floppynet.io.picture;
