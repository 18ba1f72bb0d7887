package io.flextwin.devices;

import io.flextwin.core.spectrum.Placement;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The WSS ports, one for each fibre, and whose passband covers each of their slots. */
final class Switches {
    private final @Nullable String[][] owners;

    Switches(int ports, int slots) {
        owners = new String[ports][slots];
    }

    /** Why a connection cannot have a passband, or null if it can. It may overlap its own, which is then widened. */
    @Nullable
    String obstacle(String connection, Placement passband) {
        for (int hop = 0; hop < passband.route().hops(); hop++) {
            int port = passband.route().fibre(hop);
            if (port < 0 || port >= owners.length || passband.firstSlot() > owners[port].length - passband.slots()) {
                return wssAt(passband, hop) + " has no such port or slots for " + passband;
            }
            for (int slot = passband.firstSlot(); slot < passband.endSlot(); slot++) {
                String owner = owners[port][slot];
                if (owner != null && !owner.equals(connection)) {
                    return wssAt(passband, hop) + " passes slot " + slot + " for connection '" + owner + "'";
                }
            }
        }
        return null;
    }

    void open(String connection, Placement passband) {
        assign(passband, connection);
    }

    void close(Placement passband) {
        assign(passband, null);
    }

    @Nullable
    String owner(int port, int slot) {
        return owners[port][slot];
    }

    private void assign(Placement passband, @Nullable String owner) {
        for (int hop = 0; hop < passband.route().hops(); hop++) {
            Arrays.fill(owners[passband.route().fibre(hop)], passband.firstSlot(), passband.endSlot(), owner);
        }
    }

    private static String wssAt(Placement passband, int hop) {
        List<String> nodes = passband.route().nodes();
        return "the WSS from '" + nodes.get(hop) + "' to '" + nodes.get(hop + 1) + "'";
    }
}
