package org.linklab.report.foreign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.FileSource;
import org.linklab.api.text.Names;

/**
 * Gathers curves from the parts of a file: its sheets, variables or plots. A part that cannot be read is left out with a
 * warning, unless no part can be read.
 */
final class Parts {
    private static final int FAULTS_SHOWN = 3;

    private record Found(String part, ForeignCurve curve) {}

    private final String file;
    private final FileSource beside;
    private final Axis wanted;
    private final boolean assume;
    private final Consumer<String> warnings;
    private final List<Found> found = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    Parts(String file, FileSource beside, Axis wanted, boolean assume, Consumer<String> warnings) {
        this.file = file;
        this.beside = beside;
        this.wanted = wanted;
        this.assume = assume;
        this.warnings = warnings;
    }

    Axis wanted() {
        return wanted;
    }

    FileSource beside() {
        return beside;
    }

    /** Warns that the wanted axis was taken, unless the user named it. */
    void assumeAxis(String reason) {
        if (!assume) {
            warn(reason + ", so it was read as the BLER against " + wanted.title()
                    + "; give --axis to confirm or change that");
        }
    }

    void warn(String message) {
        if (warned.add(message)) {
            warnings.accept(message);
        }
    }

    /** Reads a part, whose name may be empty. Returns whether it has curves. */
    boolean add(String part, Supplier<Sheet> sheet) {
        try {
            new SheetCurves(OwnTable.projected(sheet.get(), this), wanted, assume)
                    .curves()
                    .forEach(curve -> found.add(new Found(part, curve)));
        } catch (BadInputException e) {
            leaveOut(String.valueOf(e.getMessage()));
            return false;
        }
        if (found.size() > ForeignCurve.MAX_CURVES) {
            throw new BadInputException(
                    file + ": a file is limited to " + ForeignCurve.MAX_CURVES + " curves; keep only those to plot");
        }
        return true;
    }

    void leaveOut(String fault) {
        if (!faults.contains(fault)) {
            faults.add(fault);
        }
    }

    List<ForeignCurve> curves() {
        if (found.isEmpty()) {
            throw new BadInputException(
                    faults.isEmpty()
                            ? file + " holds no curve; give an operating point and an error rate, named ebn0 and bler"
                            : String.join(". ", faults.subList(0, Math.min(faults.size(), FAULTS_SHOWN))));
        }
        Axis axis = found.stream().anyMatch(each -> each.curve.axis() == wanted)
                ? wanted
                : found.get(0).curve.axis();
        List<Found> kept = new ArrayList<>();
        for (Found each : found) {
            if (each.curve.axis() == axis) {
                kept.add(each);
            } else {
                leaveOut(file + ": '" + Names.brief(each.curve.label()) + "' is against "
                        + each.curve.axis().title() + "; to read such curves instead, give --axis "
                        + each.curve.axis().key());
            }
        }
        faults.forEach(fault -> warnings.accept("left out: " + fault));
        return distinct(kept);
    }

    /** A label that several parts have gets the name of its part, or else a number. */
    private List<ForeignCurve> distinct(List<Found> kept) {
        List<String> labels = kept.stream().map(each -> each.curve.label()).toList();
        Set<String> taken = new HashSet<>();
        List<ForeignCurve> curves = new ArrayList<>();
        for (Found each : kept) {
            String label = each.curve.label();
            boolean shared =
                    Collections.frequency(labels, label) > 1 && !each.part.isEmpty() && !each.part.equals(label);
            String stem = shared ? each.part + ", " + label : label;
            String name = stem;
            for (int number = 2; !taken.add(name); number++) {
                name = stem + " (" + number + ")";
            }
            curves.add(new ForeignCurve(name, file, each.curve.axis(), each.curve.points()));
        }
        return curves;
    }
}
