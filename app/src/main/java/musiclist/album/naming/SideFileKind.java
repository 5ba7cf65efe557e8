package musiclist.album.naming;

import java.util.HashMap;
import java.util.Map;
import musiclist.base.text.FileNames;

/** The kinds of file that lie beside an album's audio, by their extensions. */
public enum SideFileKind {
    /** What a taper or a trader wrote about the recording. */
    INFO("txt nfo"),
    INI("ini"),
    CUE("cue"),
    /** The checksum files that verify reads. */
    CHECKSUM("ffp md5 st5 md5sum md5sums"),
    /** Playlists, torrents and other checksum files, which also name the audio files. */
    FILE_LIST("sfv sha1 sha256 sha512 par2 torrent accurip m3u m3u8 pls"),
    PICTURE("jpg jpeg png gif webp bmp tif tiff"),
    DOCUMENT("db doc docx htm html json log lrc pdf rtf url xml"),
    ARCHIVE("zip 7z rar tar tgz tbz2 txz"),
    VIDEO("avi divx flv iso m2ts m4v mkv mov mpeg mpg mts ts vob webm wmv"),
    UNKNOWN("");

    private static final Map<String, SideFileKind> BY_EXTENSION = new HashMap<>();

    static {
        for (SideFileKind kind : values()) {
            for (String extension : kind.extensions.split(" ", -1)) {
                BY_EXTENSION.put(extension, kind);
            }
        }
    }

    private final String extensions;

    SideFileKind(String extensions) {
        this.extensions = extensions;
    }

    /** Takes a file's name or path. */
    public static SideFileKind of(String name) {
        return BY_EXTENSION.getOrDefault(FileNames.extension(name), UNKNOWN);
    }

    /** Returns whether a plugin may claim such a file as audio. */
    public boolean mayHoldAudio() {
        return this == UNKNOWN || this == VIDEO;
    }

    /** Returns whether such a file names the audio files, and so no longer fits once they are renamed or converted. */
    public boolean namesFiles() {
        return this == CUE || this == CHECKSUM || this == FILE_LIST;
    }
}
