package org.linklab.report.plot;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes text so that LaTeX prints just those characters, in any font encoding and with no package. */
final class TexCharacters {
    /** Between these, a font would make a ligature: a dash, or a low quotation mark. */
    private static final Pattern LIGATURE = Pattern.compile("(?<=-)(?=-)|(?<=,)(?=,)");

    /** Each character, and then what prints it. A name alone is a command of text, without its \text. */
    private static final Map<Integer, String> SPECIAL = table("""
            \\ backslash  ~ asciitilde  ^ asciicircum  < less  > greater  | bar  ' quotesingle  ` asciigrave
            " {\\fontencoding{T1}\\selectfont\\textquotedbl}  \u00a0 ~
            \u00ab {\\fontencoding{T1}\\selectfont\\guillemotleft}  \u00bb {\\fontencoding{T1}\\selectfont\\guillemotright}
            \u2039 {\\fontencoding{T1}\\selectfont\\guilsinglleft}  \u203a {\\fontencoding{T1}\\selectfont\\guilsinglright}
            \u201e {\\fontencoding{T1}\\selectfont\\quotedblbase}  \u201a {\\fontencoding{T1}\\selectfont\\quotesinglbase}
            \u00d0 {\\fontencoding{T1}\\selectfont\\DH}  \u00f0 {\\fontencoding{T1}\\selectfont\\dh}
            \u00de {\\fontencoding{T1}\\selectfont\\TH}  \u00fe {\\fontencoding{T1}\\selectfont\\th}
            \u0110 {\\fontencoding{T1}\\selectfont\\DJ}  \u0111 {\\fontencoding{T1}\\selectfont\\dj}
            \u00a1 exclamdown  \u00a2 cent  \u00a3 sterling  \u00a4 currency  \u00a5 yen  \u00a6 brokenbar  \u00a7 section
            \u00a8 asciidieresis  \u00a9 copyright  \u00aa ordfeminine  \u00ac lnot  \u00ad {}  \u00ae registered  \u00af asciimacron
            \u00b0 degree  \u00b2 twosuperior  \u00b3 threesuperior  \u00b4 asciiacute  \u00b5 $\\mu$  \u00b6 paragraph
            \u00b8 \\c{}  \u00b9 onesuperior  \u00ba ordmasculine  \u00bc onequarter  \u00bd onehalf  \u00be threequarters
            \u00bf questiondown  \u0141 \\L{}  \u0142 \\l{}  \u0152 \\OE{}  \u0153 \\oe{}  \u0131 \\i{}
            \u2010 {-}  \u2011 {-}  \u2013 endash  \u2014 emdash  \u2018 quoteleft  \u2019 quoteright  \u201c quotedblleft
            \u201d quotedblright  \u2020 dagger  \u2021 daggerdbl  \u2022 bullet  \u2026 ellipsis  \u2030 perthousand
            \u20ac euro  \u2122 trademark  \u2212 $-$  \u2032 $'$  \u2190 $\\leftarrow$  \u221a $\\surd$  \u2208 $\\in$
            \u2295 $\\oplus$  \u03b6 $\\zeta$  \u03b9 $\\iota$  \u03be $\\xi$  \u03c5 $\\upsilon$  \u03c7 $\\chi$  \u03c8 $\\psi$
            \u0398 $\\Theta$  \u039b $\\Lambda$  \u039e $\\Xi$  \u03a0 $\\Pi$  \u03a6 $\\Phi$  \u03a8 $\\Psi$
            """);

    /** The combining accents from U+0300 on, by the commands that set them. */
    private static final String ACCENTS = "`'^~= u.\" rHv";

    private static final int FIRST_ACCENT = 0x300;
    private static final int CEDILLA = 0x327;
    private static final int OGONEK = 0x328;

    private TexCharacters() {}

    private static Map<Integer, String> table(String text) {
        String[] words = text.strip().split("[ \n]+", -1);
        Map<Integer, String> table = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            String tex = words[i + 1];
            table.put(words[i].codePointAt(0), tex.matches("[a-z]+") ? "\\text" + tex + "{}" : tex);
        }
        return table;
    }

    /** A character that TeX's own fonts lack becomes a question mark. */
    static String escaped(String text) {
        return LIGATURE.splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFC))
                .map(part -> part.codePoints().mapToObj(TexCharacters::escaped).collect(Collectors.joining()))
                .collect(Collectors.joining("\\kern0pt "));
    }

    private static String escaped(int c) {
        String character = Character.toString(c);
        if ("#$%&_{}".indexOf(c) >= 0) {
            return "\\" + character;
        }
        return Optional.ofNullable(SPECIAL.get(c))
                .or(() -> Optional.of(character).filter(any -> c < 127 || (c >= 0xC0 && c <= 0xFF)))
                .or(() -> RichText.command(character).map(command -> "$" + command + "$"))
                .or(() -> accented(Normalizer.normalize(character, Normalizer.Form.NFD)))
                .orElse("?");
    }

    private static Optional<String> accented(String parts) {
        if (!parts.matches("[a-zA-Z]\\p{M}")) {
            return Optional.empty();
        }
        int mark = parts.charAt(1);
        String letter = "{" + (parts.charAt(0) == 'i' && mark < CEDILLA ? "\\i" : parts.substring(0, 1)) + "}";
        if (mark == OGONEK) {
            return Optional.of("{\\fontencoding{T1}\\selectfont\\k" + letter + "}");
        }
        char accent = mark == CEDILLA
                ? 'c'
                : mark - FIRST_ACCENT < ACCENTS.length() ? ACCENTS.charAt(mark - FIRST_ACCENT) : ' ';
        return Optional.of("\\" + accent + letter).filter(any -> accent != ' ');
    }
}
