package musiclist.folder.destination;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniEditor;
import musiclist.album.ini.IniKind;
import musiclist.album.naming.EtreePrefixes;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.RootSettings;
import musiclist.album.resolve.TextFile;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.text.NaturalOrder;
import musiclist.folder.renaming.Rewritten;
import musiclist.scan.read.InfoTexts;
import musiclist.scan.read.Setlists;

/** Works out what a scan will read from an album once it has its new place and names. */
final class RenamedLayers {
    private RenamedLayers() {}

    /** Takes the album's info files, and the side files that are rewritten, by their old keys. */
    static Layers of(
            Layers before,
            List<TextFile> infoFiles,
            Filing filing,
            Placement placement,
            Map<String, Rewritten> rewritten) {
        Map<String, String> renames = placement.renames();
        RootSettings rules = placement.disk().rules();
        List<AudioFile> audio = before.moved(filing.location(), key -> renames.getOrDefault(key, key))
                .audio();
        List<TextFile> infos = texts(infoFiles, renames, rewritten, rules);
        boolean prefixed = EtreePrefixes.prefixOf(
                        filing.ownName(),
                        audio.isEmpty() || before.isLoose() ? "" : audio.get(0).key())
                != null;
        return new Layers(
                prefixed
                        ? filing
                        : new Filing(filing.location(), filing.artistName(), filing.rootName(), null, filing.reason()),
                rules,
                audio,
                before.media(),
                texts(before.sheets(), renames, rewritten, rules),
                renames.isEmpty() || audio.isEmpty() ? before.setlist() : Setlists.titles(infos, audio),
                infos.isEmpty() ? before.infos() : InfoTexts.of(infos, filing, audio),
                before.ini(),
                before.iniUnread(),
                before.sideFiles().stream()
                        .map(key -> renames.getOrDefault(key, key))
                        .toList(),
                before.problems(),
                before.readingVersion());
    }

    /** Returns the layers with changes to their ini file. */
    static Layers edited(Layers layers, List<IniChange> changes) {
        byte[] old = layers.ini() == null ? new byte[0] : layers.ini().text().getBytes(UTF_8);
        TextFile ini = new TextFile(
                IniKind.ALBUM.fileName(),
                TextDecoder.decode(IniEditor.apply(old, changes, null), null).text());
        return new Layers(
                layers.filing(),
                layers.rules(),
                layers.audio(),
                layers.media(),
                layers.sheets(),
                layers.setlist(),
                layers.infos(),
                ini,
                layers.iniUnread(),
                layers.sideFiles(),
                layers.problems(),
                layers.readingVersion());
    }

    private static List<TextFile> texts(
            List<TextFile> files, Map<String, String> renames, Map<String, Rewritten> rewritten, RootSettings rules) {
        return files.stream()
                .map(file -> {
                    Rewritten content = rewritten.get(file.key());
                    return new TextFile(
                            renames.getOrDefault(file.key(), file.key()),
                            content == null
                                    ? file.text()
                                    : TextDecoder.decode(content.after(), rules.charset())
                                            .text());
                })
                .sorted(Comparator.comparing(TextFile::key, NaturalOrder::compare))
                .toList();
    }
}
