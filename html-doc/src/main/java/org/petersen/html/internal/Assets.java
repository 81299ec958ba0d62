package org.petersen.html.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The style and the script that a page holds, so that it is one file, and the policy that allows only these. */
record Assets(String style, Optional<String> script) {
    private static final Pattern IMPORT = Pattern.compile("@import \"([\\w-]+\\.css)\";\n");

    static Assets of(String kind, String userCss) {
        String style = css("style.css") + css(kind + ".css") + userCss;
        return new Assets(raw(style), resource(kind + ".js").map(Assets::raw));
    }

    String policy() {
        return "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; img-src data:;"
                + " font-src data:"
                + script.map(text -> "; script-src 'sha256-" + hash(text) + "'").orElse("");
    }

    /** The serializer would escape them. No text can pass for these tags, since its brackets are escaped. */
    String insertInto(String page) {
        String styled = page.replaceFirst("</head>", Matcher.quoteReplacement("<style>" + style + "</style></head>"));
        return script.map(text -> styled.replace("</body>", "<script>" + text + "</script></body>"))
                .orElse(styled);
    }

    static Optional<String> resource(String name) {
        try (InputStream in = Assets.class.getResourceAsStream("/org/petersen/html/" + name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String css(String name) {
        return IMPORT.matcher(resource(name).orElse(""))
                .replaceAll(match -> Matcher.quoteReplacement(css(match.group(1))));
    }

    /** Text that HTML and XML parsers both take as it is. */
    private static String raw(String text) {
        return "/*<![CDATA[*/\n" + text.replace("</", "<\\/").replace("]]>", "]] >") + "/*]]>*/";
    }

    private static String hash(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
