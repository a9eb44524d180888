/** Correct Perspective. */
package org.floppynet.operation.camera;
