package io.flextwin.core.defrag;

import io.flextwin.core.spectrum.Connection;
import io.flextwin.core.spectrum.SpectrumView;
import java.util.List;

/**
 * What a planner sees.
 *
 * @param spectrum every slot that is lit or held
 * @param movable the connections that it may move, oldest first
 */
public record Snapshot(SpectrumView spectrum, List<Connection> movable) {}
