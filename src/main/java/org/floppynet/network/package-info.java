/** The network itself: nodes, links, fixed nodes, and edits to them. Plain Java. */
package org.floppynet.network;
