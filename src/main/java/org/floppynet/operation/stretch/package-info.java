/** The commands for experiments: measure each link's stretching, and hold loads against it. */
package org.floppynet.operation.stretch;
