package io.flextwin.core.network;

import io.flextwin.core.BadInputException;

/** A two-way link between the nodes named {@code a} and {@code b}. */
public record Link(String a, String b, double km) {
    public static final int MAX_KM = 100_000;

    public Link {
        if (a.equals(b)) {
            throw new BadInputException("link " + a + " - " + b + " joins a node to itself");
        }
        if (!(km >= 0 && km <= MAX_KM)) {
            throw new BadInputException(
                    "link " + a + " - " + b + " is " + km + " km long; a length is from 0 to " + MAX_KM + " km");
        }
    }
}
