package musiclist.torrent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.AlbumFile;
import musiclist.api.ChosenAlbum;
import musiclist.api.CommandRun;

/** Makes a v1 torrent of one album. It has no date, so the same files always give the same bytes. */
final class TorrentMaker {
    private static final int SMALLEST_PIECE = 1 << 15;
    private static final int LARGEST_PIECE = 1 << 24;
    private static final long MOST_PIECES = 2000;

    private final CommandRun run;
    private final TorrentSettings settings;
    private final Path output;
    private final ChosenAlbum album;
    private final IncludedFiles shared;
    private final int pieceLength;

    TorrentMaker(CommandRun run, TorrentSettings settings, Path output, ChosenAlbum album) throws IOException {
        this.run = run;
        this.settings = settings;
        this.output = output;
        this.album = album;
        requireReplaceable();
        shared = IncludedFiles.of(album, output, settings.all());
        pieceLength = pieceLength(shared.bytes());
    }

    static int pieceLength(long bytes) {
        int length = SMALLEST_PIECE;
        while (length < LARGEST_PIECE && bytes > length * MOST_PIECES) {
            length *= 2;
        }
        return length;
    }

    void make() throws IOException {
        if (shared.bytes() == 0) {
            throw new IOException(album.folder() + " has only empty files to share");
        }
        Map<String, Object> info = settings.infoKeys();
        info.putAll(isOneFile() ? oneFile() : folder());
        info.put("piece length", pieceLength);
        info.put("pieces", pieces());
        Map<String, Object> top = settings.topKeys();
        top.put("created by", ByteNames.encoded(run.product()));
        top.put("info", info);
        requireReplaceable();
        run.write(output, BencodeWriter.write(top));
        report(Hashes.hex(Hashes.v1(), BencodeWriter.write(info)));
        warn();
    }

    private void requireReplaceable() throws IOException {
        try {
            if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
                BencodeReader.read(BencodeReader.load(output)).require("info", BencodeMap.class);
            }
        } catch (IOException e) {
            throw new IOException(
                    output + " is not replaced, since it is no torrent that ml can read: " + Phrases.reason(e), e);
        }
    }

    /** An album that is one archive or video has no folder of its own, and the file is named as the album is. */
    private boolean isOneFile() {
        List<String> key = ByteNames.parts(album.album().key());
        return shared.files().size() == 1
                && album.album().tracks().stream().allMatch(track -> track.key() == null)
                && !key.isEmpty()
                && !album.folder().toString().replace(File.separatorChar, '/').endsWith("/" + key.get(key.size() - 1))
                && !shared.files().get(0).key().contains("/");
    }

    private Map<String, Object> oneFile() throws IOException {
        AlbumFile file = shared.files().get(0);
        return Map.of("name", utf8(ByteNames.of(file)), "length", file.bytes());
    }

    private Map<String, Object> folder() throws IOException {
        List<Object> files = new ArrayList<>();
        for (AlbumFile file : shared.files()) {
            files.add(Map.of("length", file.bytes(), "path", ByteNames.parts(utf8(ByteNames.of(file)))));
        }
        return Map.of("name", utf8(ByteNames.of(album.folder())), "files", files);
    }

    private static String utf8(String name) throws IOException {
        if (!ByteNames.isUtf8(name)) {
            throw new IOException("the name \"" + ByteNames.shown(name, UTF_8)
                    + "\" is not UTF-8, as names in a torrent must be. Rename it, and try again");
        }
        return name;
    }

    /** Every file is looked at again after the last is read, so the torrent is of the album as it was at one moment. */
    private String pieces() throws IOException {
        StringBuilder pieces = new StringBuilder();
        PieceHasher hasher = new PieceHasher(pieceLength, (hash, index) -> pieces.append(hash));
        ContentReader reader = new ContentReader(run, shared.bytes());
        Map<AlbumFile, FileStamp> stamps = new LinkedHashMap<>();
        for (AlbumFile file : shared.files()) {
            naming(file, () -> {
                FileStamp stamp = FileStamp.of(file.path());
                stamps.put(file, new FileStamp(file.bytes(), stamp.changed(), stamp.identity()));
                reader.read(file.path(), file.bytes(), hasher::add);
            });
        }
        for (Map.Entry<AlbumFile, FileStamp> read : stamps.entrySet()) {
            naming(
                    read.getKey(),
                    () -> read.getValue().requireSame(read.getKey().path()));
        }
        hasher.finish();
        return pieces.toString();
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void naming(AlbumFile file, Step step) throws IOException {
        try {
            step.run();
        } catch (IOException e) {
            throw new IOException(
                    "cannot hash " + file.key() + ": " + Phrases.reason(e) + ". No torrent was written", e);
        }
    }

    private void report(String infoHash) {
        long pieces = (shared.bytes() + pieceLength - 1) / pieceLength;
        shared.withheld().stream()
                .map(AlbumFile::key)
                .forEach(key -> run.print("Left out, as "
                        + (IncludedFiles.isTorrent(key) ? "a torrent may hold a passkey: " : "--trade withholds it: ")
                        + key));
        run.print("Wrote " + output);
        run.print(Phrases.count(shared.files().size(), "file") + " in " + Phrases.count(pieces, "piece") + " of "
                + (pieceLength < 1 << 20 ? (pieceLength >> 10) + " KiB" : (pieceLength >> 20) + " MiB")
                + (settings.isPrivate() ? ", private" : "") + ", "
                + Phrases.count(settings.trackers().size(), "tracker"));
        run.print("Info hash: " + infoHash);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("path", output);
        json.put("albumPath", album.folder());
        json.put("infoHash", infoHash);
        json.put("bytes", shared.bytes());
        json.put("pieces", pieces);
        json.put("pieceBytes", pieceLength);
        json.put("private", settings.isPrivate());
        json.put("files", shared.files().stream().map(AlbumFile::path).toList());
        json.put("leftOut", shared.withheld().stream().map(AlbumFile::path).toList());
        run.json(json);
    }

    private void warn() {
        if (settings.isPrivate() && settings.trackers().isEmpty()) {
            run.warn("a private torrent without --tracker finds no peers until a tracker is added");
        }
        shared.files().stream()
                .filter(file -> IncludedFiles.isTorrent(file.key()))
                .forEach(file -> run.warn(file.key() + " is shared too, and a torrent file may hold your passkey"));
    }
}
