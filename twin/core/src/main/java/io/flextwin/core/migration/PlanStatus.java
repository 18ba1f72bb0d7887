package io.flextwin.core.migration;

/** A plan and how far it has come. */
public record PlanStatus(Plan plan, PlanProgress progress) {}
