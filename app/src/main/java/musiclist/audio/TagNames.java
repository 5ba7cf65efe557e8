package musiclist.audio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of Vorbis comments, and what the other formats call them. */
public enum TagNames {
    ID3V24,
    ID3V23,
    ID3V22,
    MP4,
    ASF,
    RIFF,
    AIFF,
    APE;

    /** After the name comes a column for each constant. In a cell, the first id is written and all are read. */
    private static final List<List<String>> TABLE = """
            TITLE           TIT2      TIT2           TT2     ©nam      Title                   INAM      NAME -
            ARTIST          TPE1      TPE1           TP1     ©ART      Author                  IART      AUTH -
            ALBUM           TALB      TALB           TAL     ©alb      WM/AlbumTitle           IPRD,IALB -    -
            ALBUMARTIST     TPE2      TPE2           TP2     aART      WM/AlbumArtist          -         -    Album_Artist
            DATE            TDRC      TYER,TDAT      TYE,TDA ©day      WM/Year                 ICRD      -    Year
            TRACKNUMBER     TRCK      TRCK           TRK     trkn      WM/TrackNumber          IPRT,ITRK -    Track
            DISCNUMBER      TPOS      TPOS           TPA     disk      WM/PartOfSet            -         -    Disc
            GENRE           TCON      TCON           TCO     ©gen,gnre WM/Genre                IGNR      -    -
            COMMENT         COMM      COMM           COM     ©cmt      Description             ICMT      ANNO -
            LYRICS          USLT      USLT           ULT     ©lyr      WM/Lyrics               -         -    -
            COMPOSER        TCOM      TCOM           TCM     ©wrt      WM/Composer             -         -    -
            CONDUCTOR       TPE3      TPE3           TP3     -         WM/Conductor            -         -    -
            LYRICIST        TEXT      TEXT           TXT     -         WM/Writer               -         -    -
            REMIXER         TPE4      TPE4           TP4     -         WM/ModifiedBy           -         -    -
            GROUPING        TIT1      TIT1           TT1     ©grp      WM/ContentGroupDescription -      -    -
            SUBTITLE        TIT3      TIT3           TT3     -         WM/SubTitle             -         -    -
            DISCSUBTITLE    TSST      -              -       -         WM/SetSubTitle          -         -    -
            DESCRIPTION     -         -              -       desc      -                       -         -    -
            COPYRIGHT       TCOP      TCOP           TCR     cprt      Copyright               ICOP      (c)_ -
            LABEL           TPUB      TPUB           TPB     -         WM/Publisher            -         -    -
            ISRC            TSRC      TSRC           TRC     -         WM/ISRC                 -         -    -
            BPM             TBPM      TBPM           TBP     tmpo      WM/BeatsPerMinute       -         -    -
            COMPILATION     TCMP      TCMP           TCP     cpil      -                       -         -    -
            ENCODEDBY       TENC      TENC           TEN     -         WM/EncodedBy            ITCH      -    -
            ENCODER         TSSE      TSSE           TSS     ©too      WM/EncodingSettings     ISFT      -    -
            LANGUAGE        TLAN      TLAN           TLA     -         WM/Language             -         -    -
            MEDIA           TMED      TMED           TMT     -         WM/Media                IMED      -    -
            MOOD            TMOO      -              -       -         WM/Mood                 -         -    -
            ORIGINALDATE    TDOR      TORY           TOR     -         WM/OriginalReleaseYear  -         -    -
            TITLESORT       TSOT      TSOT           TST     sonm      WM/TitleSortOrder       -         -    -
            ARTISTSORT      TSOP      TSOP           TSP     soar      WM/ArtistSortOrder      -         -    -
            ALBUMSORT       TSOA      TSOA           TSA     soal      WM/AlbumSortOrder       -         -    -
            ALBUMARTISTSORT TSO2      TSO2           TS2     soaa      WM/AlbumArtistSortOrder -         -    -
            """.lines().map(line ->
            Stream.of(line.split(" +")).map(cell -> cell.replace('_', ' ')).toList()).toList();

    public static List<String> usual() {
        return TABLE.stream().map(row -> row.get(0)).toList();
    }

    /** Returns whether Vorbis comments allow a name. */
    public static boolean isValid(String name) {
        return !name.isBlank() && name.chars().allMatch(c -> c >= ' ' && c <= '}' && c != '=');
    }

    /** Returns the name for an id of any format, or the id itself. */
    public static String ofAny(String id) {
        return Stream.of(values())
                .flatMap(format -> format.nameOf(id).stream())
                .findFirst()
                .orElse(id.replaceFirst("^TXXX:", ""));
    }

    /** Returns the name for each id of any format, in the case in which the format writes it. */
    static Map<String, String> namesById() {
        Map<String, String> names = new HashMap<>();
        for (List<String> row : TABLE) {
            for (TagNames format : values()) {
                format.ids(row).forEach(id -> names.put(id, row.get(0)));
            }
        }
        return names;
    }

    public static Optional<String> ofId3(String id) {
        return ID3V24.nameOf(id).or(() -> ID3V23.nameOf(id)).or(() -> ID3V22.nameOf(id));
    }

    public Optional<String> nameOf(String id) {
        return TABLE.stream()
                .filter(row -> ids(row).anyMatch(id::equalsIgnoreCase))
                .map(row -> row.get(0))
                .findFirst();
    }

    public Optional<String> idOf(String name) {
        return TABLE.stream()
                .filter(row -> row.get(0).equalsIgnoreCase(name))
                .flatMap(this::ids)
                .findFirst();
    }

    @SuppressWarnings("EnumOrdinal") // The constants are the table's columns.
    private Stream<String> ids(List<String> row) {
        return Stream.of(row.get(ordinal() + 1).split(",")).filter(id -> !id.equals("-"));
    }
}
