package io.flextwin.formats.topology.draft;

import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Place;

/** A node as its file gives it. Edges refer to the id. It is named by its label, or by the id if the label is empty. */
public record Node(Place place, String id, String label, Attributes attributes) {}
