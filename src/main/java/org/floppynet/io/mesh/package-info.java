/** The solid's mesh for other programs. */
package org.floppynet.io.mesh;
