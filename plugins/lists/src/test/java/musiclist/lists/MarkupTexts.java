package musiclist.lists;

import musiclist.columns.LineText;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Tuple;

/** Generates texts full of the characters that list formats must escape, which random texts seldom hold. */
final class MarkupTexts implements ArbitrarySupplier<String> {
    private static final String PIECES =
            "a é 霧 🎵 1 07 1977 . , ; : / ( ) [ ] [b] [/b] [url=x] < > <b> </p> & &amp; &#60; \\ | * ** _ `"
                    + " ``` ~ # ! - --- + = @ ' \" $ {{title}} http:// www. \n \r \t \u001b \u009b \u2028";

    @Override
    public Arbitrary<String> get() {
        return Arbitraries.frequencyOf(
                        Tuple.of(8, Arbitraries.of(PIECES.split(" ", -1))), Tuple.of(1, Arbitraries.just(" ")))
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces))
                .filter(text -> !LineText.oneLine(text).isEmpty());
    }
}
