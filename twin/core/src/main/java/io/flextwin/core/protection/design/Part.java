package io.flextwin.core.protection.design;

import java.util.List;

/** What one of a demand's disjoint routes carries, and the trunks that it takes from end to end. */
record Part(double gbps, List<Trunk> trunks) {}
