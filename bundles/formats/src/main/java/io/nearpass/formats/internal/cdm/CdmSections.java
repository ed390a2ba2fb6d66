package io.nearpass.formats.internal.cdm;

import io.nearpass.api.InputException;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.Section;
import java.util.HashMap;
import java.util.Map;

/** The three parts of a CDM: all that precedes the objects, and each object. */
record CdmSections(Section header, Section primary, Section secondary) {
    static CdmSections of(Message message) {
        Section header = new Section(message.source(), message.line(), "the message");
        Map<String, Section> objects = new HashMap<>();
        Section current = header;
        int lastLine = message.line();
        for (Field field : message.fields()) {
            lastLine = field.line();
            if (field.key().equals("OBJECT")) {
                String name = field.word().replace(" ", "");
                if (!name.equals("OBJECT1") && !name.equals("OBJECT2")) {
                    throw field.unexpected("cdm.object", "OBJECT1 or OBJECT2");
                }
                current = new Section(field.source(), field.line(), name);
                if (objects.put(name, current) != null) {
                    throw field.error("cdm.object", name + " appears twice in one message");
                }
            }
            current.add(field);
        }
        Section primary = objects.get("OBJECT1");
        Section secondary = objects.get("OBJECT2");
        if (secondary == null) {
            String reason = "the message is cut off or incomplete: it ends before OBJECT" + (primary == null ? 1 : 2);
            throw new InputException(CutOff.KEY, message.source(), lastLine, reason);
        }
        if (primary == null) {
            throw header.error("cdm.object", "the message has no OBJECT1");
        }
        return new CdmSections(header, primary, secondary);
    }
}
