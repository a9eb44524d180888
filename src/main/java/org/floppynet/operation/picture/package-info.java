/** Stand-ins for a user's picture: projections, and what is saved of a film. */
package org.floppynet.operation.picture;
