package io.flextwin.formats.topology.json;

import io.flextwin.core.BadInputException;
import io.flextwin.formats.json.Field;
import io.flextwin.formats.json.JsonText;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.Place;
import io.flextwin.formats.topology.TopologyReader;
import java.util.regex.Pattern;

/** Tells the JSON formats apart by their top-level keys. */
public final class JsonReader implements TopologyReader {
    private static final Pattern START = Pattern.compile("\\s*+(?:\\{|\\[\\s*+[\\[\\]{])");

    @Override
    public String format() {
        return "flextwin JSON, GNPy, node-link JSON, Flex Net Sim";
    }

    @Override
    public boolean recognises(String head) {
        return START.matcher(head).lookingAt();
    }

    @Override
    public void read(TextFile file, Draft draft) {
        Field top = JsonText.parseWithNan(file.name(), file.rest("a JSON file"));
        draft.at(Place.FILE, () -> {
            read(top.has(Gnpy.YANG_ROOT) ? top.get(Gnpy.YANG_ROOT) : top, draft);
            return draft;
        });
    }

    private void read(Field top, Draft draft) {
        if (TopologyJson.isOne(top)) {
            TopologyJson.read(top, draft);
        } else if (top.has("elements") && top.get("elements").value().isArray()) {
            Gnpy.read(top, draft);
        } else if (top.has("nodes")) {
            NodeLink.read(top, draft);
        } else if (top.value().findValue("reach") != null) {
            throw new BadInputException("this is a table of bit rates and reaches, not a topology: it has no nodes");
        } else {
            throw new BadInputException(
                    "this has neither 'nodes' nor 'elements', so it is no topology in a known JSON format: "
                            + format());
        }
    }
}
