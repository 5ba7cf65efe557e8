package musiclist.services;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import musiclist.api.ReleaseQuery;

/** Queries in the search language of MusicBrainz and the Live Music Archive, in which nothing of a name may act as an operator. */
final class LuceneQuery {
    private static final Pattern SPECIAL = Pattern.compile("[-+&|!(){}\\[\\]^\"~*?:\\\\/]");

    private LuceneQuery() {}

    static String phrases(ReleaseQuery query) {
        return fields(query, LuceneQuery::phrase);
    }

    static String phrase(String text) {
        return '"' + escape(text) + '"';
    }

    /** AND, OR and NOT are operators only in capitals. */
    static String words(ReleaseQuery query) {
        return fields(query, text -> '(' + escape(text.toLowerCase(Locale.ROOT)) + ')');
    }

    private static String fields(ReleaseQuery query, UnaryOperator<String> form) {
        StringJoiner all = new StringJoiner(" AND ");
        if (!query.title().isBlank()) {
            all.add("release:" + form.apply(query.title()));
        }
        if (!query.artist().isBlank()) {
            all.add("artist:" + form.apply(query.artist()));
        }
        return all.toString();
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text).replaceAll("\\\\$0");
    }
}
