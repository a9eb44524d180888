/**
 * Synthetic rubber specimens: a lattice is cut, deformed by finite elements and rendered. Start at
 * {@link org.floppynet.testing.specimen.SpecimenRecipe}. Nothing here uses the product's vision or
 * mechanics. Lengths are in mm until a picture is taken.
 */
package org.floppynet.testing.specimen;
