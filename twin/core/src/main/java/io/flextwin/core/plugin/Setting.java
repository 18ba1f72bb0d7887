package io.flextwin.core.plugin;

import io.flextwin.core.network.CandidateRoutes;
import io.flextwin.core.network.Network;

/**
 * What a plugin is made for.
 *
 * @param slots the slots on each fibre
 */
public record Setting(Network network, int slots, CandidateRoutes routes, Parameters parameters) {}
