package musiclist.album.resolve;

/** Where a value came from, weakest first. */
public enum Layer {
    /** A placeholder where nothing is known. */
    DEFAULT("nothing else is known"),
    PREFIX("etree prefix"),
    NAME("name"),
    INFO("info text"),
    /** Worked out from the audio, such as a length. */
    AUDIO("audio"),
    CUE("cue sheet"),
    TAG("tag"),
    INI("ini");

    private final String label;

    Layer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
