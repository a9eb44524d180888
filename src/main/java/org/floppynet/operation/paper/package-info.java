/** The commands for the paper's own models: Generate Network and Reach Target with Modes. */
package org.floppynet.operation.paper;
