/** Extract Network, and the way in which every other command gets its network. */
package org.floppynet.operation.extract;
