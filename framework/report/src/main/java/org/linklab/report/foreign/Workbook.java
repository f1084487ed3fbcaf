package org.linklab.report.foreign;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.arrays.ZipArchive;

/** An .xlsx file, which is a ZIP archive of XML. Each sheet is a table of the values that were saved with it. */
final class Workbook {
    private static final String BOOK = "xl/workbook.xml";
    /** The built-in number formats 0% and 0.00%. */
    private static final Set<String> PERCENT_FORMATS = Set.of("9", "10");

    @FunctionalInterface
    private interface Elements {
        void start(String name, XMLStreamReader xml) throws XMLStreamException;
    }

    private final String file;
    private final Map<String, byte[]> members;
    private final List<String> strings = new ArrayList<>();
    /** For each style of a cell, whether it shows a percentage. */
    private final List<Boolean> percentages = new ArrayList<>();

    /** A program that cannot work formulas out saves 0 for them, and asks the spreadsheet to do it. */
    private boolean uncalculated;

    private Workbook(String file, Map<String, byte[]> members) {
        this.file = file;
        this.members = members;
    }

    static void read(String file, byte[] bytes, Parts parts) {
        Workbook book;
        try {
            book = new Workbook(file, ZipArchive.members(bytes));
        } catch (BadInputException e) {
            throw e.at(file);
        }
        if (!book.members.containsKey(BOOK)) {
            throw new BadInputException(file + " is an archive, but no .xlsx workbook; save a spreadsheet as .xlsx or"
                    + " CSV, and unpack any other archive");
        }
        Map<String, String> sheets = book.sheets();
        sheets.forEach((name, member) -> {
            String place = file + ", sheet " + Names.brief(name);
            try {
                List<Sheet.Row> rows = book.rows(member, place);
                String title = sheets.size() == 1 ? Sheet.stem(file) : name;
                if (rows.stream().flatMap(row -> row.cells().stream()).anyMatch(Cells::isNumber)) {
                    parts.add(name, () -> Sheet.of(place, title, rows).counting("row"));
                }
            } catch (BadInputException e) {
                parts.leaveOut(String.valueOf(e.getMessage()));
            }
        });
    }

    /** Reads what all sheets share, and returns the member of each visible sheet by its name. */
    private Map<String, String> sheets() {
        Map<String, String> targets = new HashMap<>();
        walk("xl/_rels/workbook.xml.rels", (name, xml) -> {
            String type = attribute(xml, "Type");
            if (!type.matches(".*/(sharedStrings|styles|worksheet)")) {
                return;
            }
            String target = URI.create("/xl/")
                    .resolve(attribute(xml, "Target"))
                    .getPath()
                    .substring(1);
            if (type.endsWith("/sharedStrings")) {
                readStrings(target);
            } else if (type.endsWith("/styles")) {
                readStyles(target);
            } else {
                targets.put(attribute(xml, "Id"), target);
            }
        });
        Map<String, String> sheets = new LinkedHashMap<>();
        walk(BOOK, (name, xml) -> {
            uncalculated |= attribute(xml, "fullCalcOnLoad").matches("1|true");
            String member = name.equals("sheet") ? targets.get(attribute(xml, "id")) : null;
            if (member != null && !attribute(xml, "state").endsWith("idden")) {
                sheets.put(attribute(xml, "name"), member);
            }
        });
        return sheets;
    }

    private void readStrings(String member) {
        walk(member, (name, xml) -> {
            if (name.equals("si")) {
                strings.add(content(xml).getOrDefault("t", ""));
            }
        });
    }

    private void readStyles(String member) {
        Set<String> formats = new HashSet<>(PERCENT_FORMATS);
        walk(member, (name, xml) -> {
            // A percent sign in quotes, or after a backslash, is only printed.
            if (name.equals("numFmt")
                    && attribute(xml, "formatCode")
                            .replaceAll("\"[^\"]*\"|\\\\.", "")
                            .contains("%")) {
                formats.add(attribute(xml, "numFmtId"));
            } else if (name.equals("cellXfs")) {
                percentages.clear();
            } else if (name.equals("xf")) {
                percentages.add(formats.contains(attribute(xml, "numFmtId")));
            }
        });
    }

    /** Returns the rows that have values, without the empty columns on their left. */
    private List<Sheet.Row> rows(String member, String place) {
        List<Sheet.Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int[] rowAndColumn = {0, 0};
        Runnable endRow = () -> {
            if (!cells.isEmpty()) {
                Sheet.add(rows, new Sheet.Row(rowAndColumn[0], List.copyOf(cells)), place);
            }
            cells.clear();
        };
        walk(member, (name, xml) -> {
            String reference = attribute(xml, "r");
            if (name.equals("row")) {
                endRow.run();
                rowAndColumn[0] = reference.isEmpty() ? rowAndColumn[0] + 1 : Integer.parseInt(reference);
                rowAndColumn[1] = 0;
            } else if (name.equals("c")) {
                rowAndColumn[1] = reference.isEmpty() ? rowAndColumn[1] + 1 : column(reference);
                String text = Names.trim(cell(xml, place)).replace('\u00a0', ' ');
                while (!text.isEmpty() && cells.size() < Math.min(rowAndColumn[1], Sheet.MAX_COLUMNS + 1)) {
                    cells.add(cells.size() + 1 == rowAndColumn[1] ? text : "");
                }
            }
        });
        endRow.run();
        long margin = rows.stream()
                .mapToLong(
                        row -> row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        return rows.stream()
                .map(row -> new Sheet.Row(
                        row.line(), row.cells().stream().skip(margin).toList()))
                .toList();
    }

    /** Returns the column of a reference such as AB7, counted from 1. */
    private static int column(String reference) {
        return reference.chars().takeWhile(Character::isLetter).limit(4).reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1);
    }

    /** A percentage keeps its sign, so that it is not scaled again under a heading such as BLER (%). */
    private String cell(XMLStreamReader xml, String place) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String reference = attribute(xml, "r");
        Map<String, String> content = content(xml);
        String value = content.getOrDefault("v", "");
        if (content.containsKey("f") && (value.isEmpty() ? !type.equals("str") : uncalculated && value.equals("0"))) {
            throw new BadInputException(place + ": the formula in cell " + Names.brief(reference) + " was saved without"
                    + " its value; open the file in a spreadsheet, and save it again");
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value));
            case "inlineStr" -> content.getOrDefault("t", "");
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "", "n" ->
                value.isEmpty() ? "" : number(new BigDecimal(value), style.isEmpty() ? 0 : Integer.parseInt(style));
            default -> value;
        };
    }

    private String number(BigDecimal value, int style) {
        return style < percentages.size() && percentages.get(style)
                ? Numbers.format(100 * value.doubleValue()) + "%"
                : Numbers.format(value.doubleValue());
    }

    /** Reads an element to its end, and returns the text of the elements f, v and t in it. */
    private static Map<String, String> content(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> texts = new HashMap<>();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().matches("[fvt]")) {
                texts.merge(xml.getLocalName(), xml.getElementText(), String::concat);
            } else {
                depth += event == XMLStreamConstants.START_ELEMENT
                        ? 1
                        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            }
        }
        return texts;
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private void walk(String member, Elements elements) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml =
                    factory.createXMLStreamReader(new ByteArrayInputStream(members.getOrDefault(member, new byte[0])));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    elements.start(xml.getLocalName(), xml);
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInputException(file + " is damaged, in " + Names.brief(member) + "; save it again", e);
        }
    }
}
