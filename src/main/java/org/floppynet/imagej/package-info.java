/** The menu commands of plain ImageJ. Nothing here may touch SciJava, which plain ImageJ lacks. */
package org.floppynet.imagej;
