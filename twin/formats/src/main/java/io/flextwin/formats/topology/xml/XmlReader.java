package io.flextwin.formats.topology.xml;

import io.flextwin.formats.sndlib.SndlibFile;
import io.flextwin.formats.text.TextFile;
import io.flextwin.formats.topology.Draft;
import io.flextwin.formats.topology.TopologyReader;
import io.flextwin.formats.topology.sndlib.SndlibReader;
import io.flextwin.formats.xml.Element;
import io.flextwin.formats.xml.XmlText;

/** Tells the XML formats apart by their root. */
public final class XmlReader implements TopologyReader {
    @Override
    public String format() {
        return "SNDlib XML, GraphML, Net2Plan";
    }

    @Override
    public boolean recognises(String head) {
        return XmlText.startsLikeXml(head);
    }

    @Override
    public void read(TextFile file, Draft draft) {
        Element root = XmlText.read(file);
        if (root.name().equals("graphml")) {
            GraphMl.read(root, draft);
        } else if (SndlibFile.isXmlRoot(root)) {
            draft.format("SNDlib XML");
            SndlibReader.add(SndlibFile.ofXml(root), draft);
        } else if (Net2Plan.isRoot(root)) {
            Net2Plan.read(root, draft);
        } else {
            throw file.error(
                    root.line(), "this <" + root.name() + "> is no topology in a known XML format: " + format());
        }
    }
}
