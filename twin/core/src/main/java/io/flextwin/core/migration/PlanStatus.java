package io.flextwin.core.migration;

import io.flextwin.core.Internal;

/** A plan and how far it has come. */
@Internal
public record PlanStatus(Plan plan, PlanProgress progress) {}
