/** The equilibrium of a network of springs under a load. Start at {@link Springs}. Plain Java. */
package org.floppynet.mechanics;
