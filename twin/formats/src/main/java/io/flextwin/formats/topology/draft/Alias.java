package io.flextwin.formats.topology.draft;

/** One more name for the node of an id. */
public record Alias(String alias, String id) {}
