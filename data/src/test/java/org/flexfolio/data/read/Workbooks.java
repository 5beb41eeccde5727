package org.flexfolio.data.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks. Style 1 is a date, 2 a time of day, 3 a number shown with a unit, 4 a percentage; string 0 is "time". */
final class Workbooks {
    static final String HEADINGS = "<row r='1'><c r='A1' t='s'><v>0</v></c>"
            + "<c r='C1' t='inlineStr'><is><r><t>load </t></r><r><t>[kW]</t></r></is></c></row>";
    static final String ROWS = HEADINGS
            + "<row r='3'><c r='A3' s='1'><v>45304</v></c><c r='C3' s='3'><f>1+0.234</f><v>1.234</v></c></row>"
            + "<row r='4'><c r='A4' s='1'><v>45304.041666666664</v></c><c r='C4'><v>2.0</v></c></row>";

    private Workbooks() {}

    /** The sheets are called S1, S2 and so on. */
    static Map<String, String> parts(String properties, String... sheets) {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder("<Relationship Id='a' Type='x/styles' Target='styles.xml'/>"
                + "<Relationship Id='b' Type='x/sharedStrings' Target='/xl/strings.xml'/>");
        for (int i = 1; i <= sheets.length; i++) {
            listed.append("<sheet name='S%d' r:id='r%d'/>".formatted(i, i));
            related.append("<Relationship Id='r%d' Type='x/worksheet' Target='s%d.xml'/>".formatted(i, i));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><workbookPr " + properties + "/><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        parts.put("xl/strings.xml", "<sst><si><t>time</t><rPh><t>x</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy hh:mm'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0.0 \"kWh\"'/></numFmts><cellXfs><xf numFmtId='0'/>"
                        + "<xf numFmtId='164'/><xf numFmtId='20'/><xf numFmtId='165'/><xf numFmtId='9'/></cellXfs></styleSheet>");
        return parts;
    }

    static byte[] of(String... sheets) {
        return zip(parts("", sheets));
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
