/**
 * Holds predicted loads against measured or simulated stretching. Start at {@link
 * org.floppynet.mechanics.agreement.Observation}.
 */
package org.floppynet.mechanics.agreement;
