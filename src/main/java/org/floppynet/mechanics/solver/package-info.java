/** The search for a stable balance, which the springs and the solid share. */
package org.floppynet.mechanics.solver;
