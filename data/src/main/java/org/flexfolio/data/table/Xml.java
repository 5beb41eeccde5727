package org.flexfolio.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;

/** Parses XML with the JDK's own parser. A document type is refused, so no entity is ever resolved. */
final class Xml {
    private final Source source;
    private int nodes;

    /** Goes through a document from its root element. */
    interface Visitor<T> {
        T visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private Xml(Source source) {
        this.source = source;
    }

    static Node tree(Source source, long mostBytes) throws IOException {
        return parse(source, mostBytes, xml -> new Xml(source).element(xml, 0));
    }

    static <T> T parse(Source source, long mostBytes, Visitor<T> visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        byte[] head = source.head(4096);
        Charset charset = charset(head);
        refuseDocumentType(new String(head, charset).contains("<!DOCTYPE"), source);
        try (InputStream in = source.open(mostBytes)) {
            XMLStreamReader xml = factory.createXMLStreamReader(fromFirstTag(in, charset));
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                refuseDocumentType(xml.getEventType() == XMLStreamConstants.DTD, source);
            }
            T result = visitor.visit(xml);
            // A second document pasted after the first must not be lost in silence.
            while (xml.hasNext()) {
                xml.next();
            }
            return result;
        } catch (XMLStreamException broken) {
            String message = String.valueOf(broken.getMessage());
            int line = broken.getLocation() == null ? 0 : broken.getLocation().getLineNumber();
            throw DataCode.BAD_FILE.error(
                    Origin.at(source.name(), Math.max(line, 0)),
                    "the XML is damaged: " + message.replaceFirst("(?s).*Message: ", ""),
                    "download it again");
        }
    }

    private static void refuseDocumentType(boolean found, Source source) {
        if (found) {
            throw DataCode.BAD_FILE.error(
                    source.origin(),
                    "the XML has a DOCTYPE, whose entities are never resolved",
                    "remove the DOCTYPE declaration");
        }
    }

    private static Charset charset(byte[] head) {
        Charset charset = Encoding.of(head);
        String declaration = new String(head, 0, Math.min(head.length, 80), charset).toLowerCase(Locale.ROOT);
        boolean legacy = declaration.contains("iso-8859") || declaration.contains("windows-125");
        return legacy && charset.equals(StandardCharsets.UTF_8) ? Charset.forName("windows-1252") : charset;
    }

    /** Decoding here forgives blanks before the declaration, and a declared encoding that an editor has changed. */
    private static Reader fromFirstTag(InputStream in, Charset charset) throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(in, charset));
        int first = reader.read();
        while (first >= 0 && first != '<') {
            first = reader.read();
        }
        reader.unread('<');
        return reader;
    }

    private Node element(XMLStreamReader xml, int depth) throws XMLStreamException {
        String name = xml.getLocalName();
        int line = xml.getLocation().getLineNumber();
        nodes += 1 + xml.getAttributeCount();
        if (depth > Limits.DEPTH) {
            throw Limits.exceeded(Origin.at(source.name(), line), "the XML nests", Limits.DEPTH, "levels");
        }
        if (nodes > Limits.NODES) {
            throw Limits.exceeded(source.origin(), "the XML has", Limits.NODES, "elements and attributes");
        }
        List<Node> children = new ArrayList<>(0);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            children.add(Node.leaf(xml.getAttributeLocalName(i), line, xml.getAttributeValue(i)));
        }
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                Node child = element(xml, depth + 1);
                if (!child.name().equals("schema")) {
                    children.add(child);
                }
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        String content = text.toString().strip();
        return content.isEmpty() ? new Node(name, line, "", children) : Node.leaf(name, line, content);
    }
}
