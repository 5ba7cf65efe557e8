package musiclist.html;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheException;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;

/** Fills the templates. Every value passes through {@link #encode}, which suits text and quoted attributes alike. */
final class PageRenderer extends DefaultMustacheFactory {
    PageRenderer() {
        super(name -> new StringReader(Resources.text("markup/" + name)));
    }

    void write(HtmlPage page, Writer out) throws IOException {
        try {
            compile("page.html").execute(out, page);
        } catch (MustacheException e) {
            // The host tells a full disk and a closed pipe from a broken plugin by the exception's type.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException failure) {
                    throw failure;
                }
            }
            throw e;
        }
    }

    @Override
    public void encode(String value, Writer out) {
        StringBuilder safe = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); i++) {
            char letter = value.charAt(i);
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.append(Character.isISOControl(letter) ? ' ' : letter);
            }
        }
        try {
            out.append(safe);
        } catch (IOException e) {
            throw new MustacheException(e);
        }
    }
}
