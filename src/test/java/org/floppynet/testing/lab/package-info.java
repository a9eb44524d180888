/** Synthetic pictures of a known network, each with one nuisance of an ordinary laboratory. */
package org.floppynet.testing.lab;
