package io.flextwin.core.protection;

import io.flextwin.core.spectrum.Modulation;
import io.flextwin.core.spectrum.Placement;

/**
 * A signal from one transponder to another, for one service or for several that are groomed into it.
 *
 * @param placement the slots that carry the signal; the guard band lies above them
 */
public record Lightpath(String id, Placement placement, Modulation modulation) {}
