package musiclist.audio.mp4;

/** A box of an MP4 file, by the range of its content. */
record Box(String type, long body, long end) {
    long size() {
        return end - body;
    }
}
