package musiclist.scan.read;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.EtreeName;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.TextFile;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;

/** Finds what an album's info files say about the show. */
public final class InfoTexts {
    private InfoTexts() {}

    public static List<InfoText> of(List<TextFile> infoFiles, Filing filing, List<AudioFile> audio) {
        if (infoFiles.isEmpty()) {
            return List.of();
        }
        String date = dateInNames(filing, audio);
        return infoFiles.stream()
                .map(file -> InfoText.parse(file.text(), date))
                .filter(info -> !info.equals(InfoText.NONE))
                .distinct()
                .toList();
    }

    /** Returns the date in the name of the album or of its first file, which settles how a text's 5/8/77 is read. */
    private static String dateInNames(Filing filing, List<AudioFile> audio) {
        String date = AlbumName.parse(filing.ownName(), List.of()).date();
        EtreeName file = date != null || audio.isEmpty()
                ? null
                : EtreeName.parse(FileNames.lastName(audio.get(0).key()));
        date = file != null ? file.date() : date;
        return date == null ? "" : requireNonNullElse(Dates.iso(date), "");
    }
}
