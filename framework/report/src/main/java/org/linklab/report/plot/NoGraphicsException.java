package org.linklab.report.plot;

import java.io.IOException;

/** This Java runtime lacks the graphics libraries that PNG and PDF files need. SVG needs none. */
public final class NoGraphicsException extends IOException {
    private static final long serialVersionUID = 1L;

    NoGraphicsException(Throwable cause) {
        super("this Java has no working graphics library (" + cause + "); use the SVG, or install a full JDK", cause);
    }
}
