package io.flextwin.formats.topology.draft;

import io.flextwin.formats.topology.Attributes;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;

/**
 * An edge as its file gives it, between the nodes of two ids.
 *
 * @param unit of its length, unless its attributes give one
 */
public record Edge(
        Place place, String source, String target, Draft.Kind kind, Attributes attributes, LengthUnit unit) {}
