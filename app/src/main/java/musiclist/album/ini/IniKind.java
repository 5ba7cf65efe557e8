package musiclist.album.ini;

/** The three kinds of ini file. */
public enum IniKind {
    LIST("ml.ini", "list"),
    ARTIST("artist.ini", "artist"),
    ALBUM("album.ini", "album");

    private final String fileName;
    private final String prefix;

    IniKind(String fileName, String prefix) {
        this.fileName = fileName;
        this.prefix = prefix;
    }

    /** Returns the file's name in lower case. */
    public String fileName() {
        return fileName;
    }

    /** Returns what the file's keys start with, without the dot. */
    public String prefix() {
        return prefix;
    }
}
