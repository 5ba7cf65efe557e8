package musiclist.folder.destination;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKey;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.TradeMark;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import org.jspecify.annotations.Nullable;

/** The lines that an album.ini needs so that an album keeps the facts that its old name and folders gave. */
public final class KeptFacts {
    private final List<IniChange> changes = new ArrayList<>();

    private KeptFacts() {}

    /** Compares the album's layers in the old place and in the new. NFT and HIDDEN are never switched off. */
    static List<IniChange> between(Layers before, Layers after) {
        ResolvedAlbum old = AlbumResolver.resolve(before);
        ResolvedAlbum now = AlbumResolver.resolve(after);
        KeptFacts kept = new KeptFacts();
        kept.keep(IniKey.ALBUM_DATE.spelling(), LayeredValue.get(old.date()), LayeredValue.get(now.date()));
        if (!TidyName.isPlaceholder(before, old)
                && (!before.isLoose() || old.title().layer() != Layer.NAME)) {
            kept.keep(
                    IniKey.ALBUM_TITLE.spelling(),
                    old.title().value(),
                    now.title().value());
        }
        old.factValues()
                .forEach((fact, value) -> kept.keep(
                        IniKey.of(fact).spelling(), value, now.factValues().get(fact)));
        kept.keepOptions(
                old,
                now,
                AlbumName.parse(after.filing().ownName(), after.rules().strip()));
        return kept.changes;
    }

    private void keepOptions(ResolvedAlbum old, ResolvedAlbum now, AlbumName newName) {
        old.optionValues().values().forEach((name, value) -> {
            if (!TradeMark.isOption(name)) {
                keep(
                        option(name),
                        value.equals("true") ? "yes" : value,
                        "true".equals(now.optionValues().get(name))
                                ? "yes"
                                : now.optionValues().get(name));
            }
        });
        now.options().forEach((name, value) -> {
            boolean fromFolders =
                    value.layer() == Layer.NAME && !newName.options().containsKey(name);
            if (fromFolders && !TradeMark.isOption(name) && !old.options().containsKey(name)) {
                keep(option(name), "no", value.value());
            }
        });
    }

    public static String option(String name) {
        return IniKey.ALBUM_OPTION.spelling() + name + "]";
    }

    private void keep(String key, @Nullable String old, @Nullable String now) {
        if (old == null
                || (now != null
                        && Normalizer.normalize(old, Normalizer.Form.NFC)
                                .equals(Normalizer.normalize(now, Normalizer.Form.NFC)))) {
            return;
        }
        try {
            changes.add(IniChange.set(key + "=" + old));
        } catch (UsageError e) {
            throw new Failure("it would lose " + key + ", which an ini file cannot hold", e);
        }
    }
}
