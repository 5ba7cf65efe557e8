package musiclist.catalog;

import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;
import org.jspecify.annotations.Nullable;

/**
 * An ini file that lies where it belongs to no album, artist or root. It is kept because it can still say NFT.
 *
 * @param place its raw path below the root
 * @param text null if it could not be read
 */
public record StrayIni(String place, @Nullable String text) {
    static void write(RecordEncoder out, StrayIni ini) {
        out.text(ini.place).text(ini.text);
    }

    static StrayIni read(RecordDecoder in) {
        return new StrayIni(in.text(), in.optionalText());
    }
}
