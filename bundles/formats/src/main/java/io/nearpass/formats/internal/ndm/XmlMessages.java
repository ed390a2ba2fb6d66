package io.nearpass.formats.internal.ndm;

import io.nearpass.api.InputException;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Text;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Splits XML into messages. Each is cut out and parsed by itself, so that damage costs one message, and so that it
 * does not matter what wraps or joins them. A document type is thus never read, and no entity is ever defined.
 */
public final class XmlMessages {
    private final Text text;
    private final int maxLength;
    private final Pattern boundary;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    private XmlMessages(Text text, String type) {
        this.text = text;
        maxLength = Limits.messageLength(type);
        boundary = Pattern.compile("<(/?)(?:[\\w.-]+:)?" + type + "[\\s>]", Pattern.CASE_INSENSITIVE);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Returns whether a text holds messages of a type as XML. */
    public static boolean fits(Text text, String type) {
        return Pattern.compile("<([\\w.-]+:)?" + type + "[\\s>]", Pattern.CASE_INSENSITIVE)
                .matcher(text.head())
                .find();
    }

    /** Hands on each message of a type, such as CDM, as a step that gives it or throws its input error. */
    public static void split(Text text, String type, Consumer<Supplier<Message>> messages) {
        new XmlMessages(text, type).split(messages);
    }

    private void split(Consumer<Supplier<Message>> messages) {
        StringBuilder message = new StringBuilder();
        int start = 0;
        boolean any = false;
        String last = "";
        for (String piece = nextTag(); !piece.isEmpty(); piece = nextTag()) {
            int tag = Math.max(piece.lastIndexOf('<'), 0);
            Matcher edge = boundary.matcher(piece).region(tag, piece.length());
            boolean isEdge = !piece.endsWith("-->") && edge.lookingAt();
            if (isEdge && edge.group(1).isEmpty()) {
                if (!message.isEmpty()) {
                    messages.accept(cutOff(start));
                }
                message = new StringBuilder(piece.substring(tag));
                start = text.line() - Text.lineEnds(message.toString(), message.length());
                any = true;
            } else if (isEdge) {
                String xml = message.append(piece).toString();
                int line = start > 0 ? start : text.line();
                messages.accept(start > 0 ? () -> parse(xml, line) : cutOff(line));
                message.setLength(0);
                start = 0;
            } else if (start > 0 && message.append(piece).length() > maxLength) {
                throw Limits.passed(text.name(), start, maxLength, "characters in a message");
            }
            last = piece;
        }
        if (start > 0 || !any || (last.contains("<") && !last.endsWith(">"))) {
            messages.accept(cutOff(start > 0 ? start : text.line()));
        }
    }

    /** Returns the text through the end of the next tag or comment. */
    private String nextTag() {
        String piece = text.readThrough('>');
        if (!piece.contains("<!--")) {
            return piece;
        }
        StringBuilder comment = new StringBuilder(piece);
        while (!piece.isEmpty() && !piece.endsWith("-->")) {
            piece = text.readThrough('>');
            if (comment.append(piece).length() > Limits.LINE_LENGTH) {
                throw Limits.passed(text.name(), text.line(), Limits.LINE_LENGTH, "characters in a comment");
            }
        }
        return comment.toString();
    }

    private Supplier<Message> cutOff(int line) {
        return () -> {
            throw new InputException(
                    "message.cut-off",
                    text.name(),
                    line,
                    "the message is cut off: it lacks its opening or closing tag");
        };
    }

    private Message parse(String xml, int start) {
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            return new Message(text.name(), start, fields(reader, start), List.of(), Message.Ending.CLOSED);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            String detail = String.valueOf(e.getMessage());
            throw malformed(
                    start + line - 1, detail.substring(detail.indexOf('\n') + 1).replace("Message: ", ""));
        } catch (MissingResourceException e) {
            // The JDK's parser has no text for some of its own errors.
            throw malformed(start, "invalid markup");
        }
    }

    private InputException malformed(int line, String detail) {
        return new InputException("xml.malformed", text.name(), line, "malformed XML: " + Excerpt.printable(detail));
    }

    /** Returns the elements that hold no others. */
    private List<Field> fields(XMLStreamReader reader, int start) throws XMLStreamException {
        List<Field> fields = new ArrayList<>();
        StringBuilder value = new StringBuilder();
        String unit = null;
        boolean leaf = false;
        int depth = 0;
        while (reader.hasNext()) {
            reader.next();
            int line = start + reader.getLocation().getLineNumber() - 1;
            if (reader.isStartElement()) {
                if (++depth > Limits.NESTING) {
                    throw Limits.passed(text.name(), line, Limits.NESTING, "levels of XML elements");
                }
                leaf = true;
                unit = unitOf(reader);
                value.setLength(0);
            } else if (reader.isCharacters()) {
                value.append(reader.getText());
            } else if (reader.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
                throw malformed(line, "entities are not expanded");
            } else if (reader.isEndElement()) {
                if (leaf) {
                    field(line, reader.getLocalName(), value.toString().strip(), unit)
                            .ifPresent(fields::add);
                }
                leaf = false;
                depth--;
            }
        }
        return fields;
    }

    private static @Nullable String unitOf(XMLStreamReader element) {
        for (int i = 0; i < element.getAttributeCount(); i++) {
            String name = keyOf(element.getAttributeLocalName(i));
            if (name.equals("UNITS") || name.equals("UNIT")) {
                return element.getAttributeValue(i);
            }
        }
        return null;
    }

    private Optional<Field> field(int line, String element, String value, @Nullable String unit) {
        String key = keyOf(element);
        return key.equals("COMMENT")
                ? Field.ofComment(text.name(), line, value)
                : Optional.of(new Field(text.name(), line, key, unit == null ? value : value + " [" + unit + "]"));
    }

    private static String keyOf(String name) {
        return name.substring(name.indexOf(':') + 1).toUpperCase(Locale.ROOT);
    }
}
