package org.flexfolio.data.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a worksheet's cells. A formula gives its stored result, and a date is written out in ISO form. */
record Sheet(StoredTable table, List<String> strings, BitSet dateStyles, BitSet percentStyles, boolean from1904)
        implements Xml.Visitor<StoredTable> {
    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    static List<String> sharedStrings(XMLStreamReader xml) throws XMLStreamException {
        List<String> strings = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("si")) {
                strings.add(content(xml));
            }
        }
        return strings;
    }

    @Override
    public StoredTable visit(XMLStreamReader xml) throws XMLStreamException {
        int line = 0;
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (xml.getLocalName().equals("c")) {
                        cell(xml);
                    } else if (xml.getLocalName().equals("row")) {
                        line = Math.max(1, Integer.parseInt(attribute(xml, "r", Integer.toString(line + 1))));
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("row")) {
                    table.endRow(line);
                }
            }
        } catch (NumberFormatException | IndexOutOfBoundsException unreadable) {
            throw new XMLStreamException("a cell in row " + line + " cannot be read", unreadable);
        }
        return table;
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        int column = column(attribute(xml, "r", ""));
        String type = attribute(xml, "t", "n");
        int style = Integer.parseInt(attribute(xml, "s", "0"));
        boolean date = dateStyles.get(style);
        String content = content(xml);
        if (content.isEmpty()) {
            return;
        }
        while (table.width() < column) {
            table.addCell("", false);
        }
        switch (type) {
            case "s" -> table.addCell(strings.get(Integer.parseInt(content)), false);
            case "b" -> table.addCell(content.equals("1") ? "TRUE" : "FALSE", false);
            case "n" ->
                table.addCell(
                        date ? date(content) : percentStyles.get(style) ? percent(content) : withoutPointZero(content),
                        !date);
            default -> table.addCell(content, false);
        }
    }

    /** A cell that shows 45% stores 0.45. */
    private static String percent(String number) {
        return BigDecimal.valueOf(Double.parseDouble(number)).movePointRight(2).toPlainString() + "%";
    }

    private static String withoutPointZero(String number) {
        return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    }

    private String date(String serial) {
        double days = Double.parseDouble(serial);
        if (!(days >= 0 && days <= LAST_DAY)) {
            return serial;
        }
        long seconds = Math.round(days * SECONDS_A_DAY);
        if (seconds <= SECONDS_A_DAY) {
            return seconds == SECONDS_A_DAY
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        }
        LocalDateTime dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
        LocalDateTime time = dayZero.plusSeconds(seconds);
        return seconds % SECONDS_A_DAY == 0 ? time.toLocalDate().toString() : time.toString();
    }

    /** "AB12" is column 27, counted from 0. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 3) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + Math.min(reference.charAt(i) - 'A' + 1, 26);
        }
        return column - 1;
    }

    /** The values and text runs below this element, without formulas and phonetic hints. */
    private static String content(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder content = new StringBuilder();
        boolean phonetic = false;
        int depth = 1;
        while (depth > 0) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                phonetic |= name.equals("rPh");
                if (!phonetic && (name.equals("v") || name.equals("t"))) {
                    content.append(xml.getElementText());
                } else {
                    depth++;
                }
            }
        }
        return content.toString();
    }

    private static String attribute(XMLStreamReader xml, String name, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
    }
}
