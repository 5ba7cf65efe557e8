package musiclist.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page's style sheet or one of its scripts. None holds anything from the list. */
record InlineCode(String code) {
    static InlineCode style() {
        return joined("style/%s.css", "theme", "layout", "controls", "albums", "phone", "print");
    }

    static InlineCode script() {
        return joined(
                "script/%s.js",
                "text",
                "terms",
                "storage",
                "markup",
                "albums",
                "list",
                "rows",
                "filters",
                "view",
                "highlights",
                "wants",
                "theme",
                "main");
    }

    /** Returns the call that stands after the first albums of a long list. {@code list.js} explains it. */
    static InlineCode restScript() {
        return new InlineCode("keepRestAsText()");
    }

    /** Returns the hash by which the Content-Security-Policy allows this code and no other. */
    String hash() throws NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(code.getBytes(UTF_8));
        return "sha256-" + Base64.getEncoder().encodeToString(digest);
    }

    private static InlineCode joined(String pattern, String... names) {
        return new InlineCode(Stream.of(names)
                .map(name -> Resources.text(pattern.replace("%s", name)))
                .collect(Collectors.joining()));
    }
}
